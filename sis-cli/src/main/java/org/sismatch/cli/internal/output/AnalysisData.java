package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sismatch.result.Analysis;
import org.sismatch.result.Analysis.Quantity;

/** Analyses as JSON and as CSV. */
public final class AnalysisData {
    private AnalysisData() {}

    /** One graph's analysis is the object itself; several are its {@code results}. */
    public static JsonObject json(SweepResult<Analysis> sweep, boolean interrupted) {
        return sweep.isSingle()
                ? json(sweep.graphs().get(0))
                : new JsonObject()
                        .put(
                                "results",
                                sweep.graphs().stream().map(AnalysisData::json).toList())
                        .put("warnings", sweep.leftOut())
                        .put("interrupted", interrupted);
    }

    public static void csv(SweepResult<Analysis> sweep, PrintWriter out) {
        List<String> columns = new ArrayList<>(List.of(
                "family",
                "n",
                "rows",
                "columns",
                "edges",
                "order",
                "proposal",
                "exact",
                "reliable",
                "known_count",
                "ln_known_count"));
        Arrays.stream(Quantity.values()).forEach(quantity -> columns.add(field(quantity)));
        Arrays.stream(Quantity.values()).forEach(quantity -> columns.add("standard_errors." + field(quantity)));
        columns.addAll(List.of("samples", "effective_samples", "seconds", "interrupted", "seed", "warnings"));
        Csv.write(
                columns,
                sweep.graphs().stream()
                        .map(graph -> json(graph).put("seed", sweep.seed()))
                        .toList(),
                out);
    }

    public static List<JsonObject> json(List<Analysis.SampleSizes> curve) {
        return curve.stream()
                .map(point -> new JsonObject()
                        .put("n", point.n())
                        .put("ln_n_star", point.lnNStar())
                        .put("ln_n_var", point.lnNVar())
                        .put("ln_n7", point.lnN7()))
                .toList();
    }

    private static JsonObject json(GraphResult<Analysis> graph) {
        Analysis analysis = graph.result();
        JsonObject json = graph.addTo(graph.loaded().json())
                .put("order", analysis.order())
                .put("proposal", analysis.proposal());
        JsonObject errors = new JsonObject();
        for (Quantity quantity : Quantity.values()) {
            json.put(field(quantity), analysis.value(quantity));
            errors.put(field(quantity), analysis.standardError(quantity));
        }
        return AccuracyOutput.addTo(json.put("standard_errors", errors), analysis)
                .put(
                        "distribution",
                        analysis.distribution().stream()
                                .map(bin -> new JsonObject()
                                        .put("lower", bin.lower())
                                        .put("upper", bin.upper())
                                        .put("probability", bin.probability()))
                                .toList())
                .put("sample_sizes", json(analysis.sampleSizes()));
    }

    private static String field(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }
}
