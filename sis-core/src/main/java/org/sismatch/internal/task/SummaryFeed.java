package org.sismatch.internal.task;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Batch;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.SamplingLoop;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.chain.ChainTally;
import org.sismatch.internal.montecarlo.chain.MixingTally;
import org.sismatch.internal.montecarlo.summary.Summary;
import org.sismatch.internal.run.Run;
import org.sismatch.result.Result;

/** Feeds summaries from their sources, which take turns, until a budget is reached. */
public final class SummaryFeed implements SamplingLoop.Estimand {
    /** Where the user names no error, no run stops before this: a small probability needs samples to be seen at all. */
    private static final double LEAST_BY_DEFAULT = 10_000;
    /** Judging costs a pass over the summary, so it waits until the samples have grown by this factor. */
    private static final double GROWTH_BETWEEN_LOOKS = 1.02;
    /** The cost of a plugin's statistic is not known, and a batch that the clock cuts short is lost. */
    private static final int LARGEST_BATCH = 256;

    private final List<Task> tasks;
    private final List<Batches.Part> parts;
    private final Run run;
    private final SamplingLoop loop;
    private long nextLook;

    /** A summary with its source, its leading figure or NaN, and its error so far in the measure of the run's target. */
    public record Task(SampleSource source, Summary summary, DoubleSupplier estimate, DoubleSupplier error) {}

    public SummaryFeed(List<Task> tasks, Run run) {
        this.tasks = tasks;
        this.run = run;
        parts = tasks.stream()
                .map(task -> task.source.recorded(task.summary.recording()))
                .toList();
        List<Integer> sizes = parts.stream()
                .map(part -> Math.min(
                        Math.max(LARGEST_BATCH, part.sampler().replicateLength()),
                        Schedule.batchSizeFor(part, run.seed(), run.control())))
                .toList();
        loop = new SamplingLoop(new Schedule(run.seed(), sizes, run.sampleLimit()));
    }

    /** Samples until the error, the samples or the time are reached, and makes an answer of the summaries and their accuracy. */
    public <T> T run(List<String> methods, Function<Result, T> answer, Consumer<Supplier<T>> soFar) {
        Supplier<T> present = () -> answer.apply(accuracy(methods));
        soFar.accept(present);
        loop.run(parts, this, run.control());
        return present.get();
    }

    /** Judges the samples so far. Any thread may ask, and may read the summaries once the run is overdue. */
    private Accuracy accuracy(List<String> methods) {
        synchronized (loop) {
            return Accuracy.sampled(error(), loop.tallies(), failedDiagnostics(loop.tallies()), methods, run)
                    .withRHat(rHat())
                    .after(loop);
        }
    }

    public Tally tally(int task) {
        return loop.tallies().get(task);
    }

    @Override
    public void add(int part, Batch batch) {
        Summary summary = tasks.get(part).summary;
        for (int sample = 0; sample < batch.logWeights().length; sample++) {
            summary.add(batch.records(), sample * summary.width(), batch.logWeights()[sample]);
        }
        if (parts.get(part).sampler().replicateLength() > 0) {
            summary.endReplicate(
                    tally(part).chains() instanceof MixingTally mixing
                            ? mixing.autocorrelationTime()
                            : batch.logWeights().length);
        }
    }

    @Override
    public boolean isEnough(List<Tally> tallies) {
        long samples = tallies.stream().mapToLong(Tally::samples).min().orElse(0);
        if (samples < nextLook) {
            return false;
        }
        nextLook = (long) ((double) samples * GROWTH_BETWEEN_LOOKS);
        double error = error();
        run.sampled(samples, tasks.get(0).estimate.getAsDouble(), error);
        double least = run.settings().error().isPresent() ? 0 : LEAST_BY_DEFAULT;
        return tallies.stream().allMatch(tally -> tally.effectiveSamples() >= least)
                && Accuracy.meetsTarget(run, error, () -> failedDiagnostics(tallies));
    }

    private double error() {
        return tasks.stream()
                .mapToDouble(task -> task.error.getAsDouble())
                .max()
                .orElse(0);
    }

    private List<String> failedDiagnostics(List<Tally> tallies) {
        return IntStream.range(0, tallies.size())
                .mapToObj(task -> tasks.get(task).source.failedDiagnostics(tallies.get(task)))
                .filter(failed -> !failed.isEmpty())
                .findFirst()
                .orElseGet(() -> ChainTally.disagreement(rHat()));
    }

    private double rHat() {
        return tasks.stream().mapToDouble(task -> task.summary.rHat()).max().orElse(1);
    }
}
