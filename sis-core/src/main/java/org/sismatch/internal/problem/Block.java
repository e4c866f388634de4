package org.sismatch.internal.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.sismatch.api.Graph;

/**
 * The unit that methods solve: a part of a problem whose matchings are independent of the other parts', and which has at
 * least one. A sampler that the user named gets all parts as one block. A matching gives each of the graph's rows a column.
 */
public final class Block {
    private final Kind kind;
    private final Graph graph;
    private final Map<Class<?>, Object> tables = new HashMap<>();

    /** What a block's graph stands for. */
    public enum Kind {
        /** A Dulmage-Mendelsohn block: no more rows than columns, and every edge in some matching. */
        BIPARTITE,
        /**
         * The symmetric adjacency matrix of any graph. A row's column is its mate; or itself, if an entry on the diagonal lets
         * it stay unmatched. Some edges may lie in no matching.
         */
        PAIRS,
        /** The zeros of a 0/1 matrix that is too large to store, with no more rows than columns. Every row and column has few. */
        BIPARTITE_EXCLUSIONS,
        /** Likewise, the symmetric matrix of the pairs that a nearly complete graph lacks. Its diagonal is empty. */
        PAIR_EXCLUSIONS,
        /**
         * The tables with some margins, as a matrix whose last row and column hold the sums. What stands for a matching is
         * a packed table, whose length is not the number of rows.
         */
        TABLE,
        /** Likewise the simple graphs with some degrees, where any two vertices may be joined. */
        DEGREES;

        /** Whether its samples are matchings of its graph, or of that graph's complement. */
        public boolean hasMatchings() {
            return this != TABLE && this != DEGREES;
        }
    }

    private Block(Kind kind, Graph graph) {
        this.kind = kind;
        this.graph = graph;
    }

    public static Block of(Graph reduced) {
        return new Block(Kind.BIPARTITE, reduced);
    }

    public static Block of(Kind kind, Graph graph) {
        return new Block(kind, graph);
    }

    public Kind kind() {
        return kind;
    }

    public Graph graph() {
        return graph;
    }

    /** The rows of the problem, which for a table leave out the border of sums. */
    public int rows() {
        return graph.rows() - (kind.hasMatchings() ? 0 : 1);
    }

    /** The block for methods that need no rows and columns. */
    public UndirectedGraph undirected() {
        return shared(
                UndirectedGraph.class,
                block -> kind == Kind.PAIRS || kind == Kind.PAIR_EXCLUSIONS
                        ? UndirectedGraph.ofSymmetric(graph)
                        : UndirectedGraph.ofBipartite(graph));
    }

    /** A table that several methods use, or one method for several offers. It is built on first use. */
    public synchronized <T> T shared(Class<T> type, Function<Block, T> builder) {
        if (!tables.containsKey(type)) {
            tables.put(type, builder.apply(this));
        }
        return type.cast(tables.get(type));
    }
}
