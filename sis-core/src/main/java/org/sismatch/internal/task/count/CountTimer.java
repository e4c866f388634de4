package org.sismatch.internal.task.count;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.sismatch.internal.montecarlo.Batch;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Job;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.OrderedBatches;
import org.sismatch.internal.run.Stopwatch;

/**
 * Runs a count's batches on threads, and times its set-up and its pace apart, so that a forecast scales only the pace.
 * The pace is the median over the latest batches, since the earlier ones ran before the JIT compiler was done.
 */
final class CountTimer implements Runner {
    static final int KEPT_BATCHES = 9;

    /** The standard error of the logarithm of a time that was measured once. */
    private static final double ERROR_OF_ONE_TIMING = 0.35;

    private final Stopwatch sinceStart = new Stopwatch();

    // All guarded by this.
    private double setUpSeconds = Double.NaN;
    private @Nullable Batches batches;
    /** For each block, the seconds of a full batch. */
    private final Map<Integer, Deque<Double>> latest = new HashMap<>();

    @Override
    public <R extends Serializable> boolean run(
            Job<R> job, long first, long end, Control control, OrderedBatches.Sink<R> sink) {
        if (!(job instanceof WeightJob weights)) {
            return THREADS.run(job, first, end, control, sink);
        }
        endSetUp();
        synchronized (this) {
            batches = weights.batches();
        }
        return OrderedBatches.run(
                own -> timed(job.newWorker(own), weights.batches().schedule()),
                first,
                end,
                control.withAtMost(job.mostThreads()),
                sink);
    }

    /** To be called on the thread that made this. Of an exact count, all is set-up. */
    synchronized void endSetUp() {
        if (Double.isNaN(setUpSeconds)) {
            setUpSeconds = sinceStart.seconds();
        }
    }

    /** Draws and times one more batch of each block, for each round that it is given. The samples are dropped. */
    synchronized LongConsumer repeater(Control control) {
        Batches ran = Objects.requireNonNull(batches);
        Schedule endless = new Schedule(ran.schedule().seed(), ran.schedule().batchSizes(), Long.MAX_VALUE);
        LongFunction<Batch> worker =
                timed(new Batches(ran.parts(), endless, ran.firstBatches()).newWorker(control), endless);
        int blocks = ran.parts().size();
        return round -> {
            for (int block = 0; block < blocks; block++) {
                Batch unused = worker.apply(round * blocks + block);
            }
        };
    }

    /** The seconds in which one thread draws a batch of each block; 0 if none was drawn. */
    synchronized double roundSeconds() {
        return quantile(0.5);
    }

    /**
     * The time of a count with so many samples.
     *
     * @param samplesError the standard error of the logarithm of that number
     */
    synchronized Forecast forecast(double samples, double samplesError, int threads) {
        if (batches == null) {
            return new Forecast(setUpSeconds, ERROR_OF_ONE_TIMING);
        }
        double rounds = samples / Collections.min(batches.schedule().batchSizes());
        double busyThreads = Math.min(Math.min(threads, batches.mostThreads()), Math.ceil(rounds));
        double sampling = rounds * quantile(0.5) / busyThreads;
        int timings = latest.values().stream().mapToInt(Deque::size).min().orElse(0);
        // The quartiles of a normal law lie 1.35 standard deviations apart.
        double paceError =
                timings < KEPT_BATCHES / 2 ? ERROR_OF_ONE_TIMING : Math.log(quantile(0.75) / quantile(0.25)) / 1.35;
        double seconds = setUpSeconds + sampling;
        return new Forecast(
                seconds,
                Math.hypot(setUpSeconds * ERROR_OF_ONE_TIMING, sampling * Math.hypot(samplesError, paceError))
                        / seconds);
    }

    private double quantile(double share) {
        return latest.values().stream()
                .mapToDouble(seconds -> seconds.stream().sorted().toList().get((int) (share * (seconds.size() - 1))))
                .sum();
    }

    private <R> LongFunction<R> timed(LongFunction<R> worker, Schedule schedule) {
        return batch -> {
            Stopwatch watch = new Stopwatch();
            R result = worker.apply(batch);
            int block = schedule.part(batch);
            if (schedule.size(batch) > 0) {
                add(block, watch.seconds() * schedule.batchSizes().get(block) / schedule.size(batch));
            }
            return result;
        };
    }

    private synchronized void add(int block, double seconds) {
        Deque<Double> ofBlock = latest.computeIfAbsent(block, first -> new ArrayDeque<>());
        ofBlock.add(seconds);
        if (ofBlock.size() > KEPT_BATCHES) {
            ofBlock.remove();
        }
    }
}
