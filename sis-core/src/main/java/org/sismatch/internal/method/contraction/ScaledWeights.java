package org.sismatch.internal.method.contraction;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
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
 * @param defensiveShare as {@link SymmetricScaling#defensiveShare}
 */
record ScaledWeights(IntToDoubleFunction edge, IntToDoubleFunction slack, double logScale, double defensiveShare) {
    private static final double LIGHT_LOG = -20;

    /** Well within the range of a double, which ends at e^-708. */
    private static final double LEAST_LOG = -500;

    static ScaledWeights of(Block block, Control control) {
        Graph matrix = block.graph();
        if (block.kind() == Block.Kind.BIPARTITE) {
            MessageScaling scaling = Scalings.of(block, control).at(0);
            return new ScaledWeights(
                    scaling::weight,
                    vertex -> vertex < matrix.rows() ? 0 : scaling.slack(vertex - matrix.rows()),
                    scaling.logScale(),
                    0);
        }
        SymmetricScaling scaling = SymmetricScaling.of(block, control);
        double defensiveShare = scaling.defensiveShare(control);
        if (defensiveShare > 0 && logOfLightEdges(matrix, scaling, control) < LEAST_LOG) {
            throw new InputException("--method contraction cannot hold weights of so wide a range. Try --method sis");
        }
        UndirectedGraph graph = block.undirected();
        return new ScaledWeights(
                edge -> Math.exp(scaling.logWeight(graph.low(edge), matrix.edge(graph.low(edge), graph.high(edge)))),
                vertex -> matrix.edge(vertex, vertex) < 0
                        ? 0
                        : Math.exp(scaling.logWeight(vertex, matrix.edge(vertex, vertex))),
                scaling.logScale(),
                defensiveShare);
    }

    /** The scaled weight of a heavy matching, in the edges that parity alone forces on it. Contractions multiply these. */
    private static double logOfLightEdges(Graph matrix, SymmetricScaling scaling, Control control) {
        int[] columns = scaling.heavyMatching(control);
        return IntStream.range(0, columns.length)
                .filter(row -> row <= columns[row])
                .mapToDouble(row -> scaling.logWeight(row, matrix.edge(row, columns[row])))
                .filter(log -> log < LIGHT_LOG)
                .sum();
    }
}
