package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/** Each edge's probability, row by row. */
public final class MarginalsOutput {
    private MarginalsOutput() {}

    public static JsonObject json(LoadedGraph loaded, Marginals marginals) {
        return AccuracyOutput.addTo(loaded.json(), marginals)
                .put("marginals", objects(loaded, marginals, edge -> edge));
    }

    public static void csv(GraphResult<Marginals> graph, PrintWriter out) {
        Marginals marginals = graph.result();
        Csv.write(
                List.of("family", "n", "row", "column", "probability", "standard_error", "below", "exact", "reliable"),
                objects(
                        graph.loaded(),
                        marginals,
                        edge -> graph.addTo(edge)
                                .put("exact", marginals.exact())
                                .put("reliable", marginals.reliable())),
                out);
    }

    private static List<JsonObject> objects(LoadedGraph loaded, Marginals marginals, UnaryOperator<JsonObject> more) {
        List<Line> lines = lines(loaded, marginals);
        return new AbstractList<>() {
            @Override
            public JsonObject get(int index) {
                Line line = lines.get(index);
                return more.apply(AccuracyOutput.addTo(
                        new JsonObject().put("row", line.row).put("column", line.column), line.probability));
            }

            @Override
            public int size() {
                return lines.size();
            }
        };
    }

    private record Line(String row, String column, Probability probability) {}

    /** The edges, and then what may stay unmatched. The former are made as they are written, since there may be millions. */
    private static List<Line> lines(LoadedGraph loaded, Marginals marginals) {
        Graph graph = marginals.allowed().orElse(loaded.graph());
        if (tellsNothing(graph, marginals)) {
            return List.of();
        }
        List<Line> unmatched = new ArrayList<>();
        IntStream.range(0, graph.rows())
                .forEach(row -> marginals
                        .unmatchedRow(row)
                        .ifPresent(chance -> unmatched.add(new Line(graph.rowName(row), Words.UNMATCHED, chance))));
        IntStream.range(0, graph.columns())
                .forEach(column -> marginals
                        .unmatchedColumn(column)
                        .ifPresent(
                                chance -> unmatched.add(new Line(Words.UNMATCHED, graph.columnName(column), chance))));
        int[] rowOf = rowOfEachEdge(graph);
        return new AbstractList<>() {
            @Override
            public Line get(int edge) {
                return edge >= graph.edges()
                        ? unmatched.get(edge - graph.edges())
                        : new Line(
                                graph.rowName(rowOf[edge]),
                                graph.columnName(graph.column(edge)),
                                marginals.probability(edge));
            }

            @Override
            public int size() {
                return graph.edges() + unmatched.size();
            }
        };
    }

    public static ResultText text(LoadedGraph loaded, Marginals marginals) {
        Graph graph = marginals.allowed().orElse(loaded.graph());
        if (tellsNothing(graph, marginals)) {
            return new ResultText(
                    "No probabilities: the run ended before its first sample",
                    marginals,
                    new TextTable(),
                    details(loaded, marginals));
        }
        List<String> ends = ends(loaded);
        TextTable table =
                new TextTable().add(ends.get(0), ends.get(1), "Probability", marginals.exact() ? "" : "Standard error");
        for (Line line : lines(loaded, marginals)) {
            table.add(
                    line.row,
                    line.column,
                    AccuracyOutput.value(line.probability),
                    AccuracyOutput.error(line.probability));
        }
        return new ResultText(
                subject(loaded) + AccuracyOutput.mark(marginals), marginals, table, details(loaded, marginals));
    }

    /** What the probabilities are of. */
    public static String subject(LoadedGraph loaded) {
        if (loaded.isTable()) {
            return "The probability that each cell of a random table is "
                    + (loaded.tables().orElseThrow().kind().hasCounts() ? "above 0" : "1");
        }
        return "The probability of each edge in a random " + loaded.noun();
    }

    /** The headings of an edge's two ends. */
    public static List<String> ends(LoadedGraph loaded) {
        return loaded.isUndirected() ? List.of("Vertex", "Partner") : List.of("Row", "Column");
    }

    /** The details alone, without a line for each of what may be millions of edges. */
    public static TextTable details(LoadedGraph loaded, Result marginals) {
        TextTable details = new TextTable();
        if (marginals.samples() > 0) {
            details.add("Largest error", Rounded.error(marginals.error()));
        }
        return AccuracyOutput.addTo(loaded.addTo(details), marginals);
    }

    /** A run that was cut off should not spend long on listing millions of unknowns. */
    private static boolean tellsNothing(Graph graph, Marginals marginals) {
        return !marginals.exact()
                && IntStream.range(0, graph.edges())
                        .allMatch(
                                edge -> Double.isNaN(marginals.probability(edge).value()));
    }

    private static int[] rowOfEachEdge(Graph graph) {
        int[] rowOf = new int[graph.edges()];
        for (int row = 0; row < graph.rows(); row++) {
            Arrays.fill(rowOf, graph.firstEdge(row), graph.endEdge(row), row);
        }
        return rowOf;
    }
}
