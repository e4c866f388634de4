package org.sismatch.internal.solve;

import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.run.Run;
import org.sismatch.request.Method;

/** How much predicted work the exact methods may take in one run. One budget covers all blocks. */
public final class ExactBudget {
    /** The exact work that a block of any size gets for each edge, which is about what a pilot would cost. */
    private static final double CHEAP_PER_EDGE = 2000;
    /** However short the time, a small graph is not sampled. */
    private static final double LEAST_WORK = 2e7;
    /** A price is often twice too low, so an offer must promise to halve an estimator's work, and to fit half the time. */
    private static final double MARGIN = 0.5;
    /** How long exact work may be predicted to take when no time is given. */
    private static final double LONGEST_SECONDS = 600;
    // For each row of a block, the least that an estimator's sample is likely to cost, and its least Var(W)/E[W]^2.
    private static final double LEAST_WORK_PER_ROW = 100;
    private static final double LEAST_VARIANCE_PER_ROW = 1e-3;

    private final Run run;
    private final int remoteCores;

    ExactBudget(Run run, int remoteCores) {
        this.run = run;
        this.remoteCores = remoteCores;
    }

    /** The work for a single exact computation that {@code auto} would give {@code cheapWork}, if not all the time. */
    public double forWholeGraph(double cheapWork) {
        return isDemanded() ? onDemand() : run.hasOnlyTime() ? total() : Math.min(cheapWork, total());
    }

    /** Refuses under {@code --method exact}, and does nothing otherwise. */
    public void refuseIfDemanded(String whatIsOutOfReach) {
        if (isDemanded()) {
            throw new InputException(
                    whatIsOutOfReach + " out of reach within " + Magnitudes.duration(onDemand() / Offer.WORK_PER_SECOND)
                            + ". Allow more with --time, or leave out --method exact");
        }
    }

    boolean isDemanded() {
        return run.settings().method() == Method.EXACT;
    }

    /** The work that surely fits the time. */
    double total() {
        double seconds = Double.isFinite(run.timeLimit()) ? MARGIN * run.timeLimit() : LONGEST_SECONDS;
        return Math.max(LEAST_WORK, seconds * Offer.WORK_PER_SECOND);
    }

    /** What {@code --method exact} may be predicted to take, in nanoseconds of the clock. */
    public double onDemand() {
        return Offer.WORK_PER_SECOND * (run.settings().time().isPresent() ? run.timeLimit() : LONGEST_SECONDS);
    }

    /** An offer's nanoseconds of the clock. It is credited only with the threads that it can use, and a cluster's only if it has ranges. */
    public double elapsed(Offer<?> offer) {
        return offer.work() / Math.min(offer.threads(), offer.ranges().isPresent() ? mostCores() : localCores());
    }

    int mostCores() {
        return Math.max(localCores(), remoteCores);
    }

    /** The work for a block without a pilot: what is cheap, or cheaper than an estimator at its best. */
    double withoutPilot(Question<?> question, Graph block, double share, double committed) {
        double samples = question.samples().applyAsDouble(LEAST_VARIANCE_PER_ROW * block.rows(), 1);
        double sampling = Math.min((double) run.sampleLimit(), samples) * LEAST_WORK_PER_ROW * block.rows();
        double reading = CHEAP_PER_EDGE * block.edges();
        double wanted = reading
                + Math.max(share * Math.min(question.cheapWork(), total()), Math.min(sampling, share * total()));
        return Math.max(Math.min(reading, LEAST_WORK), Math.min(wanted, total() - committed));
    }

    /** The work for the digits of a count, once its logarithm is on offer. Less for a user who asked for an estimate. */
    double forDigits(double share, double committed) {
        return Math.min(share * Offer.DIGITS_WORK / (isDemanded() || run.hasOnlyTime() ? 1 : 3), total() - committed);
    }

    /** The work for a block with this share of what is left, in place of the race's winner. */
    double inPlaceOf(Race.Winner winner, Question<?> question, double share, double committed) {
        // Merged states that were sized for a longer run would need only a few replicates, or smaller ones.
        double least =
                winner.estimator().particles() == 1 && !winner.estimator().isChain() ? Diagnosis.leastSamples(1) : 0;
        double samples = Math.max(least, question.samples().applyAsDouble(winner.relativeVariance(), share));
        double sampling = Math.min((double) run.sampleLimit(), samples) * winner.workPerSample();
        return Math.min(MARGIN * sampling, share * (total() - committed));
    }

    public int localCores() {
        return Math.min(run.settings().threads(), Runtime.getRuntime().availableProcessors());
    }
}
