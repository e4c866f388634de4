package org.sismatch.internal.problem;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.internal.run.Control;

/**
 * Brings the log weights of an undirected graph within a double's range. The adjacency matrix, with its diagonal squared,
 * is scaled as a bipartite graph by potentials u and v. The geometric mean of an entry and its mirror image is then the
 * edge's weight under the potentials (u + v) / 2, which divide every matching by one factor.
 */
record PairPotentials(Graph matrix, double logFactor) {
    /** An edge that was left out weighs under e^-345, so it is negligible beside a matching that weighs this. */
    private static final double LEAST_LOG_WEIGHT = -200;

    /** Takes an {@link Adjacency#matrix}. */
    static PairPotentials of(Graph scaled, Control control) {
        if (!TrueWeights.areLogs(scaled)) {
            return new PairPotentials(scaled, 0);
        }
        GraphBuilder builder = Graph.builder(scaled.rows(), scaled.rows());
        for (int row = 0; row < scaled.rows(); row++) {
            for (int edge = scaled.firstEdge(row); edge < scaled.endEdge(row); edge++) {
                int mate = scaled.column(edge);
                int mirror = scaled.edge(mate, row);
                if (mirror >= 0) {
                    builder.add(
                            row,
                            mate,
                            Math.sqrt(scaled.weight(edge)) * (mate == row ? 1 : Math.sqrt(scaled.weight(mirror))));
                }
            }
        }
        Graph matrix = builder.build();
        if (matrix.edges() < scaled.withNegligibleEdges().edges() && !hasHeavyMatching(matrix, control)) {
            throw new InputException(
                    "the weights span too wide a range for --pairs: a pairing that matters would underflow. Leave out the pairs that are never meant");
        }
        return new PairPotentials(matrix, scaled.logFactor() / 2);
    }

    /** Odd cycles can keep every matching far below the potentials. */
    private static boolean hasHeavyMatching(Graph matrix, Control control) {
        return DoubleStream.of(-1e-6, -1, -10, LEAST_LOG_WEIGHT).anyMatch(least -> {
            Edmonds heavy = Edmonds.of(
                    UndirectedGraph.ofSymmetric(
                            Graphs.filter(matrix, (row, edge) -> matrix.logWeight(edge) >= least, control)),
                    control);
            int[] mates = heavy.mates();
            return heavy.tutteSet().isEmpty()
                    && IntStream.range(0, mates.length)
                                    .filter(vertex -> mates[vertex] < vertex)
                                    .mapToDouble(vertex -> matrix.logWeight(matrix.edge(
                                            vertex,
                                            mates[vertex] == UndirectedGraph.UNMATCHED ? vertex : mates[vertex])))
                                    .sum()
                            >= LEAST_LOG_WEIGHT;
        });
    }
}
