package org.sismatch.internal.task.count;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.sismatch.api.InputException;
import org.sismatch.internal.checkpoint.ExactState;
import org.sismatch.internal.method.guarantee.BoundedTrials;
import org.sismatch.internal.method.guarantee.GammaBernoulli;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.scaling.Bounds;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Seeds;
import org.sismatch.internal.solve.ExactBudget;
import org.sismatch.internal.solve.Offer;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.request.Method;
import org.sismatch.result.Interval;

/**
 * How a guaranteed count treats each block: exactly where that is cheaper, and otherwise by rejection. A job that is not
 * predicted to fit the time is refused.
 *
 * @param acceptances how many each sampled block needs
 */
record GuaranteePlan(CountPlan exactBlocks, List<Sampled> sampled, long acceptances) {
    /** Covers the pilot's noise: a run that is cut short has proven nothing. */
    private static final double MARGIN = 1.25;

    /** A pilot gets the work in which a job that just fits would see so many acceptances, ... */
    private static final double PILOT_ACCEPTANCES = 100;

    /** ... but at least this, ... */
    private static final double LEAST_PILOT_WORK = 1e8;

    /** ... and no more than this or its share of the time. */
    private static final double MOST_PILOT_WORK = 1e9;

    private static final double PILOT_SHARE = 0.002;

    /** A block with its trials, and the proven bounds on its log permanent. */
    record Sampled(int rows, BoundedTrials trials, Interval bounds) {
        static Sampled of(Block block, BoundedTrials.Budget budget, long seed, Control control) {
            BoundedTrials trials = BoundedTrials.of(block.graph(), budget, seed, control);
            return new Sampled(block.graph().rows(), trials, Bounds.of(block, control));
        }

        boolean isPriced() {
            return trials.workPerAcceptance().isPresent();
        }

        /** The work of an acceptance. Where the pilot saw too few, this is about the least that it can be. */
        double work() {
            return trials.workPerAcceptance()
                    .orElse(Math.max(
                            trials.pilotWork() / BoundedTrials.LEAST_PILOT_ACCEPTANCES, workAt(bounds.upper())));
        }

        /** The same, but then the most. */
        double mostWork() {
            return trials.workPerAcceptance().orElse(Math.max(work(), workAt(bounds.lower())));
        }

        private double workAt(double logPermanent) {
            return trials.workPerTrial() * Math.exp(trials.logBound() - logPermanent);
        }
    }

    static GuaranteePlan of(Reduction reduction, Planner planner, Run run) {
        double probability = run.settings().guarantee().orElseThrow();
        double allowed = planner.budget().onDemand();
        IdentityHashMap<Block, Sampled> priced = new IdentityHashMap<>();
        List<Block> left = new ArrayList<>();
        Plan<Permanent> plan = planner.planBeside(
                reduction,
                Question.count(run.plannedError()),
                (block, blocks) -> {
                    if (block.kind() != Block.Kind.BIPARTITE) {
                        return Double.POSITIVE_INFINITY;
                    }
                    long needed = new GammaBernoulli(blocks).acceptances(run.plannedError(), probability);
                    double pilotWork = Math.min(
                            Math.max(LEAST_PILOT_WORK, PILOT_ACCEPTANCES * allowed / (double) needed),
                            Math.max(MOST_PILOT_WORK, PILOT_SHARE * allowed));
                    Sampled part = Sampled.of(
                            block,
                            new BoundedTrials.Budget(
                                    needed,
                                    pilotWork / blocks,
                                    allowed / blocks,
                                    (double) Control.memoryBudget() / blocks),
                            Seeds.derive(run.seed(), Seeds.Purpose.PILOT, priced.size()),
                            run.planningControl());
                    priced.put(block, part);
                    return (double) needed * part.mostWork();
                },
                left::add);
        if (!priced.keySet().containsAll(left)) {
            throw refusal("rejection needs a stored table of rows and columns"
                    + (run.settings().method() == Method.AUTO ? ", and no exact method fits the time" : ""));
        }
        List<Sampled> sampled = left.stream().map(priced::get).toList();
        long acceptances =
                sampled.isEmpty() ? 0 : new GammaBernoulli(sampled.size()).acceptances(run.plannedError(), probability);
        GuaranteePlan made = new GuaranteePlan(CountPlan.of(plan, planner, run), sampled, acceptances);
        made.requireFit(plan, planner.budget(), run);
        return made;
    }

    ExactState exactState() {
        return exactBlocks.exact().state();
    }

    GammaBernoulli scheme() {
        return new GammaBernoulli(sampled.size());
    }

    private void requireFit(Plan<Permanent> plan, ExactBudget budget, Run run) {
        if (!sampled.isEmpty() && run.settings().samples().isPresent()) {
            throw new InputException("a guarantee decides the number of samples by itself, so leave out --samples");
        }
        double exactWork = plan.waiting().stream()
                .mapToDouble(part -> budget.elapsed(part.offer()))
                .sum();
        double least = sampled.stream().mapToDouble(Sampled::work).sum() / budget.localCores();
        double most = sampled.stream().mapToDouble(Sampled::mostWork).sum() / budget.localCores();
        // What is cheap is answered however short the time.
        if (exactWork + MARGIN * (double) acceptances * most <= Math.max(LEAST_PILOT_WORK, budget.onDemand())) {
            return;
        }
        String cost = duration(exactWork + MARGIN * (double) acceptances * least);
        String mostCost = duration(exactWork + MARGIN * (double) acceptances * most);
        if (!sampled.stream().allMatch(Sampled::isPriced)) {
            cost = "at least " + cost + (Double.isFinite(most) && most > least ? ", and perhaps " + mostCost : "");
        }
        double probability = run.settings().guarantee().orElseThrow();
        double fitting = sampled.isEmpty() ? 0 : (budget.onDemand() - exactWork) / (MARGIN * MARGIN * most);
        double error = scheme().error((long) fitting, probability);
        // Rounded up, so that it can be typed.
        double typed = new BigDecimal(error, new MathContext(2, RoundingMode.UP)).doubleValue();
        throw refusal(
                "an error of " + Magnitudes.percent(run.plannedError()) + " is predicted to take " + cost + ", and "
                        + duration(budget.onDemand()) + " is allowed. That time could guarantee "
                        + (typed < 1 ? "--error " + Magnitudes.percent(typed) : "no error below 100%"));
    }

    private static InputException refusal(String why) {
        return new InputException("a guarantee is out of reach: " + why
                + ". Allow more with --time, or leave out --guarantee for an estimate with a standard error");
    }

    private static String duration(double work) {
        return Magnitudes.duration(Math.min(Double.MAX_VALUE, work) / Offer.WORK_PER_SECOND);
    }
}
