package org.sismatch.cli.internal.report;

import java.util.List;
import org.sismatch.cli.internal.output.ComparisonOutput;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.ResultText;
import org.sismatch.internal.count.Comparison;
import org.sismatch.internal.run.Durations;
import org.sismatch.result.Count;

/** Samplers, ranked by the time to a 1% error. */
final class ComparisonPage {
    private static final int MOST_BARS = 50;

    private ComparisonPage() {}

    static Page of(LoadedGraph loaded, Comparison comparison) {
        ResultText text = ComparisonOutput.text(loaded, comparison);
        Count best = comparison.ranking().get(0).count();

        Page page = new Page(text.headline(), verdict(comparison), comparison.declined())
                .facts(text.details().lines());
        if (best.obstacle().isPresent()) {
            MatrixChart.addPattern(page, loaded.graph());
            return page;
        }
        List<JsonObject> bars = comparison.ranking().stream()
                .filter(entry -> entry.secondsToOnePercent() > 0 && Double.isFinite(entry.secondsToOnePercent()))
                .limit(MOST_BARS)
                .map(ComparisonPage::bar)
                .toList();
        if (!bars.isEmpty()) {
            page.chart(
                    "The time to a 1% error",
                    "Projected from each sampler's pace and variance; shorter is better. One that is not reliable"
                            + " may need far longer than it seems to.",
                    new JsonObject()
                            .put("kind", "ranking")
                            .put("x", Plot.logAxis("seconds"))
                            .put("bars", bars));
        }
        List<List<String>> table = text.table().lines();
        page.table("The samplers", table.get(0), table.subList(1, table.size()));
        List<String> doubts = comparison.ranking().stream()
                .flatMap(entry -> entry.count().warnings().stream().map(warning -> name(entry) + ": " + warning))
                .toList();
        return doubts.isEmpty() ? page : page.note("Warnings", doubts);
    }

    private static Verdict verdict(Comparison comparison) {
        List<Comparison.Entry> ranking = comparison.ranking();
        long doubtful =
                ranking.stream().filter(entry -> !entry.count().reliable()).count();
        Count best = ranking.get(0).count();
        if (doubtful == 0 || doubtful == ranking.size()) {
            return Verdict.of(best.obstacle().isPresent(), best.reliable(), comparison.interrupted());
        }
        return new Verdict(
                "mixed",
                comparison.interrupted() ? "Interrupted." : "Partly reliable.",
                "The best sampler passes every check. Not reliable, and so ranked last: " + doubtful + " of the "
                        + ranking.size() + ".");
    }

    private static String name(Comparison.Entry entry) {
        return Html.name(entry.order() + ", " + entry.proposal());
    }

    private static JsonObject bar(Comparison.Entry entry) {
        double seconds = entry.secondsToOnePercent();
        return new JsonObject()
                .put("name", name(entry))
                .put("value", Math.log10(seconds))
                .put("label", Durations.of(seconds))
                .put("reliable", entry.count().reliable());
    }
}
