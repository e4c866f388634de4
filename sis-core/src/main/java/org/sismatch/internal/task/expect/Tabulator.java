package org.sismatch.internal.task.expect;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.sismatch.internal.enumeration.BoundedEnumeration;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Pilot;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Seeds;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.task.ExactAttempt;
import org.sismatch.internal.task.SummaryFeed;
import org.sismatch.result.Result;

/** Finds the law of one statistic: from every matching where they are few, and otherwise from samples. */
public final class Tabulator {

    /** A count on the side stops at this share of the time, or at this error in its logarithm. */
    private static final double COUNTING_SHARE = 0.05;

    private static final double COUNTING_ERROR = 0.1;

    private final Run run;
    private final Planner planner;
    private final Supplier<ValueSummary> summaries;
    private final Gauge gauge;
    private final Consumer<Supplier<Tabulation>> soFar;

    /** What is read off a summary as it grows: the figure to show, and the error in the measure of the run's target. */
    public record Gauge(ToDoubleFunction<ValueSummary> estimate, ToDoubleFunction<ValueSummary> error) {}

    /** Takes a source of empty summaries, and whom to tell how the tabulation stands once sampling has begun. */
    public Tabulator(
            Run run,
            Planner planner,
            Supplier<ValueSummary> summaries,
            Gauge gauge,
            Consumer<Supplier<Tabulation>> soFar) {
        this.run = run;
        this.planner = planner;
        this.summaries = summaries;
        this.gauge = gauge;
        this.soFar = soFar;
    }

    /** The exact law, if the matchings are few and no sampler is named. */
    public Optional<Tabulation> enumerate(Reduction reduced) {
        return enumerate(
                (summary, limit) -> BoundedEnumeration.of(reduced, limit).fill(summary));
    }

    /** The same by a visit that adds every outcome to a summary, and tells whether that fitted the limit. */
    Optional<Tabulation> enumerate(BiPredicate<ValueSummary, Limit> visit) {
        return ExactAttempt.of(
                        run,
                        planner,
                        ExactAttempt.CHEAP_ENUMERATION,
                        limit -> Optional.of(summaries.get()).filter(summary -> visit.test(summary, limit)))
                .map(summary -> Tabulation.enumerated(summary, run));
    }

    /** The law from samples. Where chains draw, the log permanent is NaN. */
    public Tabulation sample(SampleSource source) {
        return sample(source, source.chains().isEmpty() ? LogFactor.ONE : LogFactor.UNKNOWN);
    }

    /** The same after counting the blocks that chains draw, for a small share of the time, where they can count. */
    public Tabulation sampleAndCount(SampleSource source) {
        LogFactor factor = LogFactor.ONE;
        for (int index = 0; index < source.chains().size(); index++) {
            factor = factor.times(count(
                    source.chains().get(index),
                    index,
                    COUNTING_SHARE / source.chains().size()));
        }
        return sample(source, factor);
    }

    /** A logarithm with its standard error. */
    private record LogFactor(double log, double error) {
        static final LogFactor ONE = new LogFactor(0, 0);
        static final LogFactor UNKNOWN = new LogFactor(Double.NaN, Double.NaN);

        LogFactor times(LogFactor other) {
            return new LogFactor(log + other.log, Math.hypot(error, other.error));
        }
    }

    private LogFactor count(Sampler chain, int index, double share) {
        if (chain.ladder().isEmpty()) {
            return LogFactor.UNKNOWN;
        }
        double work = share * run.plannedSeconds() * Offer.WORK_PER_SECOND;
        Tally tally = Pilot.run(
                        new Batches.Part(chain, Optional.empty(), Integer.MAX_VALUE),
                        Seeds.derive(run.seed(), Seeds.Purpose.RESAMPLING, -1 - index),
                        run.setUpControl(),
                        seen -> seen.work() >= work
                                || (Diagnosis.relativeError(seen.tally(), 1) <= COUNTING_ERROR
                                        && Diagnosis.failed(seen.tally(), 1).isEmpty()))
                .tally();
        return Diagnosis.failed(tally, 1).isEmpty()
                ? new LogFactor(tally.logMean(), Diagnosis.relativeError(tally, 1))
                : LogFactor.UNKNOWN;
    }

    private Tabulation sample(SampleSource source, LogFactor ofChains) {
        ValueSummary summary = summaries.get();
        SummaryFeed.Task task = new SummaryFeed.Task(
                source, summary, () -> gauge.estimate.applyAsDouble(summary), () -> gauge.error.applyAsDouble(summary));
        SummaryFeed feed = new SummaryFeed(List.of(task), run);
        Function<Result, Tabulation> tabulation = accuracy -> new Tabulation(
                summary,
                accuracy,
                feed.tally(0).logMean() + ofChains.log,
                Math.hypot(source.isExact() ? 0 : Diagnosis.relativeError(feed.tally(0), 1), ofChains.error));
        return feed.run(source.methods(), tabulation, soFar);
    }
}
