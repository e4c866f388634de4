package org.sismatch.internal.method.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.api.Proposal;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.SubsetPermanent;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.run.Control;

/** Sequential importance sampling of one graph with one ordering and one proposal. */
public final class SequentialSampler implements Sampler {
    private final Workspace workspace;
    private final PreparedOrdering ordering;
    private final Selection<Proposal> proposal;
    private final Proposal.Plan plan;
    private final boolean allowableOnly;
    private final Optional<LockStepSampler.Tables> tables;

    /**
     * Prepares both plugins.
     *
     * @param seed the seed of the proposal's pilot runs
     * @param learning stops the proposal's pilot runs early
     * @throws InputException if either declines the graph
     */
    public SequentialSampler(
            Workspace workspace, Selection<Ordering> order, Selection<Proposal> proposal, long seed, Control learning) {
        this.workspace = workspace;
        this.proposal = proposal;
        ordering = new PreparedOrdering(order, workspace);
        Proposal.Context context = new ProposalContext(workspace, ordering, proposal, seed, learning);
        plan = proposal.call(() -> proposal.plugin().prepare(context, proposal.arguments()));
        allowableOnly = ordering.step() != Ordering.Step.EDGE || !proposal.<Boolean>call(plan::toleratesDeadEnds);
        tables = ordering.order()
                .filter(rows -> ordering.step() == Ordering.Step.EDGE)
                .flatMap(rows ->
                        proposal.<Optional<double[]>>call(plan::table).map(table -> tables(rows, table.clone())));
    }

    private LockStepSampler.Tables tables(int[] order, double[] odds) {
        Graph graph = workspace.graph();
        if (odds.length != graph.edges()
                || !Arrays.stream(odds).allMatch(each -> each > 0)
                || !Double.isFinite(Arrays.stream(odds).sum())) {
            throw proposal.fault("gave a table that does not have positive odds for each edge, with a finite sum");
        }
        int exactRows = proposal.call(plan::exactRows);
        if (exactRows < 0 || exactRows > SubsetPermanent.MAX_ROWS) {
            throw proposal.fault(
                    "asked for " + exactRows + " exact rows, which is not from 0 to " + SubsetPermanent.MAX_ROWS);
        }
        List<Integer> rows = Arrays.stream(order).boxed().toList();
        int sampled = graph.rows() < graph.columns() ? order.length : Math.max(0, order.length - exactRows);
        ExactTail tail = new ExactTail(graph, rows.subList(sampled, order.length), workspace.control());
        return new LockStepSampler.Tables(
                graph, rows.subList(0, sampled), edge -> SequentialWorker.clampOdds(odds[edge]), tail);
    }

    @Override
    public Worker newWorker(Control control) {
        Supplier<Worker> walks = () -> newWorker(Chooser.atRandom(), control);
        return tables.isPresent() ? new LockStepWorker(new LockStepSampler(tables.get(), control), walks) : walks.get();
    }

    /** A worker that takes the chooser's options, and so gives the weight of a path that the caller decides. */
    public Worker newWorker(Chooser chooser, Control control) {
        Proposal.Weigher weigher = proposal.call(plan::newWeigher);
        return new SequentialWorker(
                workspace.newResidualGraph(allowableOnly, control), ordering, proposal, weigher, chooser, control);
    }
}
