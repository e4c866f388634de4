package org.sismatch.internal.task.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.montecarlo.SamplingLoop;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Planner;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;

/** A count whose error is proven: it does the exact work of a {@link GuaranteePlan}, and then samples the other blocks. */
public final class GuaranteeTask {
    private final Catalog catalog;
    private final Runner runner;
    private final Graph graph;
    private final Consumer<String> warnings;
    private final Run run;
    private final Control control;
    private volatile Optional<GuaranteePlan> plan = Optional.empty();
    private volatile Optional<SamplingLoop> loop = Optional.empty();

    /** Starts the clock. The settings must have a guarantee. */
    public GuaranteeTask(Catalog catalog, Runner runner, Graph graph, Settings settings, Consumer<String> warnings) {
        if (settings.method() != Method.AUTO && settings.method() != Method.REJECTION) {
            throw new InputException("--method " + settings.methodSpec()
                    + " proves no error, so --guarantee goes with --method auto, exact or rejection");
        }
        if (settings.checkpoint().isPresent() || !settings.conditions().isEmpty()) {
            throw new InputException("--guarantee goes with --checkpoint or --where only under --method exact");
        }
        this.catalog = catalog;
        this.runner = runner;
        this.graph = graph;
        this.warnings = warnings;
        run = Run.resumable(settings, CountTask.DEFAULT_ERROR, 0);
        control = run.exactControl();
    }

    public Ongoing<CountResult> start() {
        return new Provisional<>(run, this::result, soFar -> count());
    }

    private CountResult count() {
        Planner planner = new Planner(AllMethods.LIST, catalog, run, runner.remoteCores());
        Reduction reduction = new NumberedBlocks(graph, run.settings()).reduction(run.planningControl());
        if (reduction.obstacle().isPresent()) {
            return CountResult.zero(reduction, run);
        }
        GuaranteePlan made = GuaranteePlan.of(reduction, planner, run);
        plan = Optional.of(made);
        made.exactBlocks().exact().finish(runner, control, warnings);
        if (!made.sampled().isEmpty()) {
            sample(made);
        }
        return result();
    }

    private CountResult result() {
        if (plan.isEmpty()) {
            return CountResult.unplanned(Block.of(graph), Diagnosis.UNBOUNDED, run);
        }
        GuaranteePlan made = plan.get();
        if (made.sampled().isEmpty() || !made.exactState().waiting().isEmpty()) {
            return CountResult.of(made.exactBlocks(), graph, run);
        }
        return loop.map(SamplingLoop::tallies)
                .filter(RejectionCount::hasEstimate)
                .map(tallies -> RejectionCount.of(made, tallies, run))
                .orElseGet(() -> CountResult.unplanned(Block.of(graph), Diagnosis.UNBOUNDED, run));
    }

    /** A sample is one acceptance, so the schedule ends each block at its k-th. */
    private void sample(GuaranteePlan made) {
        List<Batches.Part> parts = made.sampled().stream()
                .map(part -> part.trials().waitingTimes())
                .toList();
        List<Integer> sizes = parts.stream()
                .map(part -> Schedule.batchSizeFor(part, run.seed(), control))
                .toList();
        SamplingLoop sampling = new SamplingLoop(new Schedule(run.seed(), sizes, made.acceptances()));
        loop = Optional.of(sampling);
        run.aimFor(made.acceptances());
        sampling.run(
                parts,
                tallies -> {
                    report(made, tallies);
                    return false;
                },
                control);
    }

    private void report(GuaranteePlan made, List<Tally> tallies) {
        long accepted = RejectionCount.acceptances(tallies);
        double log = IntStream.range(0, tallies.size())
                .mapToDouble(block -> made.sampled().get(block).trials().logBound()
                        - tallies.get(block).logMean())
                .sum();
        run.sampledMagnitude(
                accepted, made.exactState().product().log() + log, made.scheme().standardError(accepted));
    }
}
