package org.sismatch.internal.method.nested;

import java.util.Arrays;
import java.util.Optional;
import org.sismatch.api.Graph;
import org.sismatch.internal.problem.DegreeBuckets;
import org.sismatch.internal.problem.Exclusions;
import org.sismatch.internal.problem.MaximumMatching;

/** A Ferrers board, up to a permutation of rows and columns: the rows' neighbourhoods are nested. */
public final class Ferrers {
    private final int[] rows;
    private final int[] columns;

    private Ferrers(int[] rows, int[] columns) {
        this.rows = rows;
        this.columns = columns;
    }

    /** Recognises a connected board in O(edges). A graph without a full row is rejected in O(rows). */
    public static Optional<Ferrers> of(Graph graph) {
        int[] degrees = new int[graph.rows()];
        boolean anyFull = false;
        for (int row = 0; row < graph.rows(); row++) {
            degrees[row] = graph.degree(row);
            anyFull |= degrees[row] == graph.columns();
        }
        if (!anyFull) {
            return Optional.empty();
        }
        int[] zerosInColumn = Arrays.stream(Exclusions.columnDegrees(graph))
                .map(degree -> graph.rows() - degree)
                .toArray();
        int[] columns = DegreeBuckets.ascending(zerosInColumn);
        return rowsArePrefixes(graph, columns)
                ? Optional.of(new Ferrers(DegreeBuckets.ascending(degrees), columns))
                : Optional.empty();
    }

    /** By ascending degree. */
    public int[] rows() {
        return rows;
    }

    /** By descending degree, so that a row of degree d has the first d. */
    public int[] columns() {
        return columns;
    }

    private static boolean rowsArePrefixes(Graph graph, int[] columns) {
        int[] rank = MaximumMatching.inverse(columns, columns.length);
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                if (rank[graph.column(edge)] >= graph.degree(row)) {
                    return false;
                }
            }
        }
        return true;
    }
}
