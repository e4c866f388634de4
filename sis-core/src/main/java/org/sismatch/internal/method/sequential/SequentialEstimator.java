package org.sismatch.internal.method.sequential;

import java.util.List;
import java.util.Map;
import org.sismatch.api.Ordering;
import org.sismatch.api.Proposal;
import org.sismatch.api.SamplerSpec;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Candidate;
import org.sismatch.internal.solve.Estimator;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;
import org.sismatch.request.Method;

/** Sequential importance sampling, with the ordering and the proposal that the user names or that providers offer. */
public final class SequentialEstimator implements Estimator {
    @Override
    public Method method() {
        return Method.SIS;
    }

    @Override
    public String description() {
        return "sequential importance sampling";
    }

    @Override
    public boolean takes(Block.Kind kind) {
        return kind.hasMatchings();
    }

    @Override
    public List<String> parameters() {
        return List.of(Recipe.ORDER, Recipe.PROPOSAL);
    }

    @Override
    public List<Candidate> candidates(Block block, Setup setup) {
        Recipe asked = setup.asked();
        if (block.kind() != Block.Kind.BIPARTITE) {
            return List.of(new BuiltInSampler(block, asked, setup.run().control()));
        }
        if (asked.method() == method()) {
            return List.of(Candidate.named(() -> prepare(block, asked, setup)));
        }
        return setup.offered(block.graph()).stream()
                .filter(offered -> !offered.spec().proposal().isEmpty())
                .map(offered -> Candidate.of(
                        offered.spec().leastWork(),
                        // A user who lets third parties race wants theirs tried.
                        offered.bundled() ? Candidate.COMPILATION : 0,
                        offered.spec().fallback(),
                        () -> prepare(
                                block,
                                offered.select(
                                        setup.catalog(),
                                        Ordering.class,
                                        offered.spec().order()),
                                offered.select(
                                        setup.catalog(),
                                        Proposal.class,
                                        offered.spec().proposal()),
                                setup)))
                .toList();
    }

    @Override
    public PreparedEstimator prepare(Block block, Recipe recipe, Setup setup) {
        if (block.kind() != Block.Kind.BIPARTITE) {
            return new BuiltInSampler(block, recipe, setup.run().control()).prepare();
        }
        return prepare(block, order(recipe, setup.catalog()), proposal(recipe, setup.catalog()), setup);
    }

    /** The recipe's ordering, or else the default one. */
    public static Selection<Ordering> order(Recipe recipe, Catalog catalog) {
        return recipe.get(Recipe.ORDER)
                .map(spec -> catalog.select(Ordering.class, spec))
                .orElseGet(() -> catalog.bundled(Ordering.class, SamplerSpec.DEFAULT.order()));
    }

    /** The recipe's proposal, or else the default one. */
    public static Selection<Proposal> proposal(Recipe recipe, Catalog catalog) {
        return recipe.get(Recipe.PROPOSAL)
                .map(spec -> catalog.select(Proposal.class, spec))
                .orElseGet(() -> catalog.bundled(Proposal.class, SamplerSpec.DEFAULT.proposal()));
    }

    private PreparedEstimator prepare(
            Block block, Selection<Ordering> order, Selection<Proposal> proposal, Setup setup) {
        Run run = setup.run();
        return new PreparedEstimator(
                new Recipe(method(), Map.of(Recipe.ORDER, order.spec(), Recipe.PROPOSAL, proposal.spec())),
                new SequentialSampler(
                        Workspace.of(block, run.control()), order, proposal, run.seed(), run.setUpControl()),
                1,
                Integer.MAX_VALUE);
    }
}
