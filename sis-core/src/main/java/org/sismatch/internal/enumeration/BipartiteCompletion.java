package org.sismatch.internal.enumeration;

import org.sismatch.api.Graph;
import org.sismatch.internal.problem.MaximumMatching;
import org.sismatch.internal.run.Control;

/** Makes room for a row along an alternating path among the later rows, found breadth first in O(edges). */
final class BipartiteCompletion implements Completion {
    private final AllowedColumns options;
    private final int[] columnOf;
    private final int[] rowOf;
    private final int[] queue;
    private final int[] reachedFrom;
    private final long[] reachedIn;
    private long search;
    private long work;

    BipartiteCompletion(AllowedColumns options, Control control) {
        this.options = options;
        Graph graph = options.graph();
        queue = new int[graph.rows()];
        reachedFrom = new int[graph.columns()];
        reachedIn = new long[graph.columns()];
        columnOf = options.listsExclusions()
                ? MaximumMatching.inverse(new int[0], graph.rows())
                : MaximumMatching.of(graph, control);
        rowOf = MaximumMatching.inverse(columnOf, graph.columns());
        for (int row = 0; row < graph.rows(); row++) {
            if (columnOf[row] == NONE) {
                control.check();
                if (options.column(row, row) == row && rowOf[row] == NONE) {
                    columnOf[row] = row;
                    rowOf[row] = row;
                } else {
                    augment(row, NONE);
                }
            }
        }
    }

    @Override
    public int column(int row) {
        return columnOf[row];
    }

    @Override
    public boolean isFixed(int row) {
        return false;
    }

    @Override
    public boolean fix(int row, int column) {
        int holder = rowOf[column];
        if (holder != NONE && holder <= row) {
            return holder == row;
        }
        int old = columnOf[row];
        rowOf[old] = NONE;
        rowOf[column] = row;
        if (holder != NONE && !augment(holder, row)) {
            rowOf[old] = row;
            rowOf[column] = holder;
            return false;
        }
        columnOf[row] = column;
        return true;
    }

    /** The fixed rows are always those before the one in hand. */
    @Override
    public void release(int row) {}

    @Override
    public long work() {
        return work;
    }

    /** Searches for a free column, moving only rows after {@code lastFixed}. */
    private boolean augment(int displaced, int lastFixed) {
        search++;
        queue[0] = displaced;
        for (int head = 0, size = 1; head < size; head++) {
            int row = queue[head];
            work += options.end(row) - options.first(row);
            for (int place = options.first(row); place < options.end(row); place++) {
                int column = options.column(row, place);
                if (column == NONE) {
                    continue;
                }
                if (rowOf[column] == NONE) {
                    reachedFrom[column] = row;
                    shiftInto(column, displaced);
                    return true;
                }
                if (rowOf[column] > lastFixed && reachedIn[column] != search) {
                    reachedIn[column] = search;
                    reachedFrom[column] = row;
                    queue[size++] = rowOf[column];
                }
            }
        }
        return false;
    }

    private void shiftInto(int free, int displaced) {
        int column = free;
        int row;
        do {
            row = reachedFrom[column];
            int vacated = columnOf[row];
            columnOf[row] = column;
            rowOf[column] = row;
            column = vacated;
        } while (row != displaced);
    }
}
