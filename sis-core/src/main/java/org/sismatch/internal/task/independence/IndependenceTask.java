package org.sismatch.internal.task.independence;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.sismatch.api.InputException;
import org.sismatch.api.Statistic;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Pilot;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.ForwardingResult;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.internal.task.JointSampler;
import org.sismatch.internal.task.expect.Tabulation;
import org.sismatch.internal.task.expect.Tabulator;
import org.sismatch.request.Observation;
import org.sismatch.request.Settings;
import org.sismatch.result.Distribution;
import org.sismatch.result.Independence;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/**
 * Efron and Petrosian's test (1999): the null law is uniform over the permutations of the values that keep each within
 * its new row's limits, and tau is computed afresh, comparable pairs and all, for each.
 */
public final class IndependenceTask {
    /** The largest standard error of the p-values. */
    private static final double DEFAULT_ERROR = 0.002;
    /** Bit sets take n^2 / 8 bytes for each thread. */
    private static final int MOST_TWO_SIDED_ROWS = 20_000;
    /** From here on a Fenwick tree beats bit sets. */
    private static final int FENWICK_FROM = 1000;

    private static final long MOST_EDGES = 20_000_000;
    /** With more choices than this the permutations are not few, and the graph is not built to find that out. */
    private static final long MOST_EDGES_TO_ENUMERATE = 200_000;

    /** Limits this wide suit the interval sampler, and would make a race slow. */
    private static final long MOST_EDGES_TO_RACE = 2_000_000;

    private static final double PILOT_WORK = 3e8;
    /** The interval sampler is many times cheaper than those that need a graph, and is kept up to this variance. */
    private static final double TOLERABLE_VARIANCE = 3;

    private static final Tabulator.Gauge GAUGE =
            new Tabulator.Gauge(summary -> summary.tail(0).value(), ValueSummary::largestTailError);

    private final Catalog catalog;

    public IndependenceTask(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Finds the observed tau, which every result has, and then starts the clock. */
    public Ongoing<Independence> start(List<Observation> data, Settings settings) {
        if (data.size() < 2) {
            throw new InputException("the test needs at least 2 rows, but has " + data.size());
        }
        RankedData ranked = RankedData.of(data);
        if (!ranked.isOneSided() && ranked.size > MOST_TWO_SIDED_ROWS) {
            throw new InputException("with limits on both sides the test takes at most " + MOST_TWO_SIDED_ROWS
                    + " rows, but there are " + ranked.size);
        }
        // With the positions as the covariate, every comparable pair of unequal values is concordant.
        long pairs = (long) taus(ranked, ranked.observed).get().of(ranked.observed) + ranked.tiedPairs();
        Supplier<Statistic.Measure> taus = taus(ranked, ranked.rank);
        double tau = taus.get().of(ranked.observed);
        List<DoublePredicate> tails =
                List.of(other -> Math.abs(other) >= Math.abs(tau), other -> other >= tau, other -> other <= tau);
        Run run = new Run(settings, DEFAULT_ERROR);
        Planner planner = new Planner(AllMethods.LIST, catalog, run, 0);
        Ongoing<Tabulation> tabulating = new Provisional<>(
                run,
                () -> Tabulation.unstarted(tails, run),
                soFar -> tabulate(
                        ranked,
                        new Tabulator(run, planner, () -> new ValueSummary(taus, tails), GAUGE, soFar),
                        planner,
                        run));
        return tabulating.map(tabulation -> new Outcome(
                ranked.size,
                (long) tau,
                pairs,
                tabulation.summary().tail(0),
                tabulation.summary().tail(1),
                tabulation.summary().tail(2),
                tabulation.logPermanent(),
                tabulation.logPermanentError(),
                tabulation.summary().distribution(),
                tabulation.accuracy()));
    }

    private static Supplier<Statistic.Measure> taus(RankedData ranked, int[] rank) {
        return ranked.isOneSided() && ranked.size >= FENWICK_FROM
                ? () -> new FenwickTau(ranked, rank)
                : new BitSetTau(ranked, rank);
    }

    private static Tabulation tabulate(RankedData ranked, Tabulator tabulator, Planner planner, Run run) {
        Optional<Tabulation> exact = ranked.edges() <= MOST_EDGES_TO_ENUMERATE
                ? tabulator.enumerate(reduced(ranked, run))
                : Optional.empty();
        return exact.orElseGet(() -> {
            planner.budget().refuseIfDemanded("an exact p-value must visit every permutation, and that is");
            return tabulator.sampleAndCount(source(ranked, planner, run).withAtMost(mostThreads(ranked)));
        });
    }

    private static int mostThreads(RankedData ranked) {
        double bitSets = (double) ranked.size * ranked.size / Byte.SIZE;
        return ranked.isOneSided() ? Integer.MAX_VALUE : (int) Math.max(1, Control.memoryBudget() / bitSets - 1);
    }

    private static SampleSource source(RankedData ranked, Planner planner, Run run) {
        double error = run.plannedError();
        Supplier<SampleSource> general = () -> JointSampler.weighted(
                reduced(ranked, run), Question.weightedDraws(1 / (4 * error * error)), planner, run);
        if (Planner.isEstimator(run.settings().method())) {
            return general.get();
        }
        String method = ranked.isOneSided() ? "exact draws (nested-rows)" : "importance sampling of intervals";
        SampleSource direct = SampleSource.of(new IntervalSampler(ranked), ranked.isOneSided(), List.of(method));
        if (direct.isExact() || ranked.edges() > MOST_EDGES_TO_RACE) {
            return direct;
        }
        Pilot pilot = direct.pilot(PILOT_WORK, 0, run);
        if (pilot.tally().relativeVariance() <= TOLERABLE_VARIANCE) {
            return direct;
        }
        // A pilot with few effective samples underestimates the variance, so this one must pass its diagnostics to win.
        SampleSource other = general.get();
        boolean directWins = !other.isExact()
                && direct.failedDiagnostics(pilot.tally()).isEmpty()
                && pilot.cost() < other.pilot(PILOT_WORK, 1, run).cost();
        return directWins ? direct : other;
    }

    private static Reduction reduced(RankedData ranked, Run run) {
        if (ranked.edges() > MOST_EDGES) {
            throw new InputException("a named sampler needs the graph of rows and values, whose " + ranked.edges()
                    + " edges are past the limit of " + MOST_EDGES + ". Name no method, ordering or proposal");
        }
        return Reductions.of(ranked.graph(), run.settings(), run.planningControl())
                .orRefuse();
    }

    private record Outcome(
            int rows,
            long tau,
            long comparablePairs,
            Probability pTwoSided,
            Probability pGreater,
            Probability pLess,
            double lnPermutations,
            double lnPermutationsStandardError,
            Distribution nullDistribution,
            Result accuracy)
            implements Independence, ForwardingResult {
        @Override
        public String toString() {
            return "tau " + tau + ", two-sided p-value " + pTwoSided + ForwardingResult.remarks(this);
        }
    }
}
