package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.List;
import org.sismatch.result.Comparison;

/** Comparisons as JSON and as CSV: one row for each sampler on each graph. */
public final class ComparisonData {
    private static final List<String> COLUMNS = List.of(
            ("family,n,rows,columns,edges,method,order,proposal,rank,reliable,exact,estimate,ln_estimate,relative_error,"
                            + "known_count,ln_known_count,samples,effective_samples,seconds,samples_to_1_percent,"
                            + "seconds_to_1_percent,interrupted,seed,warnings")
                    .split(",", -1));

    private ComparisonData() {}

    public static JsonObject json(SweepResult<Comparison> sweep, boolean interrupted) {
        return new JsonObject()
                .put("results", rows(sweep))
                .put("warnings", ComparisonText.warnings(sweep))
                .put("interrupted", interrupted);
    }

    public static void csv(SweepResult<Comparison> sweep, PrintWriter out) {
        Csv.write(
                COLUMNS,
                rows(sweep).stream().map(row -> row.put("seed", sweep.seed())).toList(),
                out);
    }

    private static List<JsonObject> rows(SweepResult<Comparison> sweep) {
        return sweep.graphs().stream()
                .flatMap(graph -> graph.result().ranking().stream().map(entry -> row(graph, entry)))
                .toList();
    }

    private static JsonObject row(GraphResult<Comparison> graph, Comparison.Entry entry) {
        JsonObject row = graph.addTo(CountJson.of(graph.loaded(), entry.count()));
        // A row is known by what was asked for; its parts say what a method made of that.
        return row.put("method", entry.method())
                .put("order", entry.order())
                .put("proposal", entry.proposal())
                .put("rank", entry.rank().stream().boxed().findFirst())
                .put("samples_to_1_percent", entry.samplesToOnePercent())
                .put("seconds_to_1_percent", entry.secondsToOnePercent());
    }
}
