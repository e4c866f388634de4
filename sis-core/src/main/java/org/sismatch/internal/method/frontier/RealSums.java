package org.sismatch.internal.method.frontier;

import java.util.Arrays;
import org.sismatch.api.Graph;
import org.sismatch.internal.numeric.ExtendedRange;

/**
 * A layer's sums in floating point. Each has its own exponent, since a state that is negligible now, beyond a double's
 * range, may dominate later. Exponents are in base 2^256, so that they nearly always agree.
 */
final class RealSums implements Sums<RealSums> {
    private double[] mantissa = {1};
    private int[] level = {0};
    private int size = 1;

    @Override
    public void forwardStep(RealSums before, Transitions links, int[] edges, Graph graph) {
        clear(links.children(), before.level[0]);
        for (int move = 0; move < edges.length; move++) {
            add(before, links.from(), links.to(), links.first(move), links.end(move), weight(graph, edges[move]));
        }
        normalise();
    }

    @Override
    public void append(int kept, RealSums slice, BufferCapacity capacity) {
        size = kept + slice.size;
        if (mantissa.length < size) {
            mantissa = Arrays.copyOf(mantissa, capacity.forLayer(size));
            level = Arrays.copyOf(level, mantissa.length);
        }
        System.arraycopy(slice.mantissa, 0, mantissa, kept, slice.size);
        System.arraycopy(slice.level, 0, level, kept, slice.size);
    }

    static double weight(Graph graph, int edge) {
        return edge == Steps.NO_EDGE ? 1 : graph.weight(edge);
    }

    RealSums copy() {
        RealSums copy = new RealSums();
        copy.mantissa = Arrays.copyOf(mantissa, size);
        copy.level = Arrays.copyOf(level, size);
        copy.size = size;
        return copy;
    }

    double log(int state) {
        return Math.log(mantissa[state]) + (double) level[state] * ExtendedRange.BITS * Math.log(2);
    }

    /** The fraction of a later state's sum that comes from a state of this layer by a move of the given weight. */
    double fraction(int state, double weight, RealSums later, int laterState) {
        int weightLevel = levelOf(weight);
        double ratio = mantissa[state] * ExtendedRange.shift(weight, -weightLevel) / later.mantissa[laterState];
        return ExtendedRange.shift(ratio, level[state] + weightLevel - later.level[laterState]);
    }

    private void clear(int states, int likelyLevel) {
        if (mantissa.length < states) {
            mantissa = new double[BufferCapacity.of(states)];
            level = new int[mantissa.length];
        }
        size = states;
        for (int state = 0; state < states; state++) {
            mantissa[state] = 0;
            level[state] = likelyLevel;
        }
    }

    private void add(RealSums source, int[] from, int[] to, int first, int end, double weight) {
        int weightLevel = levelOf(weight);
        double factor = ExtendedRange.shift(weight, -weightLevel);
        for (int link = first; link < end; link++) {
            double term = source.mantissa[from[link]] * factor;
            int termLevel = source.level[from[link]] + weightLevel;
            if (termLevel == level[to[link]]) {
                mantissa[to[link]] += term;
            } else {
                addUnaligned(to[link], term, termLevel);
            }
        }
    }

    private void addUnaligned(int state, double term, int termLevel) {
        if (mantissa[state] == 0 || termLevel > level[state]) {
            mantissa[state] = term + ExtendedRange.shift(mantissa[state], level[state] - termLevel);
            level[state] = termLevel;
        } else {
            mantissa[state] += ExtendedRange.shift(term, termLevel - level[state]);
        }
    }

    private void normalise() {
        for (int state = 0; state < size; state++) {
            if (mantissa[state] > ExtendedRange.FACTOR) {
                mantissa[state] /= ExtendedRange.FACTOR;
                level[state]++;
            } else if (mantissa[state] < 1 / ExtendedRange.FACTOR) {
                mantissa[state] *= ExtendedRange.FACTOR;
                level[state]--;
            }
        }
    }

    private static int levelOf(double weight) {
        return Math.floorDiv(Math.getExponent(weight) + ExtendedRange.BITS / 2, ExtendedRange.BITS);
    }
}
