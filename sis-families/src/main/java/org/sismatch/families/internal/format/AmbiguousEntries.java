package org.sismatch.families.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.Table;

/** Tells the user of a row or column that was read as entries, where the file cannot show that it holds no names. */
final class AmbiguousEntries {

    private AmbiguousEntries() {}

    static void note(Table table, MatrixLayout layout, boolean square, Consumer<String> notes) {
        List<Row> sample = table.sample();
        if (sample.size() < 2 || table.width() < 2 || sample.get(0).origin() == Row.Origin.LIST) {
            return;
        }
        List<Cell> inner = layout.inner();
        List<Cell> top = Cell.across(sample.get(0), 0, table.width());
        List<Cell> side = Cell.down(sample, 0);
        if (layout.hasRowNames() && Cell.most(side, name -> name.text().endsWith(":"))) {
            notes.accept("what follows the colons was read as a matrix's entries, not as lists of columns");
        }
        if (mayBeEdges(table, layout)) {
            notes.accept("the second column was read as entries; if each line is an edge, use --format "
                    + EdgeListFormat.NAME);
        }
        if (!layout.hasHeader() && mayBeNames(top, layout.hasRowNames(), inner, square)) {
            notes.accept(sample.get(0).place() + " was read as entries"
                    + table.settings().offer("if it names the columns", "header=yes"));
        }
        if (!layout.hasRowNames() && mayBeNames(side, layout.hasHeader(), inner, square)) {
            notes.accept("the first column was read as entries"
                    + table.settings().offer("if it names the rows", "names=yes"));
        }
    }

    /** Whether a narrow table has names on the left, and then words or numbers that may name columns. */
    private static boolean mayBeEdges(Table table, MatrixLayout layout) {
        List<Row> sample = table.sample();
        List<Row> rows = sample.subList(layout.hasHeader() ? 1 : 0, sample.size());
        List<Cell> right = Cell.down(rows, 1);
        if (table.width() > 3 || sample.get(0).isEmpty(0)) {
            return false;
        }
        List<Cell> left = Cell.down(rows, 0);
        boolean named = Cell.all(left, Cell::mayBeName);
        if (Cell.all(right, cell -> cell.isLetter() || cell.kind().isWord())) {
            return (named || Cell.all(left, Cell::isWhole))
                    && (table.width() == 2 || Cell.all(Cell.down(rows, 2), Cell::isNumber));
        }
        return named && Cell.all(right, Cell::isWhole) && !Cell.all(right, Cell::isBit);
    }

    /** Different letters, of which the other entries lack one; or numbers that count up, and are no bits. */
    private static boolean mayBeNames(List<Cell> line, boolean cornerIsName, List<Cell> inner, boolean square) {
        boolean cornered = cornerIsName || line.get(0).isEmpty();
        List<Cell> names = line.subList(cornered ? 1 : 0, line.size());
        if (names.size() < 2 || !Cell.distinct(names)) {
            return false;
        }
        if (Cell.all(names, Cell::isLetter)) {
            Set<String> used = new HashSet<>();
            inner.forEach(cell -> used.add(cell.text().toLowerCase(Locale.ROOT)));
            boolean yesAndNo =
                    names.size() == 2 && names.get(0).kind() != names.get(1).kind();
            return !Cell.all(names, name -> name.isIn(used)) && !(square && yesAndNo);
        }
        if (!Cell.all(names, Cell::isWhole) || Cell.all(names, Cell::isBit)) {
            return false;
        }
        boolean unlike =
                Cell.all(inner, Cell::isBit) || Cell.count(inner, cell -> cell.isNumber() && !cell.isWhole()) > 0;
        // A small square of whole numbers that starts 1, 2, 3 is a usual matrix.
        boolean usual = square
                && !unlike
                && !cornerIsName
                && names.size() <= 3
                && names.get(0).number() < 100;
        return Cell.counting(names) ? !usual : !square && Cell.all(inner, Cell::isBit);
    }
}
