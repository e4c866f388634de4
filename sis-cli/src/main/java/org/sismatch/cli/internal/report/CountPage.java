package org.sismatch.cli.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sismatch.cli.internal.output.CountText;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.ResultText;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.cli.internal.report.Plot.Ink;
import org.sismatch.cli.internal.report.Plot.Mark;
import org.sismatch.cli.internal.report.Plot.Shape;
import org.sismatch.internal.batch.Histogram;
import org.sismatch.internal.batch.TracePoint;
import org.sismatch.internal.count.CountResult;
import org.sismatch.internal.run.Magnitudes;
import org.sismatch.result.Interval;

/** A count: the running estimate, the weights and the matrix. */
final class CountPage {
    private static final int MOST_HISTOGRAMS = 4;

    /** The first intervals can be so wide that they would flatten the rest, so the axis ends at a multiple of the last. */
    private static final double MOST_INTERVALS_SHOWN = 6;

    private CountPage() {}

    static Page of(LoadedGraph loaded, CountResult count) {
        ResultText text = CountText.of(loaded, count);
        Verdict verdict = Double.isNaN(count.lnEstimate())
                ? Verdict.none(count.interrupted())
                : Verdict.of(count.exact(), count.reliable(), count.interrupted());
        // The reason for a count of zero is among the facts.
        List<String> warnings = count.obstacle().isPresent() ? List.of() : count.warnings();
        Page page = new Page(text.headline(), verdict, warnings)
                .facts(text.details().lines());
        addTrace(page, count.trace());
        addHistograms(page, count.histograms());
        MatrixChart.addPattern(page, loaded.graph());
        return page;
    }

    private static void addTrace(Page page, List<TracePoint> all) {
        List<TracePoint> trace = all.stream()
                .filter(point -> Double.isFinite(point.lnEstimate()))
                .toList();
        if (trace.isEmpty()) {
            return;
        }
        Interval shown = shown(trace);
        // Within a factor of ten a plain axis reads better, in a unit that keeps its numbers short.
        boolean plain = Plot.decades(shown.upper() - shown.lower()) < 1;
        long decade = (long) Math.floor(Plot.decades(trace.get(trace.size() - 1).lnEstimate()));
        long unit = decade >= 0 && decade < 4 ? 0 : decade;
        DoubleUnaryOperator y = ln -> plain ? Math.pow(10, Plot.decades(ln) - (double) unit) : Plot.decades(ln);
        JsonObject axis = plain
                ? Plot.axis(unit == 0 ? "estimate" : "estimate, in units of 1e" + unit)
                : Plot.logAxis("estimate");
        axis.put("min", y.applyAsDouble(shown.lower())).put("max", y.applyAsDouble(shown.upper()));
        Plot plot = new Plot(Plot.logAxis("samples"), axis)
                .add(
                        "95% interval",
                        Shape.BAND,
                        Ink.PALE,
                        trace.stream()
                                .map(point -> new Mark(
                                        "",
                                        Math.log10((double) point.samples()),
                                        y.applyAsDouble(point.lnInterval().lower()),
                                        y.applyAsDouble(point.lnInterval().upper()))))
                .add(
                        "estimate",
                        Shape.DOTS,
                        Ink.BLUE,
                        trace.stream()
                                .map(point -> new Mark(
                                        tip(point),
                                        Math.log10((double) point.samples()),
                                        y.applyAsDouble(point.lnEstimate()))));
        page.chart(
                "The running estimate",
                "A sound estimate settles as its interval narrows. Sudden jumps upwards are rare heavy samples.",
                plot.json());
    }

    private static Interval shown(List<TracePoint> trace) {
        TracePoint last = trace.get(trace.size() - 1);
        double lastWidth = last.lnInterval().upper() - last.lnEstimate();
        double most = lastWidth > 0 && Double.isFinite(lastWidth) ? MOST_INTERVALS_SHOWN * lastWidth : 0.1;
        double low = last.lnEstimate();
        double high = low;
        for (TracePoint point : trace) {
            double width = 1.1 * (point.lnInterval().upper() - point.lnEstimate());
            double margin = width > 0 ? Math.min(width, most) : most;
            low = Math.min(low, point.lnEstimate() - margin);
            high = Math.max(high, point.lnEstimate() + margin);
        }
        return new Interval(low, high);
    }

    private static String tip(TracePoint point) {
        return Magnitudes.readable(point.lnEstimate(), point.relativeError()) + " after "
                + Words.counted(point.samples(), "sample") + "\nstandard error "
                + Magnitudes.percent(point.relativeError());
    }

    private static void addHistograms(Page page, List<Histogram> histograms) {
        for (int block = 0; block < Math.min(MOST_HISTOGRAMS, histograms.size()); block++) {
            Histogram histogram = histograms.get(block);
            String title = "The log weights"
                    + (histograms.size() == 1
                            ? ""
                            : " of sampled block " + (block + 1) + " of " + Words.grouped(histograms.size()));
            long positive = Arrays.stream(histogram.counts()).sum();
            if (positive == 0) {
                page.note(title, List.of("No sample reached a perfect matching."));
                continue;
            }
            Plot plot = new Plot(
                            Plot.axis("natural logarithm of the weight"),
                            Plot.axis("samples").put("whole", true))
                    .add(
                            "samples",
                            Shape.BARS,
                            Ink.BLUE,
                            IntStream.range(0, histogram.counts().length)
                                    .filter(bin -> histogram.counts()[bin] > 0)
                                    .mapToObj(bin -> bar(histogram, bin)));
            page.chart(
                    title,
                    Words.counted(positive, "sample")
                            + " had a weight above zero. The narrower the histogram, the fewer"
                            + " are needed; a thin tail far to the right means that a few carry the estimate.",
                    plot.json());
        }
    }

    private static Mark bar(Histogram histogram, int bin) {
        double from = histogram.start(bin);
        double to = histogram.start(bin + 1);
        long samples = histogram.counts()[bin];
        return new Mark(
                Words.significant(from, 8) + " to " + Words.significant(to, 8) + "\n"
                        + Words.counted(samples, "sample"),
                from,
                to,
                (double) samples);
    }
}
