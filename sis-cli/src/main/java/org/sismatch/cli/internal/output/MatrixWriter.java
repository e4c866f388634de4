package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;

/** A graph's matrix for another program. Every weight has the digits that read back to the same number. */
public final class MatrixWriter {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 8;

    private MatrixWriter() {}

    /** The coordinate form. The format has no place for names, so they are comments, which sis reads back. */
    public static void matrixMarket(Graph graph, PrintWriter out) {
        out.print("%%MatrixMarket matrix coordinate " + field(graph) + " general\n");
        if (graph.hasNames()) {
            out.print("% names\n");
            IntStream.range(0, graph.rows()).forEach(row -> out.print(comment("row", row, graph.rowName(row))));
            IntStream.range(0, graph.columns())
                    .forEach(column -> out.print(comment("column", column, graph.columnName(column))));
        }
        out.print(graph.rows() + " " + graph.columns() + " " + graph.edges() + "\n");
        writeRows(graph, out, (line, row) -> {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                line.append(row + 1).append(' ').append(graph.column(edge) + 1);
                (graph.isWeighted() ? line.append(' ').append(weight(graph, edge)) : line).append('\n');
            }
        });
    }

    /** Every cell, under a header and after a first column of names if the graph has them. */
    public static void csv(Graph graph, PrintWriter out) {
        long cells = (long) graph.rows() * graph.columns();
        if (cells == 0 || cells > Graph.MAX_EDGES) {
            throw new InputException("a table of " + graph.rows() + " x " + graph.columns() + " has "
                    + (cells == 0 ? "no cell" : "more than " + Words.counted(Graph.MAX_EDGES, "cell"))
                    + "; leave out --csv for Matrix Market, which lists the edges");
        }
        if (graph.hasNames()) {
            IntStream.range(0, graph.columns()).forEach(column -> out.print("," + Csv.cell(graph.columnName(column))));
            out.print('\n');
        }
        writeRows(graph, out, (line, row) -> {
            if (graph.hasNames()) {
                line.append(Csv.cell(graph.rowName(row))).append(',');
            }
            int edge = graph.firstEdge(row);
            for (int column = 0; column < graph.columns(); column++) {
                boolean filled = edge < graph.endEdge(row) && graph.column(edge) == column;
                line.append(filled ? weight(graph, edge++) : "0").append(column + 1 < graph.columns() ? ',' : '\n');
            }
        });
    }

    /** A name that CSV does not keep to the letter, since a spreadsheet would run it. */
    public static Optional<String> formulaAmongNames(Graph graph) {
        return Stream.concat(
                        IntStream.range(0, graph.rows()).mapToObj(graph::rowName),
                        IntStream.range(0, graph.columns()).mapToObj(graph::columnName))
                .filter(Csv::isFormula)
                .findFirst();
    }

    private static void writeRows(Graph graph, PrintWriter out, ObjIntConsumer<StringBuilder> ofRow) {
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < graph.rows() && (row % ROWS_BETWEEN_CHECKS != 0 || !out.checkError()); row++) {
            line.setLength(0);
            ofRow.accept(line, row);
            out.append(line);
        }
    }

    /** Other programs hold an integer in 64 bits, so larger ones are declared real. They keep their digits. */
    private static String field(Graph graph) {
        if (!graph.isWeighted()) {
            return "pattern";
        }
        return graph.hasWholeWeights()
                        && IntStream.range(0, graph.edges()).allMatch(edge -> graph.weight(edge) < 0x1p63)
                ? "integer"
                : "real";
    }

    private static String weight(Graph graph, int edge) {
        return graph.hasWholeWeights() ? graph.wholeWeight(edge).toString() : DrawWriter.digits(graph.weight(edge));
    }

    /** A backslash and whatever may end a line are written as a backslash, a u and four hexadecimal digits. */
    private static String comment(String side, int index, String name) {
        StringBuilder line = new StringBuilder("% " + side + " " + (index + 1) + " ");
        name.chars()
                .forEach(letter -> line.append(
                        letter == '\\' || Character.isISOControl(letter) || letter == 0x2028 || letter == 0x2029
                                ? "\\u" + HexFormat.of().toHexDigits((char) letter)
                                : String.valueOf((char) letter)));
        return line.append('\n').toString();
    }
}
