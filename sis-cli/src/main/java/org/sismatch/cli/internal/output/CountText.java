package org.sismatch.cli.internal.output;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Optional;
import org.sismatch.api.MatchingRules;
import org.sismatch.request.Method;
import org.sismatch.result.Count;

/** A count as text: the answer first, then how it was obtained. */
public final class CountText {
    /** A longer whole number is led by its magnitude. */
    private static final int DIGITS_AT_A_GLANCE = 15;

    /** From this standard error of the logarithm on, a factor says more than a percentage. */
    static final double FACTOR_FROM = 0.1;

    private CountText() {}

    public static ResultText of(LoadedGraph loaded, Count count) {
        TextTable details = new TextTable();
        count.count().filter(whole -> !isShort(whole)).ifPresent(whole -> details.add("All digits", whole.toString()));
        count.obstacle().ifPresent(obstacle -> details.add("Because", obstacle));
        addAccuracy(details, count);
        if (loaded.graph().weighting().isLogarithmic() && count.reliable() && Double.isFinite(count.lnEstimate())) {
            details.add("Natural log", Rounded.withError(count.lnEstimate(), count.relativeError()));
        }
        loaded.addTo(details);
        count.parts()
                .forEach(
                        part -> details.add("Method", method(part, count.parts().size() > 1)));
        if (count.samples() > 0) {
            details.add(
                    "Samples",
                    count.rHat().isPresent()
                            ? Words.counted(count.samples(), "independent run") + " of the chain"
                            : AccuracyOutput.samples(count));
        }
        AccuracyOutput.addRun(details, count);
        String headline = headline(loaded, count);
        // The bounds are sure; only the estimate is not.
        return leadsWithBounds(count) && count.samples() > 0
                ? new ResultText(
                        headline,
                        "; the estimate is NOT RELIABLE" + (count.interrupted() ? ResultText.INTERRUPTED : ""),
                        new TextTable(),
                        details)
                : new ResultText(headline, count, new TextTable(), details);
    }

    private static void addAccuracy(TextTable details, Count count) {
        if (leadsWithBounds(count)) {
            String none = count.samples() == 0
                    ? "none: the run ended before its first sample"
                    : "none within the proven bounds";
            details.add(
                    "Estimate",
                    estimate(count)
                            .map(value -> value + ", which may be far off")
                            .orElse(none));
        } else if (!count.exact()) {
            if (count.reliable()) {
                details.add("Standard error", error(count.relativeError()));
            }
            if (Double.isFinite(count.lnBounds().upper())) {
                details.add("Proven bounds", Rounded.bounds(count.lnBounds()));
            }
        }
    }

    private static String method(Count.Part part, boolean oneOfSeveral) {
        String share = Words.counted(part.blocks(), "independent block") + " with " + Words.counted(part.rows(), "row");
        return (oneOfSeveral ? share + ": " : "")
                + (part.method() == Method.EXACT || part.method() == Method.AUTO
                        ? MethodText.of(part.description())
                        : part.description() + " (" + Platform.current().commandLine(part.flags()) + ")");
    }

    /** Such as "4.54e41 matchings (95% interval: 4.50e41 to 4.58e41)". */
    private static String headline(LoadedGraph loaded, Count count) {
        if (isCutOffExact(count)) {
            return "No count: the exact count " + (count.interrupted() ? "did not finish" : "ran out of time");
        }
        if (leadsWithBounds(count)) {
            return amount(loaded, Rounded.bounds(count.lnBounds())) + " (proven bounds)";
        }
        if (Double.isNaN(count.lnEstimate())) {
            return "No estimate: the run ended before its first sample";
        }
        if (count.exact()) {
            String value = count.count()
                    .map(whole -> isShort(whole) ? whole.toString() : Rounded.scientific(count.lnEstimate(), 1))
                    .orElseGet(() -> Rounded.magnitude(count.lnEstimate(), 0));
            return amount(loaded, value) + " (exact)";
        }
        double error = count.reliable() ? count.relativeError() : Double.NaN;
        String answer = count.lnEstimate() == Double.NEGATIVE_INFINITY
                ? "No sample found such a " + loaded.noun()
                : amount(loaded, Rounded.magnitude(count.lnEstimate(), error));
        if (count.guarantee().isPresent()) {
            Count.Guarantee proven = count.guarantee().get();
            return answer + " (guaranteed " + claim(proven) + ": " + Rounded.range(proven.lnInterval(), error) + ")";
        }
        if (!Double.isFinite(count.lnInterval().upper())) {
            return answer + " (no error bar)";
        }
        double halfWidth = count.lnInterval().upper() - count.lnEstimate();
        return answer + (error >= FACTOR_FROM ? ", to within " + factor(halfWidth) : "") + " (95% interval: "
                + Rounded.range(count.lnInterval(), error) + ")";
    }

    /** A value with what it measures. */
    private static String amount(LoadedGraph loaded, String value) {
        MatchingRules rules = loaded.graph().rules();
        if (!loaded.graph().isWeighted() || loaded.margins().isPresent()) {
            return value + " " + loaded.noun() + (value.equals("1") ? "" : "s");
        }
        String name = rules.isPartial() ? "" : rules.isPairs() ? "the hafnian, " : "the permanent, ";
        return value + " is " + name + "the total weight of the matchings";
    }

    /** The estimate, unless there is none or it was moved onto a bound. */
    static Optional<String> estimate(Count count) {
        boolean inside = count.lnEstimate() > count.lnBounds().lower()
                && count.lnEstimate() < count.lnBounds().upper();
        return count.reliable() || inside
                ? Optional.of(
                        count.reliable()
                                ? Rounded.magnitude(count.lnEstimate(), count.relativeError())
                                : Rounded.rough(count.lnEstimate(), count.lnBounds()))
                : Optional.empty();
    }

    private static boolean leadsWithBounds(Count count) {
        return !count.reliable()
                && Double.isFinite(count.lnBounds().lower())
                && Double.isFinite(count.lnBounds().upper());
    }

    private static String error(double relativeError) {
        return relativeError >= FACTOR_FROM
                ? Words.significant(relativeError, 2) + " in the logarithm, " + factor(relativeError)
                : Rounded.percent(relativeError);
    }

    static String factor(double log) {
        return "a factor of " + Words.significant(Math.exp(log), 2);
    }

    /** Such as "within 1% with probability 99.9%". Neither figure is rounded. */
    public static String claim(Count.Guarantee proven) {
        return "within " + Words.significant(100 * proven.error(), 14) + "% with probability "
                + Words.significant(100 * proven.probability(), 14) + "%";
    }

    /** Every digit of a short whole number, and the magnitude of a long one. */
    public static String whole(BigInteger whole) {
        return isShort(whole) ? whole.toString() : Words.decimal(new BigDecimal(whole, new MathContext(6)), 6);
    }

    private static boolean isShort(BigInteger whole) {
        return whole.compareTo(BigInteger.TEN.pow(DIGITS_AT_A_GLANCE)) < 0;
    }

    private static boolean isCutOffExact(Count count) {
        return !count.exact()
                && !count.parts().isEmpty()
                && count.parts().stream().allMatch(part -> part.method() == Method.EXACT);
    }
}
