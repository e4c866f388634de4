package org.sismatch.internal.exact.rejection;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.sismatch.api.Graph;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Priced;
import org.sismatch.internal.run.Sampler;
import org.sismatch.internal.run.Seeds;
import org.sismatch.internal.scaling.MessageScaling;

/** Exact draws of one block by rejection, where a seeded pilot finds that enough attempts succeed. */
public final class RejectionDraws {
    private static final int PILOT_SUCCESSES = 5;
    /** The share of the allowed work that a pilot may spend on a hopeless block. */
    private static final double PILOT_SHARE = 0.03;

    private static final long WORK_BETWEEN_CHECKS = 1 << 20;
    /** The bytes for each edge of the scaling and the bound. */
    private static final double BYTES_PER_EDGE = 6 * Double.BYTES;

    private RejectionDraws() {}

    /**
     * Draws whose log weights are all 0, priced for {@code count} of them.
     *
     * @param perDraw the most work that one draw may take on average
     * @param workLimit the work that the block is worth, of which the pilot takes a small share
     */
    public static Optional<Priced<Sampler>> of(
            Graph block, long count, double perDraw, double workLimit, long seed, Control control) {
        // Shuffles must beat a single pass over the edges, which is the least that the bound takes.
        Supplier<Attempts> shuffles = Shuffles.of(block);
        double pass = Math.min(perDraw, 2.0 * block.edges());
        double work = workPerDraw(shuffles, PILOT_SUCCESSES * pass, seed, control);
        if (work <= pass) {
            return Optional.of(offer("rejection of shuffles", shuffles, count * work));
        }
        if (BYTES_PER_EDGE * block.edges() > Control.memoryBudget()) {
            return Optional.empty();
        }
        Supplier<Attempts> bound = new ColumnBound(block, new MessageScaling(block, 0, control));
        work = workPerDraw(bound, Math.min(PILOT_SUCCESSES * perDraw, PILOT_SHARE * workLimit), seed, control);
        return work <= perDraw
                ? Optional.of(offer("rejection under the Huber-Law bound", bound, count * work))
                : Optional.empty();
    }

    /** Infinite unless two attempts or more succeed, since a single one may be luck. */
    private static double workPerDraw(Supplier<Attempts> scheme, double pilotWork, long seed, Control control) {
        Attempts attempts = scheme.get();
        RandomGenerator random = Seeds.stream(seed, Seeds.Purpose.RESAMPLING, -1);
        int successes = 0;
        while (successes < PILOT_SUCCESSES && succeed(attempts, random, pilotWork, control)) {
            successes++;
        }
        return successes < 2 ? Double.POSITIVE_INFINITY : (double) attempts.work / successes;
    }

    /** Repeats until an attempt succeeds, or the work of all so far passes a limit. */
    private static boolean succeed(Attempts attempts, RandomGenerator random, double workLimit, Control control) {
        while (attempts.work < workLimit) {
            long stretch = attempts.work / WORK_BETWEEN_CHECKS;
            if (attempts.attempt(random)) {
                return true;
            }
            if (attempts.work / WORK_BETWEEN_CHECKS > stretch) {
                control.check();
            }
        }
        return false;
    }

    private static Priced<Sampler> offer(String method, Supplier<Attempts> scheme, double work) {
        return new Priced<>(method, work, setUp -> sampler(scheme, 0));
    }

    static Sampler sampler(Supplier<Attempts> scheme, double logWeight) {
        return control -> new Sampler.Worker() {
            private final Attempts attempts = scheme.get();

            @Override
            public double draw(RandomGenerator random) {
                succeed(attempts, random, Double.POSITIVE_INFINITY, control);
                return logWeight;
            }

            @Override
            public int[] columns() {
                return attempts.columnOf;
            }

            @Override
            public long work() {
                return attempts.work;
            }
        };
    }
}
