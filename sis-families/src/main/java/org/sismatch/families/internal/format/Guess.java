package org.sismatch.families.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sismatch.api.GraphFormat;
import org.sismatch.families.internal.table.CellKind;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.Rows;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;

/** Whether a table is a matrix or an edge list. Where it may be either, both formats claim it and the user decides. */
enum Guess {
    MATRIX,
    EDGES,
    EITHER,
    /** It is a Matrix Market file. */
    NEITHER;

    private static final int COMMENTS_SEEN = 10;
    private static final Pattern EDGE_FILE = Pattern.compile("(?is).*\\.(?:edges|edgelist|el)(?:\\.[a-z]{3})?");
    private static final Pattern EDGE_NAME = Pattern.compile("(?i)edge|link|pair|arcs|tripl|coo(?![a-z])");

    static Guess of(GraphFormat.Input input) throws IOException {
        if (Banner.isPresent(input)) {
            return NEITHER;
        }
        if (EDGE_FILE.matcher(input.name()).matches()) {
            return EDGES;
        }
        try (Table table = Table.ofGraph(input, TableSettings.automatic(TableSettings.flagOf(TableFormat.NAME)))) {
            Guess guess = table == null ? MATRIX : of(table);
            if (table == null || guess != EITHER) {
                return guess;
            }
            if (Rows.firstLines(input, COMMENTS_SEEN).stream().anyMatch(EdgeLayout::headsEdges)) {
                return EDGES;
            }
            return table.arrayName()
                            .filter(name -> arrayIsMatrix(input, table, name))
                            .isPresent()
                    ? MATRIX
                    : EITHER;
        }
    }

    /**
     * Settles a list of lists that may be either. Programs write a matrix so, whatever its shape. It stays in doubt if it
     * holds more than numbers, if it or its file is named like edges, or if the rules are those that go with pairs.
     */
    static boolean arrayIsMatrix(GraphFormat.Input input, Table table, String name) {
        return !input.rules().isPairs()
                && !input.rules().isForbidden()
                && !EDGE_NAME.matcher(name + " " + input.name()).find()
                && Cell.all(Cell.down(table.sample(), 0), Cell::isNumber);
    }

    static Guess of(Table table) {
        if (table.width() < 2 || table.width() > 4) {
            return MATRIX;
        }
        EdgeLayout layout = new EdgeLayout(table, TableSettings.AUTO);
        if (layout.width() > 3) {
            return MATRIX;
        }
        if (layout.isHeadedAsEdges() || areNames(layout.right())) {
            return EDGES;
        }
        if (layout.first() > 0 || table.sample().get(0).isEmpty(0)) {
            return MATRIX;
        }
        if (areNames(layout.left()) || areLettersBesideNumbers(layout)) {
            return ofNamedRows(layout);
        }
        List<Cell> ends = new ArrayList<>(layout.left());
        ends.addAll(layout.right());
        if (Cell.all(ends, Cell::mayBeName) && 3 * Cell.count(ends, Cell::isText) > ends.size()) {
            return EDGES;
        }
        if (layout.left().size() > layout.width()
                && (areDates(layout.left(), layout.right()) || areDates(layout.right(), layout.left()))) {
            return EITHER;
        }
        // One faulty cell must not turn a long edge list into a tall matrix.
        int faults = ends.size() - Cell.count(ends, Cell::isWhole);
        return faults > ends.size() / 10
                ? MATRIX
                : ofNumbers(layout, ends, table.sample().get(0).origin());
    }

    /** Either of x and y may be a tick, but no column is ticked with both. Its first cell may be a heading. */
    private static boolean areNames(List<Cell> column) {
        long ticks = spellings(column.stream().skip(1));
        return Cell.most(column, Cell::isText) || (ticks > 1 && Cell.all(column, Cell::mayBeName));
    }

    /** Letters such as M, T, T, W or x, y, y, of which some would pass for ticks. */
    private static boolean areLettersBesideNumbers(EdgeLayout layout) {
        List<Cell> left = layout.left();
        return Cell.all(left, Cell::isLetter)
                && (Cell.count(left, Cell::isText) > 0 || spellings(left.stream()) > 1)
                && Cell.all(layout.right(), Cell::isNumber);
    }

    /** Days such as 1/2, of which some come again, may be one end of the edges between them and identifiers. */
    private static boolean areDates(List<Cell> column, List<Cell> beside) {
        return Cell.all(column, Cell::mayBeDate) && !Cell.distinct(column) && Cell.all(beside, Cell::isWhole);
    }

    /** In how many ways a tick is written as a letter. */
    private static long spellings(Stream<Cell> cells) {
        return cells.filter(cell -> cell.isLetter() && cell.kind() == CellKind.YES)
                .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                .distinct()
                .count();
    }

    /** Names on the left, and on the right what may be entries or the names of columns. */
    private static Guess ofNamedRows(EdgeLayout layout) {
        boolean repeated = !Cell.distinct(layout.left());
        if (Cell.most(layout.right(), cell -> !cell.isWhole() && !cell.isFraction() && !cell.mayBeName())) {
            return MATRIX;
        }
        if (layout.width() == 2) {
            return repeated ? EDGES : EITHER;
        }
        return repeated ? EITHER : MATRIX;
    }

    private static Guess ofNumbers(EdgeLayout layout, List<Cell> ends, Row.Origin origin) {
        int rows = layout.left().size();
        Set<List<Double>> pairs = new HashSet<>();
        for (int row = 0; row < rows; row++) {
            pairs.add(List.of(
                    layout.left().get(row).number(), layout.right().get(row).number()));
        }
        boolean repeats = pairs.size() < rows;
        boolean bits = Cell.all(ends, Cell::isBit);
        boolean fewRows = rows <= layout.width();
        if ((repeats && (bits || fewRows)) || (fewRows && origin == Row.Origin.LIST)) {
            return MATRIX;
        }
        if (layout.width() == 2) {
            // As edges, two such lines would leave a row or column without any, or make a 2 x 2 matching either way.
            return bits && rows == 2 && !pairs.contains(List.of(0.0, 0.0)) ? MATRIX : EITHER;
        }
        List<Cell> weights = layout.weights();
        if (fewRows) {
            return rows > 1 && Cell.all(weights, cell -> cell.isNumber() && !cell.isWhole()) ? EITHER : MATRIX;
        }
        return bits && Cell.count(weights, cell -> cell.number() == 0) > 0 ? MATRIX : EITHER;
    }
}
