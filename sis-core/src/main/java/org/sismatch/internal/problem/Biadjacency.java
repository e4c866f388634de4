package org.sismatch.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.run.Control;

/**
 * The matrix whose permanent is a graph's count under its rules and its weighting, with its names. It drops no edge and
 * scales no weight, as a {@link Reduction} may. Time and memory are linear in its edges.
 */
public final class Biadjacency {
    /** Stands for a row or a column of zeros. */
    private static final int PADDING = -1;

    private final Graph graph;
    private final int missColumn;
    /** The graph's row for each row of the matrix, and likewise its column. */
    private final int[] rows;

    private final int[] columns;

    private Biadjacency(Graph graph, int[] rows, int[] columns) {
        this.graph = graph;
        this.rows = rows;
        this.columns = columns;
        missColumn = Reductions.missColumn(graph);
    }

    public static Graph of(Graph given) {
        if (given.rules().equals(MatchingRules.PERFECT) && given.weighting() == Weighting.PLAIN) {
            return given;
        }
        Control control = Control.unlimited(1);
        Graph graph = given.rules().isForbidden()
                ? ForbiddenReduction.complement(given, control)
                : given.withNegligibleEdges();
        int miss = Reductions.missColumn(graph);
        return (graph.rules().isPairs()
                        ? ofPairs(graph, control)
                        : new Biadjacency(
                                graph,
                                IntStream.range(0, graph.rows()).toArray(),
                                IntStream.range(0, graph.columns())
                                        .filter(column -> column != miss)
                                        .toArray()))
                .matrix();
    }

    /** One colour gives the rows and the other the columns. */
    private static Biadjacency ofPairs(Graph graph, Control control) {
        if (graph.rules().missColumn().isPresent()) {
            throw new InputException(
                    "under --pairs, --miss-column weighs the unmatched vertices of both sides, and a permanent"
                            + " cannot weigh its unmatched columns");
        }
        Adjacency adjacency = new Adjacency(graph, control);
        Graph edges = adjacency.matrix().pattern();
        TwoColouring colouring =
                new TwoColouring(Graphs.filter(edges, (row, edge) -> edges.column(edge) != row, control), control);
        if (!colouring.others().isEmpty()) {
            throw new InputException("the part of this graph with "
                    + graph.rowName(colouring.others().get(0)[0])
                    + " has a cycle of odd length, so its pairings are no permanent of a matrix: they are a hafnian");
        }
        int[] rows = colouring.side(0);
        int[] columns = Arrays.stream(colouring.side(1))
                .map(vertex -> adjacency.column(-1, vertex))
                .toArray();
        // A wide matrix would let columns stay unmatched, where unequal colours have no pairing.
        int least = graph.rules().isPartial() ? 0 : Math.max(rows.length, columns.length);
        return new Biadjacency(graph, padded(rows, least), padded(columns, least));
    }

    private static int[] padded(int[] lines, int least) {
        return IntStream.range(0, Math.max(least, lines.length))
                .map(at -> at < lines.length ? lines[at] : PADDING)
                .toArray();
    }

    private Graph matrix() {
        boolean partial = graph.rules().isPartial();
        int[] place = new int[graph.columns()];
        Arrays.fill(place, -1);
        IntStream.range(0, columns.length).filter(at -> columns[at] != PADDING).forEach(at -> place[columns[at]] = at);
        GraphBuilder matrix = Graph.builder(rows.length, columns.length + (partial ? rows.length : 0));
        for (int at = 0; at < rows.length && rows[at] != PADDING; at++) {
            for (int edge = graph.firstEdge(rows[at]); edge < graph.endEdge(rows[at]); edge++) {
                int column = graph.column(edge) == missColumn ? columns.length + at : place[graph.column(edge)];
                // Under pairs the diagonal has no place.
                if (column >= 0) {
                    copy(rows[at], edge, matrix, at, column);
                }
            }
            if (partial && missColumn < 0) {
                matrix.add(at, columns.length + at);
            }
        }
        // Without names, vertices that were moved would not be found again.
        if (graph.hasNames() || graph.rules().isPairs()) {
            List<String> rowNames = names(rows, graph::rowName);
            Stream<String> ownColumns = partial ? rowNames.stream().map(name -> name + " unmatched") : Stream.empty();
            matrix.rowNames(rowNames)
                    .columnNames(Stream.concat(names(columns, graph::columnName).stream(), ownColumns)
                            .toList());
        }
        return matrix.build();
    }

    private static List<String> names(int[] lines, IntFunction<String> name) {
        return IntStream.range(0, lines.length)
                .mapToObj(at -> lines[at] == PADDING ? "nobody " + (at + 1) : name.apply(lines[at]))
                .toList();
    }

    private void copy(int ownRow, int edge, GraphBuilder matrix, int row, int column) {
        double log = graph.logWeight(edge);
        boolean unscaled = StrictMath.log(graph.weight(edge)) == log;
        if (unscaled) {
            Graphs.copyEdge(graph, edge, matrix, row, column);
            return;
        }
        double weight = StrictMath.exp(log);
        if (weight < Double.MIN_NORMAL || Double.isInfinite(weight)) {
            throw new InputException(
                    "under --weights " + graph.weighting() + " the entry in row " + graph.rowName(ownRow)
                            + ", column " + graph.columnName(graph.column(edge)) + " weighs " + Magnitudes.of(log, 1e-3)
                            + ", which is outside the range of a double");
        }
        matrix.add(row, column, weight);
    }
}
