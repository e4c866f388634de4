package org.sismatch.internal.method.frontier;

import java.util.Arrays;

/**
 * The transitions (links) between two layers of states. A layer is a sorted list of bit sets, and a move adds the same
 * number to every state that allows it, so the next layer is a merge of sorted lists and needs no hashing.
 */
final class Transitions {
    /** Above every state. */
    static final long END = 1L << Steps.MAX_SLOTS;

    /** The cuts are quantiles of a sample with one state in so many. */
    private static final int SAMPLE_STRIDE = 512;

    /** Below this many states, checking the control or cutting slices would cost more than the step. */
    static final int LARGE_LAYER = 10_000;

    private long[] children = new long[2];
    private long[] spare = new long[2];
    private int[] firstLink = new int[1];
    private int[] from = new int[0];
    private int[] to = new int[0];
    private int size;
    private int parents;
    private int moves;

    /** The transitions into the first layer, whose only state is the empty set. */
    static Transitions start() {
        Transitions links = new Transitions();
        links.size = 1;
        return links;
    }

    /** Overwrites these transitions with those of the step after {@code before} that end from {@code low} to below {@code high}. */
    void follow(Transitions before, Step step, long low, long high, Runnable betweenMoves) {
        parents = before.size;
        moves = step.moves();
        firstLink = firstLink.length > moves ? firstLink : new int[moves + 1];
        size = 0;
        children[0] = END;
        long rest = step.takes();
        for (int move = 0; move < moves; move++, rest &= rest - 1) {
            long slot = Long.lowestOneBit(rest);
            long change = slot - step.closing();
            int firstParent = before.countBelow(low - change);
            int endParent = before.countBelow(high - change);
            firstLink[move + 1] =
                    select(before.children, firstParent, endParent, slot, step.closing(), firstLink[move]);
            merge(before.children, change, firstLink[move], firstLink[move + 1]);
            if (parents > LARGE_LAYER) {
                betweenMoves.run();
            }
        }
        to = to.length >= count() ? to : new int[from.length];
        rest = step.takes();
        for (int move = 0; move < moves; move++, rest &= rest - 1) {
            locate(before.children, Long.lowestOneBit(rest) - step.closing(), firstLink[move], firstLink[move + 1]);
        }
    }

    /** Whether the next step has the work of several slices of so many tests. */
    boolean isWorthCutting(Step step, int tests) {
        return size > LARGE_LAYER && (long) size * step.moves() > 2L * tests;
    }

    /** Cuts the next layer, from 0 to {@link #END}, into ranges that each test about so many states and moves. */
    long[] cuts(Step step, int tests) {
        long[] sample = new long[Math.multiplyExact(size / SAMPLE_STRIDE, step.moves())];
        long rest = step.takes();
        for (int at = 0; at < sample.length; rest &= rest - 1) {
            for (int parent = SAMPLE_STRIDE - 1; parent < size; parent += SAMPLE_STRIDE) {
                sample[at++] = Math.max(0, Math.min(END, children[parent] + Long.lowestOneBit(rest) - step.closing()));
            }
        }
        Arrays.sort(sample);
        int slices = sample.length / (tests / SAMPLE_STRIDE) + 1;
        long[] cuts = new long[slices + 1];
        for (int cut = 1; cut < slices; cut++) {
            cuts[cut] = sample[(int) ((long) sample.length * cut / slices)];
        }
        cuts[slices] = END;
        return cuts;
    }

    /** Makes this a layer with no states and no transitions, to be filled by {@link #append}. */
    void clear() {
        size = 0;
        moves = 0;
    }

    /** Adds the states of a slice that lies above all so far, but not its transitions. */
    void append(Transitions slice, BufferCapacity capacity) {
        if (children.length < size + slice.size) {
            children = Arrays.copyOf(children, capacity.forLayer(size + slice.size));
        }
        System.arraycopy(slice.children, 0, children, size, slice.size);
        size += slice.size;
    }

    private int countBelow(long state) {
        int found = Arrays.binarySearch(children, 0, size, state);
        return found < 0 ? -found - 1 : found;
    }

    /** Lists the states of a range in which the slot is free and all other closing slots are used. */
    private int select(long[] states, int firstParent, int endParent, long slot, long closing, int first) {
        if (from.length < first + endParent - firstParent) {
            from = Arrays.copyOf(from, BufferCapacity.of(first + endParent - firstParent));
        }
        long tested = slot | closing;
        long wanted = closing & ~slot;
        int[] selected = from;
        int end = first;
        for (int parent = firstParent; parent < endParent; parent++) {
            selected[end] = parent;
            end += (int) ((((states[parent] & tested) ^ wanted) - 1) >>> 63);
        }
        return end;
    }

    private void merge(long[] states, long change, int first, int end) {
        long[] known = children;
        long[] merged = spare.length > size + end - first ? spare : new long[BufferCapacity.of(size + end - first + 1)];
        int read = 0;
        int written = 0;
        for (int link = first; link < end; link++) {
            long child = states[from[link]] + change;
            while (known[read] < child) {
                merged[written++] = known[read++];
            }
            read += known[read] == child ? 1 : 0;
            merged[written++] = child;
        }
        System.arraycopy(known, read, merged, written, size - read + 1);
        size += written - read;
        children = merged;
        spare = known;
    }

    private void locate(long[] states, long change, int first, int end) {
        int at = 0;
        for (int link = first; link < end; link++) {
            long child = states[from[link]] + change;
            while (children[at] < child) {
                at++;
            }
            to[link] = at++;
        }
    }

    /** A copy trimmed to size. */
    Transitions copy() {
        Transitions copy = new Transitions();
        copy.children = Arrays.copyOf(children, size);
        copy.firstLink = Arrays.copyOf(firstLink, moves + 1);
        copy.from = Arrays.copyOf(from, count());
        copy.to = Arrays.copyOf(to, count());
        copy.size = size;
        copy.parents = parents;
        copy.moves = moves;
        return copy;
    }

    boolean hasChildrenOf(Transitions other) {
        return Arrays.equals(children, 0, size, other.children, 0, other.size);
    }

    int parents() {
        return parents;
    }

    int children() {
        return size;
    }

    int moves() {
        return moves;
    }

    int count() {
        return firstLink[moves];
    }

    int first(int move) {
        return firstLink[move];
    }

    int end(int move) {
        return firstLink[move + 1];
    }

    /** Each transition's source state. */
    int[] from() {
        return from;
    }

    /** Each transition's target state. */
    int[] to() {
        return to;
    }
}
