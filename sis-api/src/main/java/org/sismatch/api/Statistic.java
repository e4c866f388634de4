package org.sismatch.api;

import java.util.function.Supplier;

/** Answers: what number does this matching have? */
public interface Statistic extends Plugin {
    /**
     * Prepares for one graph, once.
     *
     * @param graph the graph as the user gave it, of any shape. Under {@linkplain MatchingRules#isForbidden rules} that
     *     say so, its edges are the pairs that no matching has
     * @param arguments the values of {@link #parameters()}
     * @return a source of one measure for each thread
     * @throws InputException if the statistic has no meaning on this graph
     */
    Supplier<Measure> prepare(Graph graph, Arguments arguments);

    /** Evaluates the statistic. Used by one thread, so it may keep scratch space. */
    @FunctionalInterface
    interface Measure {
        /**
         * Returns the statistic of one matching.
         *
         * @param columns each row's column; -1 for a row left out, as in a graph with more rows than columns or under
         * {@linkplain MatchingRules#isPartial rules} that allow it. Neither
         *     change it nor keep it
         * @return a finite number
         */
        double of(int[] columns);
    }
}
