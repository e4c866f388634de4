package org.sismatch.internal.method.sequential;

import java.util.Map;
import java.util.Optional;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Exclusions;
import org.sismatch.internal.problem.scaling.SymmetricScaling;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.Candidate;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Trial;
import org.sismatch.request.Method;

/** The one sequential sampler of a block that orderings and proposals cannot read, since it is no stored bipartite graph. */
final class BuiltInSampler implements Candidate {
    private final Block block;
    private final Recipe asked;
    private final Control control;

    BuiltInSampler(Block block, Recipe asked, Control control) {
        this.block = block;
        this.asked = asked;
        this.control = control;
        if (asked.get(Recipe.ORDER).or(() -> asked.get(Recipe.PROPOSAL)).isPresent()) {
            throw new InputException("--order and --proposal choose among the edges of a bipartite graph, but "
                    + (block.kind() == Block.Kind.BIPARTITE_EXCLUSIONS
                            ? "this one has too many allowed edges to store"
                            : "--pairs has one set of vertices")
                    + ". Leave them out: --method sis has a sampler of its own for this");
        }
    }

    PreparedEstimator prepare() {
        Sampler sampler = block.kind() == Block.Kind.BIPARTITE_EXCLUSIONS
                ? ExclusionSampler.ofBipartite(block.graph())
                : Exclusions.of(block, control)
                        .map(ExclusionSampler::ofPairs)
                        .orElseGet(() -> new PairSampler(
                                block.graph(),
                                SymmetricScaling.of(block, control).forSampling(control)));
        return new PreparedEstimator(new Recipe(Method.SIS, Map.of()), sampler, 1, Integer.MAX_VALUE);
    }

    @Override
    public double leastWork() {
        return 0;
    }

    @Override
    public PreparedEstimator sizedFor(double workPerSample, Optional<Trial> last) {
        return last.map(Trial::estimator).orElseGet(this::prepare);
    }

    /** Even without a rival, the planner needs its variance to weigh it against the exact methods. */
    @Override
    public boolean needsPilot() {
        return asked.method() != Method.SIS;
    }
}
