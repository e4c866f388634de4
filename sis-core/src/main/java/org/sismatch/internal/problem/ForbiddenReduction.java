package org.sismatch.internal.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Heap;

/**
 * A graph that lists what is forbidden. Its complement is built, unless that is large and nearly complete. Then every edge
 * lies in a matching, by Hall's or Dirac's theorem, and the exclusions themselves are the one block.
 */
final class ForbiddenReduction implements Reduction {
    /** Up to so many cells the complement is built, which admits every method. */
    private static final double MOST_EXPLICIT_CELLS = 2e6;
    /** The complement stays implicit only if no row or column has more than this share excluded. */
    private static final double LARGEST_SHARE = 0.25;
    /** For building the complement and reducing it. */
    private static final double BYTES_PER_CELL = 24;

    private final Graph graph;
    private final Block block;
    private final UnaryOperator<int[]> toOriginal;

    private ForbiddenReduction(Graph graph, Block block, UnaryOperator<int[]> toOriginal) {
        this.graph = graph;
        this.block = block;
        this.toOriginal = toOriginal;
    }

    /** The reduction that leaves the complement implicit, where that applies. */
    static Optional<Reduction> implicit(Graph graph, Control control) {
        if (!graph.rules().isForbidden()
                || graph.rules().isPartial()
                || (double) graph.rows() * graph.columns() <= MOST_EXPLICIT_CELLS) {
            return Optional.empty();
        }
        requireUnweighted(graph);
        ForbiddenReduction implicit = graph.rules().isPairs() ? ofPairs(graph, control) : ofBipartite(graph, control);
        Graph zeros = implicit.block.graph();

        int most = IntStream.concat(
                        IntStream.range(0, zeros.rows()).map(zeros::degree),
                        Arrays.stream(Exclusions.columnDegrees(zeros)))
                .max()
                .orElse(0);
        return most <= LARGEST_SHARE * zeros.rows() ? Optional.of(implicit) : Optional.empty();
    }

    /** What is allowed, with the same names and the other rules. */
    static Graph complement(Graph graph, Control control) {
        requireUnweighted(graph);
        double cells = (double) graph.rows() * graph.columns() - graph.edges();
        if (cells > Graph.MAX_EDGES || BYTES_PER_CELL * cells > (double) Control.memoryBudget()) {
            throw new InputException("this question needs every allowed pair in memory, and there are " + (long) cells
                    + (cells > Graph.MAX_EDGES
                            ? ", past the limit of " + Graph.MAX_EDGES
                            : ". Allow a larger heap, with " + Heap.optionFor(BYTES_PER_CELL * cells)));
        }
        int[] ownRow = graph.rules().isPairs() ? Adjacency.verticesOf(graph) : ownRows(graph);
        GraphBuilder builder = Graph.builder(graph.rows(), graph.columns());
        for (int row = 0; row < graph.rows(); row++) {
            control.check();
            int edge = graph.firstEdge(row);
            for (int column = 0; column < graph.columns(); column++) {
                if (edge < graph.endEdge(row) && graph.column(edge) == column) {
                    edge++;
                } else if (ownRow[column] != row) {
                    builder.add(row, column);
                }
            }
        }
        if (graph.hasNames()) {
            builder.rowNames(IntStream.range(0, graph.rows())
                            .mapToObj(graph::rowName)
                            .toList())
                    .columnNames(IntStream.range(0, graph.columns())
                            .mapToObj(graph::columnName)
                            .toList());
        }
        MatchingRules rules = graph.rules().isPairs() ? MatchingRules.PERFECT.withPairs() : MatchingRules.PERFECT;
        rules = graph.rules().isPartial()
                ? graph.rules().missColumn().map(rules::withMissColumn).orElse(rules.withOptional())
                : rules;
        return builder.build().withRules(rules);
    }

    private static ForbiddenReduction ofPairs(Graph graph, Control control) {
        Adjacency adjacency = new Adjacency(graph, control);
        return new ForbiddenReduction(
                graph,
                Block.of(Block.Kind.PAIR_EXCLUSIONS, adjacency.matrix()),
                mates -> IntStream.range(0, mates.length)
                        .map(vertex -> adjacency.column(vertex, mates[vertex]))
                        .toArray());
    }

    private static ForbiddenReduction ofBipartite(Graph graph, Control control) {
        GraphBuilder builder = Graph.builder(graph.rows(), graph.columns());
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                builder.add(row, graph.column(edge));
            }
        }
        int[] ownRow = ownRows(graph);
        IntStream.range(0, ownRow.length)
                .filter(column -> ownRow[column] >= 0 && graph.edge(ownRow[column], column) < 0)
                .forEach(column -> builder.add(ownRow[column], column));
        boolean tall = graph.rows() > graph.columns();
        Block block = Block.of(
                Block.Kind.BIPARTITE_EXCLUSIONS, tall ? Graphs.transpose(builder.build(), control) : builder.build());
        return new ForbiddenReduction(
                graph, block, columns -> tall ? MaximumMatching.inverse(columns, graph.rows()) : columns);
    }

    /** For each column, the row that may not have it because it is its own; or -1. */
    private static int[] ownRows(Graph graph) {
        return graph.rules().isSelfAllowed()
                ? IntStream.generate(() -> -1).limit(graph.columns()).toArray()
                : graph.namesakes();
    }

    private static void requireUnweighted(Graph graph) {
        if (graph.isWeighted()) {
            throw new InputException(
                    "--forbidden takes a list or a table of ticks, but this one has weights. With --pattern, every entry that is not zero is excluded");
        }
    }

    @Override
    public Optional<String> obstacle() {
        return graph.rules().isPairs() ? PairReduction.oddNumber(graph.rows()) : Optional.empty();
    }

    @Override
    public double logFactor() {
        return 0;
    }

    @Override
    public int blocks() {
        return obstacle().isPresent() ? 0 : 1;
    }

    @Override
    public Block block(int index) {
        return block;
    }

    @Override
    public int[] rows(int index) {
        return IntStream.range(0, rows()).toArray();
    }

    @Override
    public int[] columns(int index) {
        return IntStream.range(0, block.graph().columns()).toArray();
    }

    @Override
    public boolean isForced(int index) {
        return false;
    }

    @Override
    public int rows() {
        return block.graph().rows();
    }

    @Override
    public Optional<Graph> bipartite() {
        return Optional.empty();
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public int[] toOriginal(int[] reduced) {
        return toOriginal.apply(reduced);
    }

    /** What is allowed is no edge of the graph. */
    @Override
    public void originalEdges(int row, int column, IntConsumer edges) {}
}
