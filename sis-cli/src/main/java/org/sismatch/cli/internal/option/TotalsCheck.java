package org.sismatch.cli.internal.option;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;

/**
 * Asks about an outer row or column that adds up the others, or in a table of presence counts them. The reader refuses those that have names, in any matrix. A table of
 * counts so often comes with its totals that less evidence is enough here.
 */
final class TotalsCheck {
    /** With fewer sums of several entries, it may well be chance. */
    private static final int CONVINCING = 2;

    private record Line(boolean isRow, boolean isLast) {
        static final List<Line> OUTER =
                List.of(new Line(true, true), new Line(false, true), new Line(true, false), new Line(false, false));

        @Override
        public String toString() {
            return (isLast ? "last " : "first ") + (isRow ? "row" : "column");
        }
    }

    private TotalsCheck() {}

    /** Refuses the table; or only notes it, where the user named the format or the sums are few. */
    static void of(Graph table, boolean isPresence, boolean formatNamed, Consumer<String> notes) {
        for (Line line : Line.OUTER) {
            long ofEntries = trueSums(table, line, false);
            long sums = ofEntries == 0 && isPresence ? trueSums(table, line, true) : ofEntries;
            String finding =
                    "the " + line + (ofEntries > 0 ? " is the sum of the others" : " counts the others' filled cells");
            if (sums >= CONVINCING && !formatNamed) {
                throw new InputException(finding + ", and totals are no part of a table; remove them."
                        + " If they are entries, name the file's format, as in --format table");
            }
            if (sums > 0) {
                notes.accept(finding + ", but was read as data");
            }
        }
    }

    /** How many of a line's entries are the total of several others; 0 unless each is the total of the others. */
    private static long trueSums(Graph table, Line line, boolean ofPresence) {
        double[] excess = new double[line.isRow ? table.columns() : table.rows()];
        int[] terms = new int[excess.length];
        int index = line.isLast ? (line.isRow ? table.rows() : table.columns()) - 1 : 0;
        for (int row = 0; row < table.rows(); row++) {
            for (int edge = table.firstEdge(row); edge < table.endEdge(row); edge++) {
                int crossing = line.isRow ? table.column(edge) : row;
                if ((line.isRow ? row : table.column(edge)) == index) {
                    excess[crossing] += table.weight(edge);
                } else {
                    excess[crossing] -= ofPresence ? 1 : table.weight(edge);
                    terms[crossing]++;
                }
            }
        }
        return Arrays.stream(excess).allMatch(each -> each == 0)
                ? Arrays.stream(terms).filter(count -> count > 1).count()
                : 0;
    }
}
