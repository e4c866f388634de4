package org.sismatch.internal.problem;

import java.util.Arrays;

/** Vertices kept in ascending order of a degree that only falls. Lowering one takes O(1), and removing a vertex O(its degree). */
public final class DegreeBuckets {
    private static final int REMOVED = -1;

    private final int[] degree;
    private final int[] order;
    private final int[] place;
    /** The first place of each degree. Removed vertices stand before all. */
    private final int[] start;

    public DegreeBuckets(int[] degrees) {
        degree = degrees.clone();
        order = new int[degree.length];
        place = new int[degree.length];
        start = new int[Arrays.stream(degree).max().orElse(0) + 2];
        for (int each : degree) {
            start[each + 1]++;
        }
        for (int at = 1; at < start.length; at++) {
            start[at] += start[at - 1];
        }
        int[] next = start.clone();
        for (int vertex = 0; vertex < degree.length; vertex++) {
            place[vertex] = next[degree[vertex]]++;
            order[place[vertex]] = vertex;
        }
    }

    /** The indices by ascending key, with ties in their own order: a counting sort. */
    public static int[] ascending(int[] keys) {
        return new DegreeBuckets(keys).order;
    }

    public DegreeBuckets copy() {
        return new DegreeBuckets(this);
    }

    private DegreeBuckets(DegreeBuckets original) {
        degree = original.degree.clone();
        order = original.order.clone();
        place = original.place.clone();
        start = original.start.clone();
    }

    /** Undoes all changes to a copy. */
    public void resetTo(DegreeBuckets original) {
        System.arraycopy(original.degree, 0, degree, 0, degree.length);
        System.arraycopy(original.order, 0, order, 0, order.length);
        System.arraycopy(original.place, 0, place, 0, place.length);
        System.arraycopy(original.start, 0, start, 0, start.length);
    }

    public int size() {
        return order.length - start[0];
    }

    /** The vertex of a rank, from 0 for the least degree. */
    public int get(int rank) {
        return order[start[0] + rank];
    }

    /** How many vertices have at most this degree. */
    public int endRank(int ofDegree) {
        return start[ofDegree + 1] - start[0];
    }

    public boolean contains(int vertex) {
        return degree[vertex] != REMOVED;
    }

    public int degree(int vertex) {
        return degree[vertex];
    }

    public void decrement(int vertex) {
        int first = start[degree[vertex]--]++;
        int other = order[first];
        order[place[vertex]] = other;
        place[other] = place[vertex];
        order[first] = vertex;
        place[vertex] = first;
    }

    public void remove(int vertex) {
        while (contains(vertex)) {
            decrement(vertex);
        }
    }
}
