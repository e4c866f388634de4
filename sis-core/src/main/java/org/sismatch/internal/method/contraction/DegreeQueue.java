package org.sismatch.internal.method.contraction;

/** A bucket queue of vertices by a degree that may rise or fall. Of equal ones, the first to reach that degree comes first. */
final class DegreeQueue {
    /** Larger degrees share a bucket. */
    private static final int BUCKETS = 128;

    // Circular lists. Node d heads the bucket of degree d, and vertex v is node BUCKETS + v.
    private final int[] next;
    private final int[] previous;
    private int least;

    DegreeQueue(int vertices) {
        next = new int[BUCKETS + vertices];
        previous = new int[next.length];
        clear();
    }

    void clear() {
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            next[bucket] = bucket;
            previous[bucket] = bucket;
        }
        least = BUCKETS - 1;
    }

    void copyFrom(DegreeQueue source, int vertices) {
        System.arraycopy(source.next, 0, next, 0, BUCKETS + vertices);
        System.arraycopy(source.previous, 0, previous, 0, BUCKETS + vertices);
        least = source.least;
    }

    void add(int vertex, int degree) {
        int bucket = Math.min(degree, BUCKETS - 1);
        int node = BUCKETS + vertex;
        int after = next[bucket];
        next[node] = after;
        previous[node] = bucket;
        previous[after] = node;
        next[bucket] = node;
        least = Math.min(least, bucket);
    }

    void remove(int vertex) {
        int before = previous[BUCKETS + vertex];
        int after = next[BUCKETS + vertex];
        next[before] = after;
        previous[after] = before;
    }

    /** A vertex of the least degree. There must be one. */
    int peek() {
        while (next[least] == least) {
            least++;
        }
        return previous[least] - BUCKETS;
    }
}
