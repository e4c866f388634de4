package org.sismatch.internal.problem;

import java.math.BigInteger;
import org.sismatch.api.Graph;

/** The true weight of a matching that is given in the user's terms, under the graph's rules. */
public final class MatchingWeights {
    private final Graph graph;

    /** Under pairs each column's vertex, so that a pair counts once; otherwise empty. */
    private final int[] vertexOf;

    public MatchingWeights(Graph graph) {
        this.graph = graph;
        vertexOf = graph.isWeighted() && graph.rules().isPairs() ? Adjacency.verticesOf(graph) : new int[0];
    }

    public double log(int[] columns) {
        double log = 0;
        for (int row = 0; row < columns.length; row++) {
            log += counts(row, columns[row]) ? graph.logWeight(graph.edge(row, columns[row])) : 0;
        }
        return log;
    }

    /** Only if the graph has whole weights. */
    public BigInteger whole(int[] columns) {
        BigInteger product = BigInteger.ONE;
        for (int row = 0; row < columns.length; row++) {
            if (counts(row, columns[row])) {
                product = product.multiply(graph.wholeWeight(graph.edge(row, columns[row])));
            }
        }
        return product;
    }

    private boolean counts(int row, int column) {
        return graph.isWeighted() && column >= 0 && (vertexOf.length == 0 || vertexOf[column] < row);
    }
}
