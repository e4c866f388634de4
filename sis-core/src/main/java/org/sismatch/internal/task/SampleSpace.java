package org.sismatch.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.enumeration.AllMatchings;
import org.sismatch.internal.enumeration.BoundedEnumeration;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.summary.Summary;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.request.Settings;
import org.sismatch.result.Interval;

/**
 * The matchings that one run is about: all of a graph's, or those that meet the conditions of {@code --where}. They are
 * enumerated where that is cheap. Otherwise the planner's sampler draws from all, and what fails a condition is rejected.
 */
public final class SampleSpace {
    private final Conditions conditions;
    private final Graph graph;
    private final Run run;
    private final Planner planner;
    private final boolean explicit;
    private @Nullable Reduction reduction;

    /** {@code explicit} says that the question itself needs every allowed edge, however large the complement of exclusions. */
    public SampleSpace(Conditions conditions, Graph graph, boolean explicit, Catalog catalog, Run run) {
        this.conditions = conditions;
        this.graph = graph;
        this.run = run;
        this.explicit = explicit || conditions.needEveryEdge();
        planner = new Planner(AllMethods.LIST, catalog, run, 0);
    }

    /** Starts the clock for a task that honours conditions. Any other run refuses them. */
    public static Run start(Settings settings, double defaultError) {
        return new Run(settings.withConditions(List.of()), defaultError);
    }

    public boolean isConditional() {
        return !conditions.isEmpty();
    }

    public Planner planner() {
        return planner;
    }

    /** The problem as the samplers need it. It is reduced on first use. */
    public Reduction reduction() {
        if (reduction == null) {
            reduction = explicit
                    ? Reductions.explicit(graph, run.settings().method(), run.planningControl())
                    : Reductions.of(graph, run.settings(), run.planningControl());
        }
        return reduction;
    }

    /** Tries a computation that visits every matching. There must be one. */
    public <T> Optional<T> exactly(Function<BoundedEnumeration, Optional<T>> computation) {
        return ExactAttempt.of(run, planner, ExactAttempt.CHEAP_ENUMERATION, limit -> {
            if (!isConditional()) {
                return computation.apply(BoundedEnumeration.of(reduction(), limit));
            }
            AllMatchings all = AllMatchings.of(graph, explicit, run.planningControl());
            return computation.apply(new BoundedEnumeration(
                    all, conditions.tests(all.reduction(), all.graph()).get(), limit));
        });
    }

    /** The summary of the matchings, if all can be visited. Refuses if none meets the conditions. */
    public <S extends Summary> Optional<S> filled(S summary, BoundedEnumeration matchings) {
        if (!matchings.fill(summary)) {
            return Optional.empty();
        }
        if (summary.logTotal() == Double.NEGATIVE_INFINITY) {
            throw new InputException(noneMeets());
        }
        return Optional.of(summary);
    }

    public String noneMeets() {
        return "no matching has " + conditions;
    }

    /** Weighted draws for an average. Under conditions, one of them must have been seen to pass. */
    public SampleSource forAverages() {
        SampleSource whole = unconditional(Question.weightedDraws(effectiveSamples()));
        if (!isConditional()) {
            return whole;
        }
        requireMet(whole);
        return conditioned(whole, false);
    }

    /** Draws from all matchings whose mean weight is the permanent, so none comes from a Markov chain. */
    public SampleSource forTotals() {
        return unconditional(Question.weightedDraws(effectiveSamples()).withoutChains());
    }

    public ConditionPilot pilot(SampleSource source, double workLimit) {
        return ConditionPilot.run(source, tests(), workLimit, run);
    }

    /** Refuses, with a bound on their probability, conditions that no draw meets within the budgets. */
    public void requireMet(SampleSource source) {
        ConditionPilot pilot = pilot(
                source,
                ConditionPilot.hasBudget(run.settings()) ? Double.MAX_VALUE : ConditionPilot.DEFAULT_SEARCH_WORK);
        if (!pilot.wasMet()) {
            // A cancelled run has no result, and is no fault of the input.
            run.controlUntil(Double.POSITIVE_INFINITY).check();
            throw new InputException(pilot.verdict(conditions, pilot.tally().samples())
                    + ". To look further, allow more with --time or --samples");
        }
    }

    /** The source with weight 0 for what fails the conditions; or, if it {@code retries}, without those draws. */
    public SampleSource conditioned(SampleSource source, boolean retries) {
        return new SampleSource(
                new ConditionedSampler(source.sampler(), tests(), retries),
                retries && source.isExact(),
                retries
                        ? Diagnosis.UNBOUNDED
                        : new Interval(Double.NEGATIVE_INFINITY, source.bounds().upper()),
                Double.NEGATIVE_INFINITY,
                source.mostThreads(),
                source.methods().stream()
                        .map(method -> "rejection from " + method)
                        .toList(),
                source.chains());
    }

    private SampleSource unconditional(Question<Sampler> question) {
        planner.budget()
                .refuseIfDemanded((isConditional() ? "an exact answer under --where" : "an exact distribution")
                        + " must visit every matching, and that is");
        return JointSampler.weighted(reduction(), question, planner, run);
    }

    private double effectiveSamples() {
        return 1 / (run.plannedError() * run.plannedError());
    }

    private Supplier<Predicate<int[]>> tests() {
        return conditions.tests(reduction(), reduction().graph());
    }
}
