package org.sismatch.internal.checkpoint;

import java.util.List;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.TracePoint;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.result.Interval;

/**
 * The blocks that are sampled.
 *
 * @param tallies for each block, of its whole batches only, so that a larger budget goes on as if never stopped
 * @param nextBatch the first that has not been merged; before it, a budget of samples may have cut some short
 * @param setUpChecks where the clock ended the learning, as {@code Run.setUpChecks} gives it
 * @param trace the running estimate at geometrically spaced numbers of samples
 */
public record SampledState(
        List<Part> parts, List<Tally> tallies, long nextBatch, long setUpChecks, List<TracePoint> trace) {

    /**
     * All that is settled for one block before its first sample.
     *
     * @param particles how many partial matchings one sample averages
     * @param floor a lower confidence bound on the log count, from other samplers' pilots
     * @param probe a digest of a few samples, which tells whether a sampler still draws as it did
     */
    public record Part(
            BlockId block,
            int rows,
            Recipe recipe,
            int particles,
            int batchSize,
            Interval bounds,
            double floor,
            double probe) {
        /** One that had no cross-check. */
        public Part(
                BlockId block, int rows, Recipe recipe, int particles, int batchSize, Interval bounds, double probe) {
            this(block, rows, recipe, particles, batchSize, bounds, Double.NEGATIVE_INFINITY, probe);
        }

        public Part withProbe(double newProbe) {
            return new Part(block, rows, recipe, particles, batchSize, bounds, floor, newProbe);
        }
    }
}
