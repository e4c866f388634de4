package org.sismatch.internal.task.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Pilot;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.internal.task.JointSampler;
import org.sismatch.request.Settings;
import org.sismatch.result.Result;

/** Draws random matchings: exactly where a block allows it, and otherwise by resampling or by a Markov chain. */
public final class SampleTask {
    /** The total variation distance of one draw from its law. */
    static final double DEFAULT_ERROR = 0.01;

    private static final double RAW_PILOT_WORK = 3e8;

    private final Catalog catalog;

    public SampleTask(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Starts the clock for draws that are uniform, or in proportion to weight. */
    public Ongoing<DrawStream> draws(Graph graph, long count, Settings settings) {
        return settings.conditions().isEmpty()
                ? draws(control -> Reductions.of(graph, settings, control), count, settings)
                : new ConditionalDraws(catalog, graph, count, settings).draws();
    }

    /** The same for any problem. */
    public Ongoing<DrawStream> draws(Function<Control, Reduction> problem, long count, Settings settings) {
        return prepare(problem, count, settings, (planner, reduced, run) -> {
            Plan<Sampler> plan = planner.plan(reduced, Question.draws(count));
            JointSampler joint = JointSampler.ofExactBlocks(plan, run.exactControl());
            List<Accuracy> verdicts = new ArrayList<>();
            if (!importanceSampled(plan).isEmpty()) {
                verdicts.add(new Resampling(count, run).addTo(joint, plan, importanceSampled(plan)));
            }
            if (!chains(plan).isEmpty()) {
                verdicts.add(ChainDraws.addTo(joint, plan, chains(plan), run));
            }
            Accuracy accuracy =
                    verdicts.stream().reduce(Accuracy::and).orElseGet(() -> Accuracy.exact(plan.methods(), run));
            return new DrawStream.Source(joint, accuracy, false, plan.mostThreads());
        });
    }

    /** Starts the clock for a sampler's raw draws, whose mean weight is the permanent. */
    public Ongoing<DrawStream> weightedDraws(Graph graph, long count, Settings settings) {
        return settings.conditions().isEmpty()
                ? weightedDraws(control -> Reductions.of(graph, settings, control), count, settings)
                : new ConditionalDraws(catalog, graph, count, settings).weightedDraws();
    }

    /** The same for any problem. */
    public Ongoing<DrawStream> weightedDraws(Function<Control, Reduction> problem, long count, Settings settings) {
        requireNoResampling(settings);
        return prepare(problem, count, settings, (planner, reduced, run) -> {
            SampleSource source = JointSampler.weighted(
                    reduced, Question.weightedDraws((double) count).withoutChains(), planner, run);
            Result accuracy = source.isExact() ? Accuracy.exact(source.methods(), run) : judgeRaw(source, run);
            return new DrawStream.Source(source.sampler(), accuracy, true, source.mostThreads());
        });
    }

    static List<Plan.Sampled> chains(Plan<?> plan) {
        return plan.sampled().stream()
                .filter(part -> part.estimator().isChain())
                .toList();
    }

    static List<Plan.Sampled> importanceSampled(Plan<?> plan) {
        return plan.sampled().stream()
                .filter(part -> !part.estimator().isChain())
                .toList();
    }

    static Result judgeRaw(SampleSource source, Run run) {
        Pilot pilot = source.pilot(RAW_PILOT_WORK, 0, run);
        List<String> failed = source.failedDiagnostics(pilot.tally());
        List<String> warnings = new ArrayList<>();
        if (!failed.isEmpty()) {
            warnings.add("Weighted averages over these draws may be far off. In a pilot, " + String.join("; ", failed)
                    + ".");
        }
        if (pilot.metDeadEnds()) {
            warnings.add(
                    "Some draws may be dead ends, which have weight 0 and no columns. They count in a mean weight.");
        }
        return Accuracy.sampled(0, List.of(pilot.tally()), failed, source.methods(), run)
                .withWarnings(warnings);
    }

    private Ongoing<DrawStream> prepare(
            Function<Control, Reduction> problem, long count, Settings settings, Preparation preparation) {
        requireSome(count);
        Run run = new Run(settings, DEFAULT_ERROR);
        Planner planner = new Planner(AllMethods.LIST, catalog, run, 0);
        return new Provisional<>(run, () -> DrawStream.none(run), soFar -> {
            Reduction reduced = problem.apply(run.planningControl()).orRefuse();
            return new DrawStream(preparation.of(planner, reduced, run), reduced, count, run);
        });
    }

    static void requireSome(long count) {
        if (count < 1) {
            throw new InputException("the number of draws must be at least 1, but is " + count);
        }
    }

    static void requireNoResampling(Settings settings) {
        if (settings.error().isPresent() || settings.samples().isPresent()) {
            throw new InputException("--error and --samples steer resampling, so they do not go with --weighted");
        }
    }

    private interface Preparation {
        DrawStream.Source of(Planner planner, Reduction reduced, Run run);
    }
}
