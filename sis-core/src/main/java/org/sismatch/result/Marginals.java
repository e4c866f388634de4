package org.sismatch.result;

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
}
