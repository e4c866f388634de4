package org.sismatch.internal.method.frontier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.sismatch.api.Graph;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.OrderedBatches;

/**
 * Computes the last layer's sum, and keeps two layers at a time. A large step is cut into slices, each a range of the
 * next layer's states. A slice's transitions fit the cache and are dropped at once, and threads share out the slices.
 * A state lies in one slice, so neither the cuts nor the threads change any rounding.
 */
final class ForwardPass<S extends Sums<S>> {
    /** The slices are copied into the layer one at a time, which cannot keep up with more. */
    static final int MOST_THREADS = 4;

    /** A slice tests about this many pairs of a state and a move. */
    static final int SLICE_TESTS = 1 << 16;

    private final Graph graph;
    private final Layers layers;
    private final Supplier<S> newSums;
    private final Control control;

    /** One for each thread, so that its buffers stay in that core's cache. */
    private final List<Slice<S>> slices = new ArrayList<>();

    private record Slice<S>(Transitions links, S sums) {}

    ForwardPass(Graph graph, Layers layers, Supplier<S> newSums, Control control) {
        this.graph = graph;
        this.layers = layers;
        this.newSums = newSums;
        this.control = control.withAtMost(MOST_THREADS);
    }

    S run() {
        S sums = newSums.get();
        S next = newSums.get();
        while (layers.nextStep()) {
            if (layers.links().isWorthCutting(layers.step(), SLICE_TESTS)) {
                stepInSlices(sums, next);
            } else {
                layers.followStep();
                next.forwardStep(sums, layers.links(), layers.edges(), graph);
            }
            if (next.isLong()) {
                layers.report();
            }
            S spare = sums;
            sums = next;
            next = spare;
        }
        return sums;
    }

    private void stepInSlices(S sums, S next) {
        Transitions before = layers.links();
        Step step = layers.step();
        int[] edges = layers.edges();
        long[] cuts = before.cuts(step, SLICE_TESTS);
        layers.startEmptyLayer();
        while (slices.size() < control.threads()) {
            slices.add(new Slice<>(new Transitions(), newSums.get()));
        }
        Turns turns = new Turns(cuts.length - 1);
        OrderedBatches.runAll(
                worker -> thread -> {
                    Slice<S> slice = slices.get((int) thread);
                    turns.take(
                            index -> {
                                slice.links.follow(before, step, cuts[index], cuts[index + 1], () -> {});
                                slice.sums.forwardStep(sums, slice.links, edges, graph);
                            },
                            () -> {
                                next.append(layers.links().children(), slice.sums, layers.capacity());
                                layers.append(slice.links);
                            },
                            worker);
                    return thread;
                },
                slices.size(),
                control,
                thread -> {});
    }
}
