package org.sismatch.families.internal.statistic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;

/** Which row is the same thing as each column: the one of the same name, or else the one at the same position. */
final class Namesakes {
    private static final int NONE = -1;

    private Namesakes() {}

    /** Each column's row of the same name, or -1; by position if the two sides share no name. */
    static int[] of(Graph graph) {
        int[] byName = graph.namesakes();
        return Arrays.stream(byName).allMatch(row -> row == NONE) ? positions(graph) : byName;
    }

    /** The columns' ranks: in the rows' order where both sides have the same names, and otherwise as they stand. */
    static int[] ranks(Graph graph) {
        int[] byName = graph.namesakes();
        int[] positions = positions(graph);
        boolean sameNames =
                Arrays.stream(positions).filter(position -> position != NONE).count() == graph.rows()
                        && IntStream.range(0, byName.length)
                                .allMatch(column -> positions[column] == NONE || byName[column] != NONE);
        return sameNames ? byName : positions;
    }

    /** The rows as a permutation of the columns, refused where a matching cannot be read as a permutation. */
    static int[] permutation(Graph graph, String statistic) {
        if (graph.rules().isPartial()) {
            throw new InputException(statistic + " needs a permutation, but here rows may stay unmatched");
        }
        if (graph.rows() != graph.columns()) {
            throw new InputException(
                    statistic + " needs a square graph, but this one is " + graph.rows() + " x " + graph.columns());
        }
        int[] rowOf = of(graph);
        if (isOneToOne(rowOf)) {
            return rowOf;
        }
        if (IntStream.range(0, rowOf.length).allMatch(column -> rowOf[column] == NONE || rowOf[column] == column)) {
            return positions(graph);
        }
        int stranger = IntStream.range(0, rowOf.length)
                .filter(column -> rowOf[column] == NONE)
                .findFirst()
                .orElseThrow();
        throw new InputException(statistic + " reads a row and a column of the same name as one, but the column '"
                + graph.columnName(stranger) + "' has no row of its own. Give both sides the same names");
    }

    private static boolean isOneToOne(int[] rowOf) {
        return Arrays.stream(rowOf).noneMatch(row -> row == NONE);
    }

    /** The miss column stands for no match, so it has no position and shifts no other. */
    private static int[] positions(Graph graph) {
        String miss = graph.rules().missColumn().orElse(null);
        int[] positions = new int[graph.columns()];
        for (int column = 0, next = 0; column < positions.length; column++) {
            positions[column] = miss != null && graph.columnName(column).equals(miss) ? NONE : next++;
        }
        return positions;
    }
}
