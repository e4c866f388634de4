package org.sismatch.internal.task.marginals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.summary.Chance;
import org.sismatch.internal.problem.ColumnIndex;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.run.ForwardingResult;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/** The edges' probabilities, numbered as {@link Reduction#originalEdges} says. */
final class EdgeProbabilities implements Marginals, ForwardingResult {
    private final Graph graph;
    private final Optional<Graph> allowed;
    private final IntFunction<Probability> probabilities;
    private final Result accuracy;
    private final int missColumn;
    private final Optional<ColumnIndex> optionalColumns;

    EdgeProbabilities(Graph graph, Optional<Graph> allowed, IntFunction<Probability> probabilities, Result accuracy) {
        this.graph = graph;
        this.allowed = allowed;
        this.probabilities = probabilities;
        this.accuracy = accuracy;
        missColumn = Reductions.missColumn(graph);
        optionalColumns = graph.rules().isPartial() && !graph.rules().isPairs()
                ? Optional.of(new ColumnIndex(graph))
                : Optional.empty();
    }

    @Override
    public Result accuracy() {
        return accuracy;
    }

    @Override
    public Probability probability(int edge) {
        return edge == -1 ? Chance.exactly(0) : probabilities.apply(edge);
    }

    @Override
    public Optional<Graph> allowed() {
        return allowed;
    }

    @Override
    public Optional<Probability> unmatchedRow(int row) {
        return graph.rules().isPartial() && missColumn < 0
                ? Optional.of(probabilities.apply(graph.edges() + row))
                : Optional.empty();
    }

    /** A column's edges exclude each other, so adding their variances overstates the error, if anything. */
    @Override
    public Optional<Probability> unmatchedColumn(int column) {
        return optionalColumns.filter(index -> column != missColumn).map(index -> {
            List<Probability> taken = IntStream.range(index.first(column), index.end(column))
                    .mapToObj(entry -> probability(index.edge(entry)))
                    .toList();
            double variance = taken.stream()
                    .mapToDouble(each -> Math.pow(each.standardError(), 2))
                    .sum();
            return new Chance(
                    Math.max(
                            0,
                            1 - taken.stream().mapToDouble(Probability::value).sum()),
                    Math.sqrt(variance),
                    OptionalDouble.empty());
        });
    }

    @Override
    public String toString() {
        return "edge probabilities with errors up to " + (float) error() + ForwardingResult.remarks(this);
    }
}
