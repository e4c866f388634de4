package org.sismatch.orderings.internal.proposal;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.Ordering;
import org.sismatch.api.Parameter;
import org.sismatch.api.Proposal;
import org.sismatch.api.SamplerSpec;
import org.sismatch.api.Scaling;

/**
 * Odds from belief propagation (the Bethe approximation) on the residual graph. After each match the messages are
 * updated outward from the change, until they move by less than the tolerance. Works best with the order
 * {@code fewest}.
 */
@AutoService(Proposal.class)
public final class BetheProposal implements Proposal {
    private static final Parameter<Double> C = ScalingOptions.C.withDefault(0.98);
    private static final Parameter<Double> TOLERANCE = Parameter.real(
                    "tolerance", "the change at a row or column that is passed on to its neighbours", 1e-6, 1)
            .withDefault(0.1);
    private static final double MAX_DEFENSIVE_WEIGHT = 0.25;
    private static final Parameter<Boolean> DEAD_ENDS = ScalingOptions.DEAD_ENDS.withDefault(true);

    /** Overstates its cost, which holds it back until the job has proved to be long. */
    private static final double WORK_PER_EDGE = 3000;

    @Override
    public String name() {
        return "bethe";
    }

    @Override
    public String description() {
        return "Odds from belief propagation, balanced again after each match";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(C, TOLERANCE, DEAD_ENDS);
    }

    @Override
    public List<SamplerSpec> candidates(Graph graph, boolean matchings) {
        // Contraction does better, unless it meets dead ends or weights drive belief propagation to certainty.
        return List.of(new SamplerSpec(
                "fewest", "bethe:c=0.7,tolerance=0.05,dead-ends=false", WORK_PER_EDGE * graph.edges(), true));
    }

    @Override
    public Plan prepare(Context context, Arguments arguments) {
        double c = arguments.get(C);
        Scaling scaling = context.scaling(c);
        if (context.ordering().step() != Ordering.Step.EDGE) {
            return CycleWeigher.plan(context.graph(), scaling);
        }
        MessageGraph network = new MessageGraph(context.graph(), scaling);
        double[] defensiveOdds = defensiveOdds(context.graph(), scaling, context.scaling(0));
        double tolerance = arguments.get(TOLERANCE);
        return new ScalingOptions.Plan(
                () -> new BetheWeigher(network, defensiveOdds, c, tolerance), arguments.get(DEAD_ENDS));
    }

    /**
     * The defensive mixture: a fraction of each edge's Sinkhorn probability is added to its belief. Belief propagation
     * all but rules out the lighter half of a short cycle, and when the weights barely vary no diagnostic would show
     * the missing mass. The fraction falls with the beliefs' entropy, so its cost in variance stays bounded.
     */
    private static double[] defensiveOdds(Graph graph, Scaling beliefs, Scaling sinkhorn) {
        double entropy = IntStream.range(0, graph.edges())
                .mapToDouble(beliefs::probability)
                .map(p -> -p * Math.log(p))
                .sum();
        double share = 1 / Math.max(1 / MAX_DEFENSIVE_WEIGHT, entropy);
        return IntStream.range(0, graph.edges())
                .mapToDouble(edge -> ScalingOptions.MIN_ODDS + share * sinkhorn.probability(edge))
                .toArray();
    }
}
