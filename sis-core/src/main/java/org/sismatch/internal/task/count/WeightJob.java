package org.sismatch.internal.task.count;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Batch;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Job;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.PackedGraph;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;

/** A count's batches of weights, which another process can compute from the blocks and their recipes. */
record WeightJob(List<SampledBlock> blocks, Batches batches, long setUpChecks) implements Job<Batch> {
    @Override
    public LongFunction<Batch> newWorker(Control control) {
        return batches.newWorker(control);
    }

    @Override
    public int mostThreads() {
        return batches.mostThreads();
    }

    @Override
    public Parcel<Batch> pack(Control control) {
        Schedule schedule = batches.schedule();
        List<PackedBlock> packed = new ArrayList<>();
        for (SampledBlock block : blocks) {
            double probe = block.probe(schedule.seed(), schedule.batchSizes().get(packed.size()), control);
            packed.add(new PackedBlock(
                    PackedGraph.of(block.block()), block.estimator().recipe(), probe));
        }
        return new Packed(packed, schedule, batches.firstBatches(), setUpChecks);
    }

    private record PackedBlock(PackedGraph graph, Recipe recipe, double probe) implements Serializable {}

    private record Packed(List<PackedBlock> blocks, Schedule schedule, List<Long> firstBatches, long setUpChecks)
            implements Parcel<Batch> {
        @Override
        public Job<Batch> unpack(Catalog catalog, Control control) {
            Run replay = Run.replaying(schedule.seed(), setUpChecks, control);
            double rows = blocks.stream()
                    .mapToDouble(block -> block.graph.degrees().length)
                    .sum();
            List<SampledBlock> prepared = new ArrayList<>();
            for (PackedBlock packed : blocks) {
                Block unpacked = packed.graph.unpack();
                SampledBlock block = SampledBlock.fromRecipe(
                        unpacked,
                        packed.recipe,
                        new Setup(catalog, replay, false, unpacked.graph().rows() / rows),
                        control);
                int batchSize = schedule.batchSizes().get(prepared.size());
                if (!SampledBlock.sameProbe(packed.probe, block.probe(schedule.seed(), batchSize, control))) {
                    throw new InputException("the sampler " + packed.recipe
                            + " draws differently in another process, so its seed would not repeat");
                }
                prepared.add(block);
            }
            List<Batches.Part> parts = prepared.stream()
                    .map(block -> block.estimator().part(false))
                    .toList();
            return new WeightJob(prepared, new Batches(parts, schedule, firstBatches), setUpChecks);
        }
    }
}
