package org.sismatch.internal.method.frontier;

import java.util.Optional;
import java.util.function.BiFunction;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.ExactMethod;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/**
 * Counts, edge probabilities and draws by dynamic programming over a path decomposition (the transfer-matrix method). A
 * state is the set of used columns on the {@link Frontier}, and holds the total weight of the partial matchings that
 * use it. A frontier of width w, at most 62, costs O(edges 2^w). Needs a
 * {@linkplain org.sismatch.internal.problem.Support#graph reduced graph}.
 */
public final class FrontierProgramme implements ExactMethod {
    private static final String METHOD = "frontier";

    /** Below this many states in a layer, inner loops run over a sum's limbs. */
    private static final int MANY_STATES = 64;

    private static final double LIMB_WORK = 0.7;
    private static final double REAL_BYTES = Double.BYTES + Integer.BYTES;
    private static final double STORED_LINK_WORK = 6;

    // The cost of the search for a row order.
    private static final double SEARCH_WORK = 1e5;
    private static final double SEARCH_WORK_PER_EDGE = 100;

    @Override
    public double pricingWork(Block block) {
        return SEARCH_WORK + SEARCH_WORK_PER_EDGE * block.graph().edges();
    }

    /**
     * The permanent. Whole weights give every digit, unless the digits take over ten times the work of the logarithm,
     * and also more than the limit, ten seconds, or the memory.
     */
    @Override
    public Optional<Offer<Permanent>> count(Block block, Limit limit) {
        Graph graph = block.graph();
        return PathDecomposition.of(graph, limit.work(), limit.control())
                .map(decomposition -> count(graph, decomposition, limit));
    }

    @Override
    public Optional<Offer<double[]>> marginals(Block block, Limit limit) {
        Graph graph = block.graph();
        return PathDecomposition.of(graph, limit.work(), limit.control()).map(decomposition -> {
            ProgrammeSize size = decomposition.size();
            double bytes = FrontierMarginals.STEP_BYTES * size.steps()
                    + FrontierMarginals.STATE_BYTES * size.states()
                    + FrontierMarginals.LINK_BYTES * size.links();
            return offerWithStoredLayers(
                    decomposition, bytes, (layers, control) -> FrontierMarginals.of(graph, layers, control));
        });
    }

    @Override
    public Optional<Offer<Sampler>> draws(Block block, long draws, Limit limit) {
        Graph graph = block.graph();
        return PathDecomposition.of(graph, limit.work(), limit.control()).map(decomposition -> {
            ProgrammeSize size = decomposition.size();
            double bytes = FrontierDraws.STEP_BYTES * size.steps()
                    + FrontierDraws.STATE_BYTES * size.states()
                    + FrontierDraws.LINK_BYTES * size.links();
            return offerWithStoredLayers(decomposition, bytes, (layers, control) -> new FrontierDraws(graph, layers));
        });
    }

    private static Offer<Permanent> count(Graph graph, PathDecomposition decomposition, Limit limit) {
        ProgrammeSize size = decomposition.size();
        if (graph.hasWholeWeights()) {
            IntegerSums.Radix radix = IntegerSums.Radix.of(graph, size.maxMoves());
            double limbs = 1 + maxBits(graph) / radix.bits();
            double work = size.linkWork()
                    + LIMB_WORK * (limbs / 2 + 1) * (radix.weightLimbs() * size.links() + size.states());
            double bytes = size.slicedStepBytes(Long.BYTES * (limbs + radix.weightLimbs()));
            boolean inReach = work <= Math.min(limit.work(), Offer.DIGITS_WORK)
                    && decomposition.withMargins(bytes) <= limit.bytes();
            if (inReach || work <= Offer.DIGITS_RATIO * size.work()) {
                return offerOfCount(decomposition, work, bytes, (layers, control) -> {
                    IntegerSums<?> sums = size.peakStates() < MANY_STATES
                            ? new ForwardPass<>(graph, layers, () -> new LimbsByState(radix), control).run()
                            : new ForwardPass<>(graph, layers, () -> new StatesByLimb(radix), control).run();
                    return Permanent.of(sums.value());
                });
            }
        }
        Offer<Permanent> offer = offerOfCount(
                decomposition,
                size.work(),
                size.slicedStepBytes(REAL_BYTES),
                (layers, control) -> Permanent.ofLog(new ForwardPass<>(graph, layers, RealSums::new, control)
                        .run()
                        .log(0)));
        return graph.hasWholeWeights() ? offer.withoutDigits() : offer;
    }

    private static Offer<Permanent> offerOfCount(
            PathDecomposition decomposition, double work, double bytes, BiFunction<Layers, Control, Permanent> count) {
        return offer(decomposition, work, bytes, count)
                .withThreads(decomposition.size().isParallel() ? ForwardPass.MOST_THREADS : 1);
    }

    private static <T> Offer<T> offerWithStoredLayers(
            PathDecomposition decomposition, double bytes, BiFunction<Layers, Control, T> computation) {
        ProgrammeSize size = decomposition.size();
        double work = size.work() + STORED_LINK_WORK * size.links();
        return offer(decomposition, work, bytes + size.wholeStepBytes(REAL_BYTES), computation);
    }

    private static <T> Offer<T> offer(
            PathDecomposition decomposition, double work, double bytes, BiFunction<Layers, Control, T> computation) {
        return Offer.of(
                METHOD,
                work,
                decomposition.withMargins(bytes),
                control -> computation.apply(
                        new Layers(decomposition, PathDecomposition.headroom(bytes), control), control));
    }

    /** log2 of the product of the row sums, which bounds every sum in the table. */
    private static double maxBits(Graph graph) {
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
