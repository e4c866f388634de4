package org.sismatch.internal.enumeration;

import java.util.ArrayList;
import java.util.List;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Control;

/**
 * Every matching of a reduced problem, with polynomial delay and in memory that does not grow: the product of the blocks'
 * {@link Backtracking}s, in which the last block changes fastest.
 */
public final class Enumeration implements MatchingCursor {

    private final List<Digit> digits = new ArrayList<>();
    private final int[] columns;
    private boolean started;
    private boolean ended;
    private long work;

    /** A block that has a choice, with its reduced rows and columns. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed.
    private record Digit(Backtracking matchings, int[] rows, int[] columns) {}

    public Enumeration(Reduction reduced, Control control) {
        ended = reduced.obstacle().isPresent();
        columns = new int[ended ? 0 : reduced.rows()];
        for (int index = 0; index < reduced.blocks(); index++) {
            control.checkAt(index);
            if (reduced.isForced(index)) {
                columns[reduced.rows(index)[0]] = reduced.columns(index)[0];
            } else {
                Digit digit = new Digit(
                        new Backtracking(reduced.block(index), control), reduced.rows(index), reduced.columns(index));
                digits.add(digit);
                write(digit);
            }
        }
    }

    @Override
    public boolean next() {
        if (!started || ended) {
            started = true;
            return !ended;
        }
        work += columns.length;
        for (int index = digits.size() - 1; index >= 0; index--) {
            Digit digit = digits.get(index);
            long before = digit.matchings.work();
            boolean advanced = digit.matchings.next();
            work += digit.matchings.work() - before;
            write(digit);
            if (advanced) {
                return true;
            }
        }
        ended = true;
        return false;
    }

    @Override
    public int[] columns() {
        return columns;
    }

    @Override
    public long work() {
        return work;
    }

    private void write(Digit digit) {
        for (int row = 0; row < digit.rows.length; row++) {
            columns[digit.rows[row]] = digit.columns[digit.matchings.column(row)];
        }
    }
}
