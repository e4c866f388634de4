package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.problem.margins.RemainingSums;
import org.sismatch.internal.problem.margins.Sums;

/**
 * The draw of {@link GroupedBernoulli} row by row, which is faster where the rows are few or their groups small, since its
 * loops are long and regular. A column is a lattice path of ones and zeros, and the Gale-Ryser conditions limit the zeros before
 * each 1. It costs the column's ones times its zeros. Used by one thread.
 */
final class RowBernoulli {
    static final int MOST_ROWS = 256;

    /** So many ones are weighed in one pass, and so many places are searched at once. */
    private static final int STRIDE = 4;

    private final Sums columns;
    private final RemainingSums remaining;
    private final double[] odds;
    /** By the ones that are left, the most zeros that may come before the next. */
    private final int[] mostZeros;
    /** By the ones that are left and the zeros so far, the weight of all completions. It falls as the zeros grow. */
    private final double[][] completions;

    RowBernoulli(int rows, Sums columns, RemainingSums remaining) {
        this.columns = columns;
        this.remaining = remaining;
        odds = new double[Math.min(rows, MOST_ROWS)];
        mostZeros = new int[Math.min(columns.largest(), MOST_ROWS) + 1];
        completions = new double[mostZeros.length][odds.length + STRIDE];
        Arrays.fill(completions[0], 1);
    }

    /**
     * Weighs the completions of a column, unless they overflow.
     *
     * @param oddsByValue not falling, so that nothing underflows once the last row's are scaled to 1
     */
    boolean weigh(int column, double[] oddsByValue) {
        int rows = remaining.atLeast(1);
        int ones = columns.sum(column);
        double scale = 1 / oddsByValue[remaining.value(rows - 1)];
        for (int rank = 0; rank < rows; rank++) {
            odds[rank] = oddsByValue[remaining.value(rank)] * scale;
        }
        limitZeros(column, ones, rows - ones);
        for (int left = 1; left <= ones; ) {
            if (left + STRIDE - 1 <= ones && mostZeros[left + STRIDE - 1] == mostZeros[left]) {
                weighFour(left, ones - left);
                left += STRIDE;
            } else {
                weighOne(left, ones - left);
                left++;
            }
        }
        return Double.isFinite(completions[ones][0]);
    }

    /** The first rows must take what later columns cannot give them. That says nothing of more rows than those have ones. */
    private void limitZeros(int column, int ones, int zeros) {
        Arrays.fill(mostZeros, 1, ones + 1, zeros);
        int longest = column + 1 < columns.size() ? columns.sum(column + 1) : 0;
        for (int rows = 1, least = 0; rows < longest; rows++) {
            least += remaining.value(rows - 1) - (columns.atLeast(rows) - column - 1);
            if (least > 0 && rows - least < zeros) {
                for (int left = ones - least + 1; left <= ones && mostZeros[left] > rows - least; left++) {
                    mostZeros[left] = rows - least;
                }
            }
        }
    }

    private void weighOne(int left, int placed) {
        double[] next = completions[left - 1];
        double[] here = padded(left);
        double sum = 0;
        for (int zeros = mostZeros[left]; zeros >= 0; zeros--) {
            sum += odds[placed + zeros] * next[zeros];
            here[zeros] = sum;
        }
    }

    private void weighFour(int left, int placed) {
        double[] next = completions[left - 1];
        double[] first = padded(left);
        double[] second = padded(left + 1);
        double[] third = padded(left + 2);
        double[] fourth = padded(left + 3);
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int zeros = mostZeros[left]; zeros >= 0; zeros--) {
            sum0 += odds[placed + zeros] * next[zeros];
            sum1 += odds[placed + zeros - 1] * sum0;
            sum2 += odds[placed + zeros - 2] * sum1;
            sum3 += odds[placed + zeros - 3] * sum2;
            first[zeros] = sum0;
            second[zeros] = sum1;
            third[zeros] = sum2;
            fourth[zeros] = sum3;
        }
    }

    private double[] padded(int left) {
        double[] weights = completions[left];
        int last = mostZeros[left];
        weights[last + 1] = 0;
        weights[last + 2] = 0;
        weights[last + 3] = 0;
        weights[last + 4] = 0;
        return weights;
    }

    /** Lists the ranks of the rows that get a 1 in the column that was weighed, and divides the weight by their probability. */
    void draw(int ones, RandomGenerator random, int[] ranks, Product weight) {
        double product = 1;
        for (int one = 0, zeros = 0; one < ones; one++) {
            double[] weights = completions[ones - one];
            long point = Double.doubleToRawLongBits(random.nextDouble() * weights[zeros]);
            int skipped;
            do {
                skipped = (int) ((exceeds(weights[zeros + 1], point) + exceeds(weights[zeros + 2], point))
                        + (exceeds(weights[zeros + 3], point) + exceeds(weights[zeros + 4], point)));
                zeros += skipped;
            } while (skipped == STRIDE);
            ranks[one] = one + zeros;
            product *= odds[one + zeros];
        }
        weight.times(completions[ones][0] / product);
    }

    /** 1 or 0, without a branch that could not be predicted. */
    private static long exceeds(double weight, long bitsOfPoint) {
        return (bitsOfPoint - Double.doubleToRawLongBits(weight)) >>> (Long.SIZE - 1);
    }
}
