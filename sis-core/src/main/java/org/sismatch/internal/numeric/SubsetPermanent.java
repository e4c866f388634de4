package org.sismatch.internal.numeric;

/** The permanent of a few rows without cancellation, by dynamic programming over the subsets of columns in O(k 2^k). */
public final class SubsetPermanent {
    public static final int MAX_ROWS = 16;

    private SubsetPermanent() {}

    /** In operations of about a nanosecond. */
    public static long work(int rows) {
        return 30 + ((long) rows << rows);
    }

    /**
     * The permanent of the first k rows on k chosen columns.
     *
     * @param entries by row and then column, with so many columns in a row
     * @param sums scratch space of length 2^k or more
     */
    public static double of(double[] entries, int columns, int[] chosen, int k, double[] sums) {
        sums[0] = 1;
        for (int subset = 1; subset < 1 << k; subset++) {
            int row = (Integer.bitCount(subset) - 1) * columns;
            double sum = 0;
            for (int rest = subset; rest != 0; rest &= rest - 1) {
                sum += entries[row + chosen[Integer.numberOfTrailingZeros(rest)]]
                        * sums[subset ^ Integer.lowestOneBit(rest)];
            }
            sums[subset] = sum;
        }
        return sums[(1 << k) - 1];
    }
}
