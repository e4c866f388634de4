package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.sismatch.result.Draws;

/** Drawn tables as JSON: each a list of its rows of entries, or for a graph a list of its edges. */
final class TableJson extends DrawJson {
    private final LoadedMargins asked;

    TableJson(LoadedGraph loaded, LoadedMargins asked, boolean weighted, PrintWriter out) {
        super(loaded, weighted, out);
        this.asked = asked;
    }

    @Override
    JsonObject fields() {
        return super.fields()
                .put(
                        "column_names",
                        IntStream.range(0, graph.columns())
                                .mapToObj(graph::columnName)
                                .toList());
    }

    @Override
    String key() {
        return asked.isEdgeList() ? "edges" : "table";
    }

    @Override
    void appendItems(Draws.Draw draw, StringBuilder line) {
        StringJoiner items = new StringJoiner(", ", " ", "");
        draw.table().ifPresent(table -> {
            for (int row = 0; row < table.rows(); row++) {
                if (asked.isEdgeList()) {
                    for (int column : asked.partnersOf(table, row)) {
                        items.add("[" + vertex(table.rowName(row)) + ", " + vertex(table.columnName(column)) + "]");
                    }
                } else {
                    items.add(Arrays.toString(LoadedMargins.entries(table, row)));
                }
            }
        });
        line.append(items);
    }
}
