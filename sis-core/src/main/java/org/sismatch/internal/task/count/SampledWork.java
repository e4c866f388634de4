package org.sismatch.internal.task.count;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sismatch.internal.checkpoint.SampledState;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.montecarlo.SamplingLoop;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.montecarlo.TracePoint;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;

/** Samples a count's blocks until a budget is met. Its state may be read at any time, from any thread. */
final class SampledWork {
    /** Keeps the trace below 250 points for any number of samples. */
    private static final double TRACE_GROWTH = 1.2;

    private final Run run;
    private final long setUpChecks;
    private final SamplingLoop loop;
    /** Guarded by the loop. */
    private final List<TracePoint> trace;

    private volatile List<SampledState.Part> parts;
    private List<SampledBlock> prepared;

    /** {@code prepared} has the blocks' estimators, or none if the state comes from a checkpoint. */
    SampledWork(SampledState state, List<SampledBlock> prepared, Run run) {
        this.run = run;
        this.prepared = prepared;
        parts = state.parts();
        setUpChecks = state.setUpChecks();
        trace = new ArrayList<>(state.trace());
        Schedule schedule = new Schedule(
                run.seed(), parts.stream().map(SampledState.Part::batchSize).toList(), run.sampleLimit());
        loop = new SamplingLoop(schedule, state.tallies(), state.nextBatch());
    }

    SampledState state() {
        synchronized (loop) {
            return new SampledState(parts, loop.wholeTallies(), loop.nextBatch(), setUpChecks, List.copyOf(trace));
        }
    }

    SamplingLoop loop() {
        return loop;
    }

    Estimate estimate(double lnFactor) {
        return new Estimate(lnFactor, parts, loop.tallies());
    }

    /** Prepares the estimators that a checkpoint names, and tells of each that no longer draws as it did. */
    void prepare(NumberedBlocks blocks, Catalog catalog, Control control, Consumer<Recipe> changed) {
        if (prepared.size() == parts.size()) {
            return;
        }
        Run replay = Run.replaying(run.seed(), setUpChecks, control);
        double rows = parts.stream().mapToDouble(SampledState.Part::rows).sum();
        prepared = parts.stream()
                .map(part -> SampledBlock.fromRecipe(
                        blocks.find(part.block(), control),
                        part.recipe(),
                        new Setup(catalog, replay, false, part.rows() / rows),
                        control))
                .toList();
        List<SampledState.Part> probed = probed(control);
        for (int index = 0; index < probed.size(); index++) {
            if (!SampledBlock.sameProbe(
                    parts.get(index).probe(), probed.get(index).probe())) {
                changed.accept(parts.get(index).recipe());
            }
        }
        parts = probed;
    }

    /** Notes how the estimators draw, for a checkpoint. */
    void probe(Control control) {
        parts = probed(control);
    }

    /** Samples on from where the state stands. {@code preparation} runs only if there is a batch to draw, and {@code onward} if that is a new one. */
    void finish(double lnFactor, Consumer<Control> preparation, Runnable onward, Runner runner) {
        // A checkpoint holds whole batches only. Those that a budget cut short are drawn again, outside the time limit.
        Control untimed = run.controlUntil(Double.POSITIVE_INFINITY);
        loop.restoreCutBatches(
                () -> {
                    preparation.accept(untimed);
                    return loopParts();
                },
                untimed);
        Control control = run.control();
        loop.run(tallies -> isEnough(new Estimate(lnFactor, parts, tallies)), (first, end, sink) -> {
            control.check();
            preparation.accept(control);
            onward.run();
            return runner.run(
                    new WeightJob(prepared, loop.batches(loopParts()), setUpChecks), first, end, control, sink);
        });
    }

    private List<Batches.Part> loopParts() {
        return prepared.stream().map(block -> block.estimator().part(false)).toList();
    }

    private List<SampledState.Part> probed(Control control) {
        return IntStream.range(0, parts.size())
                .mapToObj(index -> parts.get(index)
                        .withProbe(prepared.get(index)
                                .probe(run.seed(), parts.get(index).batchSize(), control)))
                .toList();
    }

    private boolean isEnough(Estimate estimate) {
        TracePoint point = estimate.point();
        run.sampledMagnitude(point.samples(), point.lnEstimate(), point.relativeError());
        long traced = trace.isEmpty() ? 0 : trace.get(trace.size() - 1).samples();
        if ((double) point.samples() > TRACE_GROWTH * (double) traced && point.samples() < run.sampleLimit()) {
            trace.add(point);
        }
        // The error must be below the target by its own standard error, or a run would stop on one that came out small.
        double margin = 1 + 0.5 / Math.sqrt(point.normalSamples());
        return Accuracy.meetsTarget(run, margin * point.relativeError(), estimate::failedDiagnostics);
    }
}
