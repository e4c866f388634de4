package org.sismatch.cli.internal.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.cli.internal.output.AccuracyOutput;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.MarginalsOutput;
import org.sismatch.result.Marginals;

/** The edges' probabilities as a heat map. */
final class MarginalsPage {
    private static final int MOST_EDGES_LISTED = 20;

    private MarginalsPage() {}

    static Page of(LoadedGraph loaded, Marginals marginals) {
        Graph graph = marginals.allowed().orElse(loaded.graph());
        Page page = new Page(MarginalsOutput.subject(loaded), ReliabilityBanner.of(marginals))
                .facts(MarginalsOutput.details(loaded, marginals).lines());
        if (IntStream.range(0, graph.edges())
                        .anyMatch(
                                edge -> Double.isNaN(marginals.probability(edge).value()))
                || graph.edges() == 0) {
            MatrixChart.addInput(page, loaded);
            return page;
        }
        MatrixChart matrix = new MatrixChart(graph);
        String noun = loaded.isTable() ? "cell" : "edge";
        String never = marginals.exact() ? "in no " + loaded.noun() : "in no sample";
        page.chart(
                "The heat map",
                (matrix.isBinned() ? matrix.cellSize() + ", and shows the largest probability. " : "")
                        + "Darker is likelier. Grey is allowed but occurs " + never + ", and white is not allowed.",
                matrix.largest(
                        edge -> marginals.probability(edge).value(),
                        edge -> AccuracyOutput.withError(marginals.probability(edge))
                                .replace("+-", "±")));
        List<String> ends = MarginalsOutput.ends(loaded);
        page.table(
                "The likeliest " + noun + "s",
                List.of(ends.get(0), ends.get(1), "Probability"),
                likeliest(graph, marginals, loaded.isUndirected()).stream()
                        .map(edge -> List.of(
                                Html.name(graph.rowName(edge.row)),
                                Html.name(graph.columnName(graph.column(edge.number))),
                                AccuracyOutput.withError(marginals.probability(edge.number))))
                        .toList());
        List<List<String>> unmatched = IntStream.range(0, graph.rows())
                .boxed()
                .flatMap(row -> marginals.unmatchedRow(row).stream()
                        .map(chance -> List.of(Html.name(graph.rowName(row)), AccuracyOutput.withError(chance))))
                .toList();
        return unmatched.isEmpty()
                ? page
                : page.table("Staying unmatched", List.of(ends.get(0), "Probability"), unmatched);
    }

    private record Edge(int row, int number, double probability) {}

    private static List<Edge> likeliest(Graph graph, Marginals marginals, boolean undirected) {
        Comparator<Edge> likelierFirst =
                Comparator.comparingDouble(Edge::probability).reversed().thenComparingInt(Edge::number);
        PriorityQueue<Edge> kept = new PriorityQueue<>(likelierFirst.reversed());
        Set<String> listed = new HashSet<>();
        for (int row = 0; row < graph.rows(); row++) {
            if (undirected) {
                listed.add(graph.rowName(row));
            }
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                // An undirected edge is there from both of its ends.
                if (!listed.contains(graph.columnName(graph.column(edge)))) {
                    kept.add(new Edge(row, edge, marginals.probability(edge).value()));
                }
                if (kept.size() > MOST_EDGES_LISTED) {
                    kept.remove();
                }
            }
        }
        return kept.stream().sorted(likelierFirst).toList();
    }
}
