package org.sismatch.internal.method.sequential;

import java.util.stream.IntStream;
import org.sismatch.api.Graph;

/**
 * The residual graph of a square graph whose rows are intervals with non-decreasing ends (a bipartite permutation
 * graph). There the k-th open row and the k-th free column form a perfect matching whenever one exists. An edge is
 * allowable if the rows in between can shift by one, so each operation costs O(bandwidth) and finds every forced row.
 */
final class BandResidualGraph extends ResidualGraph {
    // A doubly linked list in one array, eight fields to a row, so that visiting a random row costs one cache line.
    private static final int PREVIOUS = 0;
    private static final int NEXT = 1;
    private static final int MATE = 2;
    private static final int LOW = 3;
    private static final int HIGH = 4;
    private static final int EDGE_OF_COLUMN_0 = 5;
    private static final int EDGE = 6;
    private static final int COLUMN_TAKEN = 7;
    private static final int NODE = 8;

    private final Layout layout;
    private final int[] nodes;

    /** The initial list, between two sentinels whose mates no row can take. Shared by threads. */
    static final class Layout {
        private final Graph graph;
        private final int[] nodes;
        private final int[] forcedRows;

        Layout(Graph graph) {
            this.graph = graph;
            nodes = new int[node(graph.rows() + 1)];
            for (int row = -1; row <= graph.rows(); row++) {
                int node = node(row);
                nodes[node + PREVIOUS] = node - NODE;
                nodes[node + NEXT] = node + NODE;
                nodes[node + MATE] = row;
                nodes[node + EDGE] = -1;
                if (row >= 0 && row < graph.rows()) {
                    nodes[node + LOW] = low(graph, row);
                    nodes[node + HIGH] = high(graph, row);
                    nodes[node + EDGE_OF_COLUMN_0] = graph.firstEdge(row) - low(graph, row);
                }
            }
            forcedRows = IntStream.range(0, graph.rows())
                    .filter(row -> graph.degree(row) == 1)
                    .toArray();
        }
    }

    BandResidualGraph(Layout layout) {
        super(layout.graph);
        this.layout = layout;
        nodes = new int[layout.nodes.length];
    }

    static boolean fits(Graph graph) {
        boolean fits = graph.rows() == graph.columns();
        for (int row = 0; fits && row < graph.rows(); row++) {
            fits = high(graph, row) - low(graph, row) + 1 == graph.degree(row)
                    && (row == 0
                            || (low(graph, row - 1) <= low(graph, row) && high(graph, row - 1) <= high(graph, row)));
        }
        return fits;
    }

    @Override
    void reset() {
        System.arraycopy(layout.nodes, 0, nodes, 0, nodes.length);
        settled = 0;
        for (int row : layout.forcedRows) {
            close(node(row), row);
        }
        work += 8L * trail.length;
    }

    @Override
    int edgeOf(int row) {
        return nodes[node(row) + EDGE];
    }

    /** Reads the node, which is in the cache already, and not the graph. */
    @Override
    int columnOf(int row) {
        return nodes[node(row) + EDGE] - nodes[node(row) + EDGE_OF_COLUMN_0];
    }

    @Override
    boolean isFree(int column) {
        return nodes[node(column) + COLUMN_TAKEN] == 0;
    }

    @Override
    int options(int row, int[] edges) {
        int node = node(row);
        int offset = nodes[node + EDGE_OF_COLUMN_0];
        int last = lastWithinReach(node);
        int count = 0;
        for (int at = firstWithinReach(node); at <= last; at = nodes[at + NEXT]) {
            edges[count++] = offset + nodes[at + MATE];
        }
        work += 4 + 4L * count;
        return count;
    }

    @Override
    int optionBound(int row) {
        return nodes[node(row) + HIGH] - nodes[node(row) + LOW] + 1;
    }

    @Override
    boolean settle(int row, int edge) {
        int node = node(row);
        int column = edge - nodes[node + EDGE_OF_COLUMN_0];
        int released = nodes[node + MATE];
        int direction = column > released ? NEXT : PREVIOUS;
        int end = node;
        while (released != column) {
            end = nodes[end + direction];
            int displaced = nodes[end + MATE];
            nodes[end + MATE] = released;
            released = displaced;
        }
        int first = nodes[Math.min(node, end) + PREVIOUS];
        int last = nodes[Math.max(node, end) + NEXT];
        close(node, column);
        closeForced(first == 0 ? nodes[NEXT] : first, Math.min(last, nodes.length - 2 * NODE));
        work += 10;
        return true;
    }

    @Override
    void undoTo(int count) {
        while (settled > count) {
            int node = node(trail[--settled]);
            int column = nodes[node + EDGE] - nodes[node + EDGE_OF_COLUMN_0];
            nodes[node + EDGE] = -1;
            nodes[node(column) + COLUMN_TAKEN] = 0;
            nodes[nodes[node + PREVIOUS] + NEXT] = node;
            nodes[nodes[node + NEXT] + PREVIOUS] = node;
            int at = node;
            for (; nodes[nodes[at + NEXT] + MATE] < column; at = nodes[at + NEXT]) {
                nodes[at + MATE] = nodes[nodes[at + NEXT] + MATE];
            }
            for (; nodes[nodes[at + PREVIOUS] + MATE] > column; at = nodes[at + PREVIOUS]) {
                nodes[at + MATE] = nodes[nodes[at + PREVIOUS] + MATE];
            }
            nodes[at + MATE] = column;
            work += 8;
        }
    }

    /** The open row before an open row, or -1. */
    int previousOpen(int row) {
        return nodes[node(row) + PREVIOUS] / NODE - 1;
    }

    int nextOpen(int row) {
        return nodes[node(row) + NEXT] / NODE - 1;
    }

    /** The free column that has the same rank as an open row. */
    int mate(int row) {
        return nodes[node(row) + MATE];
    }

    /** If not, the open rows up to this one are matched independently of the later ones. */
    boolean canSwapWithNext(int row) {
        return canSwap(node(row), nodes[node(row) + NEXT]);
    }

    /** Whether swaps of neighbours alone give the open rows up to this one more than so many ways. Costs O(log ways). */
    boolean hasMoreSwapsUpTo(int row, int ways) {
        long before = 1;
        long found = 1;
        for (int at = nodes[NEXT]; at < node(row) && found <= ways; at = nodes[at + NEXT]) {
            long swapped = canSwap(at, nodes[at + NEXT]) ? before : 0;
            before = found;
            found += swapped;
        }
        return found > ways;
    }

    private int firstWithinReach(int node) {
        int low = nodes[node + LOW];
        int at = node;
        while (canShift(nodes[at + PREVIOUS], at, low)) {
            at = nodes[at + PREVIOUS];
        }
        return at;
    }

    private int lastWithinReach(int node) {
        int high = nodes[node + HIGH];
        int at = node;
        int next = nodes[at + NEXT];
        while (nodes[next + MATE] <= high && nodes[next + LOW] <= nodes[at + MATE]) {
            at = next;
            next = nodes[at + NEXT];
        }
        return at;
    }

    /** Whether {@code earlier} can take the mate of {@code later}, and so release a column not below {@code low}. */
    private boolean canShift(int earlier, int later, int low) {
        return nodes[earlier + MATE] >= low && nodes[earlier + HIGH] >= nodes[later + MATE];
    }

    private boolean canSwap(int earlier, int later) {
        return canShift(earlier, later, nodes[later + LOW]);
    }

    private void closeForced(int first, int last) {
        for (int at = first; at <= last; at = nodes[at + NEXT]) {
            if (!canSwap(at, nodes[at + NEXT]) && !canSwap(nodes[at + PREVIOUS], at)) {
                close(at, nodes[at + MATE]);
            }
        }
    }

    private void close(int node, int column) {
        nodes[node + EDGE] = nodes[node + EDGE_OF_COLUMN_0] + column;
        nodes[node(column) + COLUMN_TAKEN] = 1;
        nodes[nodes[node + PREVIOUS] + NEXT] = nodes[node + NEXT];
        nodes[nodes[node + NEXT] + PREVIOUS] = nodes[node + PREVIOUS];
        trail[settled++] = node / NODE - 1;
    }

    private static int node(int row) {
        return (row + 1) * NODE;
    }

    private static int low(Graph graph, int row) {
        return graph.column(graph.firstEdge(row));
    }

    private static int high(Graph graph, int row) {
        return graph.column(graph.endEdge(row) - 1);
    }
}
