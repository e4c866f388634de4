package org.sismatch.cli.internal.output;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sismatch.result.Analysis;
import org.sismatch.result.Analysis.Quantity;

/** Analyses as text: all the figures of one graph, or a line for each of several. */
public final class AnalysisText {

    private static final int EXACT_DIGITS = 7;
    /** A smaller error is rounding, as in a count that exact draws bring along. */
    private static final double LEAST_ERROR = 1e-9;
    /** Below this, an exact logarithm tells every digit of a whole number. */
    private static final double WHOLE_BELOW = 1e9;

    private static final List<Line> LINES = List.of(
            new Line(Quantity.LN_N_STAR, "N*", "exp(L + sd_p[log T]): the threshold below which sampling fails"),
            new Line(
                    Quantity.LN_SAMPLES_TO_1_PERCENT,
                    "Samples for 1%",
                    "10,000 (N^v - 1): the samples for a standard error of 1%"),
            new Line(Quantity.LN_N_VAR, "N^v", "E_q[T^2] / Z^2, which equals E_p[T] / Z"),
            new Line(Quantity.KL, "L", "E_p[log T] - log Z: the Kullback-Leibler divergence"),
            new Line(Quantity.LN_COUNT, "Z", "the count"),
            new Line(Quantity.MEAN_LOG_T, "E_p[log T]", ""),
            new Line(Quantity.VAR_LOG_T, "Var_p[log T]", ""),
            new Line(Quantity.SKEWNESS, "Skewness", "of log T under p; 0 for a normal law"),
            new Line(
                    Quantity.NORMAL_DISTANCE,
                    "Normal distance",
                    "Kolmogorov's distance of that law from the normal one"),
            new Line(Quantity.MU, "mu", "E_p[log T] grows as mu n"),
            new Line(Quantity.SIGMA2, "sigma^2", "Var_p[log T] grows as sigma^2 n"),
            new Line(Quantity.LN_N_STAR_ASYMPTOTIC, "N*, leading terms", "exp(mu n + sigma sqrt(n)) / Z"),
            new Line(Quantity.LN_BREGMAN, "Brègman bound", "on exp(L), for --order random --proposal uniform"));

    /** Those that are also the columns for several graphs. */
    private static final List<Line> MAIN_LINES = LINES.subList(0, 5);

    private record Line(Quantity quantity, String label, String meaning) {}

    private AnalysisText() {}

    public static ResultText of(SweepResult<Analysis> sweep) {
        return sweep.isSingle() ? ofOne(sweep.graphs().get(0)) : ofSeveral(sweep);
    }

    /** Defines the main figures, for graphs without weights. */
    public static TextTable notation() {
        return addNotation(definitions(), false);
    }

    private static TextTable definitions() {
        TextTable definitions = new TextTable();
        MAIN_LINES.forEach(line -> definitions.add(line.label, line.meaning));
        return definitions;
    }

    /** Says what T and the two laws are. */
    private static TextTable addNotation(TextTable details, boolean weighted) {
        return details.add(
                        "T",
                        "a matching's importance weight: " + (weighted ? "its edges' product" : "1")
                                + " / the probability that the sampler draws it")
                .add(
                        "E_q, E_p",
                        "means under the sampler's law q, and under the "
                                + (weighted ? "law p in proportion to that product" : "uniform law p")
                                + "; E_q[T] is the count Z");
    }

    private static ResultText ofOne(GraphResult<Analysis> graph) {
        Analysis analysis = graph.result();
        TextTable figures = new TextTable();
        for (Line line : LINES) {
            if (!Double.isNaN(analysis.value(line.quantity)) || (MAIN_LINES.contains(line) && hasResult(analysis))) {
                figures.add(line.label, figure(graph, line.quantity), line.meaning);
            }
        }
        TextTable details = graph.loaded()
                .addTo(addNotation(new TextTable(), graph.loaded().graph().isWeighted()))
                .add("Sampler", sampler(analysis));
        AccuracyOutput.addMethods(details, analysis);
        if (analysis.samples() > 0) {
            details.add("Samples", AccuracyOutput.samples(analysis) + "; +- is one standard error");
        }
        AccuracyOutput.addRun(details, analysis);
        return new ResultText(headline(analysis), analysis, figures, details);
    }

    private static ResultText ofSeveral(SweepResult<Analysis> sweep) {
        TextTable table = new TextTable().add(row("Family", "n", Line::label, "Analysis"));
        for (GraphResult<Analysis> graph : sweep.graphs()) {
            Analysis analysis = graph.result();
            table.add(row(
                    graph.family().orElse(""),
                    graph.n().map(Object::toString).orElse(""),
                    line -> figure(graph, line.quantity),
                    analysis.exact() ? "exact" : analysis.reliable() ? "estimated" : "NOT RELIABLE"));
        }
        TextTable details = addNotation(
                        definitions(),
                        sweep.graphs().stream()
                                .anyMatch(graph -> graph.loaded().graph().isWeighted()))
                .add("Budget", sweep.budget())
                .add("Run", "--seed " + sweep.seed());
        boolean interrupted =
                sweep.graphs().stream().anyMatch(graph -> graph.result().interrupted());
        return new ResultText(
                "The samples that " + sampler(sweep.graphs().get(0).result()) + " needs on "
                        + Words.counted(sweep.graphs().size(), "graph"),
                interrupted ? ResultText.INTERRUPTED : "",
                table,
                details);
    }

    private static String[] row(String family, String n, Function<Line, String> figure, String kind) {
        return Stream.of(Stream.of(family, n), MAIN_LINES.stream().map(figure), Stream.of(kind))
                .flatMap(cells -> cells)
                .toArray(String[]::new);
    }

    /** Such as "Sampling fails below about N* = 53 samples; a 1% error needs 450,000 (exact analysis)". */
    private static String headline(Analysis analysis) {
        if (!hasResult(analysis)) {
            return "No estimate: the run had too few samples";
        }
        Quantity needed = Quantity.LN_SAMPLES_TO_1_PERCENT;
        // N^v is at least exp(L), by Jensen's inequality.
        double divergence = Math.max(LEAST_ERROR, analysis.value(Quantity.KL));
        double least = Math.max(0, Math.log(-1e4 * Math.expm1(-divergence)) + divergence);
        String forOnePercent = "a 1% error needs "
                + (Double.isNaN(analysis.value(needed))
                        ? "at least about " + Rough.number(least, 1)
                        : samples(analysis, needed));
        return "Sampling fails below about N* = " + samples(analysis, Quantity.LN_N_STAR) + " samples; " + forOnePercent
                + (analysis.exact() ? " (exact analysis)" : " (an estimate)");
    }

    private static boolean hasResult(Analysis analysis) {
        return !Double.isNaN(analysis.value(Quantity.LN_N_STAR));
    }

    private static String samples(Analysis analysis, Quantity quantity) {
        return Rough.samples(analysis.value(quantity), analysis.reliable() ? analysis.standardError(quantity) : 1);
    }

    private static String sampler(Analysis analysis) {
        return Platform.current().commandLine(List.of("--order", analysis.order(), "--proposal", analysis.proposal()));
    }

    private static String figure(GraphResult<Analysis> graph, Quantity quantity) {
        double value = graph.result().value(quantity);
        double error = graph.result().standardError(quantity);
        if (quantity == Quantity.LN_COUNT && graph.knownCount().isPresent()) {
            return CountText.whole(graph.knownCount().get());
        }
        if (Double.isNaN(value)) {
            return "unknown";
        }
        boolean exact = error < LEAST_ERROR && graph.result().reliable();
        boolean isLog = quantity.name().startsWith("LN_");
        if (!graph.result().reliable()) {
            return isLog ? Rounded.magnitude(value, Double.NaN) : Rounded.value(value, Double.NaN);
        }
        if (!isLog) {
            return exact
                    ? Words.significant(Math.abs(value) < LEAST_ERROR ? 0 : value, EXACT_DIGITS)
                    : Rounded.withError(value, error);
        }
        if (!exact) {
            return Rounded.magnitude(value, error)
                    + (error < CountText.FACTOR_FROM
                            ? " +- " + Rounded.error(100 * error) + "%"
                            : ", error " + CountText.factor(error));
        }
        if (quantity != Quantity.LN_COUNT) {
            return Math.abs(value) < LEAST_ERROR ? "1" : Rough.number(value, 4);
        }
        return graph.loaded().graph().hasWholeWeights() && value < Math.log(WHOLE_BELOW)
                ? CountText.whole(BigInteger.valueOf(Math.round(Math.exp(value))))
                : Rough.number(value, EXACT_DIGITS);
    }
}
