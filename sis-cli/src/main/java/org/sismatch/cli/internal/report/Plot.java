package org.sismatch.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sismatch.cli.internal.output.JsonObject;

/** A chart on two axes of numbers, as the page's script reads it. Each mark carries the text of its tooltip. */
final class Plot {
    /** How a series is drawn, and what numbers make one of its marks. */
    enum Shape {
        /** x and y. */
        LINE,
        /** x and y. */
        DASHES,
        /** x and y, with a dot on each. */
        DOTS,
        /** The same on a dashed line. */
        DASHED_DOTS,
        /** x, the lower y and the upper y. */
        BAND,
        /** The left x, the right x and the height. */
        BARS,
        /** The lower and the upper y of a stripe across the whole chart. */
        ZONE,
        /** The x of an upright line, which its tooltip labels. */
        RULE
    }

    /** The colours, which the script defines. */
    enum Ink {
        BLUE,
        ORANGE,
        GREEN,
        PURPLE,
        RED,
        TEAL,
        BROWN,
        PINK,
        PALE,
        RED_WASH,
        BLACK;

        /** How many of these, from the first, tell series apart. */
        static final int FOR_SERIES = 8;

        static Ink ofSeries(int index) {
            return values()[index % FOR_SERIES];
        }
    }

    private final JsonObject x;
    private final JsonObject y;
    private final List<JsonObject> series = new ArrayList<>();

    Plot(JsonObject x, JsonObject y) {
        this.x = x;
        this.y = y;
    }

    /** An axis, which may also be given {@code whole} ticks, a {@code min} and a {@code max}. */
    static JsonObject axis(String name) {
        return new JsonObject().put("name", name);
    }

    /** An axis whose values are {@link #decades}, and whose ticks are the powers of ten. */
    static JsonObject logAxis(String name) {
        return axis(name).put("powers", true).put("whole", true);
    }

    static double decades(double ln) {
        return ln / Math.log(10);
    }

    record Mark(String tip, List<Double> numbers) {
        Mark(String tip, Double... numbers) {
            this(tip, List.of(numbers));
        }
    }

    /** Adds a series, without the marks that have no place on the axes. */
    Plot add(String name, Shape shape, Ink ink, Stream<Mark> marks) {
        List<JsonObject> data = marks.filter(mark -> mark.numbers.stream().allMatch(Double::isFinite))
                .map(mark -> new JsonObject().put("value", mark.numbers).put("tip", mark.tip))
                .toList();
        if (!data.isEmpty()) {
            series.add(new JsonObject()
                    .put("name", name)
                    .put("shape", shape.name())
                    .put("ink", ink.name())
                    .put("data", data));
        }
        return this;
    }

    JsonObject json() {
        return new JsonObject().put("kind", "plot").put("x", x).put("y", y).put("series", series);
    }
}
