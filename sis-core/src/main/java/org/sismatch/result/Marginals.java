package org.sismatch.result;

import java.util.Optional;
import org.sismatch.api.Graph;

/**
 * The probability that a random matching holds each edge. Its error is the largest standard error of any edge.
 */
public interface Marginals extends Result {
    /**
     * {@return an edge's probability, exactly 0 if it lies in no matching}
     *
     * @param edge the edge's number in the graph, or the -1 that stands for no edge
     */
    Probability probability(int edge);

    /**
     * {@return the graph whose edges {@link #probability} numbers, where that is not the one that was given} For a list of
     * exclusions it has the allowed pairs, and for margins the cells that may be filled.
     */
    default Optional<Graph> allowed() {
        return Optional.empty();
    }

    /**
     * {@return the probability that a row stays unmatched, if the rules allow that and no miss column stands for it}
     *
     * @param row a row
     */
    default Optional<Probability> unmatchedRow(int row) {
        return Optional.empty();
    }

    /**
     * {@return the probability that a column stays unmatched, if the rules allow that and it is not also a row}
     *
     * @param column a column
     */
    default Optional<Probability> unmatchedColumn(int column) {
        return Optional.empty();
    }
}
