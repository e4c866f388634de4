package org.sismatch.internal.method.plugin;

import java.util.List;
import org.sismatch.api.InputException;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.solve.Candidate;
import org.sismatch.internal.solve.Estimator;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;
import org.sismatch.request.Method;

/** The plugin that the user names after {@code --method}. It never races, since a biased one would often win. */
public final class PluginEstimator implements Estimator {
    @Override
    public Method method() {
        return Method.PLUGIN;
    }

    @Override
    public String description() {
        return "a plugin's estimator";
    }

    @Override
    public List<String> parameters() {
        return List.of(Recipe.ESTIMATOR);
    }

    @Override
    public List<Candidate> candidates(Block block, Setup setup) {
        Recipe asked = setup.asked();
        return asked.method() == method() ? List.of(Candidate.named(() -> prepare(block, asked, setup))) : List.of();
    }

    @Override
    public PreparedEstimator prepare(Block block, Recipe recipe, Setup setup) {
        if (setup.matchings()) {
            throw new InputException("--method " + recipe.name()
                    + " only estimates the count, and this question needs random matchings. Leave out --method");
        }
        PluginSampler sampler = new PluginSampler(
                setup.catalog()
                        .select(
                                org.sismatch.api.Estimator.class,
                                recipe.get(Recipe.ESTIMATOR).orElseThrow()),
                block.graph(),
                setup.run().control());
        return new PreparedEstimator(recipe, sampler, 1, Integer.MAX_VALUE);
    }
}
