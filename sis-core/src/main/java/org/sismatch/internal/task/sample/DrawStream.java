package org.sismatch.internal.task.sample;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Batch;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Recording;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.SamplingLoop;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.problem.BipartiteReduction;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.ForwardingResult;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Watchdog;
import org.sismatch.internal.task.JointSampler;
import org.sismatch.result.Draws;
import org.sismatch.result.Result;

/** Draws in seeded batches, and hands them on in order. */
public final class DrawStream implements Draws, ForwardingResult {

    private final Source prepared;
    private final Reduction reduction;
    private final long count;
    private final Run run;
    private volatile boolean cutShort;

    DrawStream(Source prepared, Reduction reduction, long count, Run run) {
        this.prepared = prepared;
        this.reduction = reduction;
        this.count = count;
        this.run = run;
    }

    /**
     * A sampler of a reduced graph whose draws go to the user as they are.
     *
     * @param weighted whether its weights mean anything
     */
    record Source(Sampler sampler, Result accuracy, boolean weighted, int mostThreads) {}

    /** The draws of a run that ended during its set-up. */
    static DrawStream none(Run run) {
        Source nothing = new Source(new JointSampler(0), Accuracy.unstarted(run), false, 1);
        return new DrawStream(
                nothing, BipartiteReduction.of(Graph.builder(0, 0).build(), true, Control.unlimited(1)), 0, run);
    }

    @Override
    public Result accuracy() {
        return prepared.accuracy();
    }

    @Override
    public boolean interrupted() {
        return cutShort || accuracy().interrupted();
    }

    @Override
    public String toString() {
        return count + (exact() ? " exact draws" : " draws") + ForwardingResult.remarks(this);
    }

    @Override
    public long deliver(Predicate<Draw> receiver) {
        return Watchdog.await(run.settings(), () -> startDelivery(receiver));
    }

    /** A delivery whose result is the number of draws. Once that has been asked for, the receiver gets no more. */
    public Ongoing<Long> startDelivery(Predicate<Draw> receiver) {
        run.continueOnThisThread();
        run.aimFor(count);
        Handover handover = new Handover(receiver);
        return new Provisional<>(run, handover::close, soFar -> {
            if (count > 0) {
                stream(handover);
            }
            return handover.close();
        });
    }

    private void stream(Handover handover) {
        Recording columns = new Recording(reduction.width(), worker -> (matching, records, at) -> {
            for (int row = 0; row < matching.length; row++) {
                records[at + row] = matching[row];
            }
        });
        Batches.Part part = new Batches.Part(prepared.sampler(), Optional.of(columns), prepared.mostThreads());
        int size = count == 1 ? 1 : Schedule.batchSizeFor(part, run.seed(), run.exactControl());
        new SamplingLoop(new Schedule(run.seed(), List.of(size), count))
                .run(List.of(part), handover, run.exactControl());
    }

    /** Done for one draw at a time, since a tall graph may have far more rows than a batch has room for. */
    private Draw ofOriginal(Batch batch, int sample) {
        double logWeight = batch.logWeights()[sample];
        double shown = prepared.weighted() ? logWeight : 0;
        if (logWeight == Double.NEGATIVE_INFINITY) {
            return new Matching(
                    IntStream.generate(() -> -1).limit(reduction.graph().rows()).toArray(), shown, Optional.empty());
        }
        int width = batch.records().length / batch.logWeights().length;
        int[] reduced = IntStream.range(0, width)
                .map(at -> (int) batch.records()[sample * width + at])
                .toArray();
        return new Matching(reduction.toOriginal(reduced), shown, reduction.toTable(reduced));
    }

    private final class Handover implements SamplingLoop.Estimand {
        private final Predicate<Draw> receiver;
        private long delivered;
        private volatile boolean closed;

        Handover(Predicate<Draw> receiver) {
            this.receiver = receiver;
        }

        @Override
        public synchronized void add(int part, Batch batch) {
            for (int sample = 0; sample < batch.logWeights().length && !closed; sample++) {
                delivered++;
                if (!receiver.test(ofOriginal(batch, sample))) {
                    closed = true;
                }
            }
            run.sampled(delivered, Double.NaN, Double.NaN);
        }

        @Override
        public boolean isEnough(List<Tally> tallies) {
            return closed;
        }

        long close() {
            closed = true;
            synchronized (this) {
                cutShort = delivered < count && run.isCancelled();
                return delivered;
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Each receiver gets its own.
    private record Matching(int[] columns, double logWeight, Optional<Graph> table) implements Draw {}
}
