package org.sismatch.internal.method.frontier;

import java.util.HashSet;
import java.util.Set;
import org.sismatch.api.Graph;
import org.sismatch.internal.run.Control;

/**
 * The predicted size of the dynamic programme. A link is one transition between states.
 *
 * @param states the states of all layers
 * @param links the transitions of all steps
 * @param linkWork the operations that enumerate the transitions
 * @param peakStates the states of the largest layer
 * @param peakLinks the transitions of the largest step
 */
record ProgrammeSize(
        int steps, int maxMoves, double states, double links, double linkWork, double peakStates, double peakLinks) {
    private static final double STEP_WORK = 80;
    private static final double TEST_WORK = 2;
    private static final double LINK_WORK = 2;

    /** Adds up the steps, given the states after each row. */
    static ProgrammeSize of(Graph graph, Steps walk, double[] statesAfter, Control control) {
        Set<Step> seen = new HashSet<>();
        int steps = 0;
        int maxMoves = 0;
        double states = 0;
        double links = 0;
        double linkWork = 0;
        double peakStates = 1;
        double peakLinks = 1;
        double parents = 1;
        while (walk.advance()) {
            control.checkAt(steps);
            Step step = walk.step();
            double children = Math.max(statesAfter[walk.settled() - 1], step.closing() == 0 ? parents : 0);
            // A move is injective on states, and its slot is free in about half of them.
            double stepLinks =
                    Math.max(children, Math.min(parents, children) * (step.moves() + step.slotlessMoves()) / 2);
            boolean repeats = Layers.isCacheable(graph, parents, seen.size()) && !seen.add(step);
            linkWork += STEP_WORK;
            linkWork += repeats ? 0 : TEST_WORK * step.moves() * (parents + children) / 2 + LINK_WORK * stepLinks;
            steps++;
            maxMoves = Math.max(maxMoves, step.moves());
            states += children;
            links += stepLinks;
            peakStates = Math.max(peakStates, children);
            peakLinks = Math.max(peakLinks, stepLinks);
            parents = children;
        }
        return new ProgrammeSize(steps, maxMoves, states, links, linkWork, peakStates, peakLinks);
    }

    /** The operations to enumerate the transitions and make one floating-point pass over them. */
    double work() {
        return linkWork + links + states;
    }

    /** The memory for two whole layers with their transitions, given the bytes of a state's sum. */
    double wholeStepBytes(double sumBytes) {
        return 2 * ((3 * Long.BYTES + sumBytes) * peakStates + 2 * Integer.BYTES * (peakLinks + peakStates));
    }

    /** The same for a {@link ForwardPass}: two layers without transitions, and the slices on their way. */
    double slicedStepBytes(double sumBytes) {
        double tests = (double) ForwardPass.MOST_THREADS * ForwardPass.SLICE_TESTS;
        double whole = wholeStepBytes(sumBytes);
        return peakStates <= Transitions.LARGE_LAYER
                ? whole
                : Math.min(whole, 2 * (Long.BYTES + sumBytes) * peakStates + whole / 2 * tests / peakLinks);
    }

    /** Whether a step has enough slices, on average, to be worth starting threads for. */
    boolean isParallel() {
        return links / steps > 4 * ForwardPass.SLICE_TESTS;
    }
}
