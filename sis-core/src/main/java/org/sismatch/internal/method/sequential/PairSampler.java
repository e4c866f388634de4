package org.sismatch.internal.method.sequential;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.problem.DegreeBuckets;
import org.sismatch.internal.problem.scaling.SymmetricScaling;
import org.sismatch.internal.run.Control;

/**
 * Sequential importance sampling of any graph's matchings, in O(edges) a sample. The vertex with the fewest options goes first,
 * so forced pairs are taken at once. A neighbour's odds are the scaled weight of the edge over what is left of the neighbour's
 * row, which is one more step of Sinkhorn's scaling. Options are not tested for a completion, so a sample may meet a dead end,
 * and in a large sparse graph most do.
 */
final class PairSampler implements Sampler {
    private static final int WORK_PER_VERTEX = 20;
    private static final int WORK_PER_EDGE = 8;

    /** A row's remainder is kept by subtraction, so below this share of the row it is rounding. */
    private static final double MIN_REMAINDER = 1e-12;

    private static final double MIN_ODDS = 1e-200;

    private final Graph graph;
    private final double[] scaled;
    private final double[] loop;
    private final double[] rowSum;
    private final boolean hasLoops;
    private final DegreeBuckets options;

    PairSampler(Graph graph, SymmetricScaling scaling) {
        this.graph = graph;
        scaled = scaling.weights();
        loop = new double[graph.rows()];
        rowSum = new double[graph.rows()];
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                (graph.column(edge) == row ? loop : rowSum)[row] += scaled[edge];
            }
        }
        hasLoops = Arrays.stream(loop).anyMatch(each -> each > 0);
        int[] degrees = new int[graph.rows()];
        Arrays.setAll(degrees, graph::degree);
        options = new DegreeBuckets(degrees);
    }

    @Override
    public Worker newWorker(Control control) {
        return new Worker() {
            private final DegreeBuckets free = options.copy();
            private final double[] remainder = new double[graph.rows()];
            private final int[] columns = new int[graph.rows()];
            private final int[] choice = new int[free.degree(free.get(free.size() - 1))];
            private final double[] odds = new double[choice.length];
            private final Product weight = new Product();
            private int choices;
            private long work;

            @Override
            public double draw(RandomGenerator random) {
                free.resetTo(options);
                System.arraycopy(rowSum, 0, remainder, 0, rowSum.length);
                weight.reset();
                work += rowSum.length;
                for (int step = 0; free.size() > 0; step++) {
                    control.checkAt(step);
                    int vertex = free.get(0);
                    if (free.degree(vertex) == 0) {
                        return Double.NEGATIVE_INFINITY;
                    }
                    remove(vertex);
                    int mate = choose(vertex, random);
                    columns[vertex] = mate;
                    columns[mate] = vertex;
                    if (mate != vertex) {
                        remove(mate);
                    }
                }
                return weight.log();
            }

            /** Takes a vertex out, and lists its entries that were still options. */
            private void remove(int vertex) {
                work += WORK_PER_VERTEX + (long) WORK_PER_EDGE * graph.degree(vertex);
                choices = 0;
                for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                    int other = graph.column(edge);
                    if (free.contains(other)) {
                        choice[choices++] = edge;
                        free.decrement(other);
                        remainder[other] -= scaled[edge];
                    }
                }
                free.remove(vertex);
            }

            private int choose(int vertex, RandomGenerator random) {
                double factor = neighboursFactor(vertex);
                double total = 0;
                for (int at = 0; at < choices; at++) {
                    int other = graph.column(choice[at]);
                    double row = other == vertex ? 1 : loop[other] + factor * remainder(other);
                    odds[at] = Math.max(MIN_ODDS, scaled[choice[at]] / Math.max(MIN_ODDS, row));
                    total += odds[at];
                }
                int at = 0;
                for (double left = random.nextDouble(total) - odds[0]; left >= 0 && at < choices - 1; ) {
                    left -= odds[++at];
                }
                weight.times(graph.weight(choice[at]));
                weight.timesRatio(total, odds[at]);
                return graph.column(choice[at]);
            }

            /**
             * The factor x that would balance the neighbours' mean row, x (loop + x remainder) = 1. It weighs edges against
             * loops, so without loops any will do.
             */
            private double neighboursFactor(int vertex) {
                double sum = 0;
                double loops = 0;
                double remainders = 0;
                for (int at = 0; hasLoops && at < choices; at++) {
                    int other = graph.column(choice[at]);
                    if (other != vertex) {
                        sum += scaled[choice[at]];
                        loops += scaled[choice[at]] * loop[other];
                        remainders += scaled[choice[at]] * remainder(other);
                    }
                }
                double factor = 2 * sum / (loops + Math.sqrt(loops * loops + 4 * remainders * sum));
                return Double.isFinite(factor) ? factor : 1;
            }

            private double remainder(int vertex) {
                double least = MIN_REMAINDER * rowSum[vertex];
                return remainder[vertex] < least ? least : remainder[vertex];
            }

            @Override
            public int[] columns() {
                return columns;
            }

            @Override
            public long work() {
                return work;
            }
        };
    }
}
