package org.sismatch.cli.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sismatch.cli.internal.output.ComparisonText;
import org.sismatch.cli.internal.output.CountText;
import org.sismatch.cli.internal.output.GraphResult;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.Rough;
import org.sismatch.cli.internal.output.SweepResult;
import org.sismatch.cli.internal.output.TextTable;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;

/** Samplers, ranked by the time to a 1% error; and for several sizes, their cost against n. */
final class ComparisonPage {
    private static final int MOST_DOTS = 50;
    private static final int MOST_TABLES = 30;

    private ComparisonPage() {}

    static Page of(SweepResult<Comparison> sweep) {
        List<Comparison.Entry> all = sweep.graphs().stream()
                .flatMap(graph -> graph.result().ranking().stream())
                .toList();
        ReliabilityBanner banner = all.stream().allMatch(entry -> entry.count().exact())
                ? ReliabilityBanner.exact(List.of())
                : ReliabilityBanner.ofRows(
                        all.stream().map(Comparison.Entry::count).toList(),
                        sweep.graphs().stream().anyMatch(graph -> graph.result().interrupted()),
                        "have no forecast and no rank");
        banner = banner.withWarnings(ComparisonText.warnings(sweep));
        return sweep.isSingle() ? ofOne(sweep, banner) : ofSeveral(sweep, all, banner);
    }

    private static Page ofOne(SweepResult<Comparison> sweep, ReliabilityBanner banner) {
        GraphResult<Comparison> graph = sweep.graphs().get(0);
        Comparison comparison = graph.result();
        Page page = new Page(ComparisonText.verdict(comparison), banner)
                .facts(ComparisonText.addRun(ComparisonText.details(graph), sweep)
                        .lines());
        if (comparison.ranking().get(0).count().obstacle().isPresent()) {
            MatrixChart.addPattern(page, graph.loaded().graph());
            return page;
        }
        addRanking(page, "The time to a 1% error", comparison);
        addTable(page, "The samplers", comparison);
        List<String> warnings = warnings(comparison);
        return warnings.isEmpty() ? page : page.note("Warnings", warnings);
    }

    private static Page ofSeveral(SweepResult<Comparison> sweep, List<Comparison.Entry> all, ReliabilityBanner banner) {
        List<String> names =
                all.stream().map(entry -> name(entry, all)).distinct().sorted().toList();
        Page page = new Page(
                        Words.counted(names.size(), "sampler") + " on "
                                + Words.counted(sweep.graphs().size(), "graph"),
                        banner)
                .facts(ComparisonText.addRun(new TextTable(), sweep).lines());
        Map<String, List<GraphResult<Comparison>>> curves = sweep.curves();
        curves.forEach((family, graphs) -> {
            CostChart seconds = new CostChart("seconds", log -> Rough.duration(Math.exp(log)), names);
            CostChart samples = new CostChart("samples", log -> Rough.number(log, 2), names);
            for (GraphResult<Comparison> graph : graphs) {
                for (Comparison.Entry entry : graph.result().ranking()) {
                    seconds.add(name(entry, all), graph, Math.log(entry.secondsToOnePercent()));
                    samples.add(name(entry, all), graph, Math.log(entry.samplesToOnePercent()));
                }
            }
            seconds.addTo(
                    page,
                    "The time to a 1% error on " + family + ", against n",
                    "A sampler has no point where it was not reliable.");
            samples.addTo(
                    page,
                    "The samples to a 1% error on " + family + ", against n",
                    "Samplers with the same variance lie on one line.");
        });
        TextTable verdicts = new TextTable();
        for (GraphResult<Comparison> graph : sweep.graphs()) {
            verdicts.add(
                    graph.loaded().origin(),
                    graph.knownCount().map(CountText::whole).orElse(""),
                    ComparisonText.verdict(graph.result()));
        }
        page.table("The graphs", List.of("Graph", "Known count", "Verdict"), verdicts.lines());
        for (GraphResult<Comparison> graph :
                sweep.graphs().subList(0, Math.min(MOST_TABLES, sweep.graphs().size()))) {
            if (graph.family().filter(curves::containsKey).isEmpty()) {
                addRanking(page, "The time to a 1% error on " + graph.loaded().origin(), graph.result());
            }
            addTable(page, graph.loaded().origin(), graph.result());
        }
        return sweep.graphs().size() > MOST_TABLES
                ? page.note("The other graphs", List.of("They are in the printed result."))
                : page;
    }

    private static void addRanking(Page page, String title, Comparison comparison) {
        List<JsonObject> dots = comparison.ranking().stream()
                .filter(entry -> entry.secondsToOnePercent() > 0)
                .limit(MOST_DOTS)
                .map(entry -> new JsonObject()
                        .put("name", name(entry, comparison.ranking()))
                        .put("value", Math.log10(entry.secondsToOnePercent()))
                        .put("label", Rough.duration(entry.secondsToOnePercent())))
                .toList();
        if (!dots.isEmpty()) {
            page.chart(
                    title,
                    "Projected from each reliable sampler's set-up, pace and variance; further left is better.",
                    new JsonObject()
                            .put("kind", "ranking")
                            .put("x", Plot.logAxis("seconds"))
                            .put("dots", dots));
        }
    }

    private static void addTable(Page page, String title, Comparison comparison) {
        List<List<String>> table = ComparisonText.table(comparison).lines();
        page.table(title, table.get(0), table.subList(1, table.size()));
    }

    /** Each sentence once, after the samplers that it is about. Advice for all that were warned comes last. */
    private static List<String> warnings(Comparison comparison) {
        Map<String, Set<String>> samplersBySentence = new LinkedHashMap<>();
        Set<String> warned = new HashSet<>();
        for (Comparison.Entry entry : comparison.ranking()) {
            String name = name(entry, comparison.ranking());
            for (String sentence : sentences(entry.count())) {
                warned.add(name);
                samplersBySentence
                        .computeIfAbsent(sentence, first -> new LinkedHashSet<>())
                        .add(name);
            }
        }
        Map<Set<String>, List<String>> sentencesBySamplers = samplersBySentence.keySet().stream()
                .collect(Collectors.groupingBy(samplersBySentence::get, LinkedHashMap::new, Collectors.toList()));
        return sentencesBySamplers.entrySet().stream()
                .sorted(Comparator.comparing(group -> group.getKey().equals(warned)))
                .map(group -> (sentencesBySamplers.size() > 1 && group.getKey().equals(warned)
                                ? "All of these"
                                : String.join(", ", group.getKey()))
                        + ": " + String.join(" ", group.getValue()))
                .toList();
    }

    private static List<String> sentences(Count count) {
        List<String> sentences = new ArrayList<>(ReliabilityBanner.otherWarnings(count));
        if (!count.failedDiagnostics().isEmpty()) {
            sentences.add(ReliabilityBanner.sentence(count.failedDiagnostics()));
            sentences.add("Try a larger budget (--time or --samples), or another sampler.");
        }
        return sentences;
    }

    private static String name(Comparison.Entry entry, List<Comparison.Entry> all) {
        return Html.name(ComparisonText.name(entry, all));
    }
}
