package org.sismatch.cli.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.cli.internal.output.CountText;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.cli.internal.report.Plot.Ink;
import org.sismatch.cli.internal.report.Plot.Mark;
import org.sismatch.cli.internal.report.Plot.Shape;
import org.sismatch.request.Method;
import org.sismatch.result.Count;
import org.sismatch.result.Count.WeightHistogram;

/** A count: the running estimate, the weights and the matrix. */
final class CountPage {
    private static final int MOST_HISTOGRAMS = 4;
    private static final int MOST_BARS = 24;

    private CountPage() {}

    static Page of(LoadedGraph loaded, Count count) {
        Page page = Page.of(CountText.of(loaded, count), banner(count));
        TraceChart.add(page, count.trace(), count.lnBounds());
        // A chain's few runs are no importance weights.
        addHistograms(page, count.rHat().isPresent() ? List.of() : count.histograms());
        MatrixChart.addInput(page, loaded);
        return page;
    }

    private static ReliabilityBanner banner(Count count) {
        if (Double.isNaN(count.lnEstimate())) {
            return ReliabilityBanner.noResult(count);
        }
        if (count.guarantee().isPresent()) {
            String explanation = "By proof, the estimate is "
                    + CountText.claim(count.guarantee().get()) + ".";
            return new ReliabilityBanner(ReliabilityBanner.Tone.GOOD, "Guaranteed.", explanation, count.warnings());
        }
        if (count.parts().stream().anyMatch(part -> part.method() == Method.REJECTION)) {
            ReliabilityBanner.Tone tone = count.reliable() ? ReliabilityBanner.Tone.MIXED : ReliabilityBanner.Tone.BAD;
            return new ReliabilityBanner(tone, "Cut short.", String.join(" ", count.warnings()), List.of());
        }
        // The reason for a count of zero is among the facts.
        return count.obstacle().isPresent() ? ReliabilityBanner.exact(List.of()) : ReliabilityBanner.of(count);
    }

    private static void addHistograms(Page page, List<? extends WeightHistogram> histograms) {
        for (int block = 0; block < Math.min(MOST_HISTOGRAMS, histograms.size()); block++) {
            WeightHistogram histogram = histograms.get(block);
            String title = "The log weights"
                    + (histograms.size() == 1
                            ? ""
                            : " of sampled block " + (block + 1) + " of " + Words.grouped(histograms.size()));
            long positive = samples(histogram, 0, histogram.bins());
            if (positive == 0) {
                page.note(title, List.of("No sample reached a perfect matching."));
                continue;
            }
            Plot plot = new Plot(
                            Plot.axis("natural logarithm of the weight"),
                            Plot.axis("samples").put("whole", true))
                    .add("samples", Shape.BARS, Ink.BLUE, bars(histogram));
            page.chart(
                    title,
                    Words.counted(positive, "sample")
                            + " had a weight above zero. The narrower the histogram, the fewer"
                            + " are needed; a thin tail far to the right means that a few carry the estimate.",
                    plot.json());
        }
    }

    /** Log weights come in steps, so fine bins would catch unequal numbers of them. Neighbours are joined. */
    private static Stream<Mark> bars(WeightHistogram histogram) {

        int joined = (histogram.bins() - 1) / MOST_BARS + 1;
        return IntStream.iterate(0, bin -> bin < histogram.bins(), bin -> bin + joined)
                .mapToObj(bin ->
                        bar(histogram.start(bin), histogram.start(bin + joined), samples(histogram, bin, bin + joined)))
                .filter(bar -> bar.numbers().get(2) > 0);
    }

    private static long samples(WeightHistogram histogram, int from, int to) {
        return IntStream.range(from, Math.min(to, histogram.bins()))
                .mapToLong(histogram::samples)
                .sum();
    }

    private static Mark bar(double from, double to, long samples) {
        return new Mark(
                Words.significant(from, 8) + " to " + Words.significant(to, 8) + "\n"
                        + Words.counted(samples, "sample"),
                from,
                to,
                (double) samples);
    }
}
