package org.sismatch.internal.plugin.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.internal.problem.Graphs;
import org.sismatch.internal.problem.Support;
import org.sismatch.internal.run.Control;

/** The graphs of the check, smallest first. Each has a matching, and a permanent that brute force finds. */
final class SmallGraphs {
    /** A graph unlike the others, prepared between calls to expose a provider that keeps state. */
    static final Graph OTHER = band(9, 1, 1);

    private static final double[] WEIGHTS = {0.5, 1, 1.5, 2, 3};
    private static final int LARGEST_RANDOM = 6;
    private static final int LONGEST_BAND = 7;

    private SmallGraphs() {}

    /** As orderings and proposals get them: no taller than wide, and every edge in some matching. */
    static List<Graph> reduced() {
        return sorted(ofAnyShape().stream().map(graph -> Support.of(graph).graph()));
    }

    /** The same and a few larger ones, for an estimator, which may sum a small graph exactly and have its fault beyond. */
    static List<Graph> forEstimators() {
        Stream<Graph> larger = Stream.of(
                of(10, 10, (row, column) -> WEIGHTS[(row * row + 3 * column) % WEIGHTS.length]),
                of(12, 13, (row, column) -> Math.abs(row - column) <= 2 ? WEIGHTS[column % WEIGHTS.length] : 0),
                band(16, 2, 2),
                band(24, 1, 1));
        return Stream.concat(reduced().stream(), larger).toList();
    }

    /** Whether a graph is one of the larger ones. */
    static boolean isLarge(Graph graph) {
        return graph.rows() > LONGEST_BAND;
    }

    /** As users may give them: of any shape, and not reduced. */
    static List<Graph> ofAnyShape() {
        List<Graph> graphs = new ArrayList<>();
        RandomGenerator random = new SplittableRandom(1);
        for (int n = 1; n <= 4; n++) {
            graphs.add(of(n, n, (row, column) -> 1));
            graphs.add(of(n, n + 1, (row, column) -> 1));
            graphs.add(of(n + 1, n, (row, column) -> row == column ? 2 : 1));
        }
        for (int n = 3; n <= LONGEST_BAND; n++) {
            graphs.add(band(n, 1, 1));
            graphs.add(band(n, 1, 2));
        }
        for (int n = 3; n <= 5; n++) {
            graphs.add(band(n, 2, 2));
            graphs.add(band(n, 0, 1));
            graphs.add(of(n, n, (row, column) -> row == column ? 0 : 1));
        }
        for (int n = 2; n <= LARGEST_RANDOM; n++) {
            double density = Math.min(0.9, 2.8 / n);
            graphs.add(of(n, n, (row, column) -> random.nextDouble() < density ? 1 : 0));
            for (int columns = n; columns <= Math.min(n + 1, LARGEST_RANDOM); columns++) {
                graphs.add(of(
                        n,
                        columns,
                        (row, column) -> random.nextDouble() < density ? WEIGHTS[random.nextInt(WEIGHTS.length)] : 0));
            }
        }
        return sorted(graphs.stream().filter(SmallGraphs::hasMatching));
    }

    /** The graphs with a matching that lack one row and one column, one of either, one edge, or the weights. */
    static List<Graph> smallerThan(Graph graph) {
        List<Graph> smaller = new ArrayList<>();
        for (int row = 0; row <= graph.rows(); row++) {
            for (int column = 0; column <= graph.columns(); column++) {
                if (row < graph.rows() || column < graph.columns()) {
                    smaller.add(without(graph, row, column));
                }
            }
        }
        IntStream.range(0, graph.edges())
                .forEach(dropped ->
                        smaller.add(Graphs.filter(graph, (row, edge) -> edge != dropped, Control.unlimited(1))));
        if (graph.isWeighted()) {
            smaller.add(graph.pattern());
        }
        return sorted(smaller.stream().filter(SmallGraphs::hasMatching));
    }

    /** The matrix, as {@code sis count -} reads it. */
    static String text(Graph graph) {
        StringJoiner lines = new StringJoiner("\n");
        for (int row = 0; row < graph.rows(); row++) {
            StringJoiner line = new StringJoiner(" ", "  ", "");
            for (int column = 0; column < graph.columns(); column++) {
                line.add(BigDecimal.valueOf(entry(graph, row, column))
                        .stripTrailingZeros()
                        .toPlainString());
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }

    /** Whether two graphs of any size have the same edges and weights. */
    static boolean same(Graph one, Graph other) {
        return one.rows() == other.rows()
                && one.columns() == other.columns()
                && IntStream.range(0, one.rows()).allMatch(row -> one.endEdge(row) == other.endEdge(row))
                && IntStream.range(0, one.edges())
                        .allMatch(edge ->
                                one.column(edge) == other.column(edge) && one.weight(edge) == other.weight(edge));
    }

    private static List<Graph> sorted(Stream<Graph> graphs) {
        Set<String> seen = new HashSet<>();
        return graphs.filter(graph -> seen.add(text(graph)))
                .sorted(Comparator.comparingInt((Graph graph) -> Math.max(graph.rows(), graph.columns()))
                        .thenComparingInt(graph -> Math.abs(graph.rows() - graph.columns()))
                        .thenComparingInt(Graph::edges)
                        .thenComparing(Graph::isWeighted))
                .toList();
    }

    private static boolean hasMatching(Graph graph) {
        return graph.edges() > 0 && Support.of(graph).hallViolator().isEmpty();
    }

    /** Drops a row and a column; an index past the end drops none. */
    private static Graph without(Graph graph, int droppedRow, int droppedColumn) {
        return of(
                graph.rows() - (droppedRow < graph.rows() ? 1 : 0),
                graph.columns() - (droppedColumn < graph.columns() ? 1 : 0),
                (row, column) ->
                        entry(graph, row < droppedRow ? row : row + 1, column < droppedColumn ? column : column + 1));
    }

    private static double entry(Graph graph, int row, int column) {
        int edge = graph.edge(row, column);
        return edge < 0 ? 0 : graph.weight(edge);
    }

    private static Graph band(int n, int below, int above) {
        return of(n, n, (row, column) -> column >= row - below && column <= row + above ? 1 : 0);
    }

    private static Graph of(int rows, int columns, Matrix matrix) {
        GraphBuilder builder = Graph.builder(rows, columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                builder.add(row, column, matrix.entry(row, column));
            }
        }
        return builder.build();
    }

    private interface Matrix {
        double entry(int row, int column);
    }
}
