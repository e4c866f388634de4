package org.sismatch.families.internal.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;

/**
 * An ordinary table of data: a header, and rows of cells that may be text, numbers or missing. It is held in memory,
 * and stays usable once its input is closed. Columns are numbered from 0.
 */
public final class DataTable {
    private final List<String> header = new ArrayList<>();
    private final List<Line> rows = new ArrayList<>();
    private final Numbers numbers;

    private DataTable(Table table) throws IOException {
        Row names = Objects.requireNonNull(table.next());
        boolean noCorner = names.filled() == table.width() - 1
                && names.size() < table.width()
                && names.origin() != Row.Origin.SHEET;
        if (noCorner) {
            header.add("");
        } else {
            table.checkShape(names);
        }
        for (int cell = 0; header.size() < table.width(); cell++) {
            header.add(names.text(cell));
        }
        Set<String> rowNames = new HashSet<>();
        for (Row row = table.next(); row != null; row = table.next()) {
            table.checkShape(row);
            if (noCorner && !rowNames.add(row.text(0))) {
                throw new InputException("the header on " + names.place() + " has one name too few, and the first"
                        + " column cannot be row names, since " + row.place() + " repeats " + Row.quote(row.text(0)));
            }
            rows.add(new Line(row.copy()));
        }
        numbers = table.numbers(() -> {
            Iterator<Line> lines = rows.iterator();
            return () -> lines.hasNext() ? lines.next().row : null;
        });
    }

    /**
     * Reads CSV, TSV, space-separated text or the first sheet of a workbook. Titles above the header are skipped, and
     * noted on the input.
     *
     * @throws InputException if the table is empty or ragged
     */
    public static DataTable read(GraphFormat.Input input, TableSettings settings) throws IOException {
        try (Table table = Table.open(input, settings)) {
            return new DataTable(table);
        }
    }

    /** The columns' names. A column of row names, as R and pandas write it, has the empty name. */
    public List<String> header() {
        return Collections.unmodifiableList(header);
    }

    /** The rows under the header, without the blank ones. */
    public List<Line> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** One row of data. */
    public final class Line {
        private final Row row;

        private Line(Row row) {
            this.row = row;
        }

        /** Its line in the file, or its row in the sheet, from 1. */
        public long line() {
            return row.line();
        }

        /** A cell without its quotes and outer spaces. */
        public String text(int column) {
            return row.text(column);
        }

        /** Whether a cell is empty, NA, NaN, null, a dot, a dash, a spreadsheet's error or the like. */
        public boolean isMissing(int column) {
            CellKind kind = CellKind.of(row, column);
            return kind == CellKind.EMPTY
                    || (kind == CellKind.MISSING && infinity(column).isEmpty())
                    || text(column).matches("[-.–—]");
        }

        /**
         * A cell's finite number under the file's decimal mark, to its last digit; nothing if it is none.
         *
         * @throws InputException if its decimal mark is ambiguous, or it is past a double's range
         */
        public Optional<BigDecimal> decimal(int column) {
            return numbers.scan(row, column) ? Optional.of(numbers.decimalInRange(row, column)) : Optional.empty();
        }

        /** What a cell such as TRUE, no, x, 1 or 0 says; nothing for any other. */
        public Optional<Boolean> truth(int column) {
            CellKind kind = CellKind.of(row, column);
            if (kind.isWord() && !isMissing(column)) {
                return Optional.of(kind == CellKind.YES);
            }
            return decimal(column)
                    .filter(value -> value.signum() == 0 || value.compareTo(BigDecimal.ONE) == 0)
                    .map(value -> value.signum() > 0);
        }

        /** What a cell such as Inf or -Inf stands for; nothing for any other. */
        public OptionalDouble infinity(int column) {
            String text = text(column);
            if (!text.matches("(?i)[-+]?(?:inf|infinity|∞)")) {
                return OptionalDouble.empty();
            }
            return OptionalDouble.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
    }
}
