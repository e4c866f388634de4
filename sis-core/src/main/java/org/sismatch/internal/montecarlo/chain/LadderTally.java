package org.sismatch.internal.montecarlo.chain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The events that replicates of a {@link Ladder} counted on each rung. The counts are pooled before their logarithms are
 * taken, since a mean of logarithms would keep one replicate's bias. The error is the linearised jackknife's.
 *
 * <p>A chain that lags behind its rung errs one way going down and the other way going up. Most of that cancels, and the
 * gap between the two directions shows how much there was to cancel.
 *
 * @param groups replicate k is added to group k modulo their greatest number, which bounds the memory
 * @param within for each rung, the sum over all passes of the variance of a pass's count, as its segments suggest
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed.
public record LadderTally(Formula formula, List<Group> groups, double[] within, long trapped) implements ChainTally {
    /** One pass over a rung is counted in so many equal segments. */
    public static final int SEGMENTS = 16;

    private static final int MOST_GROUPS = 32;

    /** Past this relative error of one rung's rate, its logarithm is far from normal. */
    private static final double LARGEST_RUNG_ERROR = 0.35;

    /** In its own standard errors: from the first on the gap widens the error, and past the second it is refused. */
    private static final double NOTABLE_GAP = 1.5;

    private static final double LARGEST_GAP = 4;

    /** The log count is the offset plus, for each rung, its exponent times the logarithm of the mean count of a pass. */
    public record Formula(double logOffset, double[] exponents) implements Serializable {
        /** Whether the two are equal up to another processor's rounding. */
        boolean agreesWith(Formula other) {
            return exponents.length == other.exponents.length
                    && Math.abs(logOffset - other.logOffset) <= 1e-11 * (1 + Math.abs(logOffset));
        }
    }

    /** Each rung's count in each direction, summed over some replicates. */
    public record Group(long replicates, double[] down, double[] up) implements Serializable {
        Group plus(Group other) {
            return new Group(replicates + other.replicates, Vectors.sum(down, other.down), Vectors.sum(up, other.up));
        }
    }

    /** One replicate, from the count of each segment of each rung. */
    public static LadderTally of(Formula formula, double[][] down, double[][] up, boolean trapped) {
        double[] within = IntStream.range(0, down.length)
                .mapToDouble(rung -> variance(down[rung]) + variance(up[rung]))
                .toArray();
        return new LadderTally(formula, List.of(new Group(1, totals(down), totals(up))), within, trapped ? 1 : 0);
    }

    /** Counts under another formula, as a checkpoint of another release may hold, are dropped. */
    @Override
    public LadderTally plus(ChainTally later) {
        LadderTally other = (LadderTally) later;
        if (!formula.agreesWith(other.formula)) {
            return other;
        }
        List<Group> merged = new ArrayList<>(groups);
        long next = replicates();
        for (Group group : other.groups) {
            if (merged.size() < MOST_GROUPS) {
                merged.add(group);
            } else {
                int at = (int) (next % MOST_GROUPS);
                merged.set(at, merged.get(at).plus(group));
            }
            next++;
        }
        return new LadderTally(
                formula, List.copyOf(merged), Vectors.sum(within, other.within), trapped + other.trapped);
    }

    @Override
    public long replicates() {
        return groups.stream().mapToLong(Group::replicates).sum();
    }

    @Override
    public double effectiveSamples(double samples) {
        return (double) replicates();
    }

    /** With the second-order bias of each logarithm taken out. */
    public double logEstimate() {
        Pooled pooled = new Pooled(this);
        return formula.logOffset
                + sum(rung -> exponent(rung)
                        * (Math.log(pooled.total[rung] / 2 / pooled.replicates) + pooled.rungVariance(rung) / 2));
    }

    /**
     * The standard error of the logarithm; NaN for one replicate. It is no less than if the rungs were independent, which
     * few replicates tell far better, and allows for one more event on each and for the lag that may not have cancelled.
     */
    public double standardError() {
        Pooled pooled = new Pooled(this);
        double unseen = sum(rung -> Math.pow(exponent(rung) / pooled.total[rung], 2));
        double lag = Math.max(0, Math.pow(pooled.gap(), 2) - NOTABLE_GAP * NOTABLE_GAP * pooled.variance(-1)) / 16;
        return groups.size() < 2 ? Double.NaN : Math.sqrt(pooled.variance(1) + unseen + lag);
    }

    /** The rungs are weighed as they are in the error. */
    @Override
    public double rHat() {
        Pooled pooled = new Pooled(this);
        IntToDoubleFunction weight = rung -> Math.pow(exponent(rung) / pooled.total[rung], 2);
        double between = sum(rung -> weight.applyAsDouble(rung) * (pooled.spreadOfPasses(rung) + 1));
        double inside = sum(rung -> weight.applyAsDouble(rung) * (within[rung] + 1));
        return Math.sqrt((SEGMENTS - 1 + between / inside) / SEGMENTS);
    }

    @Override
    public List<String> ownFailures() {
        Pooled pooled = new Pooled(this);
        List<String> failed = new ArrayList<>();
        if (IntStream.range(0, within.length)
                .anyMatch(rung ->
                        pooled.rungVariance(rung) + 1 / pooled.total[rung] > LARGEST_RUNG_ERROR * LARGEST_RUNG_ERROR)) {
            failed.add("some stages of the chain were too short to measure");
        }
        if (Math.abs(pooled.gap()) > LARGEST_GAP * Math.sqrt(pooled.variance(-1))) {
            failed.add(String.format(
                    Locale.ROOT,
                    "the chain has not mixed: its forward and backward passes differ by %.2g in the logarithm",
                    Math.abs(pooled.gap())));
        }
        return failed;
    }

    private double exponent(int rung) {
        return formula.exponents[rung];
    }

    private double sum(IntToDoubleFunction ofRung) {
        return IntStream.range(0, within.length).mapToDouble(ofRung).sum();
    }

    private static double[] totals(double[][] segments) {
        return Arrays.stream(segments)
                .mapToDouble(rung -> Arrays.stream(rung).sum())
                .toArray();
    }

    private static double variance(double[] segments) {
        double mean = Arrays.stream(segments).sum() / SEGMENTS;
        return Arrays.stream(segments).map(count -> Math.pow(count - mean, 2)).sum() * SEGMENTS / (SEGMENTS - 1);
    }

    /** The sums over all groups, and each group's deviation from its share of them. */
    private static final class Pooled {
        private final LadderTally tally;
        private final Group all;
        private final double replicates;
        /** A rung without any event counts as half of one. */
        private final double[] total;

        Pooled(LadderTally tally) {
            this.tally = tally;
            all = tally.groups.stream().reduce(Group::plus).orElseThrow();
            replicates = (double) all.replicates;
            total = Arrays.stream(Vectors.sum(all.down, all.up))
                    .map(count -> Math.max(0.5, count))
                    .toArray();
        }

        /** The log estimate going down, less that going up. */
        double gap() {
            return tally.sum(rung -> 2 * tally.exponent(rung) * (all.down[rung] - all.up[rung]) / total[rung]);
        }

        /** The variance of the log estimate for the sign 1, and of the gap for -1. */
        double variance(int sign) {
            double together =
                    jackknife(group -> tally.sum(rung -> tally.exponent(rung) * deviation(group, rung, sign)));
            double apart = tally.sum(rung -> jackknife(group -> tally.exponent(rung) * deviation(group, rung, sign)));
            return (sign > 0 ? 1 : 4) * Math.max(together, apart);
        }

        /** The relative variance of one rung's total. */
        double rungVariance(int rung) {
            return jackknife(group -> deviation(group, rung, 1));
        }

        /** The variance of one pass's count, as the passes of both directions suggest, times their number. */
        double spreadOfPasses(int rung) {
            double mean = (all.down[rung] + all.up[rung]) / 2 / replicates;
            double squares = 0;
            for (Group group : tally.groups) {
                double size = (double) group.replicates;
                squares += (Math.pow(group.down[rung] - size * mean, 2) + Math.pow(group.up[rung] - size * mean, 2))
                        / size;
            }
            return squares / (2 * tally.groups.size() - 1) * 2 * replicates;
        }

        private double deviation(Group group, int rung, int sign) {
            double due = (all.down[rung] + sign * all.up[rung]) * (double) group.replicates / replicates;
            return (group.down[rung] + sign * group.up[rung] - due) / total[rung];
        }

        private double jackknife(ToDoubleFunction<Group> deviation) {
            double variance = 0;
            for (Group group : tally.groups) {
                double others = Math.max(1, replicates - (double) group.replicates);
                variance += Math.pow(deviation.applyAsDouble(group), 2) * replicates / others;
            }
            return variance;
        }
    }
}
