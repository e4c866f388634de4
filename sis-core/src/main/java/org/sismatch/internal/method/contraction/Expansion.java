package org.sismatch.internal.method.contraction;

import java.util.Arrays;
import org.sismatch.internal.problem.UndirectedGraph;

/**
 * Undoes an {@link Elimination}, to give a matching of the original graph in O(vertices). An origin is an edge of that graph,
 * or ~v for leaving its vertex v unmatched. A merged vertex is a tree of original ones, of which just one is matched
 * outside. At each merge above that one, the contracted vertex takes its edge to the other branch.
 */
final class Expansion {
    private static final int NONE = -1;

    private final UndirectedGraph graph;

    /** The tree of each vertex of the minor. Nodes from the number of vertices on are merges. */
    private final int[] root;

    private final int[] parent;

    /** By node: the origin that is taken if the outside match is below it. */
    private final int[] otherBranch;

    private final boolean[] isSettled;
    private final int[] fallBackNode;
    private final int[] fallBackOrigin;
    private final int[] pending;
    private final int[] mate;
    private int nodes;
    private int fallBacks;

    Expansion(UndirectedGraph graph) {
        this.graph = graph;
        int vertices = graph.vertices();
        root = new int[vertices];
        parent = new int[vertices + vertices / 2];
        otherBranch = new int[parent.length];
        isSettled = new boolean[parent.length];
        fallBackNode = new int[vertices];
        fallBackOrigin = new int[vertices];
        pending = new int[vertices];
        mate = new int[vertices];
    }

    void start() {
        Arrays.setAll(root, vertex -> vertex);
        Arrays.fill(parent, NONE);
        nodes = root.length;
        fallBacks = 0;
    }

    /** Two vertices become one, by the contraction of a third with these edges to them. */
    void merge(int a, int toA, int b, int toB, int merged) {
        parent[root[a]] = nodes;
        parent[root[b]] = nodes;
        otherBranch[root[a]] = toB;
        otherBranch[root[b]] = toA;
        root[merged] = nodes++;
    }

    /** A vertex leaves the minor, and takes this origin unless a later step matches it. */
    void fallBack(int vertex, int origin) {
        fallBackNode[fallBacks] = root[vertex];
        fallBackOrigin[fallBacks++] = origin;
    }

    void writeTo(int[] columns) {
        Arrays.fill(isSettled, false);
        for (int step = fallBacks - 1; step >= 0; step--) {
            if (!isSettled[fallBackNode[step]]) {
                take(fallBackOrigin[step]);
            }
        }
        graph.toColumns(mate, columns);
    }

    private void take(int first) {
        pending[0] = first;
        for (int waiting = 1; waiting > 0; ) {
            int origin = pending[--waiting];
            if (origin < 0) {
                waiting = settle(~origin, UndirectedGraph.UNMATCHED, waiting);
            } else {
                waiting = settle(graph.low(origin), graph.high(origin), waiting);
                waiting = settle(graph.high(origin), graph.low(origin), waiting);
            }
        }
    }

    /** Climbs from a vertex to the first merge that is settled already, and returns the new number of pending origins. */
    private int settle(int vertex, int itsMate, int waiting) {
        mate[vertex] = itsMate;
        isSettled[vertex] = true;
        int count = waiting;
        for (int node = vertex; parent[node] != NONE && !isSettled[parent[node]]; node = parent[node]) {
            isSettled[parent[node]] = true;
            pending[count++] = otherBranch[node];
        }
        return count;
    }
}
