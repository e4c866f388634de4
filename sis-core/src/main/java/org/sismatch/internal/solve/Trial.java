package org.sismatch.internal.solve;

import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Pilot;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.chain.ChainTally;
import org.sismatch.internal.run.Control;

/** What a pilot run saw of one estimator. Its samples never count towards a result. */
public record Trial(PreparedEstimator estimator, boolean matchings, Pilot pilot) {
    private static final int LEAST_SAMPLES = 8;

    private static final int LEAST_REPLICATES = 4;

    /** With fewer effective samples than this, the variance seen says little. */
    private static final double LEAST_EFFECTIVE = 5;

    /** With so many, the variance seen is likely to be within a small factor of a long run's. */
    private static final double FIRM_EFFECTIVE = 30;

    /** Up to this a trial's short replicates tell how long the job's must be. */
    private static final double LARGEST_R_HAT = 1.3;

    private static final double STANDARD_ERRORS = 3;
    private static final double FLOOR_ERRORS = 5;
    private static final double LARGEST_GROWTH = 3;

    /** The work of a candidate's shortest trial. */
    static double leastWork(Candidate candidate) {
        return (candidate.isChain() ? LEAST_REPLICATES : LEAST_SAMPLES) * candidate.leastWork();
    }

    /** Samples until so much work is done. */
    static Trial run(PreparedEstimator estimator, boolean matchings, double budget, long seed, Control control) {
        long least = estimator.isChain()
                ? (long) LEAST_REPLICATES * (matchings ? estimator.sampler().replicateLength() : 1)
                : LEAST_SAMPLES;
        Pilot pilot = Pilot.run(
                estimator.part(matchings),
                seed,
                control,
                seen -> seen.work() >= budget && seen.tally().samples() >= least);
        control.check();
        return new Trial(estimator, matchings, pilot);
    }

    /** This trial and a later one together, if they tried the same; otherwise the later. */
    Trial plus(Trial later) {
        return estimator.recipe().equals(later.estimator.recipe())
                ? new Trial(estimator, matchings, pilot.plus(later.pilot))
                : later;
    }

    Tally tally() {
        return pilot.tally();
    }

    public int particles() {
        return estimator.particles();
    }

    /** Whether each sample is one weighted draw, and no replicate whose size can be chosen. */
    boolean isPlain() {
        return particles() == 1 && !estimator.isChain();
    }

    public double workPerSample() {
        return pilot.workPerSample();
    }

    /** Whether the variance seen is a fair guess, and not only a lower bound. */
    boolean hasReliableVariance() {
        ChainTally chains = tally().chains();
        return chains == null
                ? tally().effectiveSamples() >= LEAST_EFFECTIVE
                : !chains.isTrapped() && chains.rHat() <= LARGEST_R_HAT;
    }

    /**
     * Whether so much work is likely to give the effective sample size that the diagnosis needs. A short pilot has not met
     * the largest weights, least of all if they are uneven. And under a Pareto index k above 1/2 the variance seen grows as the
     * samples to the power 2k - 1. A pilot overstates k, so that growth is capped, and the variance stands in for k in the need.
     */
    boolean isLikelyReliableAfter(double work) {
        double growth = Math.pow(work / (double) pilot.work(), Math.max(0, 2 * tally().paretoIndex() - 1));
        double doubt = FIRM_EFFECTIVE / tally().effectiveSamples();
        double unseen = (1 + doubt) * (1 + doubt * Math.min(1, seenVariance()));
        double variance = seenVariance() * Math.max(unseen, Math.min(LARGEST_GROWTH, growth));
        double needed = Diagnosis.leastSamples(1) * Math.min(Diagnosis.MOST_FOR_HEAVY_TAIL, 1.5 + variance);
        return work / workPerSample() / (1 + variance) >= needed;
    }

    /** Var(W)/E[W]^2, or cv^2, inflated: with few effective samples the largest weights are yet to come. */
    double relativeVariance() {
        return estimator.isChain()
                ? seenVariance()
                : seenVariance() * (1 + LEAST_EFFECTIVE / Math.max(1, tally().effectiveSamples()));
    }

    /** Work-normalised variance: cv^2 x work for a count, (1 + cv^2) x work for matchings. */
    double cost() {
        return ((matchings ? 1 : 0) + relativeVariance()) * workPerSample();
    }

    /**
     * The cost at a lower confidence bound on the variance. Weights that read e^g times too low beside a chain's count have a
     * relative variance of e^g or more, which more particles can at best bring down to g for the same work.
     */
    double costLowerBound(Trial leader) {
        double variance = seenVariance() / (1 + STANDARD_ERRORS / Math.sqrt((double) tally().samples()));
        double gap = leader.estimator.isChain() ? shortfall(leader) : 0;
        // More particles may yet get past the dead ends.
        if (gap > 1 && (particles() == 1 || Double.isFinite(gap))) {
            variance = Math.max(variance, particles() > 1 ? gap : Math.exp(gap));
        }
        return ((matchings ? 1 : 0) + variance) * workPerSample();
    }

    /** Whether another trial shows that this one misses much of the weight. An estimate cannot be far too high. */
    boolean readsLowBeside(Trial other) {
        return shortfall(other) > Math.log(1.1);
    }

    /** A lower confidence bound on the log count. Large weights that the trial has missed would only raise the count. */
    double floor() {
        double margin = FLOOR_ERRORS * Diagnosis.relativeError(tally(), particles());
        return margin < 1 ? tally().logMean() + Math.log1p(-margin) : Double.NEGATIVE_INFINITY;
    }

    /** Whether its count's interval lies below another trial's {@link #floor}. */
    boolean isBelow(double floor) {
        return !estimator.isChain() && Diagnosis.isBelow(tally(), particles(), floor);
    }

    /** Ranks trials that cannot be believed. A chain that is not trapped misses little, and for matchings has no weights to show. */
    double weightFound() {
        ChainTally chains = tally().chains();
        if (chains == null) {
            return tally().logMean();
        }
        if (matchings) {
            return chains.isTrapped() ? -Double.MAX_VALUE : Double.POSITIVE_INFINITY;
        }
        return tally().logMean() - (chains.isTrapped() ? STANDARD_ERRORS * error() : 0);
    }

    /** By how much the log estimate is surely below another; 0 where a chain leaves that open. */
    private double shortfall(Trial other) {
        if ((matchings && (estimator.isChain() || other.estimator.isChain()))
                || (other.estimator.isChain() && !other.hasReliableVariance())) {
            return 0;
        }
        return other.tally().logMean() - tally().logMean() - STANDARD_ERRORS * (error() + other.error());
    }

    private double seenVariance() {
        return tally().effectiveSamples() > 0 ? tally().relativeVariance() : (double) tally().samples();
    }

    private double error() {
        return Math.sqrt(seenVariance() / (double) tally().samples());
    }
}
