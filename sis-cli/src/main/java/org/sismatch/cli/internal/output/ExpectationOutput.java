package org.sismatch.cli.internal.output;

import java.util.Optional;
import org.sismatch.result.Distribution;
import org.sismatch.result.Expectation;

/**
 * A statistic's mean, tails and distribution.
 *
 * @param statistic as it was typed
 * @param meaning its plugin's description of it
 */
public record ExpectationOutput(
        LoadedGraph loaded, String statistic, Optional<String> meaning, Expectation expectation) {
    public JsonObject json() {
        Distribution law = expectation.distribution();
        JsonObject json = loaded.json()
                .put("statistic", statistic)
                .put("mean", law.mean())
                .put("standard_error", law.standardError())
                .put("standard_deviation", law.standardDeviation());
        expectation
                .observed()
                .ifPresent(value -> json.put("observed", value).put("standardised_effect_size", effectSize(value)));
        expectation.pLess().ifPresent(tail -> AccuracyOutput.addTail(json, "p_less", tail));
        expectation.pGreater().ifPresent(tail -> AccuracyOutput.addTail(json, "p_greater", tail));
        return AccuracyOutput.addTo(json, expectation).put("distribution", DistributionOutput.json(law));
    }

    public ResultText text() {
        Distribution law = expectation.distribution();
        TextTable details = new TextTable();
        meaning.ifPresent(words -> details.add("Statistic", words));
        String subject = "The mean of " + Words.inert(statistic) + " over random " + loaded.noun() + "s is ";
        if (!expectation.exact() && law.bins().size() == 1) {
            return text(subject + value(law.mean()) + " (every sample had that value)", details);
        }
        details.add("Std. deviation", AccuracyOutput.deviation(law, expectation));
        expectation.observed().stream()
                .map(this::effectSize)
                .filter(Double::isFinite)
                .forEach(size -> {
                    double error = Math.sqrt((1 + size * size / 2) / expectation.effectiveSamples());
                    details.add(
                            "Effect size",
                            (expectation.exact() ? Words.significant(size, 3) : Rounded.value(size, error))
                                    + " = (observed - mean) / standard deviation");
                });
        return text(
                subject + Rounded.withError(law.mean(), law.standardError()) + AccuracyOutput.markOfError(expectation),
                details);
    }

    /** A value of the statistic, with digits enough to place it in the distribution. */
    public String value(double value) {
        double deviation = expectation.distribution().standardDeviation();
        return Bars.value(value, deviation > 0 ? deviation / 100 : Math.abs(value));
    }

    private ResultText text(String headline, TextTable details) {
        TextTable answers = new TextTable();
        expectation.observed().ifPresent(observed -> answers.add("Observed", value(observed)));
        expectation.pLess().ifPresent(tail -> answers.add("P(value <= observed)", AccuracyOutput.withError(tail)));
        expectation.pGreater().ifPresent(tail -> answers.add("P(value >= observed)", AccuracyOutput.withError(tail)));
        return new ResultText(
                        headline,
                        expectation,
                        DistributionOutput.text(expectation.distribution()),
                        AccuracyOutput.addTo(loaded.addTo(details), expectation))
                .withAnswers(answers);
    }

    private double effectSize(double observed) {
        return (observed - expectation.distribution().mean())
                / expectation.distribution().standardDeviation();
    }
}
