package org.sismatch.internal.method.frontier;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.internal.problem.ColumnIndex;
import org.sismatch.internal.problem.Graphs;
import org.sismatch.internal.problem.MaximumMatching;
import org.sismatch.internal.run.Control;

/** A path decomposition of a graph or its transpose, given as a row order, with the predicted size of its programme. */
final class PathDecomposition {
    /** The fraction of the predicted work that planning may take. */
    private static final double PLANNING_SHARE = 0.1;

    private static final double ANNEALING_SHARE = 0.01;
    private static final double MAX_ANNEALING = 2e8;

    /** No table that fits in memory takes more work than this. */
    private static final double MAX_WORK = 1e13;

    /** Give up on an order whose bound exceeds the limit by this factor: no refinement gains as much. */
    private static final double MAX_REFINEMENT_GAIN = 1e4;

    /** Below this work the upper bound is a good enough prediction. */
    private static final double SMALL_WORK = 3e6;

    /** The safety factor on an estimated number of states. */
    private static final double ESTIMATE_MARGIN = 2;

    /** The safety factor for buffers' unused capacity. */
    private static final double GROWTH_MARGIN = 1.25;

    /** Keeps every table within the length of an array. */
    private static final double MAX_BYTES = 16e9;

    private final Graph graph;
    private final int @Nullable [] originalEdges;
    private final int[] order;
    private final Frontier frontier;
    private final ProgrammeSize size;
    private final double margin;

    private PathDecomposition(
            Graph graph,
            int @Nullable [] originalEdges,
            int[] order,
            Frontier frontier,
            ProgrammeSize size,
            double margin) {
        this.graph = graph;
        this.originalEdges = originalEdges;
        this.order = order;
        this.frontier = frontier;
        this.size = size;
        this.margin = margin;
    }

    /** The cheapest decomposition found, which may exceed the limit; empty if every frontier is too wide. */
    static Optional<PathDecomposition> of(Graph graph, double workLimit, Control control) {
        ColumnIndex index = new ColumnIndex(graph);
        PathDecomposition best =
                hasRowWiderThanSlots(graph, index) ? null : search(graph, index, null, workLimit, control);
        double workToBeat = best == null ? workLimit : Math.min(workLimit, best.size.work());
        boolean worthTransposing = best == null || workToBeat * PLANNING_SHARE > 300.0 * graph.edges() + SMALL_WORK;
        if (worthTransposing && !hasColumnWiderThanSlots(graph, index)) {
            int[] originalEdges = new int[graph.edges()];
            for (int entry = 0; entry < originalEdges.length; entry++) {
                originalEdges[entry] = index.edge(entry);
            }
            Graph transpose = Graphs.transpose(graph.pattern(), control);
            best = cheaper(best, search(transpose, new ColumnIndex(transpose), originalEdges, workToBeat, control));
        }
        return Optional.ofNullable(best);
    }

    private static @Nullable PathDecomposition search(
            Graph graph, ColumnIndex index, int @Nullable [] originalEdges, double workLimit, Control control) {
        FrontierOrder search = new FrontierOrder(graph, index, control);
        boolean worthRefining = search.logStates() < Math.log(Math.min(workLimit, MAX_WORK) * MAX_REFINEMENT_GAIN);
        if (worthRefining) {
            search.anneal(Math.min(MAX_ANNEALING, ANNEALING_SHARE * workLimit));
        }
        int[] order = search.best();
        Frontier frontier = new Frontier(graph, order);
        if (frontier.slots() > Steps.MAX_SLOTS) {
            return null;
        }
        double[] bound = bound(graph, index, order, control);
        ProgrammeSize size = ProgrammeSize.of(graph, new Steps(graph, order, frontier), bound, control);
        PathDecomposition bounded = new PathDecomposition(graph, originalEdges, order, frontier, size, 1);
        double budget = PLANNING_SHARE * Math.min(workLimit, size.work());
        if (!worthRefining || size.work() < SMALL_WORK || StateCountEstimator.work(graph, frontier.slots()) > budget) {
            return bounded;
        }
        int[] matching = MaximumMatching.of(graph, control);
        PathDecomposition forward = bounded.estimated(bound, matching, control);
        int[] reversed = new int[order.length];
        for (int step = 0; step < order.length; step++) {
            reversed[step] = order[order.length - 1 - step];
        }
        PathDecomposition backward =
                new PathDecomposition(graph, originalEdges, reversed, new Frontier(graph, reversed), size, 1);
        return cheaper(forward, backward.estimated(bound(graph, index, reversed, control), matching, control));
    }

    private PathDecomposition estimated(double[] bound, int[] matching, Control control) {
        ProgrammeSize estimated = ProgrammeSize.of(
                graph, steps(), new StateCountEstimator(graph, order, matching, control).tighten(bound), control);
        double room = Math.min(ESTIMATE_MARGIN, Math.max(1, size.peakStates() / estimated.peakStates()));
        return new PathDecomposition(graph, originalEdges, order, frontier, estimated, room);
    }

    private static double[] bound(Graph graph, ColumnIndex index, int[] order, Control control) {
        double[] bound = new OrderCost(graph, index, control).logStatesAfterEachRow(order);
        for (int step = 0; step < bound.length; step++) {
            bound[step] = Math.exp(bound[step]);
        }
        return bound;
    }

    private static @Nullable PathDecomposition cheaper(
            @Nullable PathDecomposition first, @Nullable PathDecomposition second) {
        return first == null || (second != null && second.size.work() < first.size.work()) ? second : first;
    }

    /** Whether one row alone needs more slots than there are. */
    private static boolean hasRowWiderThanSlots(Graph graph, ColumnIndex index) {
        for (int row = 0; row < graph.rows(); row++) {
            int shared = 0;
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                shared += index.degree(graph.column(edge)) > 1 ? 1 : 0;
            }
            if (shared > Steps.MAX_SLOTS) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasColumnWiderThanSlots(Graph graph, ColumnIndex index) {
        for (int column = 0; column < graph.columns(); column++) {
            if (index.degree(column) > Steps.MAX_SLOTS) {
                return true;
            }
        }
        return false;
    }

    /** The graph that is decomposed, which may be the transpose. */
    Graph graph() {
        return graph;
    }

    Steps steps() {
        return new Steps(graph, order, frontier);
    }

    ProgrammeSize size() {
        return size;
    }

    int originalEdge(int edge) {
        return originalEdges == null || edge == Steps.NO_EDGE ? edge : originalEdges[edge];
    }

    /** The memory for tables of the predicted size, with margins; infinite if no heap will do. */
    double withMargins(double predictedBytes) {
        double bytes = margin * GROWTH_MARGIN * predictedBytes;
        return bytes <= MAX_BYTES ? bytes : Double.POSITIVE_INFINITY;
    }

    /** The factor by which tables may outgrow their prediction within the memory budget. */
    static double headroom(double predictedBytes) {
        return Math.min(MAX_BYTES, (double) Control.memoryBudget()) / (GROWTH_MARGIN * predictedBytes);
    }
}
