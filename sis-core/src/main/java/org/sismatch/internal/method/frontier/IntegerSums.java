package org.sismatch.internal.method.frontier;

import java.math.BigInteger;
import org.sismatch.api.Graph;

/**
 * A layer's sums as big integers of growing length. Limbs have spare bits for all of a step's products, so carries are
 * propagated only once a step.
 */
abstract sealed class IntegerSums<S extends IntegerSums<S>> implements Sums<S> permits LimbsByState, StatesByLimb {
    private static final int MANY_LIMBS = 200;

    final Radix radix;
    int states = 1;

    /** How many limbs (big-integer digits) the largest sum has. */
    int limbs = 1;

    /** How many limbs each sum has room for during a step. The highest only takes carries. */
    int room = 1;

    /**
     * The size of a limb.
     *
     * @param weightLimbs the most limbs that a weight takes
     */
    record Radix(int bits, int weightLimbs) {
        static Radix of(Graph graph, int maxMoves) {
            double heaviest = 1;
            for (int edge = 0; graph.isWeighted() && edge < graph.edges(); edge++) {
                heaviest = Math.max(heaviest, graph.weight(edge));
            }
            int weightBits = Math.getExponent(heaviest) + 1;
            int room = Long.SIZE - 2 - bitLength(maxMoves);
            if (2 * weightBits + bitLength(maxMoves) <= room) {
                return new Radix(room - weightBits, 1);
            }
            int bits = (room - bitLength(weightBits)) / 2;
            // The extra bits let the highest limb of a step's sums take every carry.
            return new Radix(bits, (weightBits + bitLength(maxMoves)) / bits + 1);
        }

        private static int bitLength(int value) {
            return Integer.SIZE - Integer.numberOfLeadingZeros(value);
        }
    }

    IntegerSums(Radix radix) {
        this.radix = radix;
    }

    abstract long limbOfFirst(int limb);

    abstract void clear();

    /** Adds the sums along a move's transitions, times a factor and shifted up by {@code shift} limbs. */
    abstract void add(S before, Transitions links, int move, long factor, int shift);

    abstract void carry();

    abstract boolean isZeroEverywhere(int limb);

    @Override
    public void forwardStep(S before, Transitions links, int[] edges, Graph graph) {
        states = links.children();
        room = before.limbs + radix.weightLimbs;
        clear();
        for (int move = 0; move < edges.length; move++) {
            for (int place = 0; place < radix.weightLimbs; place++) {
                long factor = weightLimb(graph, edges[move], place);
                if (factor != 0) {
                    add(before, links, move, factor, place);
                }
            }
        }
        carry();
        limbs = room;
        while (limbs > 1 && isZeroEverywhere(limbs - 1)) {
            limbs--;
        }
    }

    @Override
    public boolean isLong() {
        return limbs > MANY_LIMBS;
    }

    /** The sum of the first state. */
    BigInteger value() {
        byte[] bytes = new byte[limbs * radix.bits / Byte.SIZE + 1];
        for (int bit = 0; bit < limbs * radix.bits; bit++) {
            long set = (limbOfFirst(bit / radix.bits) >>> (bit % radix.bits)) & 1;
            bytes[bytes.length - 1 - bit / Byte.SIZE] |= (byte) (set << (bit % Byte.SIZE));
        }
        return new BigInteger(1, bytes);
    }

    private long weightLimb(Graph graph, int edge, int place) {
        long mask = (1L << radix.bits) - 1;
        double weight = RealSums.weight(graph, edge);
        if (weight < 0x1p53) {
            return place * radix.bits >= Long.SIZE ? 0 : ((long) weight >>> (place * radix.bits)) & mask;
        }
        return graph.wholeWeight(edge).shiftRight(place * radix.bits).longValue() & mask;
    }
}
