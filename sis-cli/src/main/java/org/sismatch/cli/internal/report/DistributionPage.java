package org.sismatch.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.sismatch.cli.internal.output.Bars;
import org.sismatch.cli.internal.output.Bars.Bar;
import org.sismatch.cli.internal.output.ExpectationOutput;
import org.sismatch.cli.internal.output.IndependenceOutput;
import org.sismatch.cli.internal.output.LoadedData;
import org.sismatch.cli.internal.report.Plot.Ink;
import org.sismatch.cli.internal.report.Plot.Mark;
import org.sismatch.cli.internal.report.Plot.Shape;
import org.sismatch.result.Distribution;
import org.sismatch.result.Distribution.Bin;
import org.sismatch.result.Expectation;
import org.sismatch.result.Independence;

/** A statistic's distribution with the observed value, for an expectation and for the test of independence. */
final class DistributionPage {
    private static final int MOST_BARS = 60;

    /** A tail that holds less than this would only squeeze the visible bars. */
    private static final double INVISIBLE = 1e-6;

    private DistributionPage() {}

    static Page of(ExpectationOutput output) {
        Expectation result = output.expectation();
        Page page = Page.of(output.text(), ReliabilityBanner.of(result));
        OptionalDouble observed = result.observed();
        double value = observed.orElse(Double.NaN);
        boolean low = observed.isPresent()
                && result.pLess().orElseThrow().value()
                        < result.pGreater().orElseThrow().value();
        Observed marked = new Observed(
                value,
                output.value(value),
                low ? "at most the observed value" : "at least the observed value",
                x -> low ? x <= value : x >= value);
        addLaw(
                page,
                Html.name(output.statistic()),
                "Over random " + output.loaded().noun() + "s.",
                result.distribution(),
                marked);
        return page;
    }

    static Page of(LoadedData data, Independence test) {
        Page page = Page.of(
                IndependenceOutput.text(data, test),
                ReliabilityBanner.of(test).withWarnings(data.dropped().stream().toList()));
        double tau = (double) test.tau();
        addLaw(
                page,
                "tau",
                "If the value were independent of the covariate. The orange part is the two-sided p-value.",
                test.nullDistribution(),
                new Observed(
                        tau, Long.toString(test.tau()), "at least as far from 0", x -> Math.abs(x) >= Math.abs(tau)));
        return page;
    }

    /** The value, NaN if there is none, and the tail that it cuts off. */
    private record Observed(double value, String text, String tailName, DoublePredicate tail) {
        double share(Bar bar) {
            return bar.bins().stream()
                    .filter(bin -> tail.test(bin.values().lower())
                            && tail.test(bin.values().upper()))
                    .mapToDouble(bin -> bin.probability().value())
                    .sum();
        }
    }

    private static void addLaw(Page page, String name, String caption, Distribution law, Observed observed) {
        String title = "The distribution of " + name;
        if (Bars.isShapeless(law.bins(), MOST_BARS)) {
            if (!law.bins().isEmpty()) {
                page.note(
                        title,
                        List.of("Only its two tails were computed. For a histogram of samples, add --method sis."));
            }
            return;
        }
        List<Bar> bars = Bars.joined(visible(law.bins(), observed.value), MOST_BARS);
        boolean whole = law.bins().stream()
                .allMatch(bin -> bin.values().lower() == Math.rint(bin.values().lower()));
        String label = "observed: " + observed.text;
        Plot plot = new Plot(Plot.axis(name).put("whole", whole), Plot.axis("probability"))
                .add(
                        name,
                        Shape.BARS,
                        Ink.BLUE,
                        bars.stream()
                                .filter(bar -> observed.share(bar) < bar.probability())
                                .map(bar -> mark(bar, bar.probability())))
                .add(
                        observed.tailName,
                        Shape.BARS,
                        Ink.ORANGE,
                        bars.stream().filter(bar -> observed.share(bar) > 0).map(bar -> mark(bar, observed.share(bar))))
                .add(label, Shape.RULE, Ink.BLACK, Stream.of(new Mark(label, observed.value)));
        page.chart(title, caption, plot.json());
    }

    /** Without the far tails, but never short of the observed value. */
    private static List<Bin> visible(List<Bin> bins, double observed) {
        List<Bin> kept = new ArrayList<>();
        double below = 0;
        for (Bin bin : bins) {
            boolean high = below > 1 - INVISIBLE && !(bin.values().lower() <= observed);
            below += bin.probability().value();
            boolean low = below < INVISIBLE && !(bin.values().upper() >= observed);
            if (!low && !high) {
                kept.add(bin);
            }
        }
        return kept;
    }

    private static Mark mark(Bar bar, double height) {
        return new Mark(bar.values() + "\nprobability " + bar.probabilityText(), bar.left(), bar.right(), height);
    }
}
