package org.sismatch.benchmarks.internal;

import java.util.Locale;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.sismatch.result.Count;
import org.sismatch.result.Interval;

/** How the error bars of many seeded runs fared against the truth. */
final class Coverage {
    private int runs;
    private int exact;
    private int reliable;
    private int held;
    private double worstMiss;

    void add(Count count, double lnTruth) {
        if (count.exact()) {
            runs++;
            exact++;
            if (Math.abs(count.lnEstimate() - lnTruth) > 1e-9 * (1 + Math.abs(lnTruth))) {
                worstMiss = Double.POSITIVE_INFINITY;
            }
        } else {
            add(count.lnEstimate(), count.error(), count.lnInterval(), count.reliable(), lnTruth);
        }
    }

    private void add(double lnEstimate, double error, Interval interval, boolean isReliable, double lnTruth) {
        runs++;
        if (isReliable) {
            reliable++;
            held += interval.contains(lnTruth) ? 1 : 0;
            worstMiss = Math.max(worstMiss, Math.abs(lnEstimate - lnTruth) / error);
        }
    }

    /** Whether more seeds would only repeat an exact value. */
    boolean isAlwaysExact() {
        return runs >= 5 && exact == runs;
    }

    /** Of the intervals called reliable, the share that held the truth. Exact results have none and are left out. */
    double coverage() {
        return (double) held / reliable;
    }

    /** The chance that so few of the reliable intervals hold, if each does with a chance of 95%. */
    double pValue() {
        return new BinomialDistribution(null, reliable, 0.95).cumulativeProbability(held);
    }

    /** Of the runs that sampled, the share called reliable. */
    double reliableShare() {
        return (double) reliable / (runs - exact);
    }

    /** The largest miss of a reliable estimate, in its own standard errors. */
    double worstMiss() {
        return worstMiss;
    }

    @Override
    public String toString() {
        String summary = String.format(Locale.ROOT, "%5d runs, %5d exact, %5d reliable", runs, exact, reliable);
        return reliable == 0
                ? summary
                : summary + String.format(Locale.ROOT, ", %5.1f%% held, worst miss %.1f", 100 * coverage(), worstMiss);
    }
}
