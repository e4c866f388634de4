package org.sismatch.internal.method.tables;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.numeric.Uniform;

/**
 * A law on a range of whole numbers that is given by the ratios of its successive terms. It is tabulated from a central value
 * outwards, in bins of a given width, which double once the terms are negligible. So a range of any length takes a few hundred
 * bins, and every value keeps a chance. Used by one thread.
 */
final class UnimodalDraw {
    /** A sparse table has a million cells, in each of which a rare entry would have the wrong chance. */
    private static final double NEGLIGIBLE = 1e-8;

    private static final double NEGLIGIBLE_IN_BINS = 1e-5;

    /** Keeps terms within a double's range, and above 0. */
    private static final double EXTREME = 1e100;

    /** After so many bins on one side the width doubles whatever the terms do. */
    private static final int MOST_EVEN_BINS = 400;

    private static final int MOST_BINS = 2 * (MOST_EVEN_BINS + Integer.SIZE) + 1;

    private final int[] start = new int[MOST_BINS];
    private final int[] width = new int[MOST_BINS];
    private final double[] height = new double[MOST_BINS];
    private int bins;
    private double total;
    private double peak;
    private double negligible;

    /** Tabulates. The ratio is that of term x + 1 to term x, for any real x from {@code low} to {@code high - 1}. */
    void tabulate(int low, int high, int centre, int binWidth, DoubleUnaryOperator ratio) {
        bins = 0;
        total = 0;
        peak = 1;
        negligible = binWidth > 1 ? NEGLIGIBLE_IN_BINS : NEGLIGIBLE;
        int from = Math.max(low, Math.min(high, centre));
        int size = Math.min(binWidth, high - from + 1);
        add(from, size, 1);
        extend(from + size, high - from - size + 1, 1, binWidth, ratio);
        extend(from - 1, from - low, -1, binWidth, ratio);
    }

    private void extend(int from, int values, int direction, int binWidth, DoubleUnaryOperator ratio) {
        double middle = start[0] + (width[0] - 1) / 2.0;
        double term = 1;
        long stride = binWidth;
        boolean inTail = false;
        for (int done = 0, made = 1; done < values; made++) {
            int size = (int) Math.min(stride, values - done);
            int first = direction > 0 ? from + done : from - done - size + 1;
            if (inTail) {
                // As if the terms fell by a power law, which errs on the safe side.
                term /= 4;
            } else {
                double next = first + (size - 1) / 2.0;
                double step = ratio.applyAsDouble((middle + next - 1) / 2);
                term = binWidth > 1 ? term * Math.pow(step, next - middle) : direction > 0 ? term * step : term / step;
                term = term > EXTREME ? EXTREME : term > 1 / EXTREME ? term : 1 / EXTREME;
                middle = next;
                peak = term > peak ? term : peak;
                inTail = term < negligible * peak || made >= MOST_EVEN_BINS;
            }
            add(first, size, term);
            done += size;
            stride *= inTail ? 2 : 1;
        }
    }

    private void add(int first, int size, double term) {
        start[bins] = first;
        width[bins] = size;
        height[bins++] = term;
        total += term * size;
    }

    int bins() {
        return bins;
    }

    /** Draws a value, and divides the weight by its probability. */
    int draw(RandomGenerator random, Product weight) {
        double left = random.nextDouble() * total;
        int bin = 0;
        while (bin < bins - 1 && left >= height[bin] * width[bin]) {
            left -= height[bin] * width[bin];
            bin++;
        }
        weight.times(total / height[bin]);
        return width[bin] == 1 ? start[bin] : start[bin] + Uniform.below(width[bin], random);
    }

    /** Writes the mean and the variance, without the tails' bins, whose heights are only bounds. */
    void moments(double[] means, double[] variances, int at) {
        double mass = 0;
        double first = 0;
        double second = 0;
        for (int bin = 0; bin < bins; bin++) {
            if (height[bin] >= negligible * peak) {
                double share = height[bin] * width[bin];
                double offset = start[bin] - start[0] + (width[bin] - 1) / 2.0;
                mass += share;
                first += share * offset;
                second += share * (offset * offset + ((double) width[bin] * width[bin] - 1) / 12);
            }
        }
        means[at] = start[0] + first / mass;
        variances[at] = Math.max(0, second / mass - first * first / (mass * mass));
    }
}
