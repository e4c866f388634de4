package org.sismatch.internal.task.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.enumeration.BoundedEnumeration;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.solve.Question;
import org.sismatch.internal.task.Conditions;
import org.sismatch.internal.task.ExactAttempt;
import org.sismatch.internal.task.JointSampler;
import org.sismatch.internal.task.SampleSpace;
import org.sismatch.request.Settings;
import org.sismatch.result.Result;

/**
 * Draws among the matchings that meet some conditions. Rejection keeps exact draws exact. An importance sampler's are rejected
 * first and resampled after, since rejection would magnify the error of resampled ones.
 */
final class ConditionalDraws {
    /** The chance of the conditions is not known when the samplers are priced, so each draw is taken to need this many. */
    private static final long ASSUMED_TRIES = 100;

    private final long count;
    private final Run run;
    private final SampleSpace space;

    /** Starts the clock. */
    ConditionalDraws(Catalog catalog, Graph graph, long count, Settings settings) {
        SampleTask.requireSome(count);
        this.count = count;
        run = SampleSpace.start(settings, SampleTask.DEFAULT_ERROR);
        space = new SampleSpace(new Conditions(catalog, settings), graph, false, catalog, run);
    }

    /** Draws that are uniform, or in proportion to weight. */
    Ongoing<DrawStream> draws() {
        return start(false, this::byRejection);
    }

    /** Raw draws, whose mean weight is the total of the matchings that pass. Those that fail are dead ends. */
    Ongoing<DrawStream> weightedDraws() {
        SampleTask.requireNoResampling(run.settings());
        return start(true, reduced -> {
            SampleSource whole = space.forTotals();
            space.requireMet(whole);
            SampleSource source = space.conditioned(whole, false);
            return new DrawStream.Source(
                    source.sampler(), SampleTask.judgeRaw(source, run), true, source.mostThreads());
        });
    }

    private Ongoing<DrawStream> start(boolean weighted, Function<Reduction, DrawStream.Source> sampled) {
        return new Provisional<>(run, () -> DrawStream.none(run), soFar -> {
            Reduction reduced = space.reduction().orRefuse();
            return space.exactly(matchings -> fromList(matchings, weighted))
                    .orElseGet(() -> new DrawStream(sampled.apply(reduced), reduced, count, run));
        });
    }

    private Optional<DrawStream> fromList(BoundedEnumeration matchings, boolean weighted) {
        Reduction reduced = matchings.all().reduction();
        return ListedSampler.of(matchings.withAtMost(ExactAttempt.CHEAP_ENUMERATION))
                .map(list -> {
                    if (list.isEmpty()) {
                        throw new InputException(space.noneMeets());
                    }
                    Result accuracy = ExactAttempt.enumerated(run);
                    return new DrawStream(
                            new DrawStream.Source(list, accuracy, weighted, Integer.MAX_VALUE), reduced, count, run);
                });
    }

    private DrawStream.Source byRejection(Reduction reduced) {
        long tries = ASSUMED_TRIES * Math.min(count, Long.MAX_VALUE / ASSUMED_TRIES);
        Plan<Sampler> plan = space.planner().plan(reduced, Question.draws(tries));
        JointSampler joint = JointSampler.ofExactBlocks(plan, run.exactControl());
        List<Plan.Sampled> chains = SampleTask.chains(plan);
        List<Plan.Sampled> weighted = SampleTask.importanceSampled(plan);
        List<Accuracy> verdicts = new ArrayList<>();
        if (!chains.isEmpty()) {
            verdicts.add(ChainDraws.addTo(joint, plan, chains, run));
        }
        weighted.forEach(
                part -> joint.add(reduced, part.index(), part.estimator().sampler()));
        SampleSource whole =
                SampleSource.of(joint, plan.sampled().isEmpty(), plan.methods()).withAtMost(plan.mostThreads());
        space.requireMet(whole);
        SampleSource source = space.conditioned(whole, true);
        Sampler[] sampler = {source.sampler()};
        if (!weighted.isEmpty()) {
            Resampling.Part all = new Resampling.Part(source, reduced.rows(), picker -> sampler[0] = picker);
            verdicts.add(new Resampling(count, run).resample(List.of(all), 1, source.methods()));
        }
        Accuracy accuracy =
                verdicts.stream().reduce(Accuracy::and).orElseGet(() -> Accuracy.exact(source.methods(), run));
        return new DrawStream.Source(sampler[0], accuracy, false, source.mostThreads());
    }
}
