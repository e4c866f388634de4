package org.sismatch.api;

import java.util.random.RandomGenerator;

/**
 * Answers: what is one more independent, unbiased estimate of the permanent?
 *
 * <p>This is the contract for a method that is neither an {@link Ordering} nor a {@link Proposal}. Users name it as
 * {@code --method name:key=value}, and {@code auto} never picks it. The engine averages its estimates, and supplies the
 * threads, the seeds, the budgets, the error bar, the verdict and checkpoints. It gives no matchings, so it only counts.
 *
 * <p>The engine cannot see a bias, so run {@code sis plugins check}. Its {@linkplain #name name} must not be that of a
 * built-in method, such as {@code sis} or {@code worm}.
 *
 * <p>This one gives each row a random edge, and estimates 0 if two rows meet in a column:
 *
 * <pre>{@code
 * public Plan prepare(Problem problem, Arguments arguments) {
 *     Graph graph = problem.graph();
 *     return () -> random -> {
 *         BitSet used = new BitSet();
 *         double log = 0;
 *         for (int row = 0; row < graph.rows(); row++) {
 *             int edge = graph.firstEdge(row) + random.nextInt(graph.degree(row));
 *             used.set(graph.column(edge));
 *             log += Math.log(graph.degree(row)) + graph.logWeight(edge);
 *         }
 *         return used.cardinality() == graph.rows() ? log : Double.NEGATIVE_INFINITY;
 *     };
 * }
 * }</pre>
 */
public interface Estimator extends Plugin {
    /**
     * Prepares tables for one graph. A run that is resumed, or spread over a cluster, calls this again and must get the
     * same tables, so any randomness here needs a fixed seed.
     *
     * @param problem the graph, and the engine's services. The graph may have weights, and more columns than rows
     * @param arguments the values of {@link #parameters()}
     * @return the plan, which all threads share
     * @throws InputException to decline the graph, with the reason
     */
    Plan prepare(Problem problem, Arguments arguments);

    /** An estimator prepared for one graph. Threads share it, so it does not change. */
    @FunctionalInterface
    interface Plan {
        /** {@return a new worker, for one thread} */
        Worker newWorker();
    }

    /** Draws estimates for one thread, so it may keep scratch space. No estimate may depend on those before it. */
    @FunctionalInterface
    interface Worker {
        /**
         * Draws one estimate. It is never negative, and its mean is the permanent of {@link Problem#graph}: the sum,
         * over the matchings that cover every row, of the product of their edges' weights.
         *
         * @param random the only source of randomness allowed, so that a seed repeats. Do not keep it. It may throw to
         *     end a run whose time is up; let that pass
         * @return the estimate's natural logarithm, which is {@link Double#NEGATIVE_INFINITY} for 0
         */
        double logEstimate(RandomGenerator random);

        /**
         * {@return roughly how many arithmetic operations this worker has done so far; 0 by default} Estimates are
         * batched by operations and not by the clock, so that a seed repeats. Count them if an estimate takes far more
         * than a few passes over the edges, or a batch may outlast the time allowed.
         */
        default long work() {
            return 0;
        }
    }
}
