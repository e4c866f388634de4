package org.sismatch.internal.method.contraction;

import java.util.random.RandomGenerator;

/**
 * Keeps two of a vertex's options, by systematic sampling with probabilities proportional to their beliefs. An option that
 * holds half of the belief is always kept (Fearnhead and Clifford, 2003). Dividing each kept weight by its probability
 * leaves the count unbiased, whatever the beliefs.
 */
final class TwoOptions {
    /** Each option gets this share of the total belief on top, so that none is ruled out. */
    private static final double LEAST_SHARE = 1e-9;

    private static final double LEAST_BELIEF = 1e-250;

    /** The kept options, ascending. Below the vertex's degree they count its slots; the last may be its slack. */
    int one;

    int other;

    /** The inverses of their probabilities. */
    double oneFactor;

    double otherFactor;

    private double[] cumulative = new double[0];

    /** Keeps both options of a vertex that has two. */
    void keepBoth() {
        set(0, 1, 1, 1);
    }

    void draw(Minor minor, int vertex, RandomGenerator random) {
        int count = minor.options(vertex);
        if (cumulative.length <= count) {
            cumulative = new double[2 * count];
        }
        double total = gatherBeliefs(minor, vertex);
        double floor = LEAST_BELIEF + LEAST_SHARE * total;
        int likeliest = likeliest(count);
        boolean isCertain = 2 * (cumulative[likeliest] + floor) >= (1 - LEAST_SHARE) * (total + count * floor);
        if (isCertain) {
            cumulative[likeliest] = -floor;
        }
        accumulate(count, floor);
        double span = isCertain ? cumulative[count - 1] : cumulative[count - 1] / 2;
        // The margin keeps rounding from passing the last option.
        double point = random.nextDouble() * span * (1 - 0x1p-48);
        int drawn = find(point, count);
        int second = isCertain ? likeliest : find(point + span, count);
        double drawnFactor = span / share(drawn);
        double secondFactor = isCertain ? 1 : span / share(second);
        if (drawn < second) {
            set(drawn, drawnFactor, second, secondFactor);
        } else {
            set(second, secondFactor, drawn, drawnFactor);
        }
    }

    /** Writes the beliefs where their running sums will be, and returns their total. */
    private double gatherBeliefs(Minor minor, int vertex) {
        double total = minor.slack[vertex];
        cumulative[minor.degree[vertex]] = total;
        for (int option = 0; option < minor.degree[vertex]; option++) {
            cumulative[option] = minor.messages.fresh(minor.first[vertex] + option);
            total += cumulative[option];
        }
        return total;
    }

    private int likeliest(int count) {
        int likeliest = 0;
        for (int option = 1; option < count; option++) {
            likeliest = cumulative[option] > cumulative[likeliest] ? option : likeliest;
        }
        return likeliest;
    }

    private void accumulate(int count, double floor) {
        double sum = 0;
        for (int option = 0; option < count; option++) {
            sum += cumulative[option] + floor;
            cumulative[option] = sum;
        }
    }

    /** The option whose interval holds a point, counted without a branch. */
    private int find(double point, int count) {
        int beyond = 0;
        for (int option = 0; option < count; option++) {
            beyond += (int) (Double.doubleToRawLongBits(point - cumulative[option]) >>> 63);
        }
        return count - beyond;
    }

    private double share(int option) {
        return option == 0 ? cumulative[0] : cumulative[option] - cumulative[option - 1];
    }

    private void set(int low, double lowFactor, int high, double highFactor) {
        one = low;
        oneFactor = lowFactor;
        other = high;
        otherFactor = highFactor;
    }
}
