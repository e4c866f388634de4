package org.sismatch.cli.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sismatch.request.Method;
import org.sismatch.result.Comparison;
import org.sismatch.result.Comparison.Entry;
import org.sismatch.result.Count;

/** Comparisons as text: for each graph the verdict, and a line for each sampler. */
public final class ComparisonText {
    /** A reliable estimate that lies more standard errors than this from the known count is wrong. */
    private static final double MOST_ERRORS = 5;
    /** The rounding of a logarithm, relative to its size. */
    private static final double ROUNDING = 1e-9;

    private ComparisonText() {}

    public static String of(SweepResult<Comparison> sweep) {
        List<String> blocks = new ArrayList<>();
        for (GraphResult<Comparison> graph : sweep.graphs()) {
            Comparison comparison = graph.result();
            TextTable details = details(graph);
            blocks.add(new ResultText(
                            sweep.about(graph, verdict(comparison)),
                            comparison.interrupted() ? ResultText.INTERRUPTED : "",
                            table(comparison),
                            sweep.isSingle() ? addRun(details, sweep) : details)
                    .toString());
        }
        return String.join("\n", blocks) + (sweep.isSingle() ? "" : "\n" + addRun(new TextTable(), sweep));
    }

    /** What was left out, and each estimate that contradicts the known count. */
    public static List<String> warnings(SweepResult<Comparison> sweep) {
        List<String> warnings = new ArrayList<>(sweep.warnings(Comparison::warnings));
        for (GraphResult<Comparison> graph : sweep.graphs()) {
            double known = graph.knownCount().map(Rounded::log).orElse(Double.NaN);
            for (Entry entry : graph.result().ranking()) {
                Count count = entry.count();
                double allowed = MOST_ERRORS * count.relativeError() + ROUNDING * (1 + Math.abs(known));
                if (count.reliable() && Math.abs(count.lnEstimate() - known) > allowed) {
                    warnings.add(sweep.about(
                            graph,
                            entry + " passes its checks, but misses the known count by more"
                                    + " than five standard errors. Do not trust its row."));
                }
            }
        }
        return warnings;
    }

    public static TextTable table(Comparison comparison) {
        TextTable table = new TextTable()
                .add(
                        "Rank",
                        "Method",
                        "Order",
                        "Proposal",
                        "Estimate",
                        "Error",
                        "Samples",
                        "Samples to 1%",
                        "Time to 1%",
                        "");
        for (Entry entry : comparison.ranking()) {
            Count count = entry.count();
            boolean sampled = count.reliable() && !count.exact();
            table.add(
                    rank(entry, comparison),
                    entry.method(),
                    entry.order().orElse(""),
                    entry.proposal().orElse(""),
                    estimate(count),
                    sampled ? Rounded.percent(count.relativeError()) : count.exact() ? "exact" : "-",
                    Words.grouped(count.samples()),
                    sampled ? samplesToOnePercent(entry) : "-",
                    Rough.duration(entry.secondsToOnePercent()),
                    count.reliable() ? "" : count.samples() == 0 ? "no sample" : "not reliable");
        }
        return table;
    }

    public static TextTable details(GraphResult<Comparison> graph) {
        TextTable details = graph.loaded().addTo(new TextTable());
        graph.knownCount().ifPresent(whole -> details.add("Known count", CountText.whole(whole)));
        return details;
    }

    public static TextTable addRun(TextTable details, SweepResult<Comparison> sweep) {
        return details.add("Rank", "by the time to a 1% standard error on an idle machine; = marks a tie")
                .add("Budget", sweep.budget())
                .add("Run", "--seed " + sweep.seed());
    }

    public static String verdict(Comparison comparison) {
        List<Entry> all = comparison.ranking();
        Optional<String> obstacle = all.get(0).count().obstacle();
        if (obstacle.isPresent()) {
            return "0 matchings (exact), because " + Words.inert(obstacle.get());
        }
        long reliable = all.stream().filter(entry -> entry.count().reliable()).count();
        if (all.stream()
                        .anyMatch(
                                entry -> !entry.count().exact() && entry.count().samples() == 0)
                && !comparison.interrupted()) {
            return "No winner: not every sampler got a sample. Allow more with --time";
        }
        if (reliable == 0) {
            return "No sampler gave a reliable estimate. Try a larger budget, or another --proposal, or let sis count choose";
        }
        List<Entry> best =
                all.stream().filter(entry -> entry.rank().orElse(0) == 1).toList();
        if (best.isEmpty()) {
            return "No winner: not every sampler had its share of the time";
        }
        String among = reliable == all.size() ? "" : " of the reliable samplers";
        String time = Rough.duration(best.get(0).secondsToOnePercent());
        if (best.size() == 1) {
            return "Best" + among + ": " + Platform.current().commandLine(flags(best.get(0))) + ", 1% in about " + time;
        }
        String longest = Rough.duration(best.get(best.size() - 1).secondsToOnePercent());
        return "Tied for best" + among + ": "
                + best.stream().map(entry -> name(entry, all)).sorted().collect(Collectors.joining(", "))
                + "; 1% in about " + time + (longest.equals(time) ? "" : " to " + longest);
    }

    /** A sampler's name, without its proposal where the others have no other. */
    public static String name(Entry entry, List<Entry> all) {
        boolean oneProposal = all.stream()
                        .flatMap(other -> other.proposal().stream())
                        .distinct()
                        .count()
                == 1;
        return Words.inert(
                oneProposal && entry.proposal().isPresent()
                        ? entry.order().orElseGet(entry::toString)
                        : entry.toString());
    }

    private static String rank(Entry entry, Comparison comparison) {
        if (entry.rank().isEmpty()) {
            return "-";
        }
        boolean tied = comparison.ranking().stream()
                        .filter(other -> other.rank().equals(entry.rank()))
                        .count()
                > 1;
        return entry.rank().getAsInt() + (tied ? "=" : "");
    }

    private static String samplesToOnePercent(Entry entry) {
        // The relative error of a variance from so many normal samples, which is about the least that it can have.
        double error = Math.sqrt(2 / entry.count().effectiveSamples());
        return Rough.samples(Math.log(Math.ceil(entry.samplesToOnePercent())), error);
    }

    private static String estimate(Count count) {
        return count.count()
                .map(CountText::whole)
                .or(() -> CountText.estimate(count))
                .orElse("-");
    }

    private static List<String> flags(Entry entry) {
        List<String> flags = new ArrayList<>();
        if (!entry.method().equals(Method.SIS.toString())) {
            flags.addAll(List.of("--method", entry.method()));
        }
        entry.order().ifPresent(order -> flags.addAll(List.of("--order", order)));
        entry.proposal().ifPresent(proposal -> flags.addAll(List.of("--proposal", proposal)));
        return flags;
    }
}
