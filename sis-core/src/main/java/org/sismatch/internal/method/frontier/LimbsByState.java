package org.sismatch.internal.method.frontier;

import java.util.Arrays;

/** State-major layout: each state's limbs are contiguous. Suits the few, long sums of a narrow band. */
final class LimbsByState extends IntegerSums<LimbsByState> {
    private long[] sums = {1};

    LimbsByState(Radix radix) {
        super(radix);
    }

    @Override
    long limbOfFirst(int limb) {
        return sums[limb];
    }

    @Override
    void clear() {
        sums = sums.length >= length() ? sums : new long[BufferCapacity.of(length())];
        Arrays.fill(sums, 0, length(), 0);
    }

    @Override
    void add(LimbsByState before, Transitions links, int move, long factor, int shift) {
        for (int link = links.first(move); link < links.end(move); link++) {
            int source = links.from()[link] * before.room;
            int target = links.to()[link] * room + shift;
            for (int limb = 0; limb < before.limbs; limb++) {
                sums[target + limb] += before.sums[source + limb] * factor;
            }
        }
    }

    @Override
    void carry() {
        int bits = radix.bits();
        long mask = (1L << bits) - 1;
        long carried = 0;
        // A state's highest limb carries nothing into the next state.
        for (int at = 0, length = length(); at < length; at++) {
            carried += sums[at];
            sums[at] = carried & mask;
            carried >>>= bits;
        }
    }

    @Override
    boolean isZeroEverywhere(int limb) {
        long any = 0;
        for (int at = limb, length = length(); at < length; at += room) {
            any |= sums[at];
        }
        return any == 0;
    }

    @Override
    public void append(int kept, LimbsByState slice, BufferCapacity capacity) {
        states = kept + slice.states;
        room = slice.room;
        limbs = Math.max(kept == 0 ? 0 : limbs, slice.limbs);
        sums = sums.length >= length() ? sums : Arrays.copyOf(sums, BufferCapacity.of(length()));
        System.arraycopy(slice.sums, 0, sums, kept * room, slice.length());
    }

    private int length() {
        return Math.multiplyExact(states, room);
    }
}
