package org.sismatch.internal.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Control;
import org.sismatch.result.Interval;

/**
 * How each block of a problem is solved: exactly, as a {@code T}, or by sampling. Where matchings are asked for, it
 * leaves out the {@linkplain Reduction#isForced forced} blocks.
 */
public final class Plan<T> {
    /** Offers this cheap are carried out at once, so that a million small blocks hold no tables. */
    private static final double AT_ONCE = 1e5;

    private final Reduction reduction;
    private final List<Solved<T>> solved = new ArrayList<>();
    private final List<Waiting<T>> waiting = new ArrayList<>();
    private final List<Sampled> sampled = new ArrayList<>();
    private final Set<String> methods = new LinkedHashSet<>();
    private final BitSet forced = new BitSet();
    private final String noun;
    private double exactWork;

    /** A block's exact answer. */
    public record Solved<T>(int index, int rows, String method, T answer) {}

    /** A block whose exact answer is still to be computed, with the limit of work under which it was chosen. */
    public record Waiting<T>(int index, Block block, Offer<T> offer, double workLimit) {}

    /** A block's estimator, with the proven bounds on its log permanent, and the {@link Race.Winner#floor} under it. */
    public record Sampled(
            int index, Block block, PreparedEstimator estimator, Interval bounds, double floor, String method) {
        public SampleSource source() {
            return new SampleSource(
                    estimator.sampler(),
                    false,
                    estimator.isChain() ? Diagnosis.UNBOUNDED : bounds,
                    estimator.isChain() ? Double.NEGATIVE_INFINITY : floor,
                    estimator.mostThreads(),
                    List.of(method),
                    estimator.isChain() ? List.of(estimator.sampler()) : List.of());
        }
    }

    Plan(Reduction reduction, String noun) {
        this.reduction = reduction;
        this.noun = noun;
    }

    void add(Waiting<T> part) {
        methods.add("exact " + noun + " (" + part.offer.method() + ")");
        if (part.offer.work() <= AT_ONCE) {
            solve(part, Control.unlimited(1));
        } else {
            waiting.add(part);
            exactWork += part.offer.work();
        }
    }

    void addForced(int index) {
        forced.set(index);
    }

    void add(Sampled part) {
        methods.add(part.method);
        sampled.add(part);
    }

    /** Does the exact work that is waiting. A count does that by itself, through its checkpoint and its runner. */
    public Plan<T> solveExactBlocks(Control control) {
        double done = 0;
        for (Waiting<T> part : waiting) {
            double next = done + part.offer.work() / exactWork;
            solve(part, control.part(done, next));
            control.checkAt(solved.size());
            done = next;
        }
        waiting.clear();
        return this;
    }

    /** The predicted work of the waiting blocks. */
    double exactWork() {
        return exactWork;
    }

    public Reduction reduction() {
        return reduction;
    }

    /** The numbers of the forced blocks that were left out. */
    public IntStream forced() {
        return forced.stream();
    }

    /** How many workers of all estimators the heap holds. */
    public int mostThreads() {
        return sampled.stream()
                .mapToInt(part -> part.estimator.mostThreads())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    public List<Solved<T>> solved() {
        return solved;
    }

    public List<Waiting<T>> waiting() {
        return waiting;
    }

    public List<Sampled> sampled() {
        return sampled;
    }

    /** Each method that is used, in a few words. */
    public List<String> methods() {
        return methods.isEmpty() ? List.of("every row is forced") : List.copyOf(methods);
    }

    private void solve(Waiting<T> part, Control control) {
        solved.add(new Solved<>(part.index, part.block.rows(), part.offer.method(), part.offer.run(control)));
    }
}
