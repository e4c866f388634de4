package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.problem.margins.RemainingSums;
import org.sismatch.internal.problem.margins.Sums;

/**
 * The draw of {@link GroupedBernoulli} row by row, which is faster where the rows are few, since its loops are long and regular.
 * It places marks among gaps: a column's ones from the first row on, or if they are fewer its zeros from the last row back.
 * Either way the Gale-Ryser conditions limit the gaps before each mark. It costs the ones times the zeros. Used by one thread.
 */
final class RowBernoulli {
    static final int MOST_ROWS = 512;

    /** So many marks are weighed in one pass, and so many places are searched at once. */
    private static final int STRIDE = 4;

    private final Sums columns;
    private final RemainingSums remaining;
    private final double[] odds;
    /** By the marks that are left, the most gaps that may come before the next. */
    private final int[] mostGaps;
    /** By the marks that are left and the gaps so far, the weight of all completions. It falls as the gaps grow. */
    private final double[][] completions;
    /** By rank, 1 for a row that has just got a zero. */
    private final int[] isZero;

    private int marks;
    private int gaps;
    private boolean marksZeros;

    RowBernoulli(int rows, Sums columns, RemainingSums remaining) {
        this.columns = columns;
        this.remaining = remaining;
        odds = new double[Math.min(rows, MOST_ROWS)];
        isZero = new int[odds.length];
        mostGaps = new int[odds.length / 2 + 1];
        completions = new double[mostGaps.length][odds.length + STRIDE + 1];
        Arrays.fill(completions[0], 1);
    }

    /**
     * Weighs the completions of a column, and tells whether they fit a double.
     *
     * @param oddsByValue not falling, so that nothing underflows once the last place's are scaled to 1
     */
    boolean weigh(int column, double[] oddsByValue) {
        int rows = remaining.atLeast(1);
        marksZeros = 2 * columns.sum(column) > rows;
        marks = marksZeros ? rows - columns.sum(column) : columns.sum(column);
        gaps = rows - marks;
        if (marksZeros) {
            double largest = oddsByValue[remaining.value(0)];
            for (int rank = 0; rank < rows; rank++) {
                odds[rows - 1 - rank] = largest / oddsByValue[remaining.value(rank)];
            }
        } else {
            double scale = 1 / oddsByValue[remaining.value(rows - 1)];
            for (int rank = 0; rank < rows; rank++) {
                odds[rank] = oddsByValue[remaining.value(rank)] * scale;
            }
        }
        limitGaps(column);
        for (int left = 1; left <= marks; ) {
            if (left + STRIDE - 1 <= marks && mostGaps[left + STRIDE - 1] == mostGaps[left]) {
                weighFour(left);
                left += STRIDE;
            } else {
                weighOne(left++);
            }
        }
        return Double.isFinite(completions[marks][0]);
    }

    /** The first rows must take what later columns cannot give them. That says nothing of more rows than those have ones. */
    private void limitGaps(int column) {
        Arrays.fill(mostGaps, 1, marks + 1, gaps);
        int zeros = marksZeros ? marks : gaps;
        int longest = column + 1 < columns.size() ? columns.sum(column + 1) : 0;
        for (int rows = 1, ones = 0; rows < longest; rows++) {
            ones += remaining.value(rows - 1) - (columns.atLeast(rows) - column - 1);
            if (ones > 0 && rows - ones < zeros) {
                int most = marksZeros ? gaps - ones : rows - ones;
                for (int left = 1 + (marksZeros ? rows - ones : marks - ones);
                        left <= marks && mostGaps[left] > most;
                        left++) {
                    mostGaps[left] = most;
                }
            }
        }
    }

    private void weighOne(int left) {
        double[] next = completions[left - 1];
        double[] here = padded(left);
        int placed = marks - left;
        double sum = 0;
        for (int gap = mostGaps[left]; gap >= 0; gap--) {
            sum += odds[placed + gap] * next[gap];
            here[gap] = sum;
        }
    }

    private void weighFour(int left) {
        double[] next = completions[left - 1];
        double[] first = padded(left);
        double[] second = padded(left + 1);
        double[] third = padded(left + 2);
        double[] fourth = padded(left + 3);
        int placed = marks - left;
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int gap = mostGaps[left]; gap >= 0; gap--) {
            sum0 += odds[placed + gap] * next[gap];
            sum1 += odds[placed + gap - 1] * sum0;
            sum2 += odds[placed + gap - 2] * sum1;
            sum3 += odds[placed + gap - 3] * sum2;
            first[gap] = sum0;
            second[gap] = sum1;
            third[gap] = sum2;
            fourth[gap] = sum3;
        }
    }

    private double[] padded(int left) {
        double[] weights = completions[left];
        int last = mostGaps[left];
        weights[last + 1] = 0;
        weights[last + 2] = 0;
        weights[last + 3] = 0;
        weights[last + 4] = 0;
        return weights;
    }

    /** Lists the ranks of the rows that get a 1 in the column that was weighed, and divides the weight by their probability. */
    void draw(RandomGenerator random, int[] ranks, Product weight) {
        double product = 1;
        for (int placed = 0, gap = 0; placed < marks; placed++) {
            double[] weights = completions[marks - placed];
            long point = Double.doubleToRawLongBits(random.nextDouble() * weights[gap]);
            int skipped;
            do {
                skipped = (int) ((exceeds(weights[gap + 1], point) + exceeds(weights[gap + 2], point))
                        + (exceeds(weights[gap + 3], point) + exceeds(weights[gap + 4], point)));
                gap += skipped;
            } while (skipped == STRIDE);
            ranks[placed] = placed + gap;
            product *= odds[placed + gap];
        }
        weight.times(completions[marks][0] / product);
        if (marksZeros) {
            complement(ranks);
        }
    }

    /** Turns the places of the zeros into the ranks of the ones. */
    private void complement(int[] ranks) {
        int rows = marks + gaps;
        for (int at = 0; at < marks; at++) {
            isZero[rows - 1 - ranks[at]] = 1;
        }
        for (int rank = 0, size = 0; rank < rows; rank++) {
            ranks[size] = rank;
            size += 1 - isZero[rank];
            isZero[rank] = 0;
        }
    }

    /** 1 or 0, without a branch that could not be predicted. Doubles that are not negative sort as their bits do. */
    private static long exceeds(double weight, long bitsOfPoint) {
        return (bitsOfPoint - Double.doubleToRawLongBits(weight)) >>> (Long.SIZE - 1);
    }

    /** The operations of the last column. */
    int work() {
        return 30 + 2 * (marks + gaps) + marks * (12 + gaps / 3);
    }
}
