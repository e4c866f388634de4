package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One whole 0/1 table that agrees with the cells decided so far. A cell may take its other value just if an alternating cycle
 * of undecided cells passes through it. The search ends at the first one, which is seldom far. Used by one thread.
 */
final class WitnessTable {
    /** Before any search, so many cycles of four cells are tried, which nearly always do where few cells are excluded. */
    private static final int RECTANGLES = 4;

    private final Cells cells;
    private final Filling start;
    private final Filling filling;
    /** For each row, its cell in the column under way, if that is above the last decided cell. */
    private final int[] cellInColumn;

    private final int[] queue;
    private final int[] reachedBy;
    private final long[] reachedIn;
    /** Until this turn the later columns can be filled whatever a column takes. */
    private final int firstTightTurn;

    private boolean loose;
    private long search;
    private int lastRow;
    private long work;

    WitnessTable(Cells cells, Filling start) {
        this.cells = cells;
        this.start = start;
        filling = new Filling(start);
        cellInColumn = new int[cells.lines()];
        queue = new int[cells.lines()];
        reachedBy = new int[cells.lines()];
        reachedIn = new long[cells.lines()];
        firstTightTurn = firstTightTurn(cells);
    }

    /**
     * Let rows need up to r and columns up to c, and let a line that is not full have up to R or C cells that are filled or
     * excluded. A filling that no single cell extends lacks at most rC ones. Any 1 but rC + cR of them then lies on an
     * augmenting path of three cells, so a total above 2rC + cR can always be placed.
     */
    private static int firstTightTurn(Cells cells) {
        int[] allowed = new int[cells.lines()];
        IntStream.range(0, cells.size()).forEach(cell -> allowed[cells.row(cell)]++);
        int[] rows = IntStream.range(0, allowed.length)
                .filter(line -> allowed[line] > 0)
                .toArray();
        long rowSum = IntStream.of(rows).map(cells::sum).max().orElse(0);
        int excludedInRow = cells.turns()
                - IntStream.of(rows).map(row -> allowed[row]).min().orElse(0);
        int excludedInColumn = rows.length
                - IntStream.range(0, cells.turns())
                        .map(turn -> cells.first(turn + 1) - cells.first(turn))
                        .min()
                        .orElse(0);
        long later = cells.margins().total();
        for (int turn = 0; turn < cells.turns(); turn++) {
            // The columns descend, so this sum bounds the later ones.
            long sum = cells.sum(cells.columnAt(turn));
            later -= sum;
            if (later <= 2 * rowSum * (sum - 1 + excludedInColumn) + sum * (rowSum - 1 + excludedInRow)) {
                return turn;
            }
        }
        return cells.turns();
    }

    void reset() {
        filling.copy(start);
        Arrays.fill(cellInColumn, -1);
        work += cells.size();
    }

    void beginColumn(int turn) {
        loose = turn < firstTightTurn;
        for (int cell = cells.first(turn); cell < cells.first(turn + 1); cell++) {
            cellInColumn[cells.row(cell)] = cell;
        }
    }

    boolean isFilled(int cell) {
        return filling.isFilled(cell);
    }

    /** Whether the next cell to be decided may take the value that it does not have here. */
    boolean canFlip(int cell) {
        return loose || find(cell);
    }

    /** Flips a cycle through a cell of which {@link #canFlip} has just said yes. */
    void flip(int cell) {
        if (loose && !find(cell)) {
            throw new IllegalStateException("a table that must exist was not found");
        }
        filling.flip(cellInColumn[lastRow]);
        for (int row = lastRow; row != cells.row(cell); ) {
            int toColumn = reachedBy[cells.column(reachedBy[row])];
            filling.flip(reachedBy[row]);
            filling.flip(toColumn);
            row = cells.row(toColumn);
        }
        filling.flip(cell);
    }

    /** The operations since the last call. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    private boolean find(int cell) {
        search++;
        return findRectangle(cell) || findCycle(cell);
    }

    /** For an empty cell: a 1 of its row and a 1 of its column, both undecided, whose other corner is allowed and empty. */
    private boolean findRectangle(int cell) {
        int row = cells.row(cell);
        int column = cells.column(cell);
        int tries = filling.isFilled(cell) ? 0 : RECTANGLES;
        for (int place = filling.from(row, true); place < filling.to(row, true) && tries > 0; place++) {
            int inRow = filling.cellAt(place);
            for (int at = filling.from(column, true);
                    inRow > cell && at < filling.to(column, true) && tries > 0;
                    at++) {
                work += 2;
                if (filling.cellAt(at) > cell) {
                    tries--;
                    work += 20;
                    int corner = cells.find(filling.crossingAt(at), cells.column(inRow));
                    if (corner >= 0 && !filling.isFilled(corner)) {
                        lastRow = cells.row(corner);
                        reachedBy[lastRow] = corner;
                        reachedBy[cells.column(inRow)] = inRow;
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean findCycle(int cell) {
        boolean filled = filling.isFilled(cell);
        queue[0] = cells.row(cell);
        reachedIn[queue[0]] = search;
        reachedIn[cells.column(cell)] = search;
        for (int head = 0, size = 1; head < size; head++) {
            // Backwards, since the undecided cells tend to come last.
            for (int place = filling.to(queue[head], !filled) - 1;
                    place >= filling.from(queue[head], !filled);
                    place--) {
                int column = filling.crossingAt(place);
                work += 3;
                if (filling.cellAt(place) < cell || reachedIn[column] == search) {
                    continue;
                }
                reachedIn[column] = search;
                reachedBy[column] = filling.cellAt(place);
                for (int at = filling.from(column, filled); at < filling.to(column, filled); at++) {
                    int row = filling.crossingAt(at);
                    work += 3;
                    if (reachedIn[row] != search) {
                        reachedIn[row] = search;
                        reachedBy[row] = filling.cellAt(at);
                        queue[size++] = row;
                        if (cellInColumn[row] > cell && filling.isFilled(cellInColumn[row]) != filled) {
                            lastRow = row;
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }
}
