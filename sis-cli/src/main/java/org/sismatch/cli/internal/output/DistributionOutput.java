package org.sismatch.cli.internal.output;

import java.util.List;
import org.sismatch.result.Distribution;
import org.sismatch.result.Interval;

/** The law of a statistic, in full as JSON and at a glance as text. */
final class DistributionOutput {
    private static final int MOST_LINES = 40;
    private static final int LONGEST_BAR = 40;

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

    static TextTable text(Distribution distribution) {
        List<Distribution.Bin> bins = distribution.bins();
        if (Bars.isShapeless(bins, MOST_LINES)) {
            return new TextTable();
        }
        List<Bars.Bar> bars = bins.size() > MOST_LINES ? Bars.joined(bins, MOST_LINES) : Bars.separate(bins);
        double highest = bars.stream().mapToDouble(Bars.Bar::probability).max().orElseThrow();
        TextTable table = new TextTable().add("Value", "Probability");
        for (Bars.Bar bar : bars) {
            int length = (int) Math.round(LONGEST_BAR * bar.probability() / highest);
            table.add(bar.values(), bar.probabilityText(), "#".repeat(length));
        }
        return table;
    }
}
