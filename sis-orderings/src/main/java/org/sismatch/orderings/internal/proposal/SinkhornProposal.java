package org.sismatch.orderings.internal.proposal;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.api.Parameter;
import org.sismatch.api.Proposal;
import org.sismatch.api.SamplerSpec;
import org.sismatch.api.Scaling;

/**
 * Odds from Sinkhorn's scaling with a look-ahead: a free column's scaled weight over the sum of the other open rows'
 * messages to it, which favours a column with few rows left. O(edges) a sample; in a fixed order the odds are static.
 */
@AutoService(Proposal.class)
public final class SinkhornProposal implements Proposal {
    private static final Parameter<Double> C = ScalingOptions.C.withDefault(0.0);
    private static final Parameter<Boolean> DEAD_ENDS = ScalingOptions.DEAD_ENDS.withDefault(false);

    private static final Parameter<Integer> TAIL = Parameter.integer(
                    "tail",
                    "how many last rows a count sums exactly; allows dead ends, and is fastest on dense graphs",
                    0,
                    16)
            .withDefault(0);

    /** The floor on that sum. At zero the engine forces the edge, so the value hardly matters. */
    private static final double MIN_OFFER = 1e-12;

    /** The variance is about the rows over the square of the mean degree, so below this ratio others go first. */
    private static final double DENSE = 2;

    /** Overstates its cost, which holds it back until the job has proved to be long. */
    private static final double SPARSE_WORK_PER_EDGE = 3000;

    @Override
    public String name() {
        return "sinkhorn";
    }

    @Override
    public String description() {
        return "Odds from the scaled matrix, with a look-ahead for each column";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(C, DEAD_ENDS, TAIL);
    }

    @Override
    public List<SamplerSpec> candidates(Graph graph, boolean matchings) {
        boolean isSparse = Math.pow((double) graph.edges() / graph.rows(), 2) < DENSE * graph.rows();
        return List.of(new SamplerSpec(
                "frontier",
                matchings ? "sinkhorn:dead-ends=true" : "sinkhorn:tail=8",
                isSparse ? SPARSE_WORK_PER_EDGE * graph.edges() : 0,
                isSparse));
    }

    @Override
    public Plan prepare(Context context, Arguments arguments) {
        Graph graph = context.graph();
        Scaling scaling = context.scaling(arguments.get(C));
        boolean deadEnds = arguments.get(DEAD_ENDS);
        int tail = arguments.get(TAIL);
        boolean byEdges = context.ordering().step() == Ordering.Step.EDGE;
        Optional<int[]> order = context.ordering().order().filter(rows -> byEdges);
        if (order.isPresent()) {
            return new TablePlan(table(graph, scaling, order.get()), deadEnds || tail > 0, tail);
        }
        if (tail > 0) {
            throw new InputException(
                    "sinkhorn's tail needs an order that is known in advance, such as fixed or frontier");
        }
        return byEdges
                ? new ScalingOptions.Plan(() -> new LookAheadWeigher(graph, scaling), deadEnds)
                : CycleWeigher.plan(graph, scaling);
    }

    static double odds(double weight, double laterOffers) {
        return ScalingOptions.MIN_ODDS + weight / (laterOffers > MIN_OFFER ? laterOffers : MIN_OFFER);
    }

    private static double[] table(Graph graph, Scaling scaling, int[] order) {
        double[] later =
                IntStream.range(0, graph.columns()).mapToDouble(scaling::slack).toArray();
        double[] table = new double[graph.edges()];
        for (int position = order.length - 1; position >= 0; position--) {
            int row = order[position];
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                table[edge] = odds(scaling.weight(edge), later[graph.column(edge)]);
                later[graph.column(edge)] += scaling.offer(edge);
            }
        }
        return table;
    }
}
