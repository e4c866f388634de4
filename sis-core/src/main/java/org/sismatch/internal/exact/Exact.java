package org.sismatch.internal.exact;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.sismatch.api.Graph;
import org.sismatch.internal.exact.board.Forbidden;
import org.sismatch.internal.exact.board.NestedRows;
import org.sismatch.internal.exact.glynn.Glynn;
import org.sismatch.internal.exact.grouped.GroupedProgramme;
import org.sismatch.internal.frontier.FrontierProgramme;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Permanent;
import org.sismatch.internal.run.Priced;
import org.sismatch.internal.run.Sampler;

/**
 * Chooses the cheapest exact method for one Dulmage-Mendelsohn block: no more rows than columns, and every edge in some
 * matching. A limit is in operations of about a nanosecond on one thread. Pricing a large block takes
 * seconds itself, so it has a control of its own.
 */
public final class Exact {
    private Exact() {}

    /** The permanent, to its last digit if the weights are whole numbers. */
    public static Optional<Priced<Permanent>> count(Graph block, double workLimit, Control planning) {
        Cheapest<Permanent> cheapest = new Cheapest<Permanent>(workLimit)
                .decide(NestedRows.of(block).map(NestedRows::count))
                .consider(limit -> GroupedProgramme.of(block, limit).flatMap(GroupedProgramme::count))
                .consider(limit -> Glynn.count(block, limit))
                .consider(limit -> Forbidden.of(block, limit, planning).flatMap(Forbidden::count));
        Optional<Priced<Permanent>> withDigits = cheapest.best.filter(job -> block.hasWholeWeights());
        return cheapest.search(
                        block,
                        limit -> FrontierProgramme.count(block, limit, planning)
                                .map(job -> withDigits
                                        .map(other -> keepingDigits(job, other))
                                        .orElse(job)))
                .best;
    }

    /** Each edge's probability, by edge number. */
    public static Optional<Priced<double[]>> marginals(Graph block, double workLimit, Control planning) {
        return new Cheapest<double[]>(workLimit)
                .decide(NestedRows.of(block).map(NestedRows::marginals))
                .consider(limit -> GroupedProgramme.of(block, limit).flatMap(GroupedProgramme::marginals))
                .consider(limit -> Glynn.marginals(block))
                .consider(limit -> Forbidden.of(block, limit, planning).flatMap(Forbidden::marginals))
                .search(block, limit -> FrontierProgramme.marginals(block, limit, planning))
                .best;
    }

    /** Draws in proportion to weight, each with the log permanent as its log weight. The price is the set-up's. */
    public static Optional<Priced<Sampler>> draws(Graph block, double workLimit, Control planning) {
        return new Cheapest<Sampler>(workLimit)
                .decide(NestedRows.of(block).map(NestedRows::draws))
                .consider(limit -> GroupedProgramme.of(block, limit).flatMap(GroupedProgramme::draws))
                .consider(limit -> Forbidden.of(block, limit, planning).flatMap(Forbidden::draws))
                .search(block, limit -> FrontierProgramme.draws(block, limit, planning))
                .best;
    }

    /** The natural logarithm of the least work that an exact count would take, however far out of reach. */
    public static double logCountWork(Graph block, Control planning) {
        return count(block, Double.MAX_VALUE, planning)
                .map(job -> Math.log(job.work()))
                .orElseGet(() -> Glynn.logWork(block));
    }

    /** The frontier programme gives up the digits of very large weights where they are dear; the other job has them. */
    private static Priced<Permanent> keepingDigits(Priced<Permanent> frontier, Priced<Permanent> other) {
        return new Priced<>(frontier.method(), frontier.work(), control -> {
            Permanent permanent = frontier.run(control);
            return permanent.whole() != null ? permanent : other.run(control);
        });
    }

    /** The best offer so far, whose price is the limit for the next method. */
    private static final class Cheapest<T> {
        /** A job this small is done before another method is planned. */
        private static final double TRIFLE = 5e3;

        // What it costs to look for a good order of the rows.
        private static final double SEARCH_WORK = 1e5;
        private static final double SEARCH_WORK_PER_EDGE = 100;

        private Optional<Priced<T>> best = Optional.empty();
        private double limit;
        private boolean decided;

        Cheapest(double limit) {
            this.limit = limit;
        }

        /** Takes an offer that nothing can beat, because it costs no more than reading the block. */
        Cheapest<T> decide(Optional<Priced<T>> offer) {
            take(offer);
            decided = offer.isPresent();
            return this;
        }

        Cheapest<T> consider(DoubleFunction<Optional<Priced<T>>> method) {
            if (!decided) {
                take(method.apply(limit));
            }
            return this;
        }

        /** Considers a method that is dear to plan, unless the best job so far would be done sooner than its plan. */
        Cheapest<T> search(Graph block, DoubleFunction<Optional<Priced<T>>> method) {
            boolean pays = best.isEmpty() || limit > SEARCH_WORK + SEARCH_WORK_PER_EDGE * block.edges();
            return pays ? consider(method) : this;
        }

        private void take(Optional<Priced<T>> offer) {
            if (offer.isPresent() && offer.get().work() <= limit) {
                best = offer;
                limit = offer.get().work();
                decided = limit <= TRIFLE;
            }
        }
    }
}
