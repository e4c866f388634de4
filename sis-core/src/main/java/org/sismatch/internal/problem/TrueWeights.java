package org.sismatch.internal.problem;

import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.Weighting;

/**
 * Builds a graph of another shape from a graph's true weights. Weights that were given as logarithms are scaled afresh,
 * since the old scaling suits only the old shape's perfect matchings.
 */
public final class TrueWeights {
    private final Graph source;
    private final boolean inLogs;
    private final GraphBuilder builder;

    /** The source must have its {@linkplain Graph#withNegligibleEdges negligible edges}. */
    public TrueWeights(Graph source, int rows, int columns) {
        this.source = source;
        inLogs = areLogs(source);
        builder = Graph.builder(rows, columns).weighting(inLogs ? Weighting.LOG : Weighting.PLAIN);
    }

    static boolean areLogs(Graph graph) {
        return (graph.weighting().isLogarithmic() || graph.weighting() == Weighting.SQUARED)
                && !graph.hasWholeWeights();
    }

    /** Whether two edges weigh the same, but for the rounding of a computed matrix. */
    public static boolean areEqual(Graph graph, int one, int other) {
        return graph.hasWholeWeights()
                ? Graphs.haveEqualWeight(graph, one, other)
                : Math.abs(graph.logWeight(one) - graph.logWeight(other))
                        <= 1e-12 * Math.max(1, Math.abs(graph.logWeight(one)));
    }

    public void copy(int edge, int row, int column) {
        if (inLogs) {
            builder.add(row, column, source.logWeight(edge));
        } else {
            Graphs.copyEdge(source, edge, builder, row, column);
        }
    }

    /** Adds an edge of weight 1. */
    public void add(int row, int column) {
        builder.add(row, column, inLogs ? 0.0 : 1.0);
    }

    public GraphBuilder builder() {
        return builder;
    }
}
