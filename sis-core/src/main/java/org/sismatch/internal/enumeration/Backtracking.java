package org.sismatch.internal.enumeration;

import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Control;

/**
 * Steps through the matchings of one block, row by row, in memory that is linear in the block. Each row first keeps the column
 * that its {@link Completion} gives it, and then tries the others. So a step takes at most one search for each edge.
 */
final class Backtracking {
    private static final long WORK_BETWEEN_CHECKS = 1 << 16;

    private final AllowedColumns options;
    private final Completion completion;
    private final Control control;

    /** The rows that chose their column, in order. */
    private final int[] path;

    private final int[] firstColumn;
    private final int[] nextPlace;
    private int depth;
    private long steps;
    private long nextCheck;

    /** Starts at the first matching. */
    Backtracking(Block block, Control control) {
        this.control = control;
        Block.Kind kind = block.kind();
        options = new AllowedColumns(block.graph(), kind != Block.Kind.BIPARTITE && kind != Block.Kind.PAIRS);
        completion = switch (kind) {
            case PAIRS -> new PairCompletion(block.undirected(), control);
            case PAIR_EXCLUSIONS -> new ExcludedPairCompletion(block.graph(), control);
            default -> new BipartiteCompletion(options, control);
        };
        path = new int[block.graph().rows()];
        firstColumn = new int[path.length];
        nextPlace = new int[path.length];
        descend(0);
    }

    int column(int row) {
        return completion.column(row);
    }

    long work() {
        return steps + completion.work();
    }

    /** Moves to the next matching. After the last it returns false, and is at the first of another round. */
    boolean next() {
        for (; depth > 0; depth--) {
            int row = path[depth - 1];
            completion.release(row);
            while (nextPlace[row] < options.end(row)) {
                steps++;
                if (work() >= nextCheck) {
                    control.check();
                    nextCheck = work() + WORK_BETWEEN_CHECKS;
                }
                int column = options.column(row, nextPlace[row]++);
                if (column != Completion.NONE && column != firstColumn[row] && completion.fix(row, column)) {
                    descend(row + 1);
                    return true;
                }
            }
        }
        descend(0);
        return false;
    }

    private void descend(int from) {
        for (int row = from; row < path.length; row++) {
            if (!completion.isFixed(row)) {
                path[depth++] = row;
                firstColumn[row] = completion.column(row);
                nextPlace[row] = options.first(row);
                completion.fix(row, firstColumn[row]);
            }
        }
    }
}
