package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sismatch.internal.numeric.LogFactorials;
import org.sismatch.internal.numeric.Product;

/**
 * Draws how many rows of each group get a 1 in one column: independent Bernoulli trials with each group's odds, given their
 * total and a lower bound on each partial total. A backward pass finds the weight of every completion, so no choice is a
 * dead end. It costs rows times ones at most. Used by one thread.
 */
final class GroupedBernoulli {
    /** The backward pass multiplies by this many terms at once, and pads its rows with one zero less. */
    private static final int TERMS = 4;

    /** No weight is below this once it is scaled, so that a product of two neither vanishes nor is subnormal. */
    private static final double FLOOR = 1e-140;

    private static final int TILTING_STEPS = 8;

    // The caller fills these for each group. It gets the answer in taken.
    final int[] size;
    final double[] odds;
    /** The least that this group and those before it must take together. */
    final int[] least;

    final int[] taken;

    private final LogFactorials factorials;
    private final double[] inverses;
    private final int[] low;
    private final int[] high;
    private final int[] firstTerm;
    private final double[] terms;
    private final double[][] completions;
    private int work;

    GroupedBernoulli(int mostGroups, int rows, int mostOnes, LogFactorials factorials) {
        this.factorials = factorials;
        size = new int[mostGroups];
        odds = new double[mostGroups];
        least = new int[mostGroups];
        taken = new int[mostGroups];
        low = new int[mostGroups + 1];
        high = new int[mostGroups + 1];
        firstTerm = new int[mostGroups];
        terms = new double[rows + TERMS * (mostGroups + 1)];
        completions = new double[mostGroups + 1][mostOnes + 3 * TERMS];
        inverses = IntStream.rangeClosed(0, mostOnes + TERMS)
                .mapToDouble(n -> 1.0 / (n + 1))
                .toArray();
    }

    /**
     * Draws the numbers, and divides the weight by the probability of one choice of rows with those numbers.
     *
     * @return the operations that it took
     */
    int draw(int groups, int ones, RandomGenerator random, Product weight) {
        work = 0;
        double smallest = odds[groups - 1];
        long exponents = 0;
        double largest = 0;
        for (int group = 0; group < groups; group++) {
            high[group + 1] = high[group] + size[group];
            smallest = odds[group] < smallest ? odds[group] : smallest;
            largest = odds[group] > largest ? odds[group] : largest;
            exponents += size[group] * (Math.getExponent(odds[group]) + 1L);
        }
        int rows = high[groups];
        // With the least odds scaled to 1 nothing underflows, and this bounds the exponent of the sum.
        long bits = Math.min(
                        ones * (Math.getExponent(largest / smallest) + 1L),
                        exponents - (long) rows * Math.getExponent(smallest))
                + Math.min(rows, (long) ones * (Integer.SIZE - Integer.numberOfLeadingZeros(rows)));
        boolean scaled = bits >= Double.MAX_EXPONENT;
        double factor = scaled ? tilt(groups, ones, rows) : 1 / smallest;
        low[groups] = ones;
        high[groups] = ones;
        Arrays.fill(completions[groups], ones, ones + 2 * TERMS, 0);
        completions[groups][TERMS + ones] = 1;
        for (int group = groups - 1, at = 0; group >= 0; group--) {
            low[group] = Math.max(group == 0 ? 0 : Math.max(0, least[group - 1]), low[group + 1] - size[group]);
            high[group] = Math.min(high[group], ones);
            firstTerm[group] = at;
            int most = Math.min(size[group], high[group + 1] - low[group]);
            if (scaled) {
                at = scaledTerms(group, most, odds[group] * factor);
                convolve(group, most);
                rescale(completions[group], TERMS + low[group], TERMS + high[group]);
            } else {
                at = terms(group, most, odds[group] * factor);
                convolve(group, most);
            }
        }
        choose(groups, scaled, random, weight);
        return work;
    }

    /** C(size, s) odds^s, padded with zeros. Returns where the next group's may begin. */
    private int terms(int group, int most, double ratio) {
        int at = firstTerm[group];
        double term = 1;
        for (int count = 0; count <= most; count++) {
            terms[at++] = term;
            term *= ratio * (size[group] - count) * inverses[count];
        }
        return pad(at);
    }

    private int scaledTerms(int group, int most, double ratio) {
        int at = firstTerm[group];
        int mode = (int) Math.min(most, (size[group] + 1) * ratio / (1 + ratio));
        terms[at + mode] = 1;
        for (int count = mode; count < most; count++) {
            double next = terms[at + count] * ratio * (size[group] - count) * inverses[count];
            terms[at + count + 1] = next > FLOOR ? next : FLOOR;
        }
        for (int count = mode; count > 0; count--) {
            double next = terms[at + count] * (count / (ratio * (size[group] - count + 1)));
            terms[at + count - 1] = next > FLOOR ? next : FLOOR;
        }
        return pad(at + most + 1);
    }

    private int pad(int at) {
        terms[at] = 0;
        terms[at + 1] = 0;
        terms[at + 2] = 0;
        return at + TERMS - 1;
    }

    /** The factor of the odds under which the trials have about the wanted total, so that the peaks of all passes meet. */
    private double tilt(int groups, int ones, int rows) {
        double wanted = Math.min(ones, rows - 0.5);
        double factor = 1;
        for (int step = 0; step < TILTING_STEPS; step++) {
            double mean = 0;
            double rest = 0;
            for (int group = 0; group < groups; group++) {
                double share = size[group] / (1 + factor * odds[group]);
                mean += share * factor * odds[group];
                rest += share;
            }
            work += 3 * groups;
            factor *= wanted * rest / (mean * (rows - wanted));
            if (Math.abs(mean - wanted) < 1 + Math.sqrt(wanted)) {
                break;
            }
        }
        return factor;
    }

    private void convolve(int group, int most) {
        double[] here = completions[group];
        double[] next = completions[group + 1];
        Arrays.fill(here, low[group], high[group] + 2 * TERMS, 0);
        for (int count = 0; count <= most; count += TERMS) {
            int at = firstTerm[group] + count;
            double term0 = terms[at];
            double term1 = terms[at + 1];
            double term2 = terms[at + 2];
            double term3 = terms[at + 3];
            int from = TERMS + Math.max(low[group], low[group + 1] - count - (TERMS - 1));
            int to = TERMS + Math.min(high[group], high[group + 1] - count);
            for (int sum = from; sum <= to; sum++) {
                int ahead = sum + count;
                here[sum] += (term0 * next[ahead] + term1 * next[ahead + 1])
                        + (term2 * next[ahead + 2] + term3 * next[ahead + 3]);
            }
            work += 8 + Math.max(0, to - from);
        }
    }

    private void rescale(double[] weights, int from, int to) {
        double largest = 0;
        for (int at = from; at <= to; at++) {
            largest = weights[at] > largest ? weights[at] : largest;
        }
        double factor = 1 / largest;
        for (int at = from; at <= to; at++) {
            weights[at] = weights[at] * factor + FLOOR;
        }
        work += to - from;
    }

    private void choose(int groups, boolean scaled, RandomGenerator random, Product weight) {
        double logWays = 0;
        for (int group = 0, sum = 0; group < groups; group++) {
            double[] next = completions[group + 1];
            int at = firstTerm[group];
            int count = Math.max(0, low[group + 1] - sum);
            int most = Math.min(size[group], high[group + 1] - sum);
            if (count < most) {
                double total = scaled ? total(at, next, TERMS + sum, count, most) : completions[group][TERMS + sum];
                double left = random.nextDouble() * total;
                double share = terms[at + count] * next[TERMS + sum + count];
                while (left >= share && count < most) {
                    left -= share;
                    count++;
                    share = terms[at + count] * next[TERMS + sum + count];
                }
                weight.times(total / share);
            }
            logWays += factorials.choose(size[group], count);
            taken[group] = count;
            sum += count;
            work += 25 + 2 * most;
        }
        weight.timesExp(logWays);
    }

    private double total(int at, double[] next, int sum, int fewest, int most) {
        double total = 0;
        for (int count = fewest; count <= most; count++) {
            total += terms[at + count] * next[sum + count];
        }
        return total;
    }
}
