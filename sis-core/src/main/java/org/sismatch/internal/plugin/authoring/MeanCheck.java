package org.sismatch.internal.plugin.authoring;

import java.util.Locale;
import java.util.random.RandomGenerator;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.run.Seeds;

/**
 * Tests the mean of an estimator's estimates against the brute-force permanent. Its random choices cannot be enumerated,
 * so this is a sequential z-test on the log scale, with a fixed seed. A suspect mean earns more estimates, and only the
 * last stage can reject: an unbiased estimator ends early, and one with rare large estimates has time to show them.
 */
final class MeanCheck {
    private static final double SUSPECT_Z = 2;
    private static final double REJECTED_Z = 6;
    private static final int GROWTH = 4;

    /** In multiples of the first. */
    private static final int LAST_STAGE = 64;

    /** The first stage has so many estimates, or fewer if they pass this work; but at least one batch. */
    private static final long FIRST_ESTIMATES = 8192;

    private static final long FIRST_WORK = 30_000_000;
    private static final int BATCH = 128;

    private MeanCheck() {}

    static void check(Graph graph, Sampler.Worker worker) {
        double permanent = BruteForceOracle.permanent(graph).orElseThrow().doubleValue();
        RandomGenerator random =
                Seeds.stream(1, Seeds.Purpose.PILOT, SmallGraphs.text(graph).hashCode());
        double[] logEstimates = new double[BATCH];
        Tally tally = Tally.EMPTY;
        long before = worker.work();
        double z = Double.POSITIVE_INFINITY;
        for (long size = 1; size <= LAST_STAGE && z > SUSPECT_Z; size *= GROWTH) {
            while (tally.samples() < size * BATCH
                    || (tally.samples() < size * FIRST_ESTIMATES && worker.work() - before < size * FIRST_WORK)) {
                worker.drawWeights(random, logEstimates, BATCH);
                tally = tally.plus(Tally.of(logEstimates, BATCH));
            }
            z = tally.largest().length == 0
                    ? Double.POSITIVE_INFINITY
                    : Math.abs(tally.logMean() - Math.log(permanent)) / Diagnosis.relativeError(tally, 1);
        }
        // A sound estimator may be hopeless on a larger graph, and a count would say so too.
        if (SmallGraphs.isLarge(graph) && !Diagnosis.failed(tally, 1).isEmpty()) {
            throw new InputException("its estimates vary too much for their mean to be tested");
        }
        if (z > REJECTED_Z) {
            throw new ContractViolation(String.format(
                    Locale.ROOT,
                    "the estimate is biased: %,d estimates have the mean %s, but brute force gives %s%s",
                    tally.samples(),
                    mean(tally),
                    Magnitudes.readable(Math.log(permanent), 0),
                    Math.abs(tally.logMean() / permanent - 1) < 1e-6 ? ". Return the logarithm of the estimate" : ""));
        }
    }

    private static String mean(Tally tally) {
        double error = Diagnosis.relativeError(tally, 1);
        return tally.largest().length == 0
                ? "0"
                : Magnitudes.readable(tally.logMean(), error) + " +- " + Magnitudes.percent(error);
    }
}
