package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/**
 * All tables as the paths through layers of states, where a state is what remains to be filled. Partial tables that leave the
 * same share a state, so sums over all tables cost only the arcs. States and arcs are numbered layer by layer, and state 0 is
 * the start. Immutable once built.
 */
final class Network {
    /** The layers to come are expected to cost this share of the present one each, since they shrink towards the end. */
    private static final double LATER_LAYER = 0.25;

    private static final int FEW_LAYERS = 8;
    private static final double MOST_GROWTH = 8;
    private static final int STATES_BEFORE_PROJECTING = 16;
    private static final int ARCS_BETWEEN_CHECKS = 1 << 10;
    private static final int WORK_PER_ARC = 30;
    private static final double WORK_PER_ARC_OF_PASS = 40;
    private static final int MOST_ENTRIES = 1 << 29;

    /** The rule that makes the layers. Every state of the last layer is a whole table. */
    interface Stages {
        int layers();

        /** The first state. All have its length. */
        int[] start();

        /** Gives each arc out of a state, until one is refused. It may change the array. */
        void expand(int layer, int[] state, Arcs arcs);
    }

    /** Takes an arc, and tells whether to go on. */
    @FunctionalInterface
    interface Arcs {
        boolean add(int[] next, int label, double logWeight);
    }

    private final int layers;
    private final int width;
    private final int[] firstState;
    private int[] entries;
    private int states = 1;
    private int[] firstArc = new int[2];
    private int[] target = new int[16];
    private int[] label = new int[16];
    private double[] logWeight = new double[16];
    private int arcs;

    /** The states of the layer that is being reached, by hash; 0 is a free slot. */
    private int[] slots = {};

    private boolean abandoned;

    private Network(Stages stages) {
        layers = stages.layers();
        entries = stages.start().clone();
        width = entries.length;
        firstState = new int[layers + 2];
        firstState[1] = 1;
    }

    /** Builds it, unless it is seen to pass the limit. That shows after a small share of the work, as layers grow fast. */
    static Optional<Network> build(Stages stages, Limit limit) {
        Network network = new Network(stages);
        network.abandoned = (double) network.layers * network.workPerArc() > limit.work();
        for (int layer = 0; layer < network.layers && !network.abandoned; layer++) {
            network.expand(stages, layer, limit);
        }
        network.slots = new int[0];
        return network.abandoned ? Optional.empty() : Optional.of(network);
    }

    private void expand(Stages stages, int layer, Limit limit) {
        int from = firstState[layer];
        int to = firstState[layer + 1];
        int before = arcs;
        int[] state = new int[width];
        int[] done = {0};
        slots = new int[16];
        firstArc = atLeast(firstArc, to + 1);
        Arcs sink = (next, own, weight) -> {
            addArc(intern(next, to), own, weight);
            if (arcs % ARCS_BETWEEN_CHECKS == 0) {
                limit.control().check();
                double growth = done[0] < STATES_BEFORE_PROJECTING ? 1 : (to - from) / (done[0] + 1.0);
                abandoned = projected(layer, before, (arcs - before) * growth) * workPerArc() > limit.work()
                        || bytes() > limit.bytes()
                        || Math.max(arcs, (long) states * width) > MOST_ENTRIES;
            }
            return !abandoned;
        };
        for (; from + done[0] < to && !abandoned; done[0]++) {
            System.arraycopy(entries, (from + done[0]) * width, state, 0, width);
            stages.expand(layer, state, sink);
            firstArc[from + done[0] + 1] = arcs;
        }
        firstState[layer + 2] = states;
    }

    /** The arcs of all layers, to judge by one. While the layers grow, those to come are larger still. */
    private double projected(int layer, int before, double inLayer) {
        int later = layers - layer - 1;
        double previous = layer == 0 ? 1 : before - firstArc[firstState[layer - 1]];
        double growth = later < FEW_LAYERS ? 1 : Math.max(1, Math.min(MOST_GROWTH, inLayer / previous));
        return before + inLayer * (1 + LATER_LAYER * later * growth);
    }

    private void addArc(int next, int own, double weight) {
        if (arcs == target.length) {
            target = Arrays.copyOf(target, 2 * arcs);
            label = Arrays.copyOf(label, 2 * arcs);
            logWeight = Arrays.copyOf(logWeight, 2 * arcs);
        }
        target[arcs] = next;
        label[arcs] = own;
        logWeight[arcs++] = weight;
    }

    private int intern(int[] state, int firstOfLayer) {
        int slot = slotOf(state, 0);
        if (slots[slot] != 0) {
            return slots[slot];
        }
        entries = atLeast(entries, (states + 1) * width);
        System.arraycopy(state, 0, entries, states * width, width);
        slots[slot] = states++;
        if (2 * (states - firstOfLayer) > slots.length) {
            slots = new int[4 * slots.length];
            for (int each = firstOfLayer; each < states; each++) {
                slots[slotOf(entries, each * width)] = each;
            }
        }
        return states - 1;
    }

    private int slotOf(int[] source, int from) {
        int hash = 0;
        for (int at = from; at < from + width; at++) {
            hash = (hash + source[at]) * 0x9e3779b9;
        }
        int mask = slots.length - 1;
        int slot = (hash ^ hash >>> 15) & mask;
        while (slots[slot] != 0 && !isState(slots[slot], source, from)) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private boolean isState(int state, int[] source, int from) {
        int at = 0;
        while (at < width && entries[state * width + at] == source[from + at]) {
            at++;
        }
        return at == width;
    }

    private static int[] atLeast(int[] array, int length) {
        return array.length >= length ? array : Arrays.copyOf(array, Math.max(length, 2 * array.length));
    }

    private double workPerArc() {
        return WORK_PER_ARC + 3.0 * width;
    }

    /** What building it took. */
    double work() {
        return arcs * workPerArc();
    }

    /** An offer of so many passes over it. */
    <T> Offer<T> offer(String name, double passes, Function<Control, T> computation) {
        return Offer.of(name, passes * WORK_PER_ARC_OF_PASS * arcs, bytes(), computation);
    }

    /** What building it took, in such passes. */
    double passesToBuild() {
        return workPerArc() / WORK_PER_ARC_OF_PASS;
    }

    /** With room for the arrays to double, and for the sums over them. */
    private double bytes() {
        return 40.0 * arcs + (8.0 * width + 32) * states;
    }

    int layers() {
        return layers;
    }

    /** The first state of a layer, up to the one after the last. */
    int firstState(int layer) {
        return firstState[layer];
    }

    int states() {
        return states;
    }

    int entry(int state, int index) {
        return entries[state * width + index];
    }

    int arcs() {
        return arcs;
    }

    /** The first arc out of a state. The next state's is the end. */
    int firstArc(int state) {
        return firstArc[state];
    }

    int target(int arc) {
        return target[arc];
    }

    int label(int arc) {
        return label[arc];
    }

    double logWeight(int arc) {
        return logWeight[arc];
    }
}
