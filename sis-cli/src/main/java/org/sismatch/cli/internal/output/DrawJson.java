package org.sismatch.cli.internal.output;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.PrintWriter;
import java.util.stream.IntStream;
import org.sismatch.result.Draws;
import org.sismatch.result.Result;

/** One JSON object, whose list of draws is written as they come. Only after it is known whether it was cut short. */
class DrawJson extends DrawWriter {
    private boolean first = true;

    private final LoadedGraph loaded;

    DrawJson(LoadedGraph loaded, boolean weighted, PrintWriter out) {
        super(loaded.graph(), weighted, out);
        this.loaded = loaded;
    }

    @Override
    String head(Result accuracy) {
        return opening(AccuracyOutput.addTo(fields(), accuracy).remove("interrupted"), "draws");
    }

    /** An object's fields, up to the bracket that opens one more: a list. */
    static String opening(JsonObject fields, String list) {
        String text = fields.toString();
        return text.substring(0, text.lastIndexOf('}')).stripTrailing() + ",\n  \"" + list + "\" : [";
    }

    static String number(double value) {
        return Double.isFinite(value) ? digits(value) : "null";
    }

    /** A vertex by its name, or by its number if the graph has no names. */
    final String vertex(String name) {
        return graph.hasNames()
                ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(name)) + '"'
                : name;
    }

    @Override
    void append(Draws.Draw draw, StringBuilder line) {
        line.append(first ? "\n    " : ",\n    ").append(weighted ? "{ \"" + key() + "\" : [" : "[");
        first = false;
        appendItems(draw, line);
        line.append(" ]");
        if (weighted) {
            line.append(", \"log_weight\" : ").append(number(draw.logWeight())).append(" }");
        }
    }

    JsonObject fields() {
        return loaded.json()
                .put(
                        "row_names",
                        IntStream.range(0, graph.rows())
                                .mapToObj(graph::rowName)
                                .toList());
    }

    /** What a weighted draw's list is called. */
    String key() {
        return "columns";
    }

    void appendItems(Draws.Draw draw, StringBuilder line) {
        int[] columns = draw.columns();
        for (int row = 0; row < columns.length; row++) {
            line.append(row == 0 ? " " : ", ");
            if (columns[row] < 0) {
                line.append("null");
            } else if (graph.hasNames()) {
                line.append(vertex(graph.columnName(columns[row])));
            } else {
                line.append(columns[row] + 1);
            }
        }
    }

    @Override
    String tail(boolean complete, boolean interrupted) {
        return "\n  ],\n  \"complete\" : " + complete + ",\n  \"interrupted\" : " + interrupted + "\n}\n";
    }
}
