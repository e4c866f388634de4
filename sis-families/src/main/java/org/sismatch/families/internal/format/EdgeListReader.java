package org.sismatch.families.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.table.Numbers;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.RowBatch;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;
import org.sismatch.families.internal.table.TextIndex;

/** One reading of a table as an edge list. */
final class EdgeListReader implements Repeats.Listing {
    private final GraphFormat.Input input;
    private final Table table;
    private final TableSettings settings;
    private final EdgeLayout layout;
    private final String ids;
    private final boolean named;
    private final int least;
    private final Numbers numbers;
    private final EntryReader reader;
    private final String rule;
    private final Entries entries = new Entries();
    private final Names rowNames;
    private final Names columnNames;
    private final BitSet rowsSeen = new BitSet();
    private final BitSet columnsSeen = new BitSet();

    EdgeListReader(GraphFormat.Input input, Table table, String header, String ids, String rule) {
        this.rule = rule;
        this.input = input;
        this.table = table;
        this.ids = ids;
        settings = table.settings();
        layout = FirstLine.settle(table, header, input);
        boolean leftNumbers = areNumbers(layout.left());
        boolean rightNumbers = areNumbers(layout.right());
        named = ids.equals(TableSettings.AUTO) ? !leftNumbers || !rightNumbers : ids.equals("names");
        least = ids.equals("from-1") ? 1 : 0;
        rowNames = new Names(settings, ids.equals(TableSettings.AUTO), leftNumbers);
        columnNames = new Names(settings, ids.equals(TableSettings.AUTO), rightNumbers);
        numbers = table.numbers();
        reader = new EntryReader(input, numbers);
    }

    /** Names rows beforehand, which may then have no edge. */
    EdgeListReader withRows(Row names) {
        for (int cell = 0; cell < names.size(); cell++) {
            rowNames.numberOf(names, cell, TextIndex.ABSENT);
        }
        return this;
    }

    Graph read() throws IOException {
        Row top = table.sample().get(0);
        if (layout.width() < 2 || layout.width() > 3) {
            throw new InputException(
                    top.place() + ": an edge list has two columns, or three with weights, but this has "
                            + layout.width() + "; for a matrix, use --format " + TableFormat.NAME);
        }
        if (layout.hasHeader()) {
            table.next();
        }
        if (layout.hasDatesAsWeights()) {
            throw layout.refusal(0, 2, "is headed as a date, so it cannot be the edge's weight");
        }
        if (named && ids.equals(TableSettings.AUTO)) {
            AmbiguousNames.check(layout, settings, input::note);
        }
        if (named) {
            readNamed();
        } else {
            readNumbered();
        }
        if (entries.size() == 0) {
            throw new InputException("the edge list is empty, apart from its header");
        }
        Weigher weigher = new Weigher(input);
        GraphBuilder graph = weigher.builder(0, 0);
        int rows = named ? shapeByNames(graph) : shapeByNumbers(graph);
        Repeats repeats = new Repeats(entries, rule, input);
        entries.drainInto(graph, rows, Symmetry.GENERAL, weigher, repeats);
        repeats.report(this, settings.flag(), input);
        return graph.build();
    }

    @Override
    public boolean isWeighted() {
        return layout.width() == 3;
    }

    @Override
    public String place(int entry) throws IOException {
        try (Table again = table.again()) {
            for (int before = layout.hasHeader() ? -1 : 0; before < entry; before++) {
                again.next();
            }
            return Objects.requireNonNull(again.next()).place();
        }
    }

    private void readNamed() throws IOException {
        int cell = layout.first();
        RowBatch batch = new RowBatch();
        while (batch.refill(table)) {
            int[] from = rowNames.known(batch, cell);
            int[] to = columnNames.known(batch, cell + 1);
            for (int at = 0; at < batch.size(); at++) {
                Row row = batch.get(at);
                table.checkShape(row);
                add(row, rowNames.numberOf(row, cell, from[at]), columnNames.numberOf(row, cell + 1, to[at]));
            }
        }
    }

    private void readNumbered() throws IOException {
        int cell = layout.first();
        for (Row row = table.next(); row != null; row = table.next()) {
            table.checkShape(row);
            add(row, index(row, cell, rowsSeen), index(row, cell + 1, columnsSeen));
        }
    }

    private void add(Row row, int from, int to) {
        int cell = layout.first();
        if (isWeighted() && !reader.readCell(row, cell + 2)) {
            throw reader.notANumber(row, cell + 2, ", so it cannot be the edge's weight");
        }
        if (!Repeats.sums(rule)) {
            reader.check(row, cell + 2);
        }
        entries.add(from, to, reader.entry);
    }

    private int index(Row row, int cell, BitSet seen) {
        double index = (double) row.digits(cell);
        if (index < 0) {
            index = numbers.scan(row, cell) ? numbers.value() : Double.NaN;
        }
        if (index >= least && index <= Graph.MAX_SIDE && index == Math.rint(index)) {
            seen.set((int) index);
            return (int) index;
        }
        String problem = index > Graph.MAX_SIDE
                ? "is past the limit of " + Graph.MAX_SIDE + " rows or columns"
                : (index < least ? "is out of range: it " : "") + "is not a whole number from " + least + " up";
        throw row.refusal(cell, problem + (row.isEmpty(cell) ? "" : settings.offer("if it is a name", "ids=names")));
    }

    /** Gives the graph its shape, and returns the number of rows. */
    private int shapeByNumbers(GraphBuilder graph) {
        boolean auto = ids.equals(TableSettings.AUTO);
        int base = auto && !rowsSeen.get(0) && !columnsSeen.get(0) ? 1 : least;
        boolean pairs = input.rules().isPairs();
        if (auto) {
            input.note("the " + (pairs ? "vertices" : "rows and columns") + " are numbered from " + base
                    + (base == 0 ? " in the file, and from 1 in results" : ""));
        }
        int rows = rowsSeen.length() - base;
        int columns = columnsSeen.length() - base;
        BitSet seen = (BitSet) rowsSeen.clone();
        seen.or(columnsSeen);
        // Under pairs, a vertex needs to be at only one end of a line.
        BitSet withGap = pairs ? seen : rowsSeen.cardinality() < rows ? rowsSeen : columnsSeen;
        int unused = withGap.nextClearBit(base);
        if (auto && unused < withGap.length()) {
            input.note("no line has " + (pairs ? "vertex " : rowsSeen.cardinality() < rows ? "row " : "column ")
                    + unused + ", which is kept without edges"
                    + settings.offer("if the numbers are only labels", "ids=names"));
        }
        graph.resize(rows, columns);
        entries.renumber(row -> row - base, column -> column - base);
        return rows;
    }

    /** A name on both sides gets one number, so that fixed points and cycles mean what they should. */
    private int shapeByNames(GraphBuilder graph) {
        int[] asRows = columnNames.numbersIn(rowNames);
        int[] aligned = align(asRows);
        String[] names = new String[aligned.length];
        for (int column = 0; column < aligned.length; column++) {
            names[aligned[column]] = columnNames.list().get(column);
        }
        noteOneSided(rowNames, rowNames.numbersIn(columnNames), "left");
        noteOneSided(columnNames, asRows, "right");
        int rows = rowNames.list().size();
        graph.resize(rows, names.length).rowNames(rowNames.list()).columnNames(List.of(names));
        entries.renumber(row -> row, column -> aligned[column]);
        return rows;
    }

    /** Gives each column the number that it wishes for where that is in range, and otherwise a free one. */
    private static int[] align(int[] wished) {
        int[] aligned = wished.clone();
        BitSet taken = new BitSet();
        Arrays.stream(wished).filter(number -> number >= 0).forEach(taken::set);
        for (int column = 0, free = -1; column < aligned.length; column++) {
            if (aligned[column] < 0 || aligned[column] >= aligned.length) {
                free = taken.nextClearBit(free + 1);
                aligned[column] = free;
            }
        }
        return aligned;
    }

    private void noteOneSided(Names side, int[] onOtherSide, String where) {

        int[] oneSided = IntStream.range(0, onOtherSide.length)
                .filter(name -> onOtherSide[name] < 0)
                .toArray();
        // Pairs and exclusions make one set of both sides.
        boolean oneSet = input.rules().isPairs() || input.rules().isForbidden();
        if (!oneSet && oneSided.length > 0 && 2 * oneSided.length < onOtherSide.length) {
            input.note("most names are on both sides, but "
                    + Row.quote(side.list().get(oneSided[0])) + " is only on the " + where);
        }
    }

    private static boolean areNumbers(List<Cell> side) {
        int numbers = Cell.count(side, cell -> cell.isNumber() && !cell.isFraction());
        return numbers > 0 && numbers >= Cell.count(side, cell -> cell.mayBeName() || cell.isFraction());
    }
}
