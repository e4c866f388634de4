package org.sismatch.cli.internal.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.cli.internal.output.AnalysisText;
import org.sismatch.cli.internal.output.TextTable;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.cli.internal.report.Plot.Ink;
import org.sismatch.cli.internal.report.Plot.Shape;
import org.sismatch.internal.study.paper.Paper;
import org.sismatch.internal.study.paper.PaperSampler;
import org.sismatch.request.Settings;
import org.sismatch.result.Analysis;
import org.sismatch.result.Analysis.SampleSizes;

/**
 * The paper's figures, with its samplers' sample sizes and laws of log T.
 *
 * @param tables by their titles
 * @param differences why a computed figure differs from the printed one, each led by its letter
 */
public record PaperPage(Sis sis, List<Paper.Curve> curves, Map<String, TextTable> tables, List<String> differences) {
    private static final int SIZE_FOR_LAWS = 200;
    private static final List<PaperSampler> WITH_LAWS = List.of(PaperSampler.A_R, PaperSampler.A_F, PaperSampler.A_G);

    Page page() {
        Page page = new Page(
                "The tables and constants of Diaconis and Kolesnik",
                ReliabilityBanner.exact(
                        "Only the switch chain's steps, and a histogram that says so, are from samples.", List.of()));
        page.facts(AnalysisText.notation().lines());
        curves.stream()
                .collect(Collectors.groupingBy(
                        curve -> curve.sampler().family(), LinkedHashMap::new, Collectors.toList()))
                .forEach((family, ofFamily) -> addSizes(page, family, ofFamily));
        WITH_LAWS.forEach(sampler -> addLaw(page, sampler));
        page.note(
                "How to read the tables",
                List.of(
                        "Each figure is given as computed now, and in brackets as printed. Where the two differ, a letter leads to the cause, under Differences."));
        tables.forEach((title, grid) -> addTable(page, title, grid.lines()));
        return page.note("Differences", differences);
    }

    private static void addSizes(Page page, String family, List<Paper.Curve> curves) {
        Plot plot = AnalysisPage.sizePlot(curves.stream()
                .map(Paper.Curve::sampleSizes)
                .max(Comparator.comparingInt(
                        sizes -> sizes.get(sizes.size() - 1).n()))
                .orElseThrow());
        StringJoiner crossovers = new StringJoiner(
                ", ", "By its leading terms, N* passes n^7, the general bound on a Markov chain's work, at ", ".");
        for (int index = 0; index < curves.size(); index++) {
            Paper.Curve curve = curves.get(index);
            String label = curve.sampler().label();
            plot.add(
                    label + " (" + curve.sampler().order() + ")",
                    Shape.LINE,
                    Ink.ofSeries(index),
                    AnalysisPage.curve("N* of " + label, curve.sampleSizes(), SampleSizes::lnNStar));
            crossovers.add("n = " + curve.crossover() + " for " + label);
        }
        page.chart("The samples needed on " + family + ", against n", crossovers.toString(), plot.json());
    }

    private void addLaw(Page page, PaperSampler sampler) {
        Graph graph = sis.family("bundled/" + sampler.family() + ",n=" + SIZE_FOR_LAWS);
        Analysis analysis = sis.analyze(
                graph,
                Settings.defaults().withOrder("bundled/" + sampler.order()).withSeed(1));
        String source = analysis.samples() > 0 ? ", from " + Words.counted(analysis.samples(), "draw") : "";
        String preface = sampler == WITH_LAWS.get(0) ? AnalysisPage.MEANING_OF_LAW : "";
        AnalysisPage.addLaw(
                page, "Log T of " + sampler.label() + " at n = " + SIZE_FOR_LAWS + source, preface, analysis);
    }

    private static void addTable(Page page, String title, List<List<String>> lines) {
        boolean headed = lines.get(0).get(0).isEmpty();
        page.table(title, headed ? lines.get(0) : List.of(), lines.subList(headed ? 1 : 0, lines.size()));
    }
}
