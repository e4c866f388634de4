package org.sismatch.testing;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.sismatch.api.Arguments;
import org.sismatch.api.Estimator;
import org.sismatch.api.Graph;
import org.sismatch.api.Parameter;
import org.sismatch.api.Problem;

/** An unbiased estimator: each row takes one of its free columns at random. */
public class Rasmussen implements Estimator {
    /** Has the name of a flag, which a plugin's parameter may. */
    private static final Parameter<Integer> STATES =
            Parameter.integer("states", "random numbers to skip", 0, 9).withDefault(0);

    @Override
    public String name() {
        return "rasmussen";
    }

    @Override
    public String description() {
        return "For tests";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STATES);
    }

    @Override
    public Plan prepare(Problem problem, Arguments arguments) {
        int skipped = arguments.get(STATES);
        return () -> random -> {
            for (int skip = 0; skip < skipped; skip++) {
                random.nextLong();
            }
            return logEstimate(problem.graph(), random);
        };
    }

    public static double logEstimate(Graph graph, RandomGenerator random) {
        return logEstimate(graph, new boolean[graph.columns()], random);
    }

    /** The same in scratch space that the caller gives. */
    public static double logEstimate(Graph graph, boolean[] used, RandomGenerator random) {
        Arrays.fill(used, false);
        double log = 0;
        for (int row = 0; row < graph.rows(); row++) {
            int options = 0;
            int chosen = -1;
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                if (!used[graph.column(edge)] && random.nextInt(++options) == 0) {
                    chosen = edge;
                }
            }
            if (options == 0) {
                return Double.NEGATIVE_INFINITY;
            }
            used[graph.column(chosen)] = true;
            log += Math.log(options) + graph.logWeight(chosen);
        }
        return log;
    }
}
