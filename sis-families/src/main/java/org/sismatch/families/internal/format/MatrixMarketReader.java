package org.sismatch.families.internal.format;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.format.Banner.Field;
import org.sismatch.families.internal.table.Numbers;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.Rows;
import org.sismatch.families.internal.table.TableSettings;

/** One reading of a Matrix Market file. It allocates by what the file holds, never by what it declares. */
final class MatrixMarketReader implements Repeats.Listing {
    private final GraphFormat.Input input;
    private final Banner banner;
    private final boolean mirrored;
    private final EntryReader reader;
    private final Entries entries = new Entries();
    private final Weigher weigher;
    private final String rule;
    private int rows;
    private int columns;
    private long declared;
    private int arrayRow;
    private int arrayColumn;

    MatrixMarketReader(GraphFormat.Input input, String rule) throws IOException {
        this.rule = rule;
        weigher = new Weigher(input);
        this.input = input;
        banner = Banner.of(input);
        mirrored = banner.symmetry() != Symmetry.GENERAL;
        reader = new EntryReader(input, new Numbers(input));
    }

    Graph read() throws IOException {
        try (Rows lines = Rows.words(input)) {
            Row size = nextFilled(lines);
            if (size == null) {
                throw new InputException("the file ends early: no line gives the matrix's size");
            }
            readSize(size);
            readEntries(lines, size.line());
        }
        GraphBuilder graph = weigher.builder(rows, columns);
        for (int row = 0; banner.isArray() && banner.symmetry() == Symmetry.SKEW && row < rows; row++) {
            // The diagonal is not listed, and among logarithms its zeros are edges.
            weigher.add(graph, row, row, reader.entry.set(0));
        }
        Repeats repeats = new Repeats(entries, rule, input);
        entries.drainInto(
                graph, rows, mirrored && !isWeighted() ? Symmetry.SYMMETRIC : banner.symmetry(), weigher, repeats);
        repeats.report(this, TableSettings.flagOf(MatrixMarketFormat.NAME), input);
        NameComments.apply(input, graph, rows, columns);
        return graph.build();
    }

    @Override
    public boolean isWeighted() {
        return banner.field() != Field.PATTERN;
    }

    @Override
    public String place(int entry) throws IOException {
        try (Rows lines = Rows.words(input)) {
            for (int before = 0; before <= entry; before++) {
                nextFilled(lines);
            }
            return Objects.requireNonNull(nextFilled(lines)).place();
        }
    }

    private void readSize(Row line) {
        if (line.size() != (banner.isArray() ? 2 : 3)) {
            throw new InputException(line.place() + " must give the numbers of rows"
                    + (banner.isArray() ? " and columns" : ", columns and entries") + ", and nothing else");
        }
        rows = size(line, 0, Graph.MAX_SIDE, "rows");
        columns = size(line, 1, Graph.MAX_SIDE, "columns");
        if (mirrored && rows != columns) {
            throw new InputException(
                    line.place() + ": a matrix with a symmetry must be square, but this is " + rows + " x " + columns);
        }
        if (!banner.isArray()) {
            declared = size(line, 2, Graph.MAX_EDGES, "entries");
            return;
        }
        if ((long) rows * columns > Graph.MAX_EDGES) {
            throw new InputException(line.place() + ": an array of " + rows + " x " + columns + " is past the limit of "
                    + Graph.MAX_EDGES + " entries");
        }
        arrayRow = firstArrayRow();
        declared = mirrored ? (long) (rows - arrayRow) * (rows - arrayRow + 1) / 2 : (long) rows * columns;
    }

    private static int size(Row line, int cell, int limit, String what) {
        if (!line.text(cell).matches("\\d++")) {
            throw line.refusal(cell, "is not a number of " + what);
        }
        long size = line.digits(cell);
        if (size < 0 || size > limit) {
            throw line.refusal(cell, "is past the limit of " + limit + " " + what);
        }
        return (int) size;
    }

    private void readEntries(Rows lines, long sizeLine) throws IOException {
        int indices = banner.isArray() ? 0 : 2;
        int expected = indices + banner.field().numbers;
        long count = 0;
        long last = sizeLine;
        for (Row line = nextFilled(lines); line != null; line = nextFilled(lines)) {
            last = line.line();
            if (++count > declared) {
                throw new InputException(
                        line.place() + " is an entry too many: line " + sizeLine + " declares " + declared);
            }
            if (line.size() != expected) {
                throw new InputException(line.place() + " has " + line.size()
                        + (line.size() == 1 ? " field" : " fields") + ", but the banner calls for " + expected);
            }
            readEntry(line, indices);
        }
        if (count < declared) {
            throw new InputException("the file ends early, on line " + last + ", after " + count + " of the " + declared
                    + " entries that line " + sizeLine + " declares");
        }
    }

    private void readEntry(Row line, int valueCell) {
        int row = banner.isArray() ? arrayRow : index(line, 0, rows, "row");
        int column = banner.isArray() ? arrayColumn : index(line, 1, columns, "column");
        if (banner.field() == Field.COMPLEX) {
            reader.readPair(line, valueCell);
        } else if (banner.field() == Field.REAL && !reader.readNumber(line, valueCell)) {
            throw reader.notANumber(line, valueCell, "");
        }
        Entry entry = isWeighted() ? reader.entry : reader.entry.set(1);
        if (!Repeats.sums(rule)) {
            reader.check(line, entry.imaginary == 0 ? valueCell : valueCell + 1);
            String objection = banner.symmetry() == Symmetry.SKEW && isWeighted()
                    ? weigher.objection(new Entry().set(-entry.real))
                    : null;
            if (objection != null) {
                throw line.refusal(valueCell, "has a skew-symmetric mirror image that " + objection);
            }
        }
        if (mirrored && row < column && isWeighted()) {
            banner.symmetry().mirror(entry);
        }
        // Both halves of a symmetric matrix go into the lower, where an entry given in each shows as a repeat.
        if (!banner.isArray() || weigher.isEdge(entry)) {
            entries.add(mirrored ? Math.max(row, column) : row, mirrored ? Math.min(row, column) : column, entry);
        }
        if (banner.isArray() && ++arrayRow == rows) {
            arrayColumn++;
            arrayRow = firstArrayRow();
        }
    }

    /** An array runs down each column: from the top, from the diagonal, or from below it. */
    private int firstArrayRow() {
        return switch (banner.symmetry()) {
            case GENERAL -> 0;
            case SYMMETRIC, HERMITIAN -> arrayColumn;
            case SKEW -> arrayColumn + 1;
        };
    }

    private static int index(Row line, int cell, int size, String what) {
        long index = line.digits(cell);
        if (index < 1 || index > size) {
            throw line.refusal(cell, "is out of range: a " + what + " must be a whole number from 1 to " + size);
        }
        return (int) index - 1;
    }

    private static @Nullable Row nextFilled(Rows lines) throws IOException {
        Row line = lines.next();
        while (line != null && line.size() == 0) {
            line = lines.next();
        }
        return line;
    }
}
