package org.sismatch.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.sismatch.result.Distribution;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/** What every result about random matchings says of its own accuracy. */
public final class AccuracyOutput {

    private AccuracyOutput() {}

    static JsonObject addTo(JsonObject json, Result accuracy) {
        return withRHat(json, accuracy)
                .put("exact", accuracy.exact())
                .put("error", accuracy.error())
                .put("samples", accuracy.samples())
                .put("effective_samples", accuracy.effectiveSamples())
                .put("reliable", accuracy.reliable())
                .put("interrupted", accuracy.interrupted())
                .put("warnings", accuracy.warnings())
                .put("methods", accuracy.methods())
                .put("seed", Long.toString(accuracy.seed()))
                .put("seconds", accuracy.seconds());
    }

    static TextTable addTo(TextTable details, Result accuracy) {
        addMethods(details, accuracy);
        if (!accuracy.exact()) {
            details.add("Samples", samples(accuracy));
        }
        return addRun(details, accuracy);
    }

    static TextTable addMethods(TextTable details, Result accuracy) {
        accuracy.methods().forEach(method -> details.add("Method", MethodText.of(method)));
        return details;
    }

    static String samples(Result accuracy) {
        return Words.grouped(accuracy.samples()) + (accuracy.rHat().isPresent() ? ", correlated" : "")
                + "; effective sample size " + Words.grouped(Math.round(accuracy.effectiveSamples()));
    }

    /** Only a result from chains has the field. */
    static JsonObject withRHat(JsonObject json, Result accuracy) {
        accuracy.rHat().ifPresent(rHat -> json.put("r_hat", rHat));
        return json;
    }

    static TextTable addRun(TextTable details, Result accuracy) {
        accuracy.rHat()
                .ifPresent(rHat -> details.add(
                        "R-hat",
                        String.format(Locale.ROOT, "%.2f (near 1 if independent runs of the chain agree)", rHat)));
        return details.add("Run", Rounded.duration(accuracy.seconds()) + ", --seed " + accuracy.seed());
    }

    /** The standard deviation of a law, with the digits that so many samples of a normal one would support. */
    static String deviation(Distribution law, Result accuracy) {
        double deviation = law.standardDeviation();
        return Rounded.value(deviation, accuracy.exact() ? 0 : deviation / Math.sqrt(2 * accuracy.effectiveSamples()));
    }

    /** What follows a headline. */
    static String mark(Result accuracy) {
        return accuracy.exact() ? " (exact)" : "";
    }

    /** What follows a headline that ends in a figure and its error. */
    static String markOfError(Result accuracy) {
        return accuracy.exact() || accuracy.samples() == 0 ? mark(accuracy) : " (standard error)";
    }

    /** Adds a probability as {@code probability} and {@code standard_error}, and its bound if no sample reached it. */
    static JsonObject addTo(JsonObject json, Probability probability) {
        json.put("probability", probability.value()).put("standard_error", probability.standardError());
        probability.below().ifPresent(bound -> json.put("below", bound));
        return json;
    }

    /** Adds a p-value under its name, with its error and whether it is only a bound. */
    static JsonObject addTail(JsonObject json, String name, Probability tail) {
        return json.put(name, tail.value())
                .put(name + "_standard_error", tail.standardError())
                .put(name + "_is_bound", tail.below().isPresent());
    }

    /** Such as "0.041 +- 0.003" or "below 0.0003". */
    public static String withError(Probability probability) {
        return probability.below().isPresent() || isUnknown(probability)
                ? value(probability)
                : Rounded.withError(probability.value(), probability.standardError());
    }

    static String value(Probability probability) {
        if (isUnknown(probability)) {
            return "unknown";
        }
        if (probability.below().isEmpty()) {
            return Rounded.value(probability.value(), probability.standardError());
        }
        BigDecimal bound = new BigDecimal(probability.below().getAsDouble(), new MathContext(2, RoundingMode.UP));
        return "below " + Words.significant(bound.doubleValue(), 2);
    }

    /** An empty cell where there is no error to show. */
    static String error(Probability probability) {
        return probability.standardError() > 0 && probability.below().isEmpty() && !isUnknown(probability)
                ? Rounded.error(probability.standardError())
                : "";
    }

    /** An error of a half leaves every value open. */
    private static boolean isUnknown(Probability probability) {
        return probability.standardError() >= 0.5;
    }
}
