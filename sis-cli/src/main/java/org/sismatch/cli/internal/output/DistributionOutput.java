package org.sismatch.cli.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sismatch.result.Distribution;
import org.sismatch.result.Interval;

/** The law of a statistic, in full as JSON and at a glance as text. */
final class DistributionOutput {
    private static final int MOST_LINES = 40;
    private static final int LONGEST_BAR = 40;
    private static final int DIGITS = 15;

    private DistributionOutput() {}

    /** A bin of several values gives its middle as {@code value}, and its ends as {@code lower} and {@code upper}. */
    static List<JsonObject> json(Distribution distribution) {
        return distribution.bins().stream().map(DistributionOutput::json).toList();
    }

    private static JsonObject json(Distribution.Bin bin) {
        Interval values = bin.values();
        JsonObject json = new JsonObject();
        if (values.lower() == values.upper()) {
            json.put("value", number(values.lower()));
        } else {
            json.put("value", values.lower() / 2 + values.upper() / 2)
                    .put("lower", number(values.lower()))
                    .put("upper", number(values.upper()));
        }
        return AccuracyOutput.addTo(json, bin.probability());
    }

    private static Object number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 0x1p53 ? (Object) (long) value : (Object) value;
    }

    static TextTable text(Distribution distribution, boolean exact) {
        List<Line> lines = lines(distribution.bins());
        double highest = lines.stream().mapToDouble(Line::probability).max().orElse(0);
        TextTable table = new TextTable().add("Value", "Probability");
        for (Line line : lines) {
            table.add(line.values(), Words.significant(line.probability(), exact ? 6 : 3), "#".repeat((int)
                            Math.round(LONGEST_BAR * line.probability() / highest)));
        }
        return lines.isEmpty() ? new TextTable() : table;
    }

    /** One line for each bin if they are few, and otherwise for each stretch of a round width. */
    private static List<Line> lines(List<Distribution.Bin> bins) {
        double width = bins.size() > MOST_LINES ? roundWidth(bins) : 0;
        Map<Double, Line> lines = new LinkedHashMap<>();
        for (Distribution.Bin bin : bins) {
            Line line = new Line(
                    bin.values().lower(),
                    bin.values().upper(),
                    bin.probability().value());
            lines.merge(width > 0 ? Math.floor(line.from / width) + 0.0 : line.from, line, Line::joined);
        }
        return List.copyOf(lines.values());
    }

    private static double roundWidth(List<Distribution.Bin> bins) {
        double least = bins.get(bins.size() - 1).values().upper() / MOST_LINES
                - bins.get(0).values().lower() / MOST_LINES;
        // A power of two never cuts through one of the bins, whose widths are such powers too.
        return Math.scalb(2.0, Math.getExponent(least));
    }

    private record Line(double from, double to, double probability) {
        Line joined(Line next) {
            return new Line(from, next.to, probability + next.probability);
        }

        String values() {
            return Words.significant(from, DIGITS) + (from == to ? "" : " to " + Words.significant(to, DIGITS));
        }
    }
}
