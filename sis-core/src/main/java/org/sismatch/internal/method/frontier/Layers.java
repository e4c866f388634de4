package org.sismatch.internal.method.frontier;

import java.util.HashMap;
import java.util.Map;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.run.Control;

/**
 * Iterates over the layers of states. A long, regular graph repeats its steps, so the transitions of small layers are
 * cached.
 */
final class Layers {
    private static final int LONG_GRAPH = 1000;
    private static final int MAX_CACHED_STATES = 20_000;
    private static final int MAX_CACHED_STEPS = 4096;
    private static final int MAX_CACHED_LINKS = 1 << 20;
    private static final int LINKS_BETWEEN_REPORTS = 200_000;

    /** The memory budget is half the heap, so a prediction may be off by this much more. */
    private static final double MAX_OVERRUN = 1.5;

    private final PathDecomposition decomposition;
    private final double overrun;
    private final Steps steps;
    private final Control control;
    private final Transitions[] buffers = {new Transitions(), new Transitions()};
    private final Map<Step, CachedStep> cache = new HashMap<>();
    private Transitions links = Transitions.start();
    private boolean shared;
    private long cachedLinks;
    private long done;
    private long reported;

    private record CachedStep(Transitions before, Transitions after) {}

    /**
     * Fails, before the heap is exhausted, once the layers are well past {@code headroom} times their predicted size.
     */
    Layers(PathDecomposition decomposition, double headroom, Control control) {
        this.decomposition = decomposition;
        this.overrun = MAX_OVERRUN * headroom;
        this.steps = decomposition.steps();
        this.control = control;
    }

    /** Whether a step's transitions are worth caching. */
    static boolean isCacheable(Graph graph, double states, int distinctSteps) {
        return graph.rows() >= LONG_GRAPH && states <= MAX_CACHED_STATES && distinctSteps < MAX_CACHED_STEPS;
    }

    /** Moves to the next layer, with all of its transitions. */
    boolean advance() {
        if (!nextStep()) {
            return false;
        }
        followStep();
        return true;
    }

    /** Moves to the next step, whose layer is then made by {@link #followStep} or in slices. */
    boolean nextStep() {
        return steps.advance();
    }

    Step step() {
        return steps.step();
    }

    void followStep() {
        boolean small = isCacheable(decomposition.graph(), links.children(), cache.size());
        CachedStep known = small ? cache.get(steps.step()) : null;
        shared = known != null && known.before.hasChildrenOf(links);
        if (known != null && shared) {
            links = known.after;
        } else {
            Transitions before = links;
            startEmptyLayer();
            links.follow(before, steps.step(), 0, Transitions.END, this::checkSize);
            if (small && cachedLinks < MAX_CACHED_LINKS) {
                cachedLinks += before.count() + links.count();
                links = links.copy();
                shared = true;
                cache.put(steps.step(), new CachedStep(before.copy(), links));
            }
        }
        addDone(links.count());
    }

    void startEmptyLayer() {
        links = buffers[links == buffers[0] ? 1 : 0];
        links.clear();
    }

    void append(Transitions slice) {
        links.append(slice, capacity());
        checkSize();
        addDone(slice.count());
    }

    BufferCapacity capacity() {
        return new BufferCapacity(decomposition.size().peakStates());
    }

    private void addDone(int count) {
        done += count;
        if (done - reported > LINKS_BETWEEN_REPORTS) {
            report();
        }
    }

    private void checkSize() {
        control.check();
        if (links.children() > overrun * decomposition.size().peakStates()
                || done > overrun * decomposition.size().links()) {
            throw new InputException("the frontier programme needs more memory than predicted;"
                    + " give Java a larger heap (-Xmx), or estimate instead");
        }
    }

    void report() {
        reported = done;
        control.advance(Math.min(1, done / decomposition.size().links()));
    }

    /** This step's transitions, which the next step may overwrite. */
    Transitions links() {
        return links;
    }

    /** How many steps there are in all. */
    int count() {
        return decomposition.size().steps();
    }

    Transitions retainedLinks() {
        return shared ? links : links.copy();
    }

    /** The edge of each move of this step, in the untransposed graph, or {@link Steps#NO_EDGE}. */
    int[] edges() {
        int[] edges = new int[steps.step().moves()];
        for (int move = 0; move < edges.length; move++) {
            edges[move] = decomposition.originalEdge(steps.edge(move));
        }
        return edges;
    }
}
