package org.sismatch.internal.method.contraction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sismatch.api.Arguments;
import org.sismatch.api.Parameter;
import org.sismatch.api.Plugin;
import org.sismatch.internal.numeric.SubsetPermanent;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.solve.Recipe;
import org.sismatch.request.Method;

/**
 * The parameters of a {@link ContractionSampler}.
 *
 * @param c from 0 for Sinkhorn's scaling towards 1 for belief propagation
 * @param tolerance the relative drift of its incoming messages at which a vertex sends again
 * @param splits how many times a sample splits in two
 * @param tail how many last rows are summed exactly
 */
record Tuning(double c, double tolerance, int splits, int tail) {
    private static final Parameter<Double> C = Parameter.real(Recipe.SCALING, "c", 0, 1);
    private static final Parameter<Double> TOLERANCE = Parameter.real("tolerance", "drift", 1e-4, 1);
    private static final Parameter<Integer> SPLITS = Parameter.integer("splits", "halvings", 0, 10);
    private static final Parameter<Integer> TAIL = Parameter.integer("tail", "rows", 0, SubsetPermanent.MAX_ROWS);

    static final List<String> NAMES = List.of(C.name(), TOLERANCE.name(), SPLITS.name(), TAIL.name());

    /** Errors of the messages add up over the steps, so a larger graph needs them more precise. */
    static Tuning of(UndirectedGraph graph) {
        double tolerance = Math.min(0.08, Math.max(0.005, 0.4 / Math.cbrt(graph.vertices())));
        return withTolerance(tolerance, 0, 8);
    }

    /** For a dense graph and a long run: nearly all of the variance then arises in the last steps. */
    static Tuning precise(UndirectedGraph graph) {
        return withTolerance(of(graph).tolerance / 3, 3, 10);
    }

    /** One digit is easy to type again. */
    private static Tuning withTolerance(double tolerance, int splits, int tail) {
        BigDecimal rounded = new BigDecimal(tolerance, new MathContext(1));
        double c =
                BigDecimal.ONE.subtract(rounded.divide(BigDecimal.valueOf(2))).doubleValue();
        return new Tuning(c, rounded.doubleValue(), splits, tail);
    }

    /** These values, but for those that a recipe gives. */
    Tuning overriddenBy(Recipe recipe) {
        Map<String, String> typed = new HashMap<>(recipe().parameters());
        NAMES.forEach(name -> recipe.get(name).ifPresent(value -> typed.put(name, value)));
        Arguments arguments = Arguments.of(new Declaration(), typed);
        return new Tuning(arguments.get(C), arguments.get(TOLERANCE), arguments.get(SPLITS), arguments.get(TAIL));
    }

    Recipe recipe() {
        return new Recipe(
                Method.CONTRACTION,
                Map.of(
                        C.name(), Recipe.text(c),
                        TOLERANCE.name(), Recipe.text(tolerance),
                        SPLITS.name(), Integer.toString(splits),
                        TAIL.name(), Integer.toString(tail)));
    }

    /** Lets typed values be checked as a plugin's are. */
    private static final class Declaration implements Plugin {
        @Override
        public String name() {
            return "--method " + Method.CONTRACTION;
        }

        @Override
        public String description() {
            return ContractionEstimator.DESCRIPTION;
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(C, TOLERANCE, SPLITS, TAIL);
        }
    }
}
