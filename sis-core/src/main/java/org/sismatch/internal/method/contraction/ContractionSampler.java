package org.sismatch.internal.method.contraction;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.run.Control;

/**
 * Sequential importance sampling of any graph's matchings by {@link Elimination}. Keeping two options where other samplers
 * keep one leaves the rest of the graph denser and changes it less, so belief propagation stays close to the truth. A sample
 * costs a few dozen messages for each edge. For a count, a sample may split in two each time that its graph has halved, and
 * may end in an exact {@link Remainder}.
 */
final class ContractionSampler implements Sampler {
    private static final int MOST_SWEEPS = 200;
    private static final int LEAST_SWEEPS = 10;
    private static final double SWEEP_WORK = 1e7;
    private static final double CACHED_EDGES = 12_000;

    private final UndirectedGraph graph;
    private final Tuning tuning;
    private final boolean keepsMatchings;

    /** Every sample starts from this graph, whose count is the block's over e^logFactor. */
    private final Minor start;

    private final double logFactor;

    /** Nanoseconds for each counted operation. It grows as the graph leaves the processor's caches. */
    private final double slowness;

    ContractionSampler(Block block, Tuning tuning, boolean keepsMatchings, Control control) {
        graph = block.undirected();
        this.tuning = tuning;
        this.keepsMatchings = keepsMatchings;
        slowness = 1.1 + 0.8 * Math.log1p(graph.edges() / CACHED_EDGES);
        ScaledWeights weights = ScaledWeights.of(block, control);

        Minor whole = newMinor(graph.vertices());
        whole.load(graph, weights);
        converge(whole, control);
        if (keepsMatchings) {
            start = whole;
            logFactor = weights.logScale();
            return;
        }
        // The steps before the first draw are the same in every sample.
        logFactor = weights.logScale()
                + new Elimination(whole, null, control).runUntil(Integer.MAX_VALUE, new SplittableRandom(0));
        start = newMinor(whole.size());
        start.compactFrom(whole);
        converge(start, control);
    }

    /** A graph that contracts away whole needs no draw. */
    @Override
    public OptionalDouble exactLog(Control control) {
        return start.size() == 0 && Double.isFinite(logFactor) ? OptionalDouble.of(logFactor) : OptionalDouble.empty();
    }

    @Override
    public Worker newWorker(Control control) {
        return keepsMatchings ? new Matchings(control) : new Weights(control);
    }

    private Minor newMinor(int vertices) {
        return new Minor(vertices, tuning.c(), tuning.tolerance());
    }

    private void converge(Minor minor, Control control) {
        int[] vertices = minor.vertices();
        double limit = (double) minor.work + SWEEP_WORK;
        double change = 1;
        for (int sweep = 0;
                sweep < MOST_SWEEPS
                        && change > tuning.tolerance() / 100
                        && (sweep < LEAST_SWEEPS || minor.work < limit);
                sweep++) {
            control.check();
            change = 0;
            for (int vertex : vertices) {
                change = Math.max(change, minor.messages.send(vertex));
            }
        }
        minor.messages.clearQueue();
    }

    private final class Matchings implements Worker {
        private final Expansion expansion = new Expansion(graph);
        private final Elimination elimination;
        private final int[] columns = new int[graph.matrix().rows()];

        Matchings(Control control) {
            elimination = new Elimination(newMinor(start.size()), expansion, control);
        }

        @Override
        public double draw(RandomGenerator random) {
            elimination.minor.copyFrom(start);
            expansion.start();
            double logWeight = elimination.runUntil(0, random);
            if (logWeight > Double.NEGATIVE_INFINITY) {
                expansion.writeTo(columns);
                elimination.minor.work += 30L * columns.length;
            }
            return logFactor + logWeight;
        }

        @Override
        public int[] columns() {
            return columns;
        }

        @Override
        public long work() {
            return (long) (slowness * (double) elimination.minor.work);
        }
    }

    private final class Weights implements Worker {
        private final Elimination[] levels = new Elimination[tuning.splits() + 1];
        private final Remainder remainder = new Remainder(tuning.tail());
        private final int exactVertices = start.isSquare() ? 2 * tuning.tail() : 0;

        Weights(Control control) {
            for (int level = 0; level < levels.length; level++) {
                levels[level] = new Elimination(newMinor(start.size() >> level), null, control);
            }
        }

        @Override
        public double draw(RandomGenerator random) {
            levels[0].minor.copyFrom(start);
            levels[0].minor.work++;
            return logFactor + finish(0, random);
        }

        private double finish(int level, RandomGenerator random) {
            Minor minor = levels[level].minor;
            int split = level < tuning.splits() ? start.size() >> (level + 1) : 0;
            double log = levels[level].runUntil(Math.max(split, exactVertices), random);
            if (log == Double.NEGATIVE_INFINITY || minor.size() == 0) {
                return log;
            }
            if (minor.size() <= exactVertices) {
                return log + remainder.logPermanent(minor);
            }
            double one = branch(level, random);
            double other = branch(level, random);
            double larger = Math.max(one, other);
            return larger == Double.NEGATIVE_INFINITY
                    ? larger
                    : log + larger + Math.log((1 + Math.exp(-Math.abs(one - other))) / 2);
        }

        private double branch(int level, RandomGenerator random) {
            levels[level + 1].minor.compactFrom(levels[level].minor);
            return finish(level + 1, random);
        }

        @Override
        public int[] columns() {
            throw new IllegalStateException("this sampler keeps no matchings");
        }

        @Override
        public long work() {
            long work = 0;
            for (Elimination level : levels) {
                work += level.minor.work;
            }
            return (long) (slowness * (double) work);
        }
    }
}
