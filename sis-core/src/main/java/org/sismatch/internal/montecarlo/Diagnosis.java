package org.sismatch.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.distribution.TDistribution;
import org.sismatch.internal.montecarlo.chain.ChainTally;
import org.sismatch.internal.montecarlo.chain.LadderTally;
import org.sismatch.result.Interval;

/**
 * Judges whether the error bar of a mean weight can be trusted. Importance sampling fails quietly: with too few
 * samples the heavy weights are missing, so the estimate reads low and looks calm. The signs are in the largest weights.
 * The thresholds are set by the coverage benchmark.
 */
public final class Diagnosis {
    /** Past this relative error a normal interval means little. */
    public static final double LARGEST_ERROR = 0.3;

    /** A heavy tail raises the effective sample size that is needed by at most this factor. */
    public static final double MOST_FOR_HEAVY_TAIL = 4;

    public static final Interval UNBOUNDED = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** A sample that averages this many particles or more is an average already, and few of them suffice. */
    private static final int AVERAGED_FROM = 32;

    private static final double LEAST_EFFECTIVE_SAMPLES = 200;
    private static final double LEAST_EFFECTIVE_REPLICATES = 30;
    private static final double LARGEST_SHARE = 0.1;
    private static final double LIGHT_TAIL = 0.1;

    private static final double LARGEST_PARETO_INDEX = 0.7;
    private static final double LARGEST_VARIANCE_OF_VARIANCE = 0.2;

    private Diagnosis() {}

    /** The effective sample size below which no estimate is trusted. */
    public static double leastSamples(int particles) {
        return particles >= AVERAGED_FROM ? LEAST_EFFECTIVE_REPLICATES : LEAST_EFFECTIVE_SAMPLES;
    }

    /**
     * The sample size for Student's quantile. By Satterthwaite's approximation, an estimated variance whose own relative
     * variance is v has 2 / v degrees of freedom. A quarter of them is taken, since a run that stops on its error
     * favours a small one.
     */
    public static double normalSamples(Tally tally) {
        return tally.chains() == null
                ? Math.min(tally.effectiveSamples(), 1 + 0.5 / Math.max(0, tally.varianceOfVariance()))
                : tally.effectiveSamples();
    }

    /** The same for these weights: the heavier their tail, the more samples pass before its first large weight. */
    public static double neededSamples(Tally tally, int particles) {
        double heaviness = Math.pow(100, Math.max(0, tally.paretoIndex() - LIGHT_TAIL));
        return leastSamples(particles) * Math.min(MOST_FOR_HEAVY_TAIL, heaviness);
    }

    /** How many standard errors a 95% interval reaches to each side. */
    public static double quantile95(double effectiveSamples) {
        double freedom = Math.min(1e6, Math.max(1, effectiveSamples - 1));
        return new TDistribution(null, freedom).inverseCumulativeProbability(0.975);
    }

    /**
     * The standard error of the mean over the mean. An outcome that no sample met may still have a chance of about one
     * in their number, so equal weights do not give an error of zero.
     *
     * @param particles how many partial matchings one weight averages: 1, or the number of merged states
     */
    public static double relativeError(Tally tally, int particles) {
        if (tally.chains() instanceof LadderTally ladder) {
            return ladder.standardError();
        }
        double unseen = 1.0 / tally.samples() / particles;
        return Math.sqrt(tally.relativeVariance() / tally.samples() + unseen * unseen);
    }

    /**
     * The same diagnostics for an estimate whose logarithm has proven bounds.
     *
     * @param floor a lower confidence bound on that logarithm, from other samplers' pilots
     */
    public static List<String> failed(Tally tally, int particles, Interval bounds, double floor) {
        List<String> failed = new ArrayList<>(failed(tally, particles));
        if (isBelow(tally, particles, bounds.lower())
                || (tally.logMean() > bounds.upper()
                        && tally.logMean() - halfWidth(tally, particles) > bounds.upper())) {
            failed.add("the count's interval lies outside the proven bounds");
        } else if (isBelow(tally, particles, floor)) {
            failed.add("a pilot of another sampler found a greater count, so this one misses some of the weight");
        }
        return failed;
    }

    /** Whether the whole 95% interval of the log mean weight lies below a value. */
    public static boolean isBelow(Tally tally, int particles, double log) {
        return log > tally.logMean() && tally.logMean() + halfWidth(tally, particles) < log;
    }

    private static double halfWidth(Tally tally, int particles) {
        return quantile95(tally.effectiveSamples()) * relativeError(tally, particles);
    }

    /** The diagnostics that the weights fail, as clauses; none if their mean is reliable. */
    public static List<String> failed(Tally tally, int particles) {
        ChainTally chains = tally.chains();
        List<String> ofChains = chains == null ? List.of() : chains.failedDiagnostics();
        return chains instanceof LadderTally || !ofChains.isEmpty() ? ofChains : failedByWeights(tally, particles);
    }

    private static List<String> failedByWeights(Tally tally, int particles) {
        if (tally.largest().length == 0) {
            return List.of(
                    tally.samples() == 0 ? "the run ended before its first sample" : "every sample met a dead end");
        }
        List<String> failed = new ArrayList<>();
        double needed = neededSamples(tally, particles);
        if (tally.effectiveSamples() < needed) {
            failed.add("the effective sample size is " + Math.round(Math.min(tally.effectiveSamples(), needed - 1))
                    + ", and " + Math.round(needed) + " are needed");
        }
        if (tally.largestShare() > LARGEST_SHARE && tally.samples() * LARGEST_SHARE > 2) {
            failed.add(
                    String.format(Locale.ROOT, "one sample carries %.0f%% of the weight", 100 * tally.largestShare()));
        }
        if (tally.paretoIndex() > LARGEST_PARETO_INDEX) {
            failed.add(String.format(
                    Locale.ROOT,
                    "the weights have a heavy tail (Pareto index %.2f, above %.1f)",
                    tally.paretoIndex(),
                    LARGEST_PARETO_INDEX));
        }
        double unseen = 1.0 / tally.samples() / particles;
        boolean spreadMatters = tally.relativeVariance() / tally.samples() > unseen * unseen;
        if (failed.isEmpty() && spreadMatters && tally.varianceOfVariance() > LARGEST_VARIANCE_OF_VARIANCE) {
            failed.add("the error bar rests on a few large weights");
        }
        return failed;
    }
}
