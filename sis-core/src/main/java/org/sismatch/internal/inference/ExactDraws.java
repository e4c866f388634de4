package org.sismatch.internal.inference;

import java.util.Optional;
import org.sismatch.api.Graph;
import org.sismatch.internal.exact.Exact;
import org.sismatch.internal.graph.Blocks;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Priced;
import org.sismatch.internal.run.Sampler;

/** Exact draws of a whole graph, from the exact draws of its independent blocks. */
public final class ExactDraws {
    private ExactDraws() {}

    /**
     * Draws in proportion to weight, each with the log permanent as its log weight; empty if setting them up would cost
     * more than the limit.
     *
     * @param reduced a {@linkplain Support#graph reduced graph}
     */
    public static Optional<Priced<Sampler>> of(Graph reduced, double workLimit, Control planning) {
        Blocks blocks = new Blocks(reduced, planning);
        BlockPlan<Sampler> plan = new BlockPlan<>(reduced.rows());
        for (int index = 0; index < blocks.count(); index++) {
            planning.checkAt(index);
            Block block = Block.of(blocks, index);
            if (block.graph().edges() == 1) {
                plan.addForced(block);
            } else if (!plan.addExact(
                    block, Exact.draws(block.graph(), workLimit - plan.exactWork(), planning), "draws")) {
                return Optional.empty();
            }
        }
        return Optional.of(new Priced<>(String.join(", ", plan.methods()), plan.exactWork(), control -> {
            plan.solve(control);
            return JointSampler.ofExactBlocks(plan);
        }));
    }
}
