package org.sismatch.internal.method.merged;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.problem.scaling.MessageScaling;
import org.sismatch.internal.run.Control;

/**
 * Sequential Monte Carlo that merges equal states, with {@link Thinning} as its resampling step. In a fixed row order,
 * a partial matching matters only through the frontier columns that it uses. Each step extends every particle by one
 * row, adds the weights of equal states, and resamples if they exceed the given number. A draw is one independent,
 * unbiased replicate, and costs O(states x edges) on a narrow frontier. Immutable; the variants share their tables.
 */
public final class MergedStates implements Sampler {
    private static final int STATE_BYTES = 160;
    private static final int WORD_BYTES = 2 * Long.BYTES;
    private static final int CHILD_BYTES = 64;
    private static final int ANCESTOR_BYTES = 2 * Integer.BYTES;
    private static final int CHOICE_BYTES = 16;
    private static final int MAX_CHILDREN = 1 << 26;

    private final IncrementalWeights increments;
    private final @Nullable PairCorrelations pairs;
    private final UnderflowFallback fallback;
    private final int states;
    private final boolean keepsMatchings;

    private MergedStates(
            IncrementalWeights increments,
            @Nullable PairCorrelations pairs,
            UnderflowFallback fallback,
            int states,
            boolean keepsMatchings) {
        if (states < 1) {
            throw new InputException("the number of states must be at least 1, not " + states);
        }
        this.increments = increments;
        this.pairs = pairs;
        this.fallback = fallback;
        this.keepsMatchings = keepsMatchings;
        this.states = Math.min(states, mostStates(1));
    }

    /** Prepares the tables for a {@linkplain org.sismatch.internal.problem.Support#graph reduced graph}. */
    public static MergedStates of(Graph graph, int[] order, MessageScaling scaling, int states) {
        IncrementalWeights increments = new IncrementalWeights(graph, order, scaling);
        return new MergedStates(
                increments,
                PairCorrelations.areWorthwhile(increments) ? new PairCorrelations(increments, scaling) : null,
                new UnderflowFallback(graph),
                states,
                false);
    }

    public MergedStates withStates(int states) {
        return new MergedStates(increments, pairs, fallback, states, keepsMatchings);
    }

    /** The variant whose workers also give a matching, properly weighted by the replicate's estimate. */
    public MergedStates withMatchings() {
        return new MergedStates(increments, pairs, fallback, states, true);
    }

    /** The most states with which so many workers fit in the memory budget together. */
    public int mostStates(int threads) {
        long bytes = STATE_BYTES + (long) WORD_BYTES * increments.words() + (long) CHILD_BYTES * increments.maxEdges();
        if (keepsMatchings) {
            bytes += (long) ANCESTOR_BYTES * increments.order.length + (long) CHOICE_BYTES * increments.maxEdges();
        }
        long fitting = Control.memoryBudget() / threads / bytes;
        return (int) Math.max(1, Math.min(fitting, MAX_CHILDREN / Math.max(increments.maxEdges(), 4)));
    }

    /** A replicate that was never thinned is the permanent itself. */
    @Override
    public OptionalDouble exactLog(Control control) {
        Replicates replicates = newWorker(control);
        double log = replicates.draw(new SplittableRandom(0));
        return replicates.wasExact() ? OptionalDouble.of(log) : OptionalDouble.empty();
    }

    @Override
    public Replicates newWorker(Control control) {
        return new Replicates(increments, pairs, fallback, states, keepsMatchings, control);
    }
}
