package org.sismatch.cli.internal.report;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.Rounded;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.cli.internal.report.Plot.Ink;
import org.sismatch.cli.internal.report.Plot.Mark;
import org.sismatch.cli.internal.report.Plot.Shape;
import org.sismatch.result.Count.RunningEstimate;
import org.sismatch.result.Interval;

/** A count's running estimate with its interval, and the values that the proven bounds rule out. */
final class TraceChart {
    /** The first intervals can be so wide that they would flatten the rest, so the axis ends at a multiple of the last. */
    private static final double MOST_INTERVALS_SHOWN = 6;

    private TraceChart() {}

    static void add(Page page, List<? extends RunningEstimate> all, Interval bounds) {
        List<? extends RunningEstimate> trace = all.stream()
                .filter(point -> Double.isFinite(point.lnEstimate()))
                .toList();
        if (trace.isEmpty()) {
            return;
        }
        Interval shown = shown(trace, bounds);
        // Within a factor of ten a plain axis reads better, in a unit that keeps its numbers short.
        boolean plain = Plot.decades(shown.upper() - shown.lower()) < 1;
        double last = trace.get(trace.size() - 1).lnEstimate();
        long decade = (long) Math.floor(Plot.decades(last));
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
                        "proven impossible",
                        Shape.ZONE,
                        Ink.RED_WASH,
                        Stream.of(
                                        new Interval(shown.lower(), Math.max(shown.lower(), bounds.lower())),
                                        new Interval(Math.min(bounds.upper(), shown.upper()), shown.upper()))
                                .filter(zone -> zone.lower() < zone.upper())
                                .map(zone ->
                                        new Mark("", y.applyAsDouble(zone.lower()), y.applyAsDouble(zone.upper()))))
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
                "A sound estimate settles as its interval narrows. A sudden jump upwards is a rare sample of large weight.",
                plot.json());
    }

    private static Interval shown(List<? extends RunningEstimate> trace, Interval bounds) {
        RunningEstimate last = trace.get(trace.size() - 1);
        double lastWidth = last.lnInterval().upper() - last.lnEstimate();
        double most = lastWidth > 0 && Double.isFinite(lastWidth) ? MOST_INTERVALS_SHOWN * lastWidth : 0.1;
        double low = last.lnEstimate();
        double high = low;
        for (RunningEstimate point : trace) {
            double width = point.lnInterval().upper() - point.lnEstimate();
            double margin = width > 0 ? Math.min(width, most) : most;
            low = Math.min(low, point.lnEstimate() - margin);
            high = Math.max(high, point.lnEstimate() + margin);
        }
        // A bound that the estimate breaks is always in sight.
        low = Math.min(low, bounds.upper());
        high = Math.max(high, bounds.lower());
        double room = 0.04 * (high - low);
        return new Interval(low - room, high + room);
    }

    private static String tip(RunningEstimate point) {
        return Rounded.magnitude(point.lnEstimate(), point.relativeError()) + " after "
                + Words.counted(point.samples(), "sample") + "\nstandard error "
                + Rounded.percent(point.relativeError());
    }
}
