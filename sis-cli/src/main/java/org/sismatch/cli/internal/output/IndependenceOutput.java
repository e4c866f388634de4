package org.sismatch.cli.internal.output;

import org.sismatch.result.Distribution;
import org.sismatch.result.Independence;

/** The outcome of the test for truncated data. */
public final class IndependenceOutput {
    private IndependenceOutput() {}

    public static JsonObject json(LoadedData data, Independence test) {
        JsonObject json = new JsonObject()
                .put("rows", test.rows())
                .put("dropped_rows", data.droppedLines().size())
                .put("notes", data.notes())
                .put("tau", test.tau())
                .put("comparable_pairs", test.comparablePairs());
        AccuracyOutput.addTail(json, "p_two_sided", test.pTwoSided());
        AccuracyOutput.addTail(json, "p_greater", test.pGreater());
        AccuracyOutput.addTail(json, "p_less", test.pLess());
        json.put("p_standard_error", test.error())
                .put("ln_permutations", test.lnPermutations())
                .put("ln_permutations_standard_error", test.lnPermutationsStandardError());
        return AccuracyOutput.addTo(json, test)
                .put("null_mean", test.nullDistribution().mean())
                .put("null_standard_deviation", test.nullDistribution().standardDeviation())
                .put("null_distribution", DistributionOutput.json(test.nullDistribution()));
    }

    private static String permutations(Independence test) {
        double log = test.lnPermutations();
        double error = test.lnPermutationsStandardError();
        if (error == 0) {
            return log < Math.log(1e6) ? Rounded.magnitude(log, 0) : Rounded.scientific(log, 1);
        }
        return "about " + Rounded.magnitude(log, test.reliable() ? error : Double.NaN);
    }

    public static ResultText text(LoadedData data, Independence test) {
        Distribution law = test.nullDistribution();
        TextTable answers = new TextTable()
                .add("One-sided p, for a positive association", AccuracyOutput.withError(test.pGreater()))
                .add("One-sided p, for a negative association", AccuracyOutput.withError(test.pLess()));
        TextTable details = new TextTable()
                .add(
                        "Tau",
                        test.tau() + " = concordant - discordant, among "
                                + Words.counted(test.comparablePairs(), "comparable pair"))
                .add(
                        "If independent",
                        "tau has mean " + Rounded.withError(law.mean(), law.standardError())
                                + " and standard deviation " + AccuracyOutput.deviation(law, test));
        if (Double.isFinite(test.lnPermutations())) {
            details.add("Permutations", permutations(test) + ", which keep every value within its limits");
        }
        return new ResultText(
                        "The two-sided p-value is " + AccuracyOutput.withError(test.pTwoSided())
                                + (test.pTwoSided().below().isPresent()
                                        ? " (95% upper bound)"
                                        : AccuracyOutput.markOfError(test)),
                        test,
                        new TextTable(),
                        AccuracyOutput.addTo(details.addInput(data.summary(), data.notes()), test))
                .withAnswers(answers);
    }
}
