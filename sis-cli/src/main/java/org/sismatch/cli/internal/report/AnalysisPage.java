package org.sismatch.cli.internal.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sismatch.cli.internal.output.AnalysisText;
import org.sismatch.cli.internal.output.GraphResult;
import org.sismatch.cli.internal.output.ResultText;
import org.sismatch.cli.internal.output.Rough;
import org.sismatch.cli.internal.output.SweepResult;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.cli.internal.report.Plot.Ink;
import org.sismatch.cli.internal.report.Plot.Mark;
import org.sismatch.cli.internal.report.Plot.Shape;
import org.sismatch.result.Analysis;
import org.sismatch.result.Analysis.Quantity;
import org.sismatch.result.Analysis.SampleSizes;

/** An analysis: log T against the normal curve, and the sample sizes against n. */
final class AnalysisPage {
    static final String MEANING_OF_LAW =
            "The law of log T under the target law p. N* rests on its being concentrated around its mean. ";

    private static final String N_STAR = "N*, below which sampling fails";
    private static final String FOR_ONE_PERCENT = "samples for 1%";
    private static final String SIZES = "N* and N^v, against n";

    private AnalysisPage() {}

    static Page of(SweepResult<Analysis> sweep) {
        ResultText text = AnalysisText.of(sweep);
        return sweep.isSingle() ? ofOne(sweep.graphs().get(0).result(), text) : ofSeveral(sweep, text);
    }

    private static Page ofSeveral(SweepResult<Analysis> sweep, ResultText text) {
        List<Analysis> all = sweep.graphs().stream().map(GraphResult::result).toList();
        ReliabilityBanner banner = all.stream().allMatch(Analysis::exact)
                ? ReliabilityBanner.exact(List.of())
                : ReliabilityBanner.ofRows(all, all.stream().anyMatch(Analysis::interrupted), "are not plotted");
        List<List<String>> table = text.table().lines();
        Page page = new Page(text.headline(), banner.withWarnings(sweep.warnings(Analysis::warnings)));
        sweep.curves().forEach((family, graphs) -> {
            CostChart chart = new CostChart("samples", log -> Rough.number(log, 2), List.of(FOR_ONE_PERCENT, N_STAR));
            for (GraphResult<Analysis> graph : graphs) {
                if (graph.result().reliable()) {
                    chart.add(FOR_ONE_PERCENT, graph, graph.result().value(Quantity.LN_SAMPLES_TO_1_PERCENT));
                    chart.add(N_STAR, graph, graph.result().value(Quantity.LN_N_STAR));
                }
            }
            chart.addTo(page, "The samples needed on " + family + ", against n", "");
        });
        return page.table("The figures", table.get(0), table.subList(1, table.size()))
                .facts(text.details().lines());
    }

    private static Page ofOne(Analysis analysis, ResultText text) {
        Page page = Page.of(text, banner(analysis));
        addLaw(page, "Log T against the normal curve", MEANING_OF_LAW, analysis);
        List<SampleSizes> sizes = analysis.sampleSizes();
        if (sizes.isEmpty()) {
            page.note(SIZES, List.of("This needs a --family that grows along a line with its n, such as a band."));
        } else {
            Plot plot = sizePlot(sizes)
                    .add(N_STAR, Shape.LINE, Ink.BLUE, curve("N*", sizes, SampleSizes::lnNStar))
                    .add(
                            "N^v; 1% needs 10,000 (N^v - 1)",
                            Shape.LINE, Ink.ORANGE, curve("N^v", sizes, SampleSizes::lnNVar));
            page.chart(SIZES, "Beside n^7, the general bound on the work of a Markov chain.", plot.json());
        }
        return page.table("The figures", List.of(), text.table().lines());
    }

    private static ReliabilityBanner banner(Analysis analysis) {
        if (Double.isNaN(analysis.value(Quantity.LN_N_STAR))) {
            return ReliabilityBanner.noResult(analysis);
        }
        return analysis.exact() && analysis.samples() > 0
                ? ReliabilityBanner.exact(
                        "Only the law of log T and its normal distance are from samples.", analysis.warnings())
                : ReliabilityBanner.of(analysis);
    }

    static void addLaw(Page page, String title, String preface, Analysis analysis) {
        List<Analysis.Bin> bins = analysis.distribution();
        if (bins.isEmpty()) {
            page.note(title, List.of("The law of log T was out of reach. With --samples it is estimated from draws."));
            return;
        }
        double distance = analysis.value(Quantity.NORMAL_DISTANCE);
        if (Double.isNaN(distance)) {
            page.note(
                    title,
                    List.of(preface + "Here it has one value only, "
                            + Words.significant(analysis.value(Quantity.MEAN_LOG_T), 6) + "."));
            return;
        }
        double binWidth = bins.get(0).upper() - bins.get(0).lower();

        Plot plot = new Plot(Plot.axis("log T"), Plot.axis("probability of a bin"))
                .add(
                        "log T",
                        Shape.BARS,
                        Ink.PALE,
                        bins.stream().filter(bin -> bin.probability() > 0).map(AnalysisPage::bar))
                .add(
                        "normal, with the same mean and variance",
                        Shape.LINE,
                        Ink.ORANGE,
                        analysis.normalApproximation().stream()
                                .map(bin -> new Mark("", (bin.lower() + bin.upper()) / 2, bin.probability())));
        String caption = "Each bin is " + Words.significant(binWidth, 3)
                + " wide. Before binning, the largest gap between the two distribution functions is "
                + (analysis.samples() > 0 ? "about " : "") + Words.significant(distance, analysis.samples() > 0 ? 1 : 2)
                + ".";
        page.chart(title, preface + caption, plot.json());
    }

    /** Axes for sample sizes, with n^7 drawn. */
    static Plot sizePlot(List<SampleSizes> sizes) {
        return new Plot(Plot.axis("n").put("whole", true), Plot.logAxis("samples"))
                .add("n^7", Shape.DASHES, Ink.BLACK, curve("n^7", sizes, SampleSizes::lnN7));
    }

    static Stream<Mark> curve(String name, List<SampleSizes> sizes, ToDoubleFunction<SampleSizes> log) {
        return sizes.stream()
                .map(size -> new Mark(
                        name + " = " + Rough.number(log.applyAsDouble(size), 2) + " at n = " + size.n(),
                        (double) size.n(),
                        Plot.decades(log.applyAsDouble(size))));
    }

    private static Mark bar(Analysis.Bin bin) {
        return new Mark(
                Words.significant(bin.lower(), 6) + " to " + Words.significant(bin.upper(), 6) + "\nprobability "
                        + Words.significant(bin.probability(), 2),
                bin.lower(),
                bin.upper(),
                bin.probability());
    }
}
