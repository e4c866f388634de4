package org.sismatch.internal.method.tables;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.sismatch.internal.run.Control;

/** The paths of a {@link Network} in proportion to their weights, as a Markov chain. One backward pass finds it. Immutable. */
final class PathLaw {
    /** Below this logarithm, rounding a whole weight gives it exactly. */
    private static final double ROUNDABLE = 12;

    private final Network network;
    private final double[] logCompletions;
    private final double[] chances;
    /** For each arc, the chance of it or an earlier one of its state. */
    private final double[] cumulative;

    PathLaw(Network network, Control control) {
        this.network = network;
        logCompletions = new double[network.states()];
        chances = new double[network.arcs()];
        cumulative = new double[network.arcs()];
        for (int state = network.firstState(network.layers()) - 1; state >= 0; state--) {
            control.checkAt(state);
            sumCompletions(state, network.firstArc(state), network.firstArc(state + 1));
        }
    }

    /** The number of paths, where an arc stands for as many as its weight says. {@code ways} gives a weight that has lost digits. */
    static BigInteger count(Network network, BiFunction<Integer, Integer, BigInteger> ways, Control control) {

        BigInteger[] paths = new BigInteger[network.states()];
        Arrays.fill(paths, network.firstState(network.layers()), paths.length, BigInteger.ONE);
        for (int layer = network.layers() - 1; layer >= 0; layer--) {
            for (int state = network.firstState(layer); state < network.firstState(layer + 1); state++) {
                paths[state] = pathsFrom(state, network, paths, ways, control);
            }
            Arrays.fill(paths, network.firstState(layer + 1), network.firstState(layer + 2), BigInteger.ZERO);
        }
        return paths[0];
    }

    /** Terms are added in a long while they fit, which spares most of the allocation. */
    private static BigInteger pathsFrom(
            int state,
            Network network,
            BigInteger[] paths,
            BiFunction<Integer, Integer, BigInteger> ways,
            Control control) {
        BigInteger sum = BigInteger.ZERO;
        long small = 0;
        for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
            control.checkAt(arc);
            BigInteger later = paths[network.target(arc)];
            double log = network.logWeight(arc);
            double weight = Math.rint(Math.exp(log));
            if (log > ROUNDABLE) {
                sum = sum.add(later.multiply(ways.apply(state, arc)));
            } else if (later.bitLength() + Math.getExponent(weight) < Long.SIZE - 2 && small < 1L << (Long.SIZE - 2)) {
                small += later.longValue() * (long) weight;
            } else {
                sum = sum.add(weight == 1 ? later : later.multiply(BigInteger.valueOf((long) weight)));
            }
        }
        return sum.add(BigInteger.valueOf(small));
    }

    private void sumCompletions(int state, int from, int to) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int arc = from; arc < to; arc++) {
            chances[arc] = network.logWeight(arc) + logCompletions[network.target(arc)];
            largest = Math.max(largest, chances[arc]);
        }
        double sum = 0;
        for (int arc = from; arc < to; arc++) {
            chances[arc] = chances[arc] == Double.NEGATIVE_INFINITY ? 0 : Math.exp(chances[arc] - largest);
            sum += chances[arc];
            cumulative[arc] = sum;
        }
        for (int arc = from; arc < to && sum > 0; arc++) {
            chances[arc] /= sum;
            cumulative[arc] /= sum;
        }
        logCompletions[state] = largest + Math.log(sum);
    }

    Network network() {
        return network;
    }

    /** The logarithm of the weight of all paths. */
    double logTotal() {
        return logCompletions[0];
    }

    /** Whether an arc lies on a whole path. */
    boolean isLive(int arc) {
        return logCompletions[network.target(arc)] > Double.NEGATIVE_INFINITY;
    }

    /** The probability of an arc, given its state. */
    double chance(int arc) {
        return chances[arc];
    }

    /** A random arc out of a state that lies on a whole path. */
    int step(int state, RandomGenerator random) {
        int arc = network.firstArc(state);
        int size = network.firstArc(state + 1) - arc;
        double uniform = size == 1 ? 0 : random.nextDouble();
        while (size > 1) {
            int half = size / 2;
            arc += cumulative[arc + half - 1] <= uniform ? half : 0;
            size -= half;
        }
        return arc;
    }

    /** The probability that a path passes each state. */
    double[] visits(Control control) {
        double[] visits = new double[network.states()];
        visits[0] = 1;
        for (int state = 0; state < network.firstState(network.layers()); state++) {
            control.checkAt(state);
            for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
                visits[network.target(arc)] += visits[state] * chances[arc];
            }
        }
        return visits;
    }
}
