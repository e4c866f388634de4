package org.sismatch.internal.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sismatch.api.InputException;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Control;
import org.sismatch.request.Method;

/** The open lists of methods that a planner chooses from. */
public record Methods(List<ExactMethod> exact, List<Estimator> estimators) {
    /** An offer this small is carried out before another method is asked. */
    private static final double TRIFLE = 5e3;
    /** An offer that costs so little for each edge takes no longer than asking another method would. */
    private static final double ONE_PASS = 5;

    /** The offer of the least work within a limit. Each method is asked in turn, under the best price so far. */
    public <T> Optional<Offer<T>> cheapest(Question<T> question, Block block, Limit limit) {
        return cheapest(question, block, limit, offer -> true);
    }

    /** The same among the offers that pass a test. */
    <T> Optional<Offer<T>> cheapest(Question<T> question, Block block, Limit limit, Predicate<Offer<T>> test) {
        Offer<T> best = null;
        Limit toBeat = limit;
        for (ExactMethod method : exact) {
            double pricing = Math.max(
                    method.pricingWork(block), TRIFLE + ONE_PASS * block.graph().edges());
            if (!method.takes(block.kind()) || (best != null && toBeat.work() <= pricing)) {
                continue;
            }
            Offer<T> offer = question.ask()
                    .of(method, block, toBeat)
                    .filter(toBeat::admits)
                    .filter(test)
                    .orElse(null);
            if (offer != null && (best == null || beats(offer, best))) {
                best = offer;
                toBeat = limit.withWork(
                        offer.dropsDigits()
                                ? Math.max(offer.work(), Math.min(limit.work(), Offer.DIGITS_WORK))
                                : offer.work());
            }
        }
        return Optional.ofNullable(best);
    }

    /** The offer of the method that a saved or shipped job names, whatever it costs. */
    public <T> Optional<Offer<T>> named(String name, Question<T> question, Block block, Control control) {
        Limit limit = Limit.of(Double.MAX_VALUE, control);
        return exact.stream()
                .filter(method -> method.takes(block.kind()))
                .flatMap(method -> question.ask().of(method, block, limit).stream())
                .filter(offer -> offer.method().equals(name))
                .findFirst();
    }

    /** The estimators of this name that take a kind of block; all that do, for the automatic and the exact method. */
    List<Estimator> estimators(Method method, Block.Kind kind) {
        return estimators.stream()
                .filter(estimator ->
                        estimator.takes(kind) && (!Planner.isEstimator(method) || estimator.method() == method))
                .toList();
    }

    /** Prepares an estimator that was chosen before. */
    public PreparedEstimator prepare(Block block, Recipe recipe, Setup setup) {
        return estimators(recipe.method(), block.kind()).get(0).prepare(block, recipe, setup);
    }

    /** Estimators of one name, for different kinds of block, have one description. */
    public String description(Recipe recipe) {
        return estimators.stream()
                .filter(estimator -> estimator.method() == recipe.method())
                .findFirst()
                .orElseThrow()
                .description();
    }

    /** Refuses a parameter that the method does not take, whatever the graph turns out to need. */
    public void check(Recipe asked) {
        for (String parameter : asked.parameters().keySet()) {
            List<String> takers = parameter.equals(Setup.PLUGINS)
                    ? List.of(Method.AUTO.toString())
                    : estimators.stream()
                            .filter(estimator -> estimator.parameters().contains(parameter))
                            .map(Estimator::method)
                            .filter(method -> method != Method.PLUGIN || method == asked.method())
                            .map(Method::toString)
                            .distinct()
                            .toList();
            if (!takers.contains(asked.method().toString())) {
                throw new InputException(
                        takers.isEmpty()
                                ? "--method " + asked.name() + " has no parameter '" + parameter + "'"
                                : Recipe.spelling(parameter) + " goes with --method " + String.join(" or ", takers)
                                        + ", not with --method " + asked.name());
            }
        }
        asked.get(Setup.PLUGINS).filter(value -> !value.matches("true|false")).ifPresent(value -> {
            throw new InputException(Setup.PLUGINS + " must be true or false, but is '" + value + "'");
        });
    }

    private static boolean beats(Offer<?> offer, Offer<?> best) {
        return offer.dropsDigits() == best.dropsDigits() ? offer.work() < best.work() : best.dropsDigits();
    }
}
