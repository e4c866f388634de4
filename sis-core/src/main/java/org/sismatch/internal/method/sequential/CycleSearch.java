package org.sismatch.internal.method.sequential;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates, by backtracking, the ways to complete the permutation's cycles through given rows. In a wide graph a path
 * also counts as complete when it reaches a column with no row of the same index.
 */
final class CycleSearch {
    private static final int CLOSED = -1;
    private static final int FIRST_TARGETS = 16;

    // The fields of a stack frame.
    private static final int ROW = 0;
    private static final int TARGET = 1;
    private static final int MARK = 2;
    private static final int NEXT_OPTION = 3;
    private static final int END_OPTION = 4;
    private static final int FRAME = 5;

    private final ResidualGraph residual;

    /** Only a band's searches can be skipped. In any other graph they delete edges, which forces later rows. */
    private final @Nullable TranspositionTable known;

    private final int[] scratch;
    private int[] frames = new int[8 * FRAME];
    private int[] untried = new int[16];
    private int top;

    /** The rows whose cycles are to be closed: open when the search began. */
    private int[] targets = new int[FIRST_TARGETS];

    private int targetCount;

    /** Skip pointers: for a settled row, a later row before which all are settled. */
    private final int[] skip;

    private boolean skipsAreSet;

    CycleSearch(ResidualGraph residual, int maxDegree) {
        this.residual = residual;
        known = residual instanceof BandResidualGraph band ? new TranspositionTable(band) : null;
        scratch = new int[maxDegree];
        skip = new int[residual.graph.rows()];
    }

    /** Starts a sample. */
    void reset() {
        if (known != null) {
            known.reset();
        }
        if (skipsAreSet) {
            Arrays.fill(skip, 0);
            skipsAreSet = false;
        }
    }

    /** The number of ways to close the cycle through an open row, or {@code cap + 1} if there are more than {@code cap}. */
    int count(int row, int cap) {
        return known == null ? through(row, cap, null) : known.count(row, cap, () -> through(row, cap, null));
    }

    /** Like {@link #count}, and lists the ways if a list is given. The list has no meaning past the cap. */
    int through(int row, int cap, @Nullable OptionList list) {
        targets[0] = row;
        targetCount = 1;
        return search(row, cap, list);
    }

    /** Like {@link #through}, for the cycles of all open rows up to the given one. */
    int upTo(int row, int cap, OptionList list) {
        if (residual instanceof BandResidualGraph band) {
            // Two quick lower bounds: swaps of neighbours, and the row's own cycles, which its picker has just counted.
            long before = residual.work;
            if (band.hasMoreSwapsUpTo(row, cap) || count(row, cap) > cap) {
                return cap + 1;
            }
            residual.work = before;
        }
        // Double the prefix: the count only grows with it, and usually exceeds the cap within the first rows.
        for (int limit = FIRST_TARGETS; ; limit *= 2) {
            if (limit > targets.length) {
                targets = new int[limit];
            }
            targetCount = 0;
            int last = -1;
            while (last != row && targetCount < limit) {
                last = nextOpen(last + 1);
                targets[targetCount++] = last;
            }
            int ways = search(row, cap, list);
            if (last == row || ways > cap) {
                return ways;
            }
        }
    }

    private int nextOpen(int from) {
        int row = from;
        while (residual.edgeOf(row) >= 0) {
            row = Math.max(row + 1, skip[row]);
        }
        skip[from] = row;
        skipsAreSet = true;
        return row;
    }

    private int search(int picked, int cap, @Nullable OptionList list) {
        if (list != null) {
            list.clear(picked);
        }
        int mark = residual.settled;
        int found = 0;
        top = -FRAME;
        // Every untried option is allowable and adds at least one completion, so the cap can be detected early.
        int waiting = descend(targets[0], 0);
        while (top >= 0 && found + waiting <= cap) {
            residual.undoTo(frames[top + MARK]);
            if (frames[top + NEXT_OPTION] == frames[top + END_OPTION]) {
                top -= FRAME;
                continue;
            }
            waiting--;
            int row = frames[top + ROW];
            if (!residual.settle(row, untried[frames[top + NEXT_OPTION]++])) {
                continue;
            }
            int target = frames[top + TARGET];
            int head = openEnd(row, targets[target]);
            while (head == CLOSED && ++target < targetCount) {
                head = openEnd(targets[target], targets[target]);
            }
            if (head != CLOSED) {
                waiting += descend(head, target);
            } else {
                found++;
                if (list != null) {
                    list.addSettledSince(residual, mark);
                }
            }
        }
        residual.undoTo(mark);
        return Math.min(found + waiting, cap + 1);
    }

    /** Follows settled rows to the open row that ends the path, unless it first returns to the cycle's start. */
    private int openEnd(int from, int cycleStart) {
        int row = from;
        while (residual.edgeOf(row) >= 0) {
            row = residual.columnOf(row);
            if (row == cycleStart || row >= residual.trail.length) {
                return CLOSED;
            }
        }
        return row;
    }

    private int descend(int row, int target) {
        int count = residual.options(row, scratch);
        int from = top < 0 ? 0 : frames[top + END_OPTION];
        top += FRAME;
        if (top == frames.length) {
            frames = Arrays.copyOf(frames, 2 * top);
        }
        if (from + count > untried.length) {
            untried = Arrays.copyOf(untried, 2 * (from + count));
        }
        System.arraycopy(scratch, 0, untried, from, count);
        frames[top + ROW] = row;
        frames[top + TARGET] = target;
        frames[top + MARK] = residual.settled;
        frames[top + NEXT_OPTION] = from;
        frames[top + END_OPTION] = from + count;
        residual.work += 20;
        return count;
    }
}
