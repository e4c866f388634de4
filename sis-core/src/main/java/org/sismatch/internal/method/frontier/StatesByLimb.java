package org.sismatch.internal.method.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Limb-major layout: one array for each limb. Suits large layers, whose inner loops then run over the states. */
final class StatesByLimb extends IntegerSums<StatesByLimb> {
    private final List<long[]> byLimb = new ArrayList<>(List.of(new long[] {1}));

    StatesByLimb(Radix radix) {
        super(radix);
    }

    @Override
    long limbOfFirst(int limb) {
        return byLimb.get(limb)[0];
    }

    @Override
    void clear() {
        for (int limb = 0; limb < room; limb++) {
            if (array(limb).length < states) {
                byLimb.set(limb, new long[BufferCapacity.of(states)]);
            } else {
                Arrays.fill(byLimb.get(limb), 0, states, 0);
            }
        }
    }

    @Override
    void add(StatesByLimb before, Transitions links, int move, long factor, int shift) {
        for (int limb = 0; limb < before.limbs; limb++) {
            add(before.byLimb.get(limb), links, links.first(move), links.end(move), factor, byLimb.get(limb + shift));
        }
    }

    @Override
    void carry() {
        for (int limb = 0; limb + 1 < room; limb++) {
            carry(byLimb.get(limb), byLimb.get(limb + 1));
        }
    }

    @Override
    boolean isZeroEverywhere(int limb) {
        long[] values = byLimb.get(limb);
        long any = 0;
        for (int state = 0; state < states; state++) {
            any |= values[state];
        }
        return any == 0;
    }

    /** Stores only the limbs that some slice needs. */
    @Override
    public void append(int kept, StatesByLimb slice, BufferCapacity capacity) {
        int keptLimbs = kept == 0 ? 0 : limbs;
        states = kept + slice.states;
        limbs = Math.max(keptLimbs, slice.limbs);
        for (int limb = 0; limb < limbs; limb++) {
            if (array(limb).length < states) {
                byLimb.set(limb, Arrays.copyOf(byLimb.get(limb), capacity.forLayer(states)));
            }
            if (limb >= keptLimbs) {
                Arrays.fill(byLimb.get(limb), 0, kept, 0);
            }
            System.arraycopy(slice.byLimb.get(limb), 0, byLimb.get(limb), kept, slice.states);
        }
    }

    private long[] array(int limb) {
        if (limb == byLimb.size()) {
            byLimb.add(new long[0]);
        }
        return byLimb.get(limb);
    }

    private static void add(long[] source, Transitions links, int first, int end, long factor, long[] target) {
        int[] from = links.from();
        int[] to = links.to();
        for (int link = first; link < end; link++) {
            target[to[link]] += source[from[link]] * factor;
        }
    }

    private void carry(long[] low, long[] high) {
        int bits = radix.bits();
        long mask = (1L << bits) - 1;
        for (int state = 0; state < states; state++) {
            high[state] += low[state] >>> bits;
            low[state] &= mask;
        }
    }
}
