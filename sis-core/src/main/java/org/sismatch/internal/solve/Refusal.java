package org.sismatch.internal.solve;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Heap;

/**
 * Says why a job cannot be exact: what all of its blocks cost together, and whether time or memory is short.
 *
 * @param anyWork this heap's limit, with no bound on the work
 */
record Refusal<T>(Methods methods, Question<T> question, ExactBudget budget, Limit anyWork) {
    /** A larger heap is advised only if it would save this factor of the time, or make the job fit. */
    private static final double WORTH_A_HEAP = 2;

    /** More time is advised only up to a year. */
    private static final double LONGEST_WAIT = 3e7 * Offer.WORK_PER_SECOND;

    /** The refusal of some blocks that have offers, with some that have none within the time. */
    InputException of(List<Plan.Waiting<T>> priced, List<Block> unpriced) {
        double inThisHeap = priced.stream()
                .mapToDouble(part -> budget.elapsed(part.offer()))
                .sum();
        double inAnyHeap = inThisHeap;
        double bytes = 0;
        for (Block block : unpriced) {
            Optional<Offer<T>> roomy = methods.cheapest(question, block, anyWork.withBytes(Double.MAX_VALUE));
            if (roomy.isEmpty() && !block.kind().hasMatchings()) {
                return refusal(
                        "the programme for these margins does not fit the time or the heap" + wayOut(". Please "));
            }
            if (roomy.isEmpty()) {
                return refusal("no exact method takes a block of " + shape(block.graph()) + wayOut(". Please "));
            }
            inAnyHeap += budget.elapsed(roomy.get());
            inThisHeap += roomy.filter(anyWork::admits)
                    .or(() -> methods.cheapest(question, block, anyWork))
                    .map(budget::elapsed)
                    .orElse(Double.POSITIVE_INFINITY);
            bytes = Math.max(bytes, roomy.get().bytes());
        }
        String blocks = blocks(Stream.concat(priced.stream().map(Plan.Waiting::block), unpriced.stream())
                .map(Block::graph)
                .toList());
        boolean fits = inAnyHeap <= budget.onDemand();
        String allowed = ", and " + duration(budget.onDemand()) + " is allowed. ";
        if (bytes <= anyWork.bytes() || !(fits || WORTH_A_HEAP * inAnyHeap < inThisHeap)) {
            String cost = blocks + " predicted to cost " + duration(inThisHeap);
            return refusal(
                    inThisHeap > LONGEST_WAIT
                            ? cost + wayOut(". Please ")
                            : cost + allowed + "Allow more with --time" + wayOut(", or "));
        }
        return refusal("memory is short. The tables need " + Heap.size(bytes) + ", and this heap gives them "
                + Heap.size(anyWork.bytes())
                + ". With " + Heap.optionFor(bytes) + ", " + blocks + " predicted to cost " + duration(inAnyHeap)
                + (fits ? ". Set that" : allowed + "Set that and allow more with --time") + wayOut(", or "));
    }

    private String wayOut(String lead) {
        return question.hasEstimates() ? lead + "leave out --method exact for an estimate" : "";
    }

    private InputException refusal(String why) {
        String subject =
                question.matchings() ? "exact " + question.noun() + " are" : "an exact " + question.noun() + " is";
        return new InputException(subject + " out of reach: " + why);
    }

    private static String blocks(List<Graph> graphs) {
        String largest = shape(Collections.max(graphs, Comparator.comparingInt(Graph::rows)));
        return graphs.size() == 1
                ? "a block of " + largest + " is"
                : graphs.size() + " blocks of up to " + largest + " are together";
    }

    private static String shape(Graph graph) {
        return graph.rows() + " x " + graph.columns();
    }

    private static String duration(double work) {
        return Magnitudes.duration(work / Offer.WORK_PER_SECOND);
    }
}
