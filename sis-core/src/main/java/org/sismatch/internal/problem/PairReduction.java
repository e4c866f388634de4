package org.sismatch.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.internal.run.Control;

/**
 * The matchings of any graph, by its connected components. Those that can be two-coloured form one bipartite problem, with
 * one colour as its rows; each of the others is a block of {@link Block.Kind#PAIRS}. The reduced rows and columns are those
 * of the bipartite problem, and then the vertices of the other blocks.
 */
final class PairReduction implements Reduction {
    private static final int MOST_GROUPS = 5;

    private final Graph graph;
    private final Adjacency adjacency;
    private final PairPotentials scaled;
    private final Optional<String> obstacle;
    private final BipartiteReduction coloured;
    /** The vertex of each reduced row, and of each reduced column. */
    private final int[] rowVertex;

    private final int[] columnVertex;
    /** The reduced row at which each general block starts, and then where the last ends. */
    private final int[] starts;
    /** A vertex's place among the reduced rows or columns. */
    private final int[] place;

    PairReduction(Graph graph, boolean split, Control control) {
        this.graph = graph;
        adjacency = new Adjacency(graph, control);
        Graph weights = adjacency.matrix();
        obstacle = obstacle(UndirectedGraph.ofSymmetric(weights.pattern()), control);
        scaled = obstacle.isPresent()
                ? new PairPotentials(Graph.builder(0, 0).build(), 0)
                : PairPotentials.of(weights, control);
        TwoColouring colouring = new TwoColouring(scaled.matrix(), control);
        int vertices = scaled.matrix().rows();
        boolean asOne = !split && !colouring.others().isEmpty();
        List<int[]> others = asOne ? List.of(IntStream.range(0, vertices).toArray()) : colouring.others();
        int[] rows = asOne ? new int[0] : colouring.side(0);
        int[] columns = asOne ? new int[0] : colouring.side(1);
        rowVertex = IntStream.concat(Arrays.stream(rows), others.stream().flatMapToInt(Arrays::stream))
                .toArray();
        columnVertex = IntStream.concat(Arrays.stream(columns), others.stream().flatMapToInt(Arrays::stream))
                .toArray();
        starts = new int[others.size() + 1];
        starts[0] = rows.length;
        IntStream.range(0, others.size())
                .forEach(other -> starts[other + 1] = starts[other] + others.get(other).length);
        place = new int[vertices];
        for (int at = 0; at < rowVertex.length; at++) {
            place[rowVertex[at]] = at;
            place[columnVertex[at]] = at;
        }
        coloured = BipartiteReduction.of(subgraph(0, rows.length), split, control);
    }

    @Override
    public Optional<String> obstacle() {
        return obstacle;
    }

    @Override
    public double logFactor() {
        return scaled.logFactor();
    }

    @Override
    public int blocks() {
        return obstacle.isPresent() ? 0 : coloured.blocks() + starts.length - 1;
    }

    @Override
    public Block block(int index) {
        int other = index - coloured.blocks();
        // A lone vertex that stays unmatched is a 1 x 1 matrix of either kind.
        return other < 0
                ? coloured.block(index)
                : Block.of(
                        isForced(index) ? Block.Kind.BIPARTITE : Block.Kind.PAIRS,
                        subgraph(starts[other], starts[other + 1]));
    }

    @Override
    public int[] rows(int index) {
        int other = index - coloured.blocks();
        return other < 0
                ? coloured.rows(index)
                : IntStream.range(starts[other], starts[other + 1]).toArray();
    }

    @Override
    public int[] columns(int index) {
        return index < coloured.blocks() ? coloured.columns(index) : rows(index);
    }

    @Override
    public boolean isForced(int index) {
        int other = index - coloured.blocks();
        return other < 0 ? coloured.isForced(index) : starts[other + 1] == starts[other] + 1;
    }

    @Override
    public int rows() {
        return rowVertex.length;
    }

    @Override
    public Optional<Graph> bipartite() {
        return starts.length == 1 ? coloured.bipartite() : Optional.empty();
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public int[] toOriginal(int[] reduced) {
        int[] columns = new int[graph.rows()];
        for (int row = 0; row < reduced.length; row++) {
            int vertex = rowVertex[row];
            int mate = columnVertex[reduced[row]];
            columns[vertex] = adjacency.column(vertex, mate);
            columns[mate] = adjacency.column(mate, vertex);
        }
        return columns;
    }

    @Override
    public void originalEdges(int row, int column, IntConsumer edges) {
        int one = rowVertex[row];
        int other = columnVertex[column];
        int forth = adjacency.column(one, other);
        edges.accept(forth < 0 ? graph.edges() + one : graph.edge(one, forth));
        if (row < starts[0]) {
            edges.accept(graph.edge(other, adjacency.column(other, one)));
        }
    }

    /** Some reduced rows, with the reduced columns of the same numbers. */
    private Graph subgraph(int from, int to) {
        Graph matrix = scaled.matrix();
        GraphBuilder builder = Graph.builder(to - from, to - from);
        for (int row = from; row < to; row++) {
            for (int edge = matrix.firstEdge(rowVertex[row]); edge < matrix.endEdge(rowVertex[row]); edge++) {
                Graphs.copyEdge(matrix, edge, builder, row - from, place[matrix.column(edge)] - from);
            }
        }
        return builder.build();
    }

    static Optional<String> oddNumber(int vertices) {
        return vertices % 2 == 0
                ? Optional.empty()
                : Optional.of("the number of vertices, " + vertices + ", is odd, so one is always left over");
    }

    /** By Tutte's theorem, some vertices whose removal leaves more odd groups than they can serve. */
    private Optional<String> obstacle(UndirectedGraph undirected, Control control) {
        if (undirected.isPerfect() && undirected.vertices() % 2 == 1) {
            return oddNumber(undirected.vertices());
        }
        Edmonds edmonds = Edmonds.of(undirected, control);
        return edmonds.tutteSet().map(set -> {
            List<int[]> groups = edmonds.oddComponents();
            String listed = ShortList.of(groups, MOST_GROUPS, group -> "{" + names(group) + "}");
            return set.length == 0
                    ? "each of these groups has an odd number of vertices, and no edge to the rest: " + listed
                    : "without " + names(set) + " (a Tutte set of " + set.length + "), " + groups.size()
                            + " groups with an odd number of vertices are left, and each needs a partner from that set: "
                            + listed;
        });
    }

    private String names(int[] vertices) {
        return ShortList.of(
                Arrays.stream(vertices).sorted().mapToObj(graph::rowName).toList());
    }
}
