package org.sismatch.internal.method.grouped;

import org.sismatch.internal.numeric.ExtendedRange;
import org.sismatch.internal.run.Control;

/**
 * The forward table in floating point: for each state, the total weight of the assignments that reach it. Each value
 * has its own exponent in base 2^256, so nothing overflows or underflows. Integers below 2^53 stay exact.
 */
final class RealTable {
    static final int BYTES_PER_STATE = Double.BYTES + Integer.BYTES;

    private static final double LARGE = 0x1p128;

    /** The exponent of zero: below every other, even after a weight's exponent is added. */
    private static final int NO_LEVEL = Integer.MIN_VALUE / 2;

    private final GroupTransitions moves;
    private final long mask;
    private final double[] weights;
    private final int[] weightLevels;
    private final double[] mantissas;
    private final int[] levels;

    private RealTable(GroupTransitions moves, long length, long mask, Control control) {
        this.moves = moves;
        this.mask = mask;
        weights = new double[moves.cells()];
        weightLevels = new int[weights.length];
        for (int cell = 0; cell < weights.length; cell++) {
            store(weights, weightLevels, cell, moves.weight(cell), 0);
        }
        mantissas = new double[Math.toIntExact(length)];
        levels = new int[mantissas.length];
        mantissas[0] = 1;
        for (GroupTransitions.Cursor cursor = moves.new Cursor(); cursor.next(control); ) {
            fill(cursor);
        }
    }

    /** Keeps every state. */
    static RealTable complete(GroupTransitions moves, Control control) {
        return new RealTable(moves, moves.groups().states(), -1, control);
    }

    /** Keeps only enough to reach the last state. */
    static RealTable forTotal(GroupTransitions moves, Control control) {
        long ringLength = moves.groups().ringLength();
        return new RealTable(moves, ringLength, ringLength - 1, control);
    }

    GroupTransitions moves() {
        return moves;
    }

    /** The last state's weight, which may overflow. */
    double total() {
        int last = index(moves.groups().states() - 1);
        return ExtendedRange.shift(mantissas[last], levels[last]);
    }

    double logTotal() {
        int last = index(moves.groups().states() - 1);
        return Math.log(mantissas[last]) + Math.log(2) * ExtendedRange.BITS * levels[last];
    }

    /** The fraction of a state's (non-zero) weight that arrives by one group's transition. */
    double fraction(GroupTransitions.Cursor cursor, int group) {
        int cell = moves.cell(cursor.position(), group);
        int from = index(cursor.state() - moves.stride(group));
        int to = index(cursor.state());
        return ExtendedRange.shift(
                mantissas[from] * weights[cell] / mantissas[to], levels[from] + weightLevels[cell] - levels[to]);
    }

    private void fill(GroupTransitions.Cursor cursor) {
        long state = cursor.state();
        int firstCell = moves.cell(cursor.position(), 0);
        double sum = 0;
        int top = NO_LEVEL;
        for (long left = cursor.moves(); left != 0; left &= left - 1) {
            int group = Long.numberOfTrailingZeros(left);
            int from = index(state - moves.stride(group));
            double term = mantissas[from] * weights[firstCell + group];
            int level = levels[from] + weightLevels[firstCell + group];
            if (level == top) {
                sum += term;
            } else if (level < top) {
                sum += ExtendedRange.shift(term, level - top);
            } else {
                sum = sum == 0 ? term : ExtendedRange.shift(sum, top - level) + term;
                top = level;
            }
        }
        store(mantissas, levels, index(state), sum, top);
    }

    private int index(long state) {
        return (int) (state & mask);
    }

    private static void store(double[] mantissas, int[] levels, int index, double value, int level) {
        mantissas[index] = value;
        levels[index] = value == 0 ? NO_LEVEL : level;
        while (mantissas[index] > LARGE) {
            mantissas[index] /= ExtendedRange.FACTOR;
            levels[index]++;
        }
        while (value > 0 && mantissas[index] < 1 / LARGE) {
            mantissas[index] *= ExtendedRange.FACTOR;
            levels[index]--;
        }
    }
}
