package org.sismatch.internal.task.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.internal.checkpoint.BlockId;
import org.sismatch.internal.checkpoint.Checkpoint;
import org.sismatch.internal.checkpoint.ExactState;
import org.sismatch.internal.checkpoint.Fingerprint;
import org.sismatch.internal.checkpoint.SampledState;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Schedule;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.chain.Ladder;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.BipartiteReduction;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Offer;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Question;
import org.sismatch.result.Count;

/** How each block of a graph is counted, and how far that has come. */
record CountPlan(ExactWork exact, SampledWork sampled) {
    static CountPlan of(Checkpoint.State saved, Run run) {
        return new CountPlan(new ExactWork(saved.exact(), List.of()), new SampledWork(saved.sampled(), List.of(), run));
    }

    static CountPlan of(Plan<Permanent> plan, Planner planner, Run run) {
        Map<String, ExactState.Part> parts = new LinkedHashMap<>();
        BiConsumer<String, Integer> addPart = (method, rows) ->
                parts.merge(method, new ExactState.Part(method, 1, rows, Optional.empty()), ExactState.Part::plus);
        List<Permanent> values = new ArrayList<>();
        if (plan.reduction().logFactor() != 0) {
            values.add(Permanent.ofLog(plan.reduction().logFactor()));
        }
        for (Plan.Solved<Permanent> part : plan.solved()) {
            addPart.accept(part.method(), part.rows());
            values.add(part.answer());
        }
        List<ExactState.Waiting> waiting = new ArrayList<>();
        for (Plan.Waiting<Permanent> part : plan.waiting()) {
            Offer<Permanent> offer = part.offer();
            addPart.accept(offer.method(), part.block().rows());
            waiting.add(new ExactState.Waiting(
                    identify(part.index(), part.block(), run), offer.method(), offer.work(), part.workLimit(), false));
        }
        List<SampledState.Part> sampled = new ArrayList<>();
        List<SampledBlock> prepared = new ArrayList<>();
        // The blocks take turns, so the others' batches must keep up with a ladder's long replicates.
        double workPerRow = plan.sampled().stream()
                .mapToDouble(part ->
                        part.estimator().sampler().ladder().map(Ladder::work).orElse(0.0)
                                / part.block().rows())
                .max()
                .orElse(0);
        for (Plan.Sampled part : plan.sampled()) {
            PreparedEstimator estimator = part.estimator();
            OptionalDouble exactLog = Planner.isEstimator(run.settings().method())
                    ? estimator.sampler().exactLog(run.control())
                    : OptionalDouble.empty();
            if (exactLog.isPresent()) {
                String method = AllMethods.LIST.description(estimator.recipe());
                parts.put(method, new ExactState.Part(method, 1, part.block().rows(), Optional.of(estimator.recipe())));
                values.add(withDigits(part.block(), exactLog.getAsDouble(), planner, run));
            } else {
                int batchSize = Schedule.batchSizeFor(
                        estimator.part(false), workPerRow * part.block().rows(), run.seed(), run.control());
                sampled.add(new SampledState.Part(
                        identify(part.index(), part.block(), run),
                        part.block().rows(),
                        estimator.recipe(),
                        estimator.particles(),
                        batchSize,
                        part.bounds(),
                        part.floor(),
                        Double.NaN));
                prepared.add(new SampledBlock(part.block(), estimator));
            }
        }
        return new CountPlan(
                new ExactWork(
                        new ExactState(
                                List.copyOf(parts.values()), Permanent.product(values), waiting, Optional.empty()),
                        plan.waiting()),
                new SampledWork(
                        new SampledState(
                                sampled,
                                Collections.nCopies(sampled.size(), Tally.EMPTY),
                                0,
                                run.setUpChecks(),
                                List.of()),
                        prepared,
                        run));
    }

    Checkpoint.State state() {
        return new Checkpoint.State(exact.state(), sampled.state());
    }

    List<Count.Part> parts() {
        return CountPart.grouped(Stream.concat(
                        exact.state().parts().stream().map(CountPart::exact),
                        sampled.state().parts().stream().map(part -> CountPart.sampled(part.recipe(), part.rows())))
                .toList());
    }

    /** Only a checkpoint needs the digest, which would slow a small count. */
    private static BlockId identify(int number, Block block, Run run) {
        return new BlockId(number, run.settings().checkpoint().isPresent() ? Fingerprint.digest(block) : "");
    }

    /** A graph on which an estimator has no variance is within reach of an exact method, which also has every digit. */
    private static Permanent withDigits(Block block, double log, Planner planner, Run run) {
        return Optional.of(block)
                .filter(whole -> whole.kind() == Block.Kind.BIPARTITE)
                .map(Block::graph)
                .filter(Graph::hasWholeWeights)
                .flatMap(whole -> planner.exactPlan(
                        BipartiteReduction.ofReduced(whole, run.planningControl()),
                        Question.count(1),
                        planner.budget().forWholeGraph(Double.MAX_VALUE)))
                .map(exact -> Permanent.product(exact.solveExactBlocks(run.exactControl()).solved().stream()
                        .map(Plan.Solved::answer)
                        .toList()))
                .orElse(Permanent.ofLog(log));
    }
}
