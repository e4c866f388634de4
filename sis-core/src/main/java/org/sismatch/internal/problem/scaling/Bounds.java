package org.sismatch.internal.problem.scaling;

import org.sismatch.api.Graph;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.margins.MarginBounds;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Stopped;
import org.sismatch.result.Interval;

/** The best proven bounds on the logarithm of a block's count. */
public final class Bounds {
    /** Widens the bounds, in proportion to their size, past what rounding can have done to them. */
    private static final double ROUNDING = 1e-10;

    /** A graph with more edges is dense or out of reach, so Sinkhorn's scaling gives all that a dearer bound would. */
    private static final int LARGE = 1_000_000;

    private Bounds() {}

    public static Interval of(Block block, Control control) {
        Interval bounds = switch (block.kind()) {
            case BIPARTITE -> ofPermanent(block, control);
            case TABLE, DEGREES -> MarginBounds.of(block);
            case PAIRS -> HafnianBounds.of(block, control);
            case BIPARTITE_EXCLUSIONS -> ExclusionBounds.ofBipartite(block.graph());
            case PAIR_EXCLUSIONS -> ExclusionBounds.ofPairs(block.graph());
        };
        double margin = ROUNDING * (block.graph().rows() + Math.abs(bounds.lower()) + Math.abs(bounds.upper()));
        // That there is one table needs no margin.
        return new Interval(bounds.lower() - (block.kind().hasMatchings() ? margin : 0), bounds.upper() + margin);
    }

    /** Bounds from the scalings; or, if time runs out, from the weights alone. */
    private static Interval ofPermanent(Block block, Control control) {
        Graph graph = block.graph();
        // A matching takes one edge of each row.
        double upper = 0;
        double lower = 0;
        for (int row = 0; row < graph.rows(); row++) {
            double sum = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                sum += graph.weight(edge);
                least = Math.min(least, graph.weight(edge));
            }
            upper += Math.log(Math.min(sum, Double.MAX_VALUE))
                    + (Double.isFinite(sum) ? 0 : Math.log(graph.degree(row)));
            lower += Math.log(least);
        }
        try {
            boolean large = graph.edges() > LARGE;
            upper = large && graph.isWeighted() ? upper : Math.min(upper, UpperBound.bregman(graph, control));
            lower = Math.max(lower, LowerBound.ofOneMatching(graph, control));
            for (double c : large ? new double[] {0} : new double[] {0, 1}) {
                MessageScaling scaling = Scalings.of(block, control).at(c);
                lower = Math.max(lower, LowerBound.of(graph, scaling, control));
                upper = Math.min(
                        upper,
                        c == 0
                                ? UpperBound.soules(graph, scaling, control)
                                : UpperBound.anariRezaei(graph, scaling, control));
            }
        } catch (Stopped outOfTime) {
            // The bounds found so far hold.
        }
        return new Interval(lower, upper);
    }
}
