package org.sismatch.api;

import java.math.BigInteger;
import java.util.Optional;

/**
 * Answers: which graph do these parameters describe?
 *
 * <p>Call the parameter for the size {@code n}, since that is the one which {@code -n} sets.
 */
public interface GraphFamily extends Plugin {
    /**
     * Builds the graph. The same arguments always give the same graph.
     *
     * @param arguments the values of {@link #parameters()}
     * @return the graph
     * @throws InputException if the arguments do not fit together
     */
    Graph graph(Arguments arguments);

    /**
     * Returns the graph's permanent, where a formula gives it. Checks and comparisons hold estimates against it;
     * counting never uses it.
     *
     * @param arguments the values of {@link #parameters()}
     * @return the exact count, or nothing (the default)
     */
    default Optional<BigInteger> count(Arguments arguments) {
        return Optional.empty();
    }
}
