package org.sismatch.families.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.table.CellKind;
import org.sismatch.families.internal.table.ComplexNumeral;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;

/** One reading of a table as a matrix. */
final class MatrixReader {
    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "all", "grand total");

    private final GraphFormat.Input input;
    private final Table table;
    private final MatrixLayout layout;
    private final boolean guessed;
    private final EntryReader reader;
    private final Weigher weigher;
    private final int firstEntry;
    private final int columns;
    private final GraphBuilder graph;
    private final @Nullable Totals totals;
    private final List<String> rowNames = new ArrayList<>();
    private int rows;
    private boolean hasEmpty;
    private boolean onlyTicks = true;

    MatrixReader(GraphFormat.Input input, Table table, String header, String names) throws IOException {
        this.input = input;
        this.table = table;
        layout = new MatrixLayout(table, header, names);
        guessed = header.equals(TableSettings.AUTO) && names.equals(TableSettings.AUTO);
        reader = new EntryReader(input, table.numbers());
        weigher = new Weigher(input);
        firstEntry = layout.hasRowNames() ? 1 : 0;
        columns = table.width() - firstEntry;
        graph = weigher.builder(0, columns);
        totals = guessed && (layout.hasHeader() || layout.hasRowNames()) ? new Totals(columns) : null;
    }

    Graph read() throws IOException {
        if (layout.hasHeader()) {
            readHeader(Objects.requireNonNull(table.next()));
        }
        Footnotes footnotes = new Footnotes();
        for (Row row = table.next(); row != null; row = table.next()) {
            if (!layout.hasRowNames() || !footnotes.holds(row, table.followsGap())) {
                readRows(footnotes.release());
                readRow(row);
            }
        }
        readRows(footnotes.settle(hasEmpty || onlyTicks, input::note));
        if (rows == 0 || columns == 0) {
            throw new InputException("the table is empty, apart from its names");
        }
        checkTotals();
        Optional<Row> blankRow = layout.hasRowNames() ? Optional.empty() : table.paddedBlank();
        boolean blankColumn = !layout.hasHeader() && table.hasEmptyMargins();
        if (hasEmpty || onlyTicks) {
            checkBlanks(blankRow, blankColumn);
        }
        blankRow.ifPresent(row -> input.note("skipped " + row.place() + ", which has only empty cells"));
        if (blankColumn) {
            input.note("skipped an outer column that has only empty cells");
        }
        if (hasEmpty && !onlyTicks) {
            input.note("empty cells were read as " + (weigher.isLogarithmic() ? "no edge" : "0"));
        }
        if (layout.hasRowNames()) {
            noteNames(rowNames, "the first column", "row", "names=no");
        }
        if (guessed) {
            AmbiguousEntries.note(table, layout, rows == columns, input::note);
        }
        return graph.rowNames(rowNames).build();
    }

    private void readHeader(Row header) {
        int offset = layout.isCornerless() ? 0 : firstEntry;
        if (!layout.isCornerless()) {
            table.checkShape(header);
        }
        List<String> names = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            names.add(name(header, offset + column));
        }
        noteNames(names, header.place(), "column", "header=no");
        graph.columnNames(names);
    }

    private void readRows(List<Row> held) {
        for (Row row : held) {
            readRow(row);
        }
    }

    private void readRow(Row row) {
        table.checkShape(row);
        graph.resize(rows + 1, columns);
        if (layout.hasRowNames()) {
            rowNames.add(name(row, 0));
        }
        for (int column = 0; column < columns; column++) {
            int cell = firstEntry + column;
            if (row.isEmpty(cell)) {
                hasEmpty = true;
                addToTotals(column, 0);
                continue;
            }
            if (!reader.readCell(row, cell)) {
                throw reader.notANumber(row, cell, ", x, yes or no" + advice(cell));
            }
            onlyTicks = onlyTicks && CellKind.of(row, cell) == CellKind.YES;
            reader.check(row, cell);
            addToTotals(column, input.pattern() || !weigher.isEdge(reader.entry) ? 0 : reader.entry.real);
            weigher.add(graph, rows, column, reader.entry);
        }
        rows++;
    }

    private void addToTotals(int column, double value) {
        if (totals != null) {
            totals.add(column, value);
        }
    }

    private void checkTotals() {
        if (totals != null && layout.hasRowNames() && totals.inLastRow()) {
            throw sumOfTheOthers("row", "names=yes");
        }
        if (totals != null && layout.hasHeader() && totals.inLastColumn()) {
            throw sumOfTheOthers("column", "header=yes");
        }
    }

    private InputException sumOfTheOthers(String side, String flag) {
        return new InputException(
                "the last " + side + " is the sum of the others, and totals are no part of a matrix; remove them"
                        + table.settings().offer("if they are entries", flag));
    }

    private String name(Row row, int cell) {
        if (row.isEmpty(cell)) {
            throw row.refusal(cell, "should hold a name, like the others in its " + (cell == 0 ? "column" : "row"));
        }
        String name = row.text(cell);
        if (guessed && TOTALS.contains(name.toLowerCase(Locale.ROOT))) {
            throw row.refusal(
                    cell,
                    "seems to head totals, which are no part of a matrix; remove them"
                            + table.settings().offer("if they are entries", cell == 0 ? "names=yes" : "header=yes"));
        }
        return name;
    }

    private String advice(int cell) {
        if (rows == 0 && !layout.hasHeader() && (cell > 0 || table.sample().size() > 1)) {
            String both = cell == 0 ? ", or names=yes if its column does" : "";
            return table.settings().offer("if its row holds names", "header=yes" + both);
        }
        return cell == 0 ? table.settings().offer("if its column holds names", "names=yes") : "";
    }

    private void noteNames(List<String> names, String where, String side, String undo) {
        if (guessed && weigher.isSigned() && !names.isEmpty() && names.stream().allMatch(ComplexNumeral::isUnit)) {
            throw new InputException("'" + names.get(0) + "' in " + where
                    + " may be a name or the imaginary unit; write 1" + names.get(0) + " for the number");
        }
        if (guessed
                && !names.isEmpty()
                && (names.get(0).matches("\\d++(?:/\\d++)?") || AmbiguousNames.isQuantity(names.get(0)))) {
            input.note("the numbers in " + where + " were read as " + side + " names"
                    + table.settings().offer("if they are entries", undo));
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                input.note("more than one " + side + " is named " + Row.quote(name));
                return;
            }
        }
    }

    /** Where an empty cell means no edge, a blank row or column without a name may be a part of the matrix. */
    private void checkBlanks(Optional<Row> blankRow, boolean blankColumn) {
        Optional<Row> title = table.titleShapedLikeRow();
        if (title.isPresent() && layout.hasRowNames() && !layout.hasHeader()) {
            throw new InputException(title.get().place() + " may be a title or a row without edges: put a blank line"
                    + " under a title, or write 0 in a cell of a row");
        }
        if ((blankRow.isPresent() && blankColumn) || (rows != columns && (blankRow.isPresent() || blankColumn))) {
            throw new InputException(blankRow.map(Row::place).orElse("the first or last column")
                    + " has only empty cells, so it may or may not be part of the matrix: remove it, or write 0 in one"
                    + " of its cells");
        }
    }
}
