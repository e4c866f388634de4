package org.sismatch.internal.frontier;

import java.util.Optional;
import java.util.function.BiFunction;
import org.sismatch.api.Graph;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Permanent;
import org.sismatch.internal.run.Priced;
import org.sismatch.internal.run.Product;
import org.sismatch.internal.run.Sampler;

/**
 * Exact answers for a {@linkplain org.sismatch.internal.graph.Support#graph reduced graph} whose rows or columns can be
 * ordered so that at most 62 of the other side are half used at a time. A partial matching matters only through which
 * of those it uses, so the programme keeps one sum for each such set.
 *
 * <p>Each method is empty if its predicted work is past the limit, or if its tables would not fit in memory.
 */
public final class FrontierProgramme {
    private static final String METHOD = "frontier";

    /** Digits are given up only if they take this many times the work of the logarithm, ... */
    private static final double DIGITS_RATIO = 10;

    /** ... and also more than the limit or than this. */
    private static final double DIGITS_WORK = 1e10;

    private static final double LIMB_WORK = 0.7;
    private static final double REAL_BYTES = 2 * (Double.BYTES + Integer.BYTES);
    private static final double STORED_LINK_WORK = 6;

    private FrontierProgramme() {}

    /**
     * The permanent. Whole weights give every digit, unless the digits take over ten times the work of the logarithm,
     * and also more than the limit, ten seconds, or the memory.
     */
    public static Optional<Priced<Permanent>> count(Graph graph, double workLimit, Control planning) {
        return Route.of(graph, workLimit, planning).flatMap(route -> count(graph, route, workLimit));
    }

    /** Each edge's probability, by the edge's number. */
    public static Optional<Priced<double[]>> marginals(Graph graph, double workLimit, Control planning) {
        return Route.of(graph, workLimit, planning).flatMap(route -> {
            Size size = route.size();
            double bytes = FrontierMarginals.STEP_BYTES * size.steps()
                    + FrontierMarginals.STATE_BYTES * size.states()
                    + FrontierMarginals.LINK_BYTES * size.links();
            return storing(route, bytes, workLimit, (layers, control) -> FrontierMarginals.of(graph, layers, control));
        });
    }

    /** Draws in proportion to weight, each with the permanent as its weight. The price is that of the tables. */
    public static Optional<Priced<Sampler>> draws(Graph graph, double workLimit, Control planning) {
        return Route.of(graph, workLimit, planning).flatMap(route -> {
            Size size = route.size();
            double bytes = FrontierDraws.STEP_BYTES * size.steps()
                    + FrontierDraws.STATE_BYTES * size.states()
                    + FrontierDraws.LINK_BYTES * size.links();
            return storing(route, bytes, workLimit, (layers, control) -> new FrontierDraws(graph, layers));
        });
    }

    private static Optional<Priced<Permanent>> count(Graph graph, Route route, double workLimit) {
        Size size = route.size();
        if (graph.hasWholeWeights()) {
            WholeSums.Radix radix = WholeSums.Radix.of(graph, size.mostMoves());
            double limbs = 1 + mostBits(graph) / radix.bits();
            double work = size.linkWork()
                    + LIMB_WORK * (limbs / 2 + 1) * (radix.weightLimbs() * size.links() + size.states());
            double bytes = 2 * Long.BYTES * (limbs + radix.weightLimbs()) * size.peakStates();
            boolean inReach = work <= Math.min(workLimit, DIGITS_WORK) && route.fits(bytes);
            if (inReach || work <= DIGITS_RATIO * size.work()) {
                return offer(
                        route,
                        work,
                        bytes,
                        workLimit,
                        (layers, control) -> digits(layers, new WholeSums(graph, radix, size.peakStates())));
            }
        }
        double bytes = REAL_BYTES * size.peakStates();
        return offer(route, size.work(), bytes, workLimit, (layers, control) -> logarithm(graph, layers));
    }

    private static <T> Optional<Priced<T>> storing(
            Route route, double bytes, double workLimit, BiFunction<Layers, Control, T> computation) {
        Size size = route.size();
        double work = size.work() + STORED_LINK_WORK * size.links();
        return offer(route, work, bytes + REAL_BYTES * size.peakStates(), workLimit, computation);
    }

    private static <T> Optional<Priced<T>> offer(
            Route route, double work, double bytes, double workLimit, BiFunction<Layers, Control, T> computation) {
        return work <= workLimit && route.fits(bytes)
                ? Optional.of(new Priced<>(
                        METHOD,
                        work,
                        control -> computation.apply(new Layers(route, route.headroom(bytes), control), control)))
                : Optional.empty();
    }

    private static Permanent digits(Layers layers, WholeSums sums) {
        while (layers.advance()) {
            sums.push(layers.links(), layers.edges());
            if (sums.isLong()) {
                layers.report();
            }
        }
        return Permanent.of(sums.value());
    }

    private static Permanent logarithm(Graph graph, Layers layers) {
        RealSums sums = new RealSums();
        RealSums next = new RealSums();
        while (layers.advance()) {
            next.pushFrom(sums, layers.links(), layers.edges(), graph);
            RealSums spare = sums;
            sums = next;
            next = spare;
        }
        return Permanent.ofLog(sums.log(0));
    }

    /** The product of the rows' sums bounds every sum of the programme. */
    private static double mostBits(Graph graph) {
        Product bound = new Product();
        for (int row = 0; row < graph.rows(); row++) {
            double heaviest = 1;
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                heaviest = Math.max(heaviest, graph.weight(edge));
            }
            bound.times(heaviest);
            bound.times(graph.degree(row));
        }
        return bound.log() / Math.log(2);
    }
}
