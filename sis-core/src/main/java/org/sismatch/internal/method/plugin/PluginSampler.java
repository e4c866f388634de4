package org.sismatch.internal.method.plugin;

import java.util.random.RandomGenerator;
import org.sismatch.api.Estimator;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.Problem;
import org.sismatch.api.Weighting;
import org.sismatch.internal.method.sequential.Workspace;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Graphs;
import org.sismatch.internal.run.Control;

/** A plugin's estimates as the weights of samples that have no matchings. Each is checked before it is counted. */
public final class PluginSampler implements Sampler {
    /** Far past the log permanent of any graph, and still within what a histogram can bin. */
    private static final double LARGEST_LOG = 1e12;

    /** Assumed beside what a plugin reports. A guess that is too high only makes batches short. */
    private static final long WORK_PER_EDGE = 20;

    private static final long WORK_PER_RANDOM_NUMBER = 10;
    private static final int RANDOM_NUMBERS_BETWEEN_CHECKS = 1 << 14;

    private final Selection<Estimator> estimator;
    private final Estimator.Plan plan;
    private final int edges;

    /** Prepares the plugin for a reduced graph, which it may decline with an {@link InputException}. */
    public PluginSampler(Selection<Estimator> estimator, Graph graph, Control control) {
        this.estimator = estimator;
        edges = graph.edges();
        Problem problem = new Workspace(withPlainWeights(graph, control), control);
        plan = estimator.call(() -> estimator.plugin().prepare(problem, estimator.arguments()));
    }

    /** The reduction accounts for a scaled graph's factor. A plugin that read the true weights would count it again. */
    private static Graph withPlainWeights(Graph graph, Control control) {
        if (graph.weighting() == Weighting.PLAIN && graph.logFactor() == 0) {
            return graph;
        }
        GraphBuilder plain = Graph.builder(graph.rows(), graph.columns());
        for (int row = 0; row < graph.rows(); row++) {
            control.checkAt(row);
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                Graphs.copyEdge(graph, edge, plain, row, graph.column(edge));
            }
        }
        return plain.build();
    }

    @Override
    public Worker newWorker(Control control) {
        return new CheckedWorker(estimator.call(plan::newWorker), control);
    }

    private final class CheckedWorker implements Worker {
        private final Estimator.Worker worker;
        private final Control control;
        private long estimates;
        private long randomNumbers;

        CheckedWorker(Estimator.Worker worker, Control control) {
            this.worker = worker;
            this.control = control;
        }

        @Override
        public double draw(RandomGenerator random) {
            control.check();
            estimates++;
            double log;
            try {
                log = worker.logEstimate(() -> next(random));
            } catch (Exception | Error thrown) {
                throw estimator.blame(thrown);
            }
            if (!(log <= LARGEST_LOG)) {
                throw estimator.fault("gave " + log + " as the logarithm of an estimate. "
                        + (Double.isNaN(log)
                                ? "An estimate must not be negative, and the logarithm of 0 is minus infinity"
                                : "Add logarithms, since a product overflows"));
            }
            return log < -LARGEST_LOG ? Double.NEGATIVE_INFINITY : log;
        }

        /** The one place where the engine gets a turn during a long estimate. */
        private long next(RandomGenerator random) {
            if (++randomNumbers % RANDOM_NUMBERS_BETWEEN_CHECKS == 0) {
                control.check();
            }
            return random.nextLong();
        }

        @Override
        public int[] columns() {
            throw new UnsupportedOperationException("an estimate has no matching");
        }

        @Override
        public long work() {
            return estimates * edges * WORK_PER_EDGE
                    + randomNumbers * WORK_PER_RANDOM_NUMBER
                    + Math.max(0, estimator.<Long>call(worker::work));
        }
    }
}
