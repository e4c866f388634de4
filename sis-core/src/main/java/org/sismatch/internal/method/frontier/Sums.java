package org.sismatch.internal.method.frontier;

import org.sismatch.api.Graph;

/** For each state of a layer, or of a slice of one, the total weight of its partial matchings. Starts as a single 1. */
interface Sums<S extends Sums<S>> {
    /** Overwrites these sums with those of the transitions' targets. Each adds its terms in the order of the moves. */
    void forwardStep(S before, Transitions links, int[] edges, Graph graph);

    /** Keeps the first so many sums, and puts those of a slice of the same step after them. */
    void append(int kept, S slice, BufferCapacity capacity);

    /** Whether the sums are so long that the number of transitions understates a step's time. */
    default boolean isLong() {
        return false;
    }
}
