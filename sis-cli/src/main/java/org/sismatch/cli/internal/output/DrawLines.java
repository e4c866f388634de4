package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.result.Draws;
import org.sismatch.result.Result;

/** One draw a line. With names it is CSV under a header of the rows' names. */
final class DrawLines extends DrawWriter {
    private final String[] cells;
    private final char separator;

    DrawLines(Graph graph, boolean weighted, PrintWriter out) {
        super(graph, weighted, out);
        separator = graph.hasNames() ? ',' : ' ';
        cells = new String[graph.hasNames() ? graph.columns() : 0];
        Arrays.setAll(cells, column -> Csv.cell(graph.columnName(column)));
    }

    @Override
    String head(Result accuracy) {
        return graph.hasNames()
                ? IntStream.range(0, graph.rows())
                        .mapToObj(row -> Csv.cell(graph.rowName(row)))
                        .collect(Collectors.joining(",", "", weighted ? ",log_weight\n" : "\n"))
                : "";
    }

    @Override
    void append(Draws.Draw draw, StringBuilder line) {
        for (int column : draw.columns()) {
            if (column < 0 && graph.rules().isPartial() && Double.isFinite(draw.logWeight())) {
                line.append(Words.UNMATCHED);
            } else if (!graph.hasNames()) {
                line.append(column + 1);
            } else if (column >= 0) {
                line.append(cells[column]);
            }
            line.append(separator);
        }
        if (weighted) {
            line.append(logWeight(draw));
        } else {
            line.setLength(Math.max(0, line.length() - 1));
        }
        line.append('\n');
    }
}
