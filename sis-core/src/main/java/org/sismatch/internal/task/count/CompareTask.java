package org.sismatch.internal.task.count;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Watchdog;
import org.sismatch.request.Progress;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.result.Comparison;
import org.sismatch.result.PluginException;

/**
 * One comparison, in three passes over the samplers. Each warms up unseen. Each then counts, on an equal share of the
 * time. Last, they take turns at single batches, so that all are timed under the same load and with compiled code.
 * A sampler that declines, fails or is stuck costs only its own row.
 */
public final class CompareTask {
    /** The part of the time that the warm-up may take, and likewise the timing. */
    private static final double SIDE_SHARE = 0.1;

    // For each sampler.
    private static final double WARM_UP_SECONDS = 0.1;
    private static final double TIMING_SECONDS = 0.2;

    private static final int TIMING_ROUNDS = 3 * CountTimer.KEPT_BATCHES;
    private static final double LEAST_SECONDS = 1e-3;
    /** So much past the time limit, a sampler is still started: on a small graph it is done at once. */
    private static final double GRACE_SECONDS = 0.25;

    private record TimedCount(CountResult count, CountTimer timer) {}

    private final Catalog catalog;
    private final Graph graph;
    private final Run run;
    private final Settings shared;
    private final List<ComparedSampler> samplers;

    private final Map<ComparedSampler, TimedCount> warmUps = new LinkedHashMap<>();
    private final Map<ComparedSampler, TimedCount> done = new LinkedHashMap<>();
    private final Map<ComparedSampler, RuntimeException> failed = new ConcurrentHashMap<>();

    /** Starts the clock. */
    public CompareTask(Catalog catalog, Graph graph, Samplers samplers, Settings settings) {
        this.catalog = catalog;
        this.graph = graph;
        this.samplers = ComparedSampler.all(samplers, catalog);
        run = new Run(settings, CountTask.DEFAULT_ERROR);
        shared = (run.errorTarget() > 0 ? settings.withError(run.errorTarget()) : settings)
                .withSeed(run.seed())
                .withProgress(this::report);
    }

    public Comparison finish() {
        double share = run.timeLimit() / samplers.size();
        for (ComparedSampler sampler : samplers) {
            count(sampler, Math.min(WARM_UP_SECONDS, SIDE_SHARE * share), share).ifPresent(first -> {
                // There will be no other count if this one was cancelled, or its set-up heeds no clock.
                boolean last = first.count.interrupted() || first.count.seconds() >= share + GRACE_SECONDS;
                (last ? done : warmUps).put(sampler, first);
            });
        }
        // A method may refuse only because the warm-up is short.
        failed.values().removeIf(InputException.class::isInstance);
        List<ComparedSampler> waiting =
                samplers.stream().filter(this::isWaiting).toList();
        double timing = Math.min(TIMING_SECONDS, SIDE_SHARE * share) * samplers.size();
        double seconds = (run.timeLimit() - run.seconds() - timing) / Math.max(1, waiting.size());
        for (ComparedSampler sampler : waiting) {
            count(sampler, seconds, seconds).ifPresent(result -> done.put(sampler, result));
        }
        boolean complete = !run.isCancelled() && samplers.stream().noneMatch(this::isWaiting);
        // Samples of the warm-up are better than none.
        warmUps.forEach((sampler, first) -> done.merge(
                sampler,
                first,
                (own, earlier) -> Ranking.hasStarted(own.count) || !Ranking.hasStarted(earlier.count) ? own : earlier));
        time(timing);
        return result(complete);
    }

    private boolean isWaiting(ComparedSampler sampler) {
        return !done.containsKey(sampler) && !failed.containsKey(sampler);
    }

    /** Empty if the sampler fails, or the comparison is over. One that is stuck is given up once its patience is spent. */
    private Optional<TimedCount> count(ComparedSampler sampler, double seconds, double patience) {
        boolean hasRow = !done.isEmpty() || !warmUps.isEmpty();
        if (hasRow && (run.isCancelled() || run.seconds() >= run.timeLimit() + GRACE_SECONDS)) {
            return Optional.empty();
        }
        Settings settings = limited(sampler.applyTo(shared), seconds);
        Control patient = run.controlUntil(run.seconds() + patience);
        try {
            if (settings.guarantee().isPresent()) {
                throw new InputException("its error is a proven bound, not a standard error; use sis count");
            }
            return Optional.of(Watchdog.await(settings, () -> start(settings, patient)));
        } catch (InputException | PluginException failure) {
            run.callbackFailure().ifPresent(thrown -> {
                throw thrown;
            });
            failed.put(sampler, failure);
            return Optional.empty();
        } finally {
            run.continueOnThisThread();
        }
    }

    private Ongoing<TimedCount> start(Settings settings, Control patient) {
        run.continueOnThisThread();
        CountTimer timer = new CountTimer();
        CountTask task = new CountTask(catalog, timer, graph, settings, warning -> {});
        return new Ongoing<>() {
            @Override
            public TimedCount finish() {
                CountResult count = task.finish();
                timer.endSetUp();
                return new TimedCount(count, timer);
            }

            @Override
            public boolean isOverdue() {
                return task.isOverdue() && patient.shouldStop();
            }

            @Override
            public TimedCount soFar() {
                return new TimedCount(task.soFar(), timer);
            }
        };
    }

    /** A sampler with long batches keeps the pace of its count, which was long enough to be compiled. */
    private void time(double seconds) {
        double longest = seconds / samplers.size() / CountTimer.KEPT_BATCHES;
        Map<ComparedSampler, CountTimer> timers = new LinkedHashMap<>();
        done.forEach((sampler, result) -> {
            if (result.count.reliable() && !result.count.exact() && result.timer.roundSeconds() < 3 * longest) {
                timers.put(sampler, result.timer);
            }
        });
        Settings settings =
                limited(shared.withProgress(unheard -> {}), Math.min(seconds, run.timeLimit() - run.seconds()));
        Watchdog.await(settings, () -> {
            Run timing = new Run(settings, 0);
            return new Provisional<>(timing, () -> timers, soFar -> {
                takeTurns(timers, timing.control());
                return timers;
            });
        });
    }

    private void takeTurns(Map<ComparedSampler, CountTimer> timers, Control control) {
        Map<ComparedSampler, LongConsumer> repeaters = new LinkedHashMap<>();
        timers.forEach((sampler, timer) -> repeaters.put(sampler, timer.repeater(control)));
        for (int round = 0; round < TIMING_ROUNDS; round++) {
            for (Map.Entry<ComparedSampler, LongConsumer> turn : repeaters.entrySet()) {
                control.check();
                try {
                    if (!failed.containsKey(turn.getKey())) {
                        turn.getValue().accept(round);
                    }
                } catch (InputException | PluginException failure) {
                    failed.put(turn.getKey(), failure);
                }
            }
        }
    }

    private Comparison result(boolean complete) {
        List<Ranking.Outcome> outcomes = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        List<PluginException> faults = new ArrayList<>();
        for (ComparedSampler sampler : samplers) {
            RuntimeException failure = failed.get(sampler);
            TimedCount result = done.get(sampler);
            if (failure == null && result != null) {
                outcomes.add(new Ranking.Outcome(sampler, result.count, forecast(result)));
            } else {
                String late = run.isCancelled() ? "the run was interrupted" : "the time ran out";
                leftOut.add(sampler + " was left out: " + (failure == null ? late : failure.getMessage()));
            }
            if (failure instanceof PluginException fault) {
                faults.add(fault);
            }
        }
        if (outcomes.isEmpty()) {
            throw faults.isEmpty()
                    ? new InputException("no sampler runs on this graph; " + leftOut.get(0))
                    : faults.get(0);
        }
        return new Ranking(
                Ranking.of(outcomes, complete), List.copyOf(leftOut), List.copyOf(faults), run.isCancelled());
    }

    private Forecast forecast(TimedCount result) {
        CountResult count = result.count;
        if (!count.reliable() || count.obstacle().isPresent()) {
            return Forecast.NONE;
        }
        // The variance of k normal samples has the relative error sqrt(2 / (k - 1)), and this k errs on the low side.
        double varianceError = count.trace().isEmpty()
                ? 0
                : Math.sqrt(2
                        / Math.max(
                                1, count.trace().get(count.trace().size() - 1).normalSamples() - 1));
        int threads = Math.min(shared.threads(), Runtime.getRuntime().availableProcessors());
        return result.timer.forecast(Ranking.samplesToOnePercent(count), varianceError, threads);
    }

    /** Passes a sampler's progress on under the whole comparison's clock. */
    private void report(Progress sampler) {
        run.sampledMagnitude(sampler.samples(), sampler.lnEstimate(), sampler.error());
        run.pulse();
    }

    private static Settings limited(Settings settings, double seconds) {
        return Double.isFinite(seconds)
                ? settings.withTime(Duration.ofNanos((long) (1e9 * Math.max(LEAST_SECONDS, seconds))))
                : settings;
    }
}
