package org.sismatch.internal.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sismatch.api.GraphFormat.DataRow;
import org.sismatch.api.InputException;
import org.sismatch.internal.problem.ShortList;

/** One column of a table of data, found by its name. */
record DataColumn(int index, String name) {

    /** The column of exactly this name, or else the only one that differs from it in case or spaces. */
    static DataColumn find(List<String> header, String option, String wanted) {
        List<DataColumn> all = IntStream.range(0, header.size())
                .mapToObj(index -> new DataColumn(index, header.get(index)))
                .toList();
        List<DataColumn> found =
                all.stream().filter(column -> column.name.equals(wanted)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(column -> folded(column.name).equals(folded(wanted)))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.size() > 1) {
            throw new InputException(option + " '" + wanted + "' fits more than one column: "
                    + found.stream()
                            .map(column -> column + " (column " + (column.index + 1) + ")")
                            .collect(Collectors.joining(", ")));
        }
        throw new InputException(option + ": there is no column '" + wanted + "'; the columns are "
                + ShortList.of(all.stream().map(DataColumn::toString).toList()));
    }

    String text(DataRow row) {
        return row.cells().get(index);
    }

    /** A cell as a message may show it. */
    String shown(DataRow row) {
        return inert(text(row));
    }

    boolean isMissing(DataRow row) {
        return row.isMissing(index);
    }

    InputException wrong(DataRow row, String expected) {
        return new InputException(
                "line " + row.line() + ": " + this + " must be " + expected + ", but is '" + shown(row) + "'");
    }

    @Override
    public String toString() {
        return "'" + inert(name) + "'";
    }

    private static String inert(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\s", "")
                .toLowerCase(Locale.ROOT);
    }
}
