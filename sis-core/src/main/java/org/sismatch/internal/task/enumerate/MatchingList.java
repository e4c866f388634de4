package org.sismatch.internal.task.enumerate;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.enumeration.AllMatchings;
import org.sismatch.internal.enumeration.Enumeration;
import org.sismatch.internal.enumeration.MatchingCursor;
import org.sismatch.internal.enumeration.Murty;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Heap;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Watchdog;
import org.sismatch.internal.task.ConditionPilot;
import org.sismatch.internal.task.Conditions;
import org.sismatch.internal.task.SampleSpace;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Draws;
import org.sismatch.result.Matchings;

/** Lists the matchings that meet any conditions: in the order of backtracking, or from the heaviest down. */
public final class MatchingList implements Matchings {
    // What a matching that fails the conditions is taken to cost, beside the search for it.
    private static final double WORK_PER_TEST = 100;
    private static final double WORK_PER_ROW = 5;

    private final Graph graph;
    private final boolean byWeight;
    private final Settings settings;
    private final Conditions conditions;
    private final Function<Graph, Count> counter;
    private @Nullable Count count;

    /** {@code counter} counts a graph under the same settings. */
    public MatchingList(
            Catalog catalog, Graph graph, boolean byWeight, Settings settings, Function<Graph, Count> counter) {
        this.graph = graph;
        this.byWeight = byWeight;
        this.settings = settings;
        this.counter = counter;
        conditions = new Conditions(catalog, settings);
        if (settings.checkpoint().isPresent()) {
            throw new InputException("only a count can have a checkpoint");
        }
    }

    @Override
    public synchronized Count count() {
        if (count == null) {
            count = counter.apply(
                    byWeight || graph.rules().isForbidden() || !graph.isWeighted() ? graph : graph.pattern());
        }
        return count;
    }

    @Override
    public boolean deliver(Predicate<Draws.Draw> receiver) {
        return Watchdog.await(settings, () -> {
            Run run = SampleSpace.start(settings, 1);
            return new Provisional<>(
                    run,
                    () -> endedEarly(run.isCancelled() ? "it was interrupted" : "the time ran out"),
                    soFar -> list(receiver, run));
        });
    }

    private boolean list(Predicate<Draws.Draw> receiver, Run run) {
        Control control = run.exactControl();
        AllMatchings all = AllMatchings.of(graph, conditions.needEveryEdge(), run.planningControl());
        Predicate<int[]> test = conditions.tests(all.reduction(), all.graph()).get();
        MatchingCursor cursor = byWeight ? Murty.of(all, control) : new Enumeration(all.reduction(), control);
        double searchWork = settings.time().isPresent() ? Double.MAX_VALUE : ConditionPilot.DEFAULT_SEARCH_WORK;
        long workAtLastHit = 0;
        long failed = 0;
        double workPerTest = WORK_PER_TEST + WORK_PER_ROW * graph.rows();
        while (cursor.next()) {
            control.check();
            if (test.test(cursor.columns())) {
                int[] columns = all.reduction().toOriginal(cursor.columns()).clone();
                if (!receiver.test(new Listed(columns, all.weights().log(columns)))) {
                    return false;
                }
                workAtLastHit = cursor.work();
                failed = 0;
            } else if (cursor.work() - workAtLastHit + ++failed * workPerTest > searchWork) {
                return endedEarly(String.format(
                        Locale.ROOT,
                        "none of the last %,d has %s. Allow more with --time, or draw such matchings with sis sample",
                        failed,
                        conditions));
            }
            if (cursor.bytes() > (double) Control.memoryBudget()) {
                return endedEarly("ranking them has filled the memory. Allow more with " + Heap.largerOption());
            }
        }
        return true;
    }

    private boolean endedEarly(String why) {
        settings.warnings()
                .ifPresent(callback -> callback.accept("The list of matchings is not complete: " + why + "."));
        return false;
    }

    @SuppressWarnings("ArrayRecordComponent") // Each receiver gets its own.
    private record Listed(int[] columns, double logWeight) implements Draws.Draw {}
}
