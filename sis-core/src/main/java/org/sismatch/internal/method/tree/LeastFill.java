package org.sismatch.internal.method.tree;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sismatch.internal.numeric.IndexedHeap;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.run.Control;

/**
 * An elimination order by the minimum fill-in heuristic. Eliminating a vertex makes its neighbours a clique, and the
 * next to go is the one that adds the fewest edges, up to some noise. The fills are kept up to date edge by edge, at the
 * cost of the lesser degree, so a graph of bounded width takes time n log n even if it has hubs.
 */
final class LeastFill {
    private static final double NOISE = 0.3;

    private static final int VERTEX_WORK = 300;
    private static final int EDGE_WORK = 60;
    private static final int LOOK_UP_WORK = 10;

    private final int[][] neighbours;
    /** How much of each list is in use. An eliminated neighbour stays in it until it is next read. */
    private final int[] listed;

    private final int[] degree;
    private final long[] fill;
    private final double[] noise;
    private final boolean[] eliminated;
    private final EdgeSet edges;
    private final IndexedHeap heap;
    private final int[] changed;
    private final boolean[] isChanged;
    private final Control control;
    private int changes;
    private long work;

    /** For the subgraph on some vertices, which are numbered by their places in the list. */
    LeastFill(UndirectedGraph graph, int[] vertices, RandomGenerator random, Control control) {
        this.control = control;
        int count = vertices.length;
        neighbours = new int[count][];
        listed = new int[count];
        degree = new int[count];
        fill = new long[count];
        noise = new double[count];
        eliminated = new boolean[count];
        edges = new EdgeSet((int) ((long) graph.edges() * count / graph.vertices()));
        heap = new IndexedHeap(count);
        changed = new int[count];
        isChanged = new boolean[count];
        int[] placeFromOne = new int[graph.vertices()];
        for (int place = 0; place < count; place++) {
            control.checkAt(place);
            int vertex = vertices[place];
            neighbours[place] = new int[graph.degree(vertex) + 2];
            noise[place] = random.nextDouble();
            touch(place);
            for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
                int earlier = placeFromOne[graph.head(arc)] - 1;
                if (earlier >= 0) {
                    link(place, earlier, graph.isBipartite() ? 0 : closeTriangles(place, earlier));
                }
            }
            placeFromOne[vertex] = place + 1;
        }
    }

    /** Each vertex's place in the order; empty if one has more than so many neighbours when its turn comes. */
    int[] ranks(int widest) {
        int[] rank = new int[degree.length];
        for (int step = 0; step < rank.length; step++) {
            control.checkAt(step);
            rescore();
            int vertex = heap.removeMin();
            if (degree[vertex] > widest) {
                return new int[0];
            }
            eliminate(vertex);
            rank[vertex] = step;
        }
        return rank;
    }

    /** The operations so far, of about a nanosecond. */
    long work() {
        return work;
    }

    private void eliminate(int vertex) {
        int[] bag = liveNeighbours(vertex);
        int size = degree[vertex];
        for (int second = 1; second < size && fill[vertex] > 0; second++) {
            work += (long) LOOK_UP_WORK * second;
            for (int first = 0; first < second; first++) {
                if (!edges.contains(bag[first], bag[second])) {
                    link(bag[first], bag[second], closeTriangles(bag[first], bag[second]));
                }
            }
        }
        eliminated[vertex] = true;
        for (int at = 0; at < size; at++) {
            fill[bag[at]] -= degree[bag[at]]-- - size;
            touch(bag[at]);
        }
        work += VERTEX_WORK;
    }

    /** Lowers the fill of the common neighbours of a new edge's ends, and returns how many they are. */
    private int closeTriangles(int one, int other) {
        int lesser = degree[one] <= degree[other] ? one : other;
        int greater = one + other - lesser;
        int[] list = liveNeighbours(lesser);
        int common = 0;
        for (int at = 0; at < degree[lesser]; at++) {
            if (edges.contains(list[at], greater)) {
                fill[list[at]]--;
                touch(list[at]);
                common++;
            }
        }
        work += (long) LOOK_UP_WORK * degree[lesser];
        return common;
    }

    private void link(int one, int other, int commonNeighbours) {
        edges.add(one, other);
        append(one, other, commonNeighbours);
        append(other, one, commonNeighbours);
        work += EDGE_WORK;
    }

    private void append(int vertex, int neighbour, int commonNeighbours) {
        if (listed[vertex] == neighbours[vertex].length) {
            neighbours[vertex] = Arrays.copyOf(neighbours[vertex], 2 * listed[vertex]);
        }
        neighbours[vertex][listed[vertex]++] = neighbour;
        fill[vertex] += degree[vertex]++ - commonNeighbours;
    }

    /** The list, with the neighbours that are left at its start. */
    private int[] liveNeighbours(int vertex) {
        int[] list = neighbours[vertex];
        for (int at = 0; listed[vertex] > degree[vertex]; ) {
            if (eliminated[list[at]]) {
                list[at] = list[--listed[vertex]];
            } else {
                at++;
            }
        }
        return list;
    }

    private void touch(int vertex) {
        if (!isChanged[vertex]) {
            isChanged[vertex] = true;
            changed[changes++] = vertex;
        }
    }

    private void rescore() {
        while (changes > 0) {
            int vertex = changed[--changes];
            isChanged[vertex] = false;
            heap.set(vertex, fill[vertex] * (1 + NOISE * noise[vertex]) + noise[vertex]);
        }
    }
}
