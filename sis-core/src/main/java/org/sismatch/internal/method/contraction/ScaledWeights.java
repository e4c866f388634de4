package org.sismatch.internal.method.contraction;

import java.util.function.IntToDoubleFunction;
import org.sismatch.api.Graph;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.problem.scaling.MessageScaling;
import org.sismatch.internal.problem.scaling.Scalings;
import org.sismatch.internal.problem.scaling.SymmetricScaling;
import org.sismatch.internal.run.Control;

/**
 * A block's weights after a scaling that makes each vertex's sum about 1, so that no product that matters underflows.
 *
 * @param edge by the edges of {@link Block#undirected}
 * @param slack by vertex: the weight of leaving it unmatched
 * @param logScale ln(true count / count of these weights)
 */
record ScaledWeights(IntToDoubleFunction edge, IntToDoubleFunction slack, double logScale) {

    static ScaledWeights of(Block block, Control control) {
        Graph matrix = block.graph();
        if (block.kind() == Block.Kind.BIPARTITE) {
            MessageScaling scaling = Scalings.of(block, control).at(0);
            return new ScaledWeights(
                    scaling::weight,
                    vertex -> vertex < matrix.rows() ? 0 : scaling.slack(vertex - matrix.rows()),
                    scaling.logScale());
        }
        SymmetricScaling scaling = SymmetricScaling.of(block, control).forSampling(control);
        UndirectedGraph graph = block.undirected();
        return new ScaledWeights(
                edge -> Math.exp(scaling.logWeight(graph.low(edge), matrix.edge(graph.low(edge), graph.high(edge)))),
                vertex -> matrix.edge(vertex, vertex) < 0
                        ? 0
                        : Math.exp(scaling.logWeight(vertex, matrix.edge(vertex, vertex))),
                scaling.logScale());
    }
}
