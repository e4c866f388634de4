package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sismatch.internal.numeric.Product;

/**
 * The draw of {@link GroupedBernoulli} for a column with few ones among many rows, on which no bound bears. It picks rows with
 * replacement in proportion to their odds, until all picks differ. The normaliser is an elementary symmetric polynomial, which
 * Newton's identities give from power sums in one pass over the groups. Used by one thread.
 */
final class DistinctPicks {
    /** Within these limits Newton's identities lose a few digits at most, and three tries in ten succeed. */
    private static final int MOST_ONES = 32;

    private static final double MOST_COLLISIONS = 0.7;

    private final int[] size;
    private final double[] odds;
    private final int[] least;
    private final int[] taken;
    private final double[] before;
    private final double[] powerSums = new double[MOST_ONES + 1];
    private final double[] polynomials = new double[MOST_ONES + 1];

    /** It shares the other's arrays. */
    DistinctPicks(GroupedBernoulli choice) {
        size = choice.size;
        odds = choice.odds;
        least = choice.least;
        taken = choice.taken;
        before = new double[size.length + 1];
    }

    /** Whether it suits the groups as they now stand. If so, {@link #draw} may follow. */
    boolean suits(int groups, int ones) {
        if (ones > MOST_ONES) {
            return false;
        }
        double squares = 0;
        int bound = 0;
        for (int group = 0; group < groups; group++) {
            before[group + 1] = before[group] + size[group] * odds[group];
            squares += size[group] * odds[group] * odds[group];
            bound = Math.max(bound, group < groups - 1 ? least[group] : 0);
        }
        return bound == 0 && ones * (ones - 1.0) * squares <= 2 * MOST_COLLISIONS * before[groups] * before[groups];
    }

    /** As {@link GroupedBernoulli#draw}. */
    int draw(int groups, int ones, RandomGenerator random, Product weight) {
        double total = before[groups];
        int work = 20 + groups * (10 + ones) + ones * ones;
        double product = 1;
        Arrays.fill(taken, 0, groups, 0);
        for (int picked = 0; picked < ones; picked++, work += 15) {
            double point = random.nextDouble() * total;
            int group = groupAt(point, groups);
            // The rows of a group are alike, so its first stand for those that were picked.
            if (point < before[group] + taken[group] * odds[group] || taken[group] == size[group]) {
                Arrays.fill(taken, 0, groups, 0);
                product = 1;
                picked = -1;
            } else {
                taken[group]++;
                product *= total / odds[group];
            }
        }
        if (Double.isFinite(product)) {
            weight.times(product);
        } else {
            IntStream.range(0, groups).forEach(group -> weight.timesExp(taken[group] * Math.log(total / odds[group])));
        }
        weight.times(polynomial(groups, ones, 1 / total));
        return work;
    }

    private int groupAt(double point, int groups) {
        int group = 0;
        for (int left = groups; left > 1; left -= left / 2) {
            group += before[group + left / 2] <= point ? left / 2 : 0;
        }
        return group;
    }

    private double polynomial(int groups, int degree, double scale) {
        Arrays.fill(powerSums, 0, degree + 1, 0);
        for (int group = 0; group < groups; group++) {
            double share = odds[group] * scale;
            double term = size[group] * share;
            for (int power = 1; power <= degree; power++) {
                powerSums[power] += term;
                term *= -share;
            }
        }
        polynomials[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double sum = 0;
            for (int power = order; power > 0; power--) {
                sum += powerSums[power] * polynomials[order - power];
            }
            polynomials[order] = sum / order;
        }
        return polynomials[degree];
    }
}
