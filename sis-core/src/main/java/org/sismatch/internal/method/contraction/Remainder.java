package org.sismatch.internal.method.contraction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.numeric.SubsetPermanent;

/** The exact tail: the permanent of a small square {@link Minor}. In a dense graph nearly all variance would arise there. */
final class Remainder {
    private final double[] entries;
    private final double[] sums;
    private final int[] everyColumn;
    private final Product product = new Product();

    Remainder(int mostRows) {
        entries = new double[mostRows * mostRows];
        sums = new double[1 << mostRows];
        everyColumn = IntStream.range(0, mostRows).toArray();
    }

    double logPermanent(Minor minor) {
        int[] vertices = minor.vertices();
        int rows = vertices.length / 2;
        Arrays.fill(entries, 0);
        for (int row = 0; row < rows; row++) {
            int first = minor.first[vertices[row]];
            for (int slot = first; slot < first + minor.degree[vertices[row]]; slot++) {
                entries[row * rows + Arrays.binarySearch(vertices, minor.neighbour[slot]) - rows] = minor.weight[slot];
            }
        }
        product.reset();
        for (int line = 0; line < rows; line++) {
            normalise(line * rows, 1, rows);
        }
        for (int line = 0; line < rows; line++) {
            normalise(line, rows, rows);
        }
        minor.work += SubsetPermanent.work(rows) + 10L * rows * rows;
        return product.log() + Math.log(SubsetPermanent.of(entries, rows, everyColumn, rows, sums));
    }

    /** Divides a row or a column by its sum, since contractions let their scales drift apart. */
    private void normalise(int start, int stride, int count) {
        double sum = Double.MIN_NORMAL;
        for (int at = 0; at < count; at++) {
            sum += entries[start + at * stride];
        }
        for (int at = 0; at < count; at++) {
            entries[start + at * stride] /= sum;
        }
        product.times(sum);
    }
}
