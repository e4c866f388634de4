package org.sismatch.internal.task.count;

import java.util.Optional;
import org.sismatch.api.InputException;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.chain.Ladder;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Heap;
import org.sismatch.internal.run.Seeds;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;

/** A block's estimator with its tables built. */
record SampledBlock(Block block, PreparedEstimator estimator) {
    private static final int PROBE_SAMPLES = 64;
    /** Logarithms may round differently on another processor. */
    private static final double PROBE_TOLERANCE = 1e-12;

    /** Prepares an estimator that was chosen before. */
    static SampledBlock fromRecipe(Block block, Recipe recipe, Setup setup, Control control) {
        PreparedEstimator estimator = AllMethods.LIST.prepare(block, recipe, setup);
        // Learning that was cut short returns normally, but with another sampler.
        control.check();
        if (!estimator.recipe().equals(recipe) && estimator.mostThreads() == 1) {
            throw new InputException("the count samples with " + recipe + ", and this heap holds only "
                    + estimator.recipe() + ". Raise it, for example with " + Heap.largerOption());
        }
        return new SampledBlock(block, estimator);
    }

    /** A digest of a few samples from a stream of their own, which changes when the sampler does. A ladder's is its offset. */
    double probe(long seed, int batchSize, Control control) {
        Optional<Ladder> ladder = estimator.sampler().ladder();
        if (ladder.isPresent()) {
            return ladder.get().formula().logOffset();
        }
        double[] logWeights = new double[Math.min(PROBE_SAMPLES, batchSize)];
        estimator
                .sampler()
                .newWorker(control)
                .drawWeights(Seeds.stream(seed, Seeds.Purpose.PILOT, -2), logWeights, logWeights.length);
        double digest = 0;
        for (int sample = 0; sample < logWeights.length; sample++) {
            digest += Math.sqrt(sample + 1.0) * (Double.isFinite(logWeights[sample]) ? logWeights[sample] : -1);
        }
        return digest;
    }

    static boolean sameProbe(double one, double other) {
        return Math.abs(one - other) <= PROBE_TOLERANCE * (1 + Math.abs(one));
    }
}
