package org.sismatch.internal.method.merged;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.internal.method.frontier.Frontier;
import org.sismatch.internal.method.sequential.Workspace;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.solve.Candidate;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;
import org.sismatch.internal.solve.Trial;
import org.sismatch.request.Method;

/** Merged states with one order and one scaling, at any number of states. */
final class MergedCandidate implements Candidate {
    private static final int LEAST_STATES = 32;

    /** Past this the tables leave the processor's cache, which costs more than the extra merging gains. */
    private static final int MOST_STATES = 1 << 15;

    /** How far beyond the size of its last trial it may grow. */
    private static final int GROWTH = 64;

    /** The first guess of what one state costs for each edge of the graph. */
    private static final double WORK_PER_EDGE = 10;

    /** The order, the scaling and the {@link PairCorrelations}. */
    private static final double SET_UP_PER_EDGE = 5000;

    /** On a wider frontier hardly any states are equal, so it is not worth a trial. */
    private static final int WIDEST = 128;

    private final Workspace workspace;
    private final Selection<Ordering> order;
    private final double scaling;
    private final Setup setup;
    private final Optional<Integer> fixedStates;
    private @Nullable MergedStates tables;

    MergedCandidate(
            Block block, Selection<Ordering> order, double scaling, Optional<Integer> fixedStates, Setup setup) {
        workspace = Workspace.of(block, setup.run().control());
        this.order = order;
        this.scaling = scaling;
        this.setup = setup;
        this.fixedStates = fixedStates;
    }

    @Override
    public double leastWork() {
        return fixedStates.orElse(LEAST_STATES)
                * WORK_PER_EDGE
                * workspace.graph().edges();
    }

    @Override
    public double setUpWork() {
        return 2 * COMPILATION + SET_UP_PER_EDGE * workspace.graph().edges();
    }

    @Override
    public boolean needsPilot() {
        return fixedStates.isEmpty();
    }

    @Override
    public PreparedEstimator sizedFor(double workPerSample, Optional<Trial> last) {
        double perState = last.map(trial -> trial.workPerSample() / trial.particles())
                .orElse(WORK_PER_EDGE * (workspace.graph().edges() + 1));
        double most = Math.min(
                MOST_STATES, last.map(trial -> GROWTH * trial.particles()).orElse(MOST_STATES));
        // Powers of two are easy to type again.
        int fitting = Integer.highestOneBit(
                (int) Math.max(LEAST_STATES, Math.min(most, Math.sqrt(2) * workPerSample / perState)));
        return withStates(fixedStates.orElse(fitting));
    }

    /** If memory is short, use fewer threads, not fewer states, so that the result does not depend on the thread count. */
    private PreparedEstimator withStates(int wanted) {
        if (tables == null) {
            int[] rows = workspace.fixedOrder(order);
            boolean races = fixedStates.isEmpty() && setup.asked().method() != Method.MERGED;
            if (races && new Frontier(workspace.graph(), rows).slots() > WIDEST) {
                throw new InputException("the frontier is too wide for states to merge");
            }
            MergedStates prepared = MergedStates.of(workspace.graph(), rows, workspace.scaling(scaling), 1);
            tables = setup.matchings() ? prepared.withMatchings() : prepared;
        }
        int room = (int) Math.max(1, tables.mostStates(1) * setup.share());
        int states = Math.min(wanted, room);
        Map<String, String> parameters = Map.of(
                Recipe.ORDER,
                order.spec(),
                Recipe.STATES,
                Integer.toString(states),
                Recipe.SCALING,
                Recipe.text(scaling));
        return new PreparedEstimator(
                new Recipe(Method.MERGED, parameters), tables.withStates(states), states, room / states);
    }
}
