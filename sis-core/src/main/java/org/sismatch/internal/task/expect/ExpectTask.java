package org.sismatch.internal.task.expect;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Statistic;
import org.sismatch.internal.enumeration.AllMatchings;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.run.ForwardingResult;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.task.CheckedMeasures;
import org.sismatch.internal.task.Conditions;
import org.sismatch.internal.task.SampleSpace;
import org.sismatch.request.Settings;
import org.sismatch.result.Distribution;
import org.sismatch.result.Expectation;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/** Gives the mean, the distribution and the tails of a statistic of a random matching. */
public final class ExpectTask {
    /** The mean's standard error, in standard deviations of the statistic. */
    static final double DEFAULT_ERROR = 0.005;

    static final Tabulator.Gauge GAUGE = new Tabulator.Gauge(
            ValueSummary::mean, summary -> Math.max(summary.standardisedError(), summary.largestTailError()));

    private static final String NEVER_VARIED =
            "every sample had the same value, so the mean has no error bar, though the probabilities' errors hold";

    private final Catalog catalog;

    public ExpectTask(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Starts the clock for the law of the statistic that a spec names, with the tails of any observed value. */
    public Ongoing<Expectation> start(Graph graph, String statistic, OptionalDouble observed, Settings settings) {
        Run run = SampleSpace.start(settings, DEFAULT_ERROR);
        List<DoublePredicate> tails = observed.isPresent() ? tails(observed.getAsDouble(), 0) : List.of();
        Selection<Statistic> selected = catalog.select(Statistic.class, statistic);
        // A third party's statistic may read the edges, so it needs the complement of any exclusions.
        SampleSpace space = new SampleSpace(
                new Conditions(catalog, settings), graph, !catalog.isBundled(Statistic.class, selected), catalog, run);
        return new Provisional<Tabulation>(run, () -> Tabulation.unstarted(tails, run), soFar -> {
                    Supplier<Statistic.Measure> measures =
                            new CheckedMeasures(selected, space.reduction().orRefuse());
                    return space.exactly(matchings -> {
                                AllMatchings all = matchings.all();
                                return space.filled(
                                        new ValueSummary(
                                                space.isConditional()
                                                        ? new CheckedMeasures(selected, all.reduction(), all.graph())
                                                        : measures,
                                                tails),
                                        matchings);
                            })
                            .map(summary -> Tabulation.enumerated(summary, run))
                            .orElseGet(() -> new Tabulator(
                                            run, space.planner(), () -> new ValueSummary(measures, tails), GAUGE, soFar)
                                    .sample(space.forAverages()));
                })
                .map(tabulation -> Law.of(tabulation, observed));
    }

    /** The lower and the upper tail. Values within the tolerance of the observed one are in both. */
    static List<DoublePredicate> tails(double observed, double tolerance) {
        if (!Double.isFinite(observed)) {
            throw new InputException("the observed value must be finite, but is " + observed);
        }
        return List.of(
                value -> value <= observed + tolerance || ValueSummary.tie(observed, value),
                value -> value >= observed - tolerance || ValueSummary.tie(observed, value));
    }

    record Law(
            Distribution distribution,
            OptionalDouble observed,
            Optional<Probability> pLess,
            Optional<Probability> pGreater,
            Result accuracy)
            implements Expectation, ForwardingResult {
        static Expectation of(Tabulation tabulation, OptionalDouble observed) {
            Optional<ValueSummary> tails = Optional.of(tabulation.summary()).filter(summary -> observed.isPresent());
            Distribution law = tabulation.summary().distribution();
            return new Law(
                    law,
                    observed,
                    tails.map(summary -> summary.tail(0)),
                    tails.map(summary -> summary.tail(1)),
                    tabulation.accuracy());
        }

        @Override
        public boolean reliable() {
            return failedDiagnostics().isEmpty();
        }

        @Override
        public List<String> failedDiagnostics() {
            return neverVaried() ? List.of(NEVER_VARIED) : accuracy.failedDiagnostics();
        }

        @Override
        public List<String> warnings() {
            if (!neverVaried()) {
                return accuracy.warnings();
            }
            String warning = "The mean is not reliable: " + NEVER_VARIED
                    + ". More --samples may find another value, if there is one.";
            return Stream.concat(accuracy.warnings().stream(), Stream.of(warning))
                    .toList();
        }

        /** Whether that is all that is wrong with the samples. */
        private boolean neverVaried() {
            return !exact() && accuracy.reliable() && distribution.bins().size() == 1;
        }

        @Override
        public String toString() {
            return "mean " + distribution.mean() + " +- " + (float) distribution.standardError()
                    + ForwardingResult.remarks(this);
        }
    }
}
