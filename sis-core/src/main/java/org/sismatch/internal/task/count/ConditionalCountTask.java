package org.sismatch.internal.task.count;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.checkpoint.BlockId;
import org.sismatch.internal.checkpoint.Checkpoint;
import org.sismatch.internal.checkpoint.ExactState;
import org.sismatch.internal.checkpoint.SampledState;
import org.sismatch.internal.enumeration.AllMatchings;
import org.sismatch.internal.enumeration.BoundedEnumeration;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Histogram;
import org.sismatch.internal.montecarlo.Moments;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Stopped;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.task.ConditionPilot;
import org.sismatch.internal.task.Conditions;
import org.sismatch.internal.task.SampleSpace;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Interval;

/**
 * The count of the matchings that meet some conditions: by enumeration, or as the mean weight of a sampler whose other draws
 * weigh 0. All blocks are sampled as one, on this machine. A checkpoint holds the tally and not the sampler, which is planned
 * again: the same settings give the same one, and any other has the same mean.
 */
public final class ConditionalCountTask implements Ongoing<Count> {
    /** Under a budget the samples themselves look for a matching, and the pilot only tells their weights. */
    private static final double SHORT_PILOT = 2e7;

    private final Graph graph;
    private final Conditions conditions;
    private final Optional<Checkpointer> checkpointer;
    private final Run run;
    private final Recipe asked;
    private final SampleSpace space;
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private volatile Supplier<Count> soFar;

    /** Opens the checkpoint and starts the clock. The listener hears at once of trouble that does not end the count. */
    public ConditionalCountTask(Catalog catalog, Graph graph, Settings settings, Consumer<String> listener) {
        this.graph = graph;
        conditions = new Conditions(catalog, settings);
        asked = Recipe.of(settings, catalog);
        if (settings.guarantee().isPresent() && settings.method() != Method.EXACT) {
            throw new InputException("under --where a count has a guarantee only by --method exact");
        }
        if (settings.method() == Method.WORM || settings.method() == Method.SWITCH) {
            throw new InputException("a count under --where needs draws with weights, which --method "
                    + settings.method() + " does not give. Leave that out");
        }
        checkpointer = settings.checkpoint()
                .map(path -> new Checkpointer(
                        path, Block.of(graph), Optional.empty(), settings, catalog, listener.andThen(warnings::add)));
        run = checkpointer.map(Checkpointer::run).orElseGet(() -> SampleSpace.start(settings, CountTask.DEFAULT_ERROR));
        checkpointer.ifPresent(present -> run.onPulse(present::saveIfDue));
        // The set-up is done again after a checkpoint, so it gets its time again.
        Run setUp = checkpointer.isPresent()
                ? Run.resumable(run.settings().withSeed(run.seed()), CountTask.DEFAULT_ERROR, 0)
                : run;
        space = new SampleSpace(conditions, graph, false, catalog, setUp);
        soFar = () -> CountResult.unplanned(Block.of(graph), Diagnosis.UNBOUNDED, run);
    }

    @Override
    public Count finish() {
        try {
            checkpointer.ifPresent(Checkpointer::begin);
            count(checkpointer.flatMap(Checkpointer::savedState));
        } catch (Stopped stopped) {
            return soFar();
        } catch (RuntimeException failure) {
            checkpointer.ifPresent(Checkpointer::afterFailure);
            throw run.callbackFailure().orElse(failure);
        }
        return soFar();
    }

    @Override
    public boolean isOverdue() {
        return run.exactControl().shouldStop();
    }

    @Override
    public Count soFar() {
        checkpointer.ifPresent(Checkpointer::save);
        return soFar.get();
    }

    private void count(Optional<Checkpoint.State> saved) {
        Reduction reduced = space.reduction();
        if (reduced.obstacle().isPresent()) {
            soFar = () -> CountResult.zero(reduced, run);
            return;
        }
        Optional<Permanent> exact = saved.isEmpty()
                ? space.exactly(ConditionalCountTask::enumerate)
                : saved.filter(state -> state.sampled().parts().isEmpty())
                        .map(state -> state.exact().product());
        if (exact.isEmpty()) {
            sample(reduced, saved.map(Checkpoint.State::sampled));
            return;
        }
        CountPlan plan = follow(
                List.of(new ExactState.Part("enumeration", 1, reduced.rows(), Optional.empty())),
                exact.get(),
                new SampledWork(fresh(List.of()), List.of(), run));
        soFar = () -> exact.get().log() == Double.NEGATIVE_INFINITY
                ? CountResult.zero("such matching", space.noneMeets(), run).withWarnings(warnings)
                : CountResult.of(plan, graph, run).withWarnings(warnings);
    }

    private static Optional<Permanent> enumerate(BoundedEnumeration matchings) {
        AllMatchings all = matchings.all();
        if (!all.graph().hasWholeWeights()) {
            return Optional.of(new ValueSummary(() -> columns -> 0, List.of()))
                    .filter(matchings::fill)
                    .map(sum -> Permanent.ofLog(sum.logTotal()));
        }
        BigInteger[] sum = {BigInteger.ZERO};
        boolean complete = matchings.forEach((columns, logWeight) ->
                sum[0] = sum[0].add(all.weights().whole(all.reduction().toOriginal(columns))));
        return complete ? Optional.of(Permanent.of(sum[0])) : Optional.empty();
    }

    private void sample(Reduction reduced, Optional<SampledState> saved) {
        SampleSource whole = space.forTotals();
        SampleSource source = space.conditioned(whole, false);
        boolean searches = !ConditionPilot.hasBudget(run.settings())
                && saved.filter(state -> state.tallies().get(0).effectiveSamples() > 0)
                        .isEmpty();
        ConditionPilot pilot = space.pilot(whole, searches ? ConditionPilot.DEFAULT_SEARCH_WORK : SHORT_PILOT);
        Count.Part part = new CountPart(
                1,
                reduced.rows(),
                Planner.isEstimator(asked.method()) ? asked.method() : Method.SIS,
                asked.get(Recipe.ORDER),
                asked.get(Recipe.PROPOSAL),
                String.join("; ", source.methods()),
                asked.flags());
        Interval bounds = whole.isExact()
                ? new Interval(Double.NEGATIVE_INFINITY, pilot.tally().logMean())
                : source.bounds();
        if (searches && !pilot.wasMet()) {
            soFar = () -> unmet(pilot, pilot.tally().samples(), bounds, part);
            return;
        }
        PreparedEstimator estimator =
                new PreparedEstimator(new Recipe(part.method(), Map.of()), source.sampler(), 1, source.mostThreads());
        SampledState state = saved.orElseGet(() -> fresh(List.of(new SampledState.Part(
                new BlockId(0, ""),
                reduced.rows(),
                estimator.recipe(),
                1,
                Schedule.batchSizeFor(estimator.part(false), run.seed(), run.control()),
                bounds,
                0))));
        SampledWork work = new SampledWork(state, List.of(new SampledBlock(Block.of(graph), estimator)), run);
        CountPlan plan = follow(List.of(), Permanent.ONE, work);
        soFar = () -> {
            CountResult mean = CountResult.of(plan, graph, run).withWarnings(warnings);
            return mean.lnEstimate() == Double.NEGATIVE_INFINITY
                    ? unmet(pilot, mean.samples(), bounds, part)
                    : mean.withParts(List.of(part));
        };
        work.finish(0, control -> {}, () -> {}, Runner.THREADS);
    }

    /** The estimate 0, whose interval reaches up to the bound that so many draws give. It is not reliable. */
    private CountResult unmet(ConditionPilot pilot, long draws, Interval bounds, Count.Part part) {
        String verdict = pilot.verdict(conditions, draws);
        double chance = pilot.probabilityBound(draws);
        double most = chance < 1 ? pilot.tally().logMean() + Math.log(chance) : bounds.upper();
        String warning = "The count may be 0: " + verdict + ". To look further, allow more with --time or --samples.";
        Tally zeros = new Tally(new Moments(draws, 0, 0, 0, 0), new double[0], Histogram.EMPTY);
        Accuracy accuracy = Accuracy.sampled(
                        Double.NaN, List.of(zeros), List.of(verdict), List.of(part.description()), run)
                .withWarnings(List.of(warning));
        return CountResult.untraced(
                        Double.NEGATIVE_INFINITY,
                        new Interval(Double.NEGATIVE_INFINITY, most),
                        bounds,
                        List.of(part),
                        Optional.empty(),
                        accuracy)
                .withWarnings(warnings);
    }

    private CountPlan follow(List<ExactState.Part> parts, Permanent product, SampledWork sampled) {
        CountPlan plan = new CountPlan(
                new ExactWork(new ExactState(parts, product, List.of(), Optional.empty()), List.of()), sampled);
        checkpointer.ifPresent(present -> present.follow(plan));
        return plan;
    }

    private SampledState fresh(List<SampledState.Part> parts) {
        return new SampledState(parts, Collections.nCopies(parts.size(), Tally.EMPTY), 0, run.setUpChecks(), List.of());
    }
}
