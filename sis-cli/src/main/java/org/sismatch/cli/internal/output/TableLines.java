package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.result.Draws;
import org.sismatch.result.Result;

/** Drawn tables as CSV, with the draw's number first: a line for each row of a table, or for each edge of a graph. */
final class TableLines extends DrawWriter {
    private final LoadedMargins asked;
    private final String[] rows;
    private final String[] columns;
    private long drawn;

    TableLines(LoadedMargins asked, boolean weighted, PrintWriter out) {
        super(asked.names(), weighted, out);
        this.asked = asked;
        rows = IntStream.range(0, graph.rows())
                .mapToObj(row -> Csv.cell(graph.rowName(row)))
                .toArray(String[]::new);
        columns = IntStream.range(0, graph.columns())
                .mapToObj(column -> Csv.cell(graph.columnName(column)))
                .toArray(String[]::new);
    }

    @Override
    String head(Result accuracy) {
        return (asked.isEdgeList() ? "draw,from,to" : "draw,row," + String.join(",", columns))
                + (weighted ? ",log_weight\n" : "\n");
    }

    @Override
    void append(Draws.Draw draw, StringBuilder line) {
        drawn++;
        String end = !weighted ? "\n" : "," + logWeight(draw) + "\n";
        if (draw.table().isEmpty()) {
            line.append(drawn)
                    .append(",".repeat(asked.isEdgeList() ? 2 : 1 + columns.length))
                    .append(end);
            return;
        }
        Graph table = draw.table().orElseThrow();
        for (int row = 0; row < rows.length; row++) {
            if (asked.isEdgeList()) {
                for (int column : asked.partnersOf(table, row)) {
                    line.append(drawn)
                            .append(',')
                            .append(rows[row])
                            .append(',')
                            .append(columns[column])
                            .append(end);
                }
            } else {
                line.append(drawn).append(',').append(rows[row]);
                for (int entry : LoadedMargins.entries(table, row)) {
                    line.append(',').append(entry);
                }
                line.append(end);
            }
        }
    }
}
