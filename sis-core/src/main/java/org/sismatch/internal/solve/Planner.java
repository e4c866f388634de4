package org.sismatch.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.problem.scaling.Bounds;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.request.Method;

/**
 * Decides for each block between the exact methods and an estimator, for every question. It counts operations and never
 * reads the clock, so a seed repeats the choice.
 *
 * <ul>
 *   <li>An estimator that the user names gets the whole graph, and no exact shortcut.
 *   <li>A block whose exact answer is cheap gets that.
 *   <li>Under {@code --method exact} the other blocks must fit the time together, or the job is refused.
 *   <li>Where the user gives only a time, exact answers that fit it win.
 *   <li>Otherwise the estimators race, and an exact answer wins if it is cheaper than the winner's.
 * </ul>
 */
public final class Planner {
    private final Methods methods;
    private final Catalog catalog;
    private final Run run;
    private final ExactBudget budget;
    private final Control planning;

    /** A block without a solver yet, and the most work that it has been offered. */
    private record Open(int index, Block block, double triedWork) {
        int rows() {
            return block.graph().rows();
        }
    }

    /** Refuses settings that contradict each other or name no plugin, whatever the graph turns out to need. */
    public Planner(Methods methods, Catalog catalog, Run run, int remoteCores) {
        this.methods = methods;
        this.catalog = catalog;
        this.run = run;
        budget = new ExactBudget(run, remoteCores);
        planning = run.planningControl();
        methods.check(Recipe.of(run.settings(), catalog));
    }

    /** Whether a method is an estimator, which gets the whole graph as it was given. */
    public static boolean isEstimator(Method method) {
        return !Reductions.splits(method);
    }

    public ExactBudget budget() {
        return budget;
    }

    public <T> Plan<T> plan(Reduction reduced, Question<T> question) {
        Plan<T> plan = new Plan<>(reduced, question.noun());
        if (isEstimator(run.settings().method()) && reduced.blocks() > 0) {
            Block whole = reduced.block(0);
            addSampled(plan, 0, whole, race(whole, question, 1));
            return plan;
        }
        List<Open> open = addCheap(plan, question);
        if (budget.isDemanded()) {
            addAllOrRefuse(plan, question, open);
            return plan;
        }
        if (run.hasOnlyTime() && question.settles()) {
            open = addThoseThatFit(plan, question, open);
        }
        double rows = open.stream().mapToDouble(Open::rows).sum();
        double committed = plan.exactWork();
        for (Open each : open) {
            planning.check();
            Race.Winner winner = race(each.block, question, each.rows() / rows);
            double work = budget.inPlaceOf(winner, question, each.rows() / rows, committed);
            price(question, each, work)
                    .map(part -> withDigits(plan, question, part))
                    .ifPresentOrElse(plan::add, () -> addSampled(plan, each.index, each.block, winner));
        }
        return plan;
    }

    /**
     * The plan of the blocks that an exact method answers for less than a rival of the caller's own. If the user named an
     * estimator, there are none.
     *
     * @param rivalWork its work on a block, given how many blocks are not cheap
     * @param left takes the other blocks
     */
    public <T> Plan<T> planBeside(
            Reduction reduced,
            Question<T> question,
            ToDoubleBiFunction<Block, Integer> rivalWork,
            Consumer<Block> left) {
        Plan<T> plan = new Plan<>(reduced, question.noun());
        List<Open> open = isEstimator(run.settings().method()) && reduced.blocks() > 0
                ? List.of(new Open(0, reduced.block(0), Double.POSITIVE_INFINITY))
                : addCheap(plan, question);
        for (Open each : open) {
            double rival = rivalWork.applyAsDouble(each.block, open.size());
            price(question, each, Math.min(rival, budget.onDemand()))
                    .or(() -> rival > budget.onDemand() && Double.isFinite(each.triedWork)
                            ? priceOnAllCores(question, each)
                                    .filter(part -> part.offer().work() <= rival)
                            : Optional.empty())
                    .ifPresentOrElse(plan::add, () -> left.accept(each.block));
        }
        return plan;
    }

    /** A plan that samples nothing, if there is one within so much work. */
    public <T> Optional<Plan<T>> exactPlan(Reduction reduced, Question<T> question, double work) {
        Plan<T> plan = new Plan<>(reduced, question.noun());
        return addExact(plan, question, block -> work - plan.exactWork()).isEmpty()
                ? Optional.of(plan)
                : Optional.empty();
    }

    /** The estimator that the settings name; where they leave anything open, the winner of a pilot race. */
    public Race.Winner race(Block block, Question<?> question, double share) {
        Setup setup = new Setup(catalog, run, question.matchings(), share);
        List<Estimator> estimators = methods.estimators(run.settings().method(), block.kind());
        requireFit(estimators, block.kind(), setup.asked());
        List<Candidate> candidates = estimators.stream()
                .flatMap(estimator -> estimator.candidates(block, setup).stream())
                .toList();
        List<Candidate> allowed = candidates.stream()
                .filter(candidate -> question.chains() || !candidate.isChain())
                .toList();
        if (candidates.isEmpty()) {
            throw new InputException("--method " + setup.asked().name()
                    + " needs rows and columns, and this graph has a cycle of odd length. Try --method worm or auto");
        }
        if (allowed.isEmpty()) {
            throw new InputException("a Markov chain's draws have no weights, so --weighted needs another method");
        }
        return new Race(allowed, Goal.of(setup), run.seed(), run.setUpControl()).run();
    }

    /** Refuses a method for matchings on tables, and a parameter that the method has only for another kind of block. */
    private static void requireFit(List<Estimator> estimators, Block.Kind kind, Recipe asked) {
        if (estimators.isEmpty() && !kind.hasMatchings()) {
            throw new InputException(
                    "--method " + asked.name() + " is for matchings. Tables and degrees have sis, switch and exact");
        }
        for (String parameter : asked.parameters().keySet()) {
            if (isEstimator(asked.method())
                    && !estimators.isEmpty()
                    && !estimators.get(0).parameters().contains(parameter)) {
                throw new InputException(Recipe.spelling(parameter) + " does not apply here, where --method "
                        + asked.method() + " takes "
                        + String.join(" and ", estimators.get(0).parameters()));
            }
        }
    }

    private <T> List<Open> addCheap(Plan<T> plan, Question<T> question) {
        return addExact(
                plan,
                question,
                block -> budget.withoutPilot(
                        question,
                        block,
                        (double) block.rows() / plan.reduction().rows(),
                        plan.exactWork()));
    }

    /** Adds each block that has an offer within its limit, and returns the others. */
    private <T> List<Open> addExact(Plan<T> plan, Question<T> question, ToDoubleFunction<Graph> limits) {
        List<Open> open = new ArrayList<>();
        for (int index = 0; index < plan.reduction().blocks(); index++) {
            planning.check();
            if (question.matchings() && plan.reduction().isForced(index)) {
                plan.addForced(index);
            } else {
                Open each = new Open(index, plan.reduction().block(index), Double.NEGATIVE_INFINITY);
                double work = limits.applyAsDouble(each.block.graph());
                price(question, each, work)
                        .map(part -> withDigits(plan, question, part))
                        .ifPresentOrElse(plan::add, () -> open.add(new Open(each.index, each.block, work)));
            }
        }
        return open;
    }

    /** A block that is exact anyway is worth more work for its digits than would have been spent to make it so. */
    private <T> Plan.Waiting<T> withDigits(Plan<T> plan, Question<T> question, Plan.Waiting<T> part) {
        if (!part.offer().dropsDigits()) {
            return part;
        }
        double work = budget.forDigits(
                (double) part.block().graph().rows() / plan.reduction().rows(), plan.exactWork());
        return price(question, new Open(part.index(), part.block(), part.workLimit()), work)
                .filter(dearer -> !dearer.offer().dropsDigits())
                .orElse(part);
    }

    /** Adds all blocks if they fit the time together, and otherwise those that fit their shares of it. */
    private <T> List<Open> addThoseThatFit(Plan<T> plan, Question<T> question, List<Open> open) {
        double left = budget.total() - plan.exactWork();
        double rows = open.stream().mapToDouble(Open::rows).sum();
        List<Optional<Plan.Waiting<T>>> offers =
                open.stream().map(each -> price(question, each, left)).toList();
        boolean allFit = offers.stream()
                        .mapToDouble(
                                part -> part.map(each -> each.offer().work()).orElse(Double.POSITIVE_INFINITY))
                        .sum()
                <= left;
        List<Open> rest = new ArrayList<>();
        for (int at = 0; at < open.size(); at++) {
            Open each = open.get(at);
            offers.get(at)
                    .filter(part -> allFit || part.offer().work() <= left * each.rows() / rows)
                    .ifPresentOrElse(plan::add, () -> rest.add(new Open(each.index, each.block, left)));
        }
        return rest;
    }

    private <T> void addAllOrRefuse(Plan<T> plan, Question<T> question, List<Open> open) {
        double allowed = budget.onDemand();
        List<Block> unpriced = new ArrayList<>();
        for (Open each : open) {
            price(question, each, allowed)
                    .or(() -> priceOnAllCores(question, each))
                    .ifPresentOrElse(plan::add, () -> unpriced.add(each.block));
        }
        double elapsed = plan.waiting().stream()
                .mapToDouble(part -> budget.elapsed(part.offer()))
                .sum();
        // What is cheap is answered however short the time.
        if (!unpriced.isEmpty() || (elapsed > allowed && !open.isEmpty())) {
            throw new Refusal<>(methods, question, budget, limit(Double.MAX_VALUE)).of(plan.waiting(), unpriced);
        }
    }

    /** Only {@code --method exact} counts on threads, since they must not change what {@code auto} gives. */
    private <T> Optional<Plan.Waiting<T>> priceOnAllCores(Question<T> question, Open open) {
        double work = budget.onDemand() * budget.mostCores();
        return budget.mostCores() == 1
                ? Optional.empty()
                : methods.cheapest(
                                question, open.block, limit(work), offer -> budget.elapsed(offer) <= budget.onDemand())
                        .map(offer -> new Plan.Waiting<>(open.index, open.block, offer, work));
    }

    private <T> Optional<Plan.Waiting<T>> price(Question<T> question, Open open, double work) {
        return work > open.triedWork
                ? methods.cheapest(question, open.block, limit(work))
                        .map(offer -> new Plan.Waiting<>(open.index, open.block, offer, work))
                : Optional.empty();
    }

    private Limit limit(double work) {
        return new Limit(work, (double) Control.memoryBudget(), planning, run.seed());
    }

    private void addSampled(Plan<?> plan, int index, Block block, Race.Winner winner) {
        PreparedEstimator estimator = winner.estimator();
        String method = methods.description(estimator.recipe()) + " (" + estimator.recipe() + ")";
        plan.add(new Plan.Sampled(index, block, estimator, Bounds.of(block, run.control()), winner.floor(), method));
    }
}
