package org.sismatch.cli.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.sismatch.cli.internal.output.GraphResult;
import org.sismatch.cli.internal.report.Plot.Ink;
import org.sismatch.cli.internal.report.Plot.Mark;
import org.sismatch.cli.internal.report.Plot.Shape;

/** Costs against a family's n. The axis of the cost is logarithmic, so that exponential growth is a straight line. */
final class CostChart {
    /** Each ink once on a solid line, and once on a dashed one. */
    private static final int MOST_SERIES = 2 * Ink.FOR_SERIES;

    private final String unit;
    private final DoubleFunction<String> words;
    private final Map<String, List<Mark>> series = new LinkedHashMap<>();

    /**
     * Starts without points.
     *
     * @param words writes a cost, given its logarithm
     * @param names of the series, whose places here give them the same colours in each chart
     */
    CostChart(String unit, DoubleFunction<String> words, List<String> names) {
        this.unit = unit;
        this.words = words;
        names.forEach(name -> series.put(name, new ArrayList<>()));
    }

    /** Adds a point, unless its cost is unknown. */
    void add(String name, GraphResult<?> graph, double lnCost) {
        long n = graph.n().orElseThrow();
        if (Double.isFinite(lnCost)) {
            Objects.requireNonNull(series.get(name))
                    .add(new Mark(
                            name + "\n" + words.apply(lnCost) + " at n = " + n, (double) n, Plot.decades(lnCost)));
        }
    }

    void addTo(Page page, String title, String caption) {
        if (series.values().stream().allMatch(List::isEmpty)) {
            return;
        }
        Plot plot = new Plot(Plot.axis("n").put("whole", true), Plot.logAxis(unit));
        int index = 0;
        for (Map.Entry<String, List<Mark>> each :
                series.entrySet().stream().limit(MOST_SERIES).toList()) {
            plot.add(
                    each.getKey(),
                    index < Ink.FOR_SERIES ? Shape.DOTS : Shape.DASHED_DOTS,
                    Ink.ofSeries(index),
                    each.getValue().stream());
            index++;
        }
        String rest = series.size() > MOST_SERIES ? " Only the first " + MOST_SERIES + " are drawn." : "";
        page.chart(title, caption + rest, plot.json().put("legend", true));
    }
}
