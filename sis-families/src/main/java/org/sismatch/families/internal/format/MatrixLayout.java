package org.sismatch.families.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.table.CellKind;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;

/**
 * Whether a table's first row and first column hold names. Text is a name. Numbers are names only where they stand out
 * from the entries, and where that is in doubt the table is refused.
 */
final class MatrixLayout {
    private static final int ROWS_SEEN = 40;
    private static final Set<String> OVER_ROW_NAMES =
            Set.of("#", "id", "index", "name", "names", "row", "rows", "no.", "nr", "unnamed: 0", "...1");

    private final Table table;
    private final List<Row> sample;
    private final Row first;
    private final Cell corner;
    private final List<Cell> top;
    private final List<Cell> side;
    private final List<Cell> inner = new ArrayList<>();
    private final Set<String> innerTexts = new HashSet<>();
    private boolean header;
    private boolean rowNames;
    private boolean cornerless;

    /** Each of {@code header} and {@code rowNames} is yes, no or auto. */
    MatrixLayout(Table table, String header, String rowNames) throws IOException {
        this.table = table;
        sample = table.sample();
        first = sample.get(0);
        List<Row> rest = sample.subList(1, sample.size());
        corner = Cell.of(first, 0);
        top = Cell.across(first, 1, table.width());
        side = Cell.down(rest, 0);
        for (Row row : rest.subList(0, Math.min(rest.size(), ROWS_SEEN))) {
            inner.addAll(Cell.across(row, 1, table.width()));
        }
        inner.forEach(cell -> innerTexts.add(cell.text()));

        decide(said(header), said(rowNames));
    }

    /** Some cells from below the first row and past the first column. */
    List<Cell> inner() {
        return inner;
    }

    boolean hasHeader() {
        return header;
    }

    boolean hasRowNames() {
        return rowNames;
    }

    /** Whether the header starts with the first column's name although the rows start with theirs, as R writes it. */
    boolean isCornerless() {
        return cornerless;
    }

    private void decide(Optional<Boolean> headerSaid, Optional<Boolean> namesSaid) throws IOException {
        boolean bothMayBe = headerSaid.orElse(true) && namesSaid.orElse(true) && !side.isEmpty();
        boolean bothSaid = headerSaid.isPresent() && namesSaid.isPresent();
        cornerless = bothMayBe && isShortByOne() && (bothSaid || looksCornerless());
        if (cornerless
                || (bothMayBe
                        && !bothSaid
                        && (corner.isEmpty() ? emptyCornerMarksNames() : textCornerHeadsNumbers()))) {
            header = true;
            rowNames = true;
            return;
        }
        header = headerSaid.orElse(top.isEmpty() ? !side.isEmpty() && isNames(List.of(corner)) : isNames(top));
        List<Cell> column = header ? side : withCorner(side);
        rowNames = namesSaid.orElse(!top.isEmpty() && isNames(column));
        if (headerSaid.isEmpty()
                && header
                && !rowNames
                && !corner.isEmpty()
                && (corner.isNumber()
                        || !isNames(withCorner(top)))) { // An entry before text is a row with a fault, not a header.
            header = false;
        }
        if (first.origin() == Row.Origin.LIST) {
            return;
        }
        if (headerSaid.isEmpty() && !header && !side.isEmpty()) {
            header = numbersAreNames(rowNames ? top : withCorner(top), true);
        }
        if (namesSaid.isEmpty() && !rowNames && !top.isEmpty()) {
            rowNames = numbersAreNames(header ? side : withCorner(side), false);
        }
    }

    private boolean isShortByOne() {
        return first.origin() == Row.Origin.LINES
                && first.filled() == table.width() - 1
                && first.size() < sample.get(1).size();
    }

    private boolean looksCornerless() {
        List<Cell> names = Cell.across(first, 0, first.filled());
        if (isNames(names) || Cell.dates(names)) {
            return isNames(side) || Cell.distinct(side);
        }
        return Cell.counting(names)
                && (isNames(side) || (Cell.counting(side) && side.get(0).number() == corner.number()));
    }

    private boolean emptyCornerMarksNames() {
        if (top.isEmpty() || Cell.count(top, Cell::isEmpty) > 0) {
            return false;
        }
        if (isNames(top) || (Cell.dates(top) && !hasFractions())) {
            return isNames(side) || Cell.distinct(side) || Cell.most(side, Cell::isText);
        }
        if (isNames(side) || (Cell.dates(side) && !hasFractions())) {
            return true;
        }
        if (!Cell.distinct(top)
                || !Cell.distinct(side)
                || Cell.all(side, cell -> cell.kind().isWord())) {
            return false;
        }
        boolean text = Cell.count(top, Cell::isText) > 0 && (Cell.count(side, Cell::isText) > 0 || Cell.counting(side));
        boolean numbered = Cell.counting(top) && Cell.counting(side);
        boolean standOut = Cell.all(inner, Cell::isBit) && !Cell.all(top, Cell::isBit) && !Cell.all(side, Cell::isBit);
        if (!text && !numbered && !standOut) {
            throw ambiguous("the first row and column", "header=yes,names=yes", "header=no,names=no");
        }
        return true;
    }

    /** A word in the corner, with numbered columns beside it and numbered rows below it. */
    private boolean textCornerHeadsNumbers() {
        return corner.isText()
                && corner.text().length() > 1
                && Cell.distinct(top)
                && Cell.distinct(side)
                && Cell.all(side, this::isWholeOrDate)
                && Cell.all(top, this::isWholeOrDate)
                && (Cell.counting(top) || Cell.counting(side) || Cell.dates(top) || Cell.dates(side))
                && side.size() > 1;
    }

    private boolean isWholeOrDate(Cell cell) {
        return cell.isWhole() || (cell.mayBeDate() && !hasFractions());
    }

    /** A letter such as x is a name unless the table uses it as a value. A name such as NA needs text around it. */
    private boolean isNames(List<Cell> cells) {
        Set<String> letters = new HashSet<>();
        boolean hasEntries = !Cell.all(inner, cell -> cell.isEmpty() || cell.kind() == CellKind.NO);
        int names = Cell.count(
                cells,
                cell -> cell.isText()
                        || (cell.isLetter()
                                && hasEntries
                                && !innerTexts.contains(cell.text())
                                && letters.add(cell.text())));
        int texts = Cell.count(cells, Cell::isText);
        int unlike = Cell.count(cells, cell -> cell.kind() == CellKind.NUMBER || cell.kind() == CellKind.COMPLEX);
        boolean lettersOnly = texts == 0 && Cell.count(inner, Cell::isLetter) > 0;
        return names > 0
                && !lettersOnly
                && (names == cells.size() || (unlike == 0 && 3 * names >= 2 * cells.size() && texts > 0));
    }

    /** Judges a first row or column of numbers, such as years, identifiers, or the 0, 1, 2 of a data frame. */
    private boolean numbersAreNames(List<Cell> line, boolean isRow) throws IOException {
        if (line.size() > 1 && Cell.all(line, Cell::mayBeDate)) {
            return datesAreNames(line, isRow);
        }
        if (line.size() < 2 || !Cell.distinct(line) || !Cell.all(line, Cell::isWhole)) {
            return false;
        }
        boolean labelled = isRow ? rowNames : header;
        if (labelled && (corner.isIn(OVER_ROW_NAMES) || corner.isEmpty())) {
            return true;
        }
        boolean bits = Cell.all(inner, Cell::isBit) && (labelled || Cell.all(isRow ? side : top, Cell::isBit));
        boolean standsOut = bits && !Cell.all(line, Cell::isBit);
        boolean counting = Cell.counting(line) && (standsOut || !bits);
        double start = line.get(0).number();
        if (labelled ? standsOut || counting : counting && start <= (standsOut ? 1 : 0)) {
            long surplus = surplus(isRow);
            if (surplus == 1 && standsOut && line.size() > 2) {
                return true;
            }
            if (surplus == 1 || (surplus == 0 ? standsOut && line.size() > 3 : line.size() > 2)) {
                throw ambiguous(isRow);
            }
        }
        if (isUnlikeTheEntries(line, isRow, standsOut)) {
            throw ambiguous(isRow);
        }
        return false;
    }

    /** Judges a first row or column such as 1/2, 1/3, 1/4, which may be days or fractions. */
    private boolean datesAreNames(List<Cell> line, boolean isRow) throws IOException {
        boolean labelled = isRow ? rowNames : header;
        boolean distinct = Cell.distinct(line);
        if (labelled && (corner.isIn(OVER_ROW_NAMES) || corner.isEmpty())) {
            return true;
        }
        long surplus = surplus(isRow);
        boolean besideTicks = Cell.count(inner, Cell::isNumber) == 0 && !Cell.all(inner, Cell::isEmpty);
        boolean besideBits = Cell.all(inner, Cell::isBit) && (surplus == 1 || (surplus != 0 && line.size() > 2));
        if (distinct && (besideTicks || besideBits)) {
            return true;
        }
        if (hasFractions() ? !distinct || surplus == 0 || (!labelled && surplus != 1) : !distinct && surplus == 0) {
            return false;
        }
        throw ambiguous(isRow);
    }

    private boolean hasFractions() {
        return Cell.count(inner, Cell::isFraction) > 0;
    }

    /** Numbers beside ticks, years or serial dates beside small numbers, identifiers beside a square of bits, or 1, 2, 3, 4 beside a square or beside fractions. */
    private boolean isUnlikeTheEntries(List<Cell> line, boolean isRow, boolean standsOut) throws IOException {
        if (Cell.count(inner, Cell::isNumber) == 0) {
            return Cell.count(inner, cell -> cell.kind() == CellKind.YES) > 0;
        }
        double start = line.get(0).number();
        if (line.size() > 2
                && (Cell.counting(line) || Cell.all(line, Cell::mayBeSerialDate))
                && start >= 100
                && Cell.count(inner, cell -> 10 * cell.number() > start) == 0) {
            return true;
        }
        if (standsOut) {
            return line.size() > 2 && Cell.count(line, Cell::isBit) == 0 && surplus(isRow) == 1;
        }
        List<Cell> next = isRow ? Cell.across(sample.get(1), 0, table.width()) : Cell.down(sample, 1);
        boolean numbered = line.size() > 3 && Cell.counting(line) && start <= 1 && !Cell.counting(next);
        return numbered && (Cell.most(inner, cell -> cell.isNumber() && !cell.isWhole()) || surplus(isRow) == 1);
    }

    /** How many more rows than columns there are, or columns than rows. At 1, a line of names leaves a square. */
    private long surplus(boolean ofRows) throws IOException {
        long surplus = (table.height() - (header ? 1 : 0)) - (table.width() - (rowNames ? 1 : 0));
        return ofRows ? surplus : -surplus;
    }

    private InputException ambiguous(boolean isRow) {
        return isRow
                ? ambiguous("the numbers on " + first.place(), "header=yes", "header=no")
                : ambiguous("the numbers in the first column", "names=yes", "names=no");
    }

    private InputException ambiguous(String what, String ifNames, String ifEntries) {
        return new InputException("the table is ambiguous: " + what + " may be names or entries"
                + table.settings().offer("for names", ifNames)
                + table.settings().offer("for entries", ifEntries));
    }

    private List<Cell> withCorner(List<Cell> line) {
        List<Cell> whole = new ArrayList<>(List.of(corner));
        whole.addAll(line);
        return whole;
    }

    private static Optional<Boolean> said(String choice) {
        return choice.equals(TableSettings.AUTO) ? Optional.empty() : Optional.of(choice.equals("yes"));
    }
}
