package org.sismatch.cli.internal.output;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/** Each edge's probability, row by row. */
public final class MarginalsOutput {
    private MarginalsOutput() {}

    public static JsonObject json(LoadedGraph loaded, Marginals marginals) {
        Graph graph = loaded.graph();
        // Made as they are written, since there may be millions.
        List<JsonObject> edges = new AbstractList<>() {
            private final int[] rowOf = rowOfEachEdge(graph);
            private final int size = tellsNothing(graph, marginals) ? 0 : graph.edges();

            @Override
            public JsonObject get(int edge) {
                JsonObject json = new JsonObject()
                        .put("row", graph.rowName(rowOf[edge]))
                        .put("column", graph.columnName(graph.column(edge)));
                return AccuracyOutput.addTo(json, marginals.probability(edge));
            }

            @Override
            public int size() {
                return size;
            }
        };
        return AccuracyOutput.addTo(loaded.json(), marginals).put("marginals", edges);
    }

    public static ResultText text(LoadedGraph loaded, Marginals marginals) {
        Graph graph = loaded.graph();
        if (tellsNothing(graph, marginals)) {
            return new ResultText(
                    "No probabilities: the run ended before its first sample",
                    marginals,
                    new TextTable(),
                    details(loaded, marginals));
        }
        TextTable table =
                new TextTable().add("Row", "Column", "Probability", marginals.exact() ? "" : "Standard error");
        int[] rowOf = rowOfEachEdge(graph);
        for (int edge = 0; edge < graph.edges(); edge++) {
            Probability probability = marginals.probability(edge);
            table.add(
                    graph.rowName(rowOf[edge]),
                    graph.columnName(graph.column(edge)),
                    AccuracyOutput.value(probability),
                    AccuracyOutput.error(probability));
        }
        String subject = (graph.edges() == 1 ? "The probability of " : "The probabilities of ")
                + Words.counted(graph.edges(), "edge");
        return new ResultText(subject + AccuracyOutput.mark(marginals), marginals, table, details(loaded, marginals));
    }

    /** The details alone, without a line for each of what may be millions of edges. */
    public static TextTable details(LoadedGraph loaded, Result marginals) {
        TextTable details = new TextTable();
        if (marginals.samples() > 0) {
            details.add("Largest error", Words.significant(marginals.error(), 2));
        }
        return AccuracyOutput.addTo(details.add("Graph", loaded.summary()), marginals);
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
