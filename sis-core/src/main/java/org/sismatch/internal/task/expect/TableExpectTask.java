package org.sismatch.internal.task.expect;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sismatch.api.Margins;
import org.sismatch.api.TableStatistic;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.method.tables.NetworkTails;
import org.sismatch.internal.method.tables.TableEnumeration;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.summary.Chance;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.margins.MarginsReduction;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.internal.task.ExactAttempt;
import org.sismatch.internal.task.JointSampler;
import org.sismatch.request.Settings;
import org.sismatch.result.Distribution;
import org.sismatch.result.Expectation;
import org.sismatch.result.Interval;

/**
 * Gives the law of a statistic of a random table or graph: from every table where they are few; for a sum over cells from the
 * network algorithm, where that is cheap; and otherwise from samples.
 */
public final class TableExpectTask {
    private static final double CHEAP_TAILS = 3e9;

    private final Margins margins;
    private final Run run;
    private final Planner planner;
    private final Selection<TableStatistic> selected;
    private final OptionalDouble given;

    /** Starts the clock. Without a given value, the observed one is that of the margins' own table. */
    public TableExpectTask(
            Catalog catalog, Margins margins, String statistic, OptionalDouble given, Settings settings) {
        this.margins = margins;
        this.given = given;
        run = new Run(settings, ExpectTask.DEFAULT_ERROR);
        planner = new Planner(AllMethods.LIST, catalog, run, 0);
        selected = catalog.select(TableStatistic.class, statistic);
    }

    public Ongoing<Expectation> start() {
        return new Provisional<>(
                run, () -> ExpectTask.Law.of(Tabulation.unstarted(tails(given, 0), run), given), this::solve);
    }

    private Expectation solve(Consumer<Supplier<Expectation>> soFar) {
        Reduction reduced = new MarginsReduction(margins, run.planningControl()).orRefuse();
        CheckedTableStatistic statistic = new CheckedTableStatistic(selected, margins);
        Optional<Double> own = statistic.observed();
        OptionalDouble observed =
                given.isPresent() ? given : own.map(OptionalDouble::of).orElse(given);
        List<DoublePredicate> tails = tails(observed, statistic.tolerance());
        Tabulator tabulator = new Tabulator(
                run,
                planner,
                () -> new ValueSummary(statistic, tails),
                ExpectTask.GAUGE,
                table -> soFar.accept(() -> ExpectTask.Law.of(table.get(), observed)));
        return tabulator
                .enumerate((summary, limit) -> TableEnumeration.fill(summary, margins, limit))
                .map(table -> ExpectTask.Law.of(table, observed))
                .or(() -> own.flatMap(value -> byNetwork(statistic, value, observed.orElseThrow())))
                .orElseGet(() -> {
                    planner.budget().refuseIfDemanded("an exact distribution over all these tables is");
                    double error = run.plannedError();
                    SampleSource source =
                            JointSampler.weighted(reduced, Question.weightedDraws(1 / (error * error)), planner, run);
                    return ExpectTask.Law.of(tabulator.sample(source), observed);
                });
    }

    private static List<DoublePredicate> tails(OptionalDouble observed, double tolerance) {
        return observed.isPresent() ? ExpectTask.tails(observed.getAsDouble(), tolerance) : List.of();
    }

    /** The distribution then has three bins: below the observed value, at it, and above it. */
    private Optional<Expectation> byNetwork(CheckedTableStatistic statistic, double own, double observed) {
        return statistic
                .term()
                .flatMap(term -> ExactAttempt.of(
                        run,
                        planner,
                        CHEAP_TAILS,
                        limit -> NetworkTails.of(margins, term, observed - own, statistic.tolerance(), limit)))
                .map(tails -> {
                    double step = Math.max(statistic.tolerance(), Math.ulp(observed));
                    List<Distribution.Bin> bins = Stream.of(
                                    bin(
                                            own + tails.least(),
                                            Math.min(own + tails.most(), observed - step),
                                            tails.below()),
                                    bin(observed, observed, tails.tie()),
                                    bin(
                                            Math.max(own + tails.least(), observed + step),
                                            own + tails.most(),
                                            tails.above()))
                            .filter(bin -> bin.probability().value() > 0)
                            .toList();
                    return new ExpectTask.Law(
                            new ValueSummary.Law(own + tails.mean(), 0, tails.deviation(), bins),
                            OptionalDouble.of(observed),
                            Optional.of(Chance.exactly(tails.below() + tails.tie())),
                            Optional.of(Chance.exactly(tails.tie() + tails.above())),
                            Accuracy.exact(List.of("exact tails (network)"), run));
                });
    }

    private static Distribution.Bin bin(double least, double most, double probability) {
        return new ValueSummary.Values(new Interval(Math.min(least, most), most), Chance.exactly(probability));
    }
}
