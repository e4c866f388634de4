package org.sismatch.internal.method.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Margins;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.margins.BorderedMatrix;
import org.sismatch.internal.problem.margins.PackedTable;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.Candidate;
import org.sismatch.internal.solve.Estimator;
import org.sismatch.internal.solve.PreparedEstimator;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.internal.solve.Setup;
import org.sismatch.internal.solve.Trial;
import org.sismatch.request.Method;

/** Importance sampling of tables or graphs in several variants. All race that agree with the parameters that the user gave. */
public abstract class VariantEstimator implements Estimator {
    protected static final String WEIGHTING = "weighting";

    /** A worker holds about so many copies of a table's cells, with the batches that it may be ahead. */
    private static final double COPIES = 30;

    private static final double LARGEST_EXPONENT = 30;

    /** A sampler with the parameters that name it. */
    public record Variant(Map<String, String> parameters, Function<Control, Sampler> sampler) {
        String weighting() {
            return parameters.getOrDefault(WEIGHTING, "");
        }
    }

    /** The variants that suit some margins, the most promising first. */
    protected abstract List<Variant> variants(Margins margins);

    /** The exponential factor of an asymptotic count, which runs away where the count does not apply. */
    public static double boundedExp(double exponent) {
        return Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
    }

    @Override
    public final Method method() {
        return Method.SIS;
    }

    @Override
    public final String description() {
        return "sequential importance sampling";
    }

    @Override
    public final List<Candidate> candidates(Block block, Setup setup) {
        Recipe asked = setup.asked();
        Margins margins = BorderedMatrix.margins(block);
        List<Candidate> candidates = new ArrayList<>();
        Set<String> weightings = new HashSet<>();
        List<Variant> wanted = matching(margins, asked.method() == method() ? asked.parameters() : Map.of());
        for (Variant variant : wanted) {
            candidates.add(new VariantCandidate(
                    () -> prepare(margins, variant, setup), weightings.add(variant.weighting()), true));
        }
        for (Variant variant : variants(margins)) {
            if (weightings.add(variant.weighting())) {
                candidates.add(new VariantCandidate(() -> prepare(margins, variant, setup), true, false));
            }
        }
        return candidates;
    }

    /** A weighting that misses most of the weight can still give equal weights, so each is tried, whichever the user named. */
    private record VariantCandidate(Supplier<PreparedEstimator> preparation, boolean isCrossCheck, boolean mayWin)
            implements Candidate {
        @Override
        public double leastWork() {
            return 0;
        }

        @Override
        public PreparedEstimator sizedFor(double workPerSample, Optional<Trial> last) {
            return last.map(Trial::estimator).orElseGet(preparation);
        }
    }

    @Override
    public final PreparedEstimator prepare(Block block, Recipe recipe, Setup setup) {
        Margins margins = BorderedMatrix.margins(block);
        return prepare(margins, matching(margins, recipe.parameters()).get(0), setup);
    }

    private PreparedEstimator prepare(Margins margins, Variant variant, Setup setup) {
        double entries = PackedTable.width(margins)
                + margins.rows()
                + margins.columns()
                + margins.allowed().map(Graph::edges).orElse(0) / 4.0;
        return new PreparedEstimator(
                new Recipe(method(), variant.parameters),
                variant.sampler.apply(setup.run().control()),
                1,
                (int) Math.max(1, (double) Control.memoryBudget() / (COPIES * Integer.BYTES * entries)));
    }

    private List<Variant> matching(Margins margins, Map<String, String> asked) {
        List<Variant> all = variants(margins);
        List<Variant> matching = all.stream()
                .filter(variant -> variant.parameters.entrySet().containsAll(asked.entrySet()))
                .toList();
        if (matching.isEmpty()) {
            throw new InputException("these margins have no sampler " + new Recipe(method(), asked) + ". They have "
                    + all.stream()
                            .map(variant -> new Recipe(method(), variant.parameters)
                                    .flags()
                                    .get(1))
                            .collect(Collectors.joining("; ")));
        }
        return matching;
    }
}
