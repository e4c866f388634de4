package org.sismatch.internal.problem.scaling;

import java.util.Arrays;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Edmonds;
import org.sismatch.internal.problem.Graphs;
import org.sismatch.internal.problem.MaximumMatching;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.run.Control;

/**
 * Scales a block of pairs by one factor for each vertex: an edge by those of both ends, and a loop by its vertex's. So all
 * matchings change by the same factor. The symmetric form of Sinkhorn's iteration, which divides by the square roots of the
 * row sums, brings those sums near 1. A pass costs O(edges).
 */
public final class SymmetricScaling {
    private static final double MIN_WEIGHT = 1e-200;
    private static final double TOLERANCE = 1e-3;
    private static final int MAX_PASSES = 3000;
    private static final int MIN_PASSES = 20;
    private static final double EDGE_VISITS = 1e7;

    /** An edge is likely if it has this share of an even split of its vertex. */
    private static final double LIKELY = 0.3;

    private final Graph graph;
    private final double[] logFactor;

    private SymmetricScaling(Graph graph) {
        this.graph = graph;
        logFactor = new double[graph.rows()];
        for (int row = 0; row < graph.rows(); row++) {
            double largest = 0;
            double loop = 0;
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                if (graph.column(edge) == row) {
                    loop = graph.weight(edge);
                } else {
                    largest = Math.max(largest, graph.weight(edge));
                }
            }
            logFactor[row] = -Math.log(Math.max(loop, Math.sqrt(largest)));
        }
    }

    /** Sinkhorn's scaling, which the block's methods share. */
    public static SymmetricScaling of(Block block, Control control) {
        return block.shared(SymmetricScaling.class, key -> {
            SymmetricScaling scaling = byLargest(block.graph());
            scaling.balance(control);
            return scaling;
        });
    }

    /** A scaling in one pass, after which no entry exceeds 1. */
    public static SymmetricScaling byLargest(Graph graph) {
        return new SymmetricScaling(graph);
    }

    private void balance(Control control) {
        double[] weight = weights();
        double[] factor = new double[graph.rows()];
        double passes = Math.min(MAX_PASSES, MIN_PASSES + EDGE_VISITS / (graph.edges() + 1));
        double imbalance = 1;
        for (int pass = 0; pass < passes && imbalance > TOLERANCE; pass++) {
            control.check();
            imbalance = 0;
            for (int row = 0; row < graph.rows(); row++) {
                double sum = 0;
                for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                    sum += weight[edge];
                }
                imbalance = Math.max(imbalance, Math.abs(sum - 1));
                factor[row] = 1 / Math.sqrt(sum);
                logFactor[row] += Math.log(factor[row]);
            }
            for (int row = 0; row < graph.rows(); row++) {
                for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                    int column = graph.column(edge);
                    double scaled = weight[edge] * (column == row ? factor[row] : factor[row] * factor[column]);
                    weight[edge] = scaled < MIN_WEIGHT ? MIN_WEIGHT : scaled;
                }
            }
        }
    }

    /** ln(true hafnian / hafnian of the scaled weights). */
    public double logScale() {
        return -Arrays.stream(logFactor).sum();
    }

    /** The logarithm of a scaled entry, which is the same in both of an edge's rows. */
    public double logWeight(int row, int edge) {
        int column = graph.column(edge);
        return Math.log(graph.weight(edge)) + (logFactor[row] + (column == row ? 0 : logFactor[column]));
    }

    /** The scaled entries, raised to a floor that keeps them positive. They serve as odds, and not as weights. */
    public double[] weights() {
        double[] weights = new double[graph.edges()];
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                weights[edge] = Math.max(MIN_WEIGHT, Math.exp(logWeight(row, edge)));
            }
        }
        return weights;
    }

    /**
     * This scaling as the odds of importance sampling. It knows nothing of parity: it lets an odd set of vertices match among
     * themselves, and so hides the light edges by which one of them must leave. A sampler that misses some of those shows no
     * sign of it.
     *
     * @throws InputException if the likely edges hold no matching
     */
    public SymmetricScaling forSampling(Control control) {
        if (!graph.isWeighted()) {
            return this;
        }
        // A large graph may need a few lighter edges for want of others, which the scaling knows of.
        Graph likely = edgesAbove(LIKELY, control);
        for (double share = LIKELY / 3; share > LIKELY / 30 && !hasCycleCover(likely, control); share /= 3) {
            likely = edgesAbove(share, control);
        }
        if (Edmonds.of(UndirectedGraph.ofSymmetric(likely), control).tutteSet().isPresent()) {
            throw new InputException(
                    "importance sampling cannot be trusted on these pairs: an odd set of vertices is joined to the "
                            + "rest only by light edges, which it would miss. Only the exact methods and the worm chain take them");
        }
        return this;
    }

    private Graph edgesAbove(double share, Control control) {
        return Graphs.filter(
                graph,
                (row, edge) -> logWeight(row, edge)
                        >= Math.log(share / Math.max(graph.degree(row), graph.degree(graph.column(edge)))),
                control);
    }

    /** Whether it would have a matching if odd cycles counted as matched. */
    private static boolean hasCycleCover(Graph symmetric, Control control) {
        return Arrays.stream(MaximumMatching.of(symmetric, control)).allMatch(column -> column >= 0);
    }

    /** Each row's column in a matching of the heaviest scaled entries: the threshold is squared until they have one. */
    public int[] heavyMatching(Control control) {
        for (double threshold = graph.isWeighted() ? -1 : Double.NEGATIVE_INFINITY; ; threshold *= 2) {
            double least = threshold;
            Graph heavy = Graphs.filter(graph, (row, edge) -> logWeight(row, edge) >= least, control);
            UndirectedGraph undirected = UndirectedGraph.ofSymmetric(heavy);
            Edmonds edmonds = Edmonds.of(undirected, control);
            if (edmonds.tutteSet().isEmpty() || heavy.edges() == graph.edges()) {
                int[] columns = new int[graph.rows()];
                undirected.toColumns(edmonds.mates(), columns);
                return columns;
            }
        }
    }
}
