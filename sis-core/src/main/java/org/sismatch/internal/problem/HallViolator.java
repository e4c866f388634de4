package org.sismatch.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.sismatch.api.Graph;

/**
 * A set of rows that violates Hall's condition, which proves that there is no perfect matching; a set of columns if the
 * graph has more rows than columns.
 *
 * @param ofColumns whether the set is of columns
 * @param members the names of the set's members
 * @param neighbours the names of their neighbours, which are one fewer
 */
public record HallViolator(boolean ofColumns, List<String> members, List<String> neighbours) {

    /** The rows that alternating paths reach from an unmatched row of a maximum matching of {@code oriented}. */
    static HallViolator reachableFrom(int unmatched, int[] columnOf, Graph oriented, Graph original) {
        int[] rowOf = MaximumMatching.inverse(columnOf, oriented.columns());
        BitSet columns = new BitSet();
        List<Integer> rows = new ArrayList<>(List.of(unmatched));
        for (int head = 0; head < rows.size(); head++) {
            int row = rows.get(head);
            for (int edge = oriented.firstEdge(row); edge < oriented.endEdge(row); edge++) {
                int column = oriented.column(edge);
                if (!columns.get(column)) {
                    columns.set(column);
                    rows.add(rowOf[column]);
                }
            }
        }
        boolean transposed = original.rows() > original.columns();
        IntFunction<String> memberName = transposed ? original::columnName : original::rowName;
        IntFunction<String> neighbourName = transposed ? original::rowName : original::columnName;
        return new HallViolator(
                transposed,
                rows.stream().sorted().map(memberName::apply).toList(),
                columns.stream().mapToObj(neighbourName).toList());
    }

    /** The proof as a sentence, such as "the 3 rows 1, 2, 3 have only 2 columns between them: 1, 2". */
    public String explanation() {
        String side = ofColumns ? "column" : "row";
        String other = ofColumns ? "row" : "column";
        if (neighbours.isEmpty()) {
            return side + " " + members.get(0) + " has no " + other;
        }
        return side + "s " + ShortList.of(members) + " (" + members.size() + " of them) have only " + neighbours.size()
                + " " + other + (neighbours.size() == 1 ? "" : "s") + " between them: " + ShortList.of(neighbours);
    }
}
