package org.sismatch.internal.method.sequential;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;

/**
 * Remembers a band's counts of cycles across samples. The settled edges form paths, each from a free column to an open
 * row. A row's count depends only on the paths of the open rows that its cycle can reach, and a sweep along a band meets
 * few such local states. A look-up costs the number of those rows, apart from the band's untouched remainder.
 */
final class TranspositionTable {
    private static final int MOST_ENTRIES = 1 << 15;

    /** A state with a longer key is unlikely to come again. */
    private static final int LONGEST_KEY = 28;

    private final BandResidualGraph residual;
    private final Map<IntBuffer, Entry> entries = new HashMap<>();
    private final int[] key = new int[LONGEST_KEY];

    /** The ends of the paths: each open row's free column, and the reverse. At first each index is a path. */
    private int[] columnOfRow = {};

    private int[] rowOfColumn = {};

    /** No row or column from this index on is settled. */
    private int untouched;

    /** How many rows of the trail the paths include; -1 until the sample's first count. */
    private int followed = -1;

    private record Entry(int ways, long work) {}

    TranspositionTable(BandResidualGraph residual) {
        this.residual = residual;
    }

    void reset() {
        followed = -1;
    }

    /**
     * The result of a search for the cycles through a row. A hit is charged the search's work, since that sizes the
     * batches, which must not depend on what a thread has drawn before.
     */
    int count(int row, int cap, IntSupplier search) {
        followTrail();
        int length = writeKey(row, cap);
        Entry known = length == 0 ? null : entries.get(IntBuffer.wrap(key, 0, length));
        if (known != null) {
            residual.work += known.work;
            return known.ways;
        }
        long before = residual.work;
        int ways = search.getAsInt();
        if (length > 0 && entries.size() < MOST_ENTRIES) {
            entries.put(IntBuffer.wrap(Arrays.copyOf(key, length)), new Entry(ways, residual.work - before));
        }
        return ways;
    }

    /** Widens a run of open rows until no path and no option leads out of it. Returns the key's length; 0 if too long. */
    private int writeKey(int row, int cap) {
        int length = 0;
        key[length++] = cap;
        int first = row;
        int last = row;
        int leastColumn = Integer.MAX_VALUE;
        int mostColumn = -1;
        for (int added = row; length + 3 <= key.length; ) {
            key[length++] = added;
            key[length++] = columnOfRow[added];
            leastColumn = Math.min(leastColumn, columnOfRow[added]);
            mostColumn = Math.max(mostColumn, columnOfRow[added]);
            if (leastColumn < residual.mate(first) || residual.canSwapWithNext(residual.previousOpen(first))) {
                first = residual.previousOpen(first);
                added = first;
            } else if (last < untouched && (mostColumn > residual.mate(last) || residual.canSwapWithNext(last))) {
                last = residual.nextOpen(last);
                added = last;
            } else {
                key[length++] = last < untouched ? 0 : 1;
                return length;
            }
        }
        return 0;
    }

    private void followTrail() {
        if (followed < 0) {
            start();
        }
        for (; followed < residual.settled; followed++) {
            int row = residual.trail[followed];
            int column = residual.columnOf(row);
            int pathStart = columnOfRow[row];
            int pathEnd = rowOfColumn[column];
            columnOfRow[pathEnd] = pathStart;
            rowOfColumn[pathStart] = pathEnd;
            untouched = Math.max(untouched, Math.max(row, column) + 1);
        }
    }

    private void start() {
        int rows = residual.trail.length;
        if (columnOfRow.length < rows) {
            columnOfRow = new int[rows];
            rowOfColumn = new int[rows];
        }
        for (int index = 0; index < rows; index++) {
            columnOfRow[index] = index;
            rowOfColumn[index] = index;
        }
        untouched = 0;
        followed = 0;
    }
}
