package org.sismatch.internal.task.marginals;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Recording;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.summary.ByReplicate;
import org.sismatch.internal.montecarlo.summary.Chance;
import org.sismatch.internal.montecarlo.summary.Summary;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.task.SummaryFeed;

/** The weight of the matchings that hold each edge. */
final class EdgeSummary extends Summary {
    private final int width;
    private final Supplier<Recording.Recorder> recorders;
    private final double[] weights;
    private final double[] squares;
    /** Empty unless the samples come from a chain. */
    private ByReplicate[] byReplicate = {};

    EdgeSummary(Graph graph) {
        this(graph.edges(), graph.rows(), () -> (columns, records, at) -> {
            for (int row = 0; row < graph.rows(); row++) {
                records[at + row] = graph.edge(row, columns[row]);
            }
        });
    }

    /** For a problem's reduced matchings: over the edges of the graph that answers speak of, and then its unmatched rows. */
    static EdgeSummary ofOriginal(Reduction reduced, Graph allowed) {
        return new EdgeSummary(allowed.edges() + allowed.rows(), allowed.rows(), () -> (matching, records, at) -> {
            int[] columns = reduced.toOriginal(matching);
            for (int row = 0; row < columns.length; row++) {
                records[at + row] = columns[row] < 0 ? allowed.edges() + row : allowed.edge(row, columns[row]);
            }
        });
    }

    /** For records of so many edges' numbers, where -1 is none. */
    EdgeSummary(int edges, int width, Supplier<Recording.Recorder> recorders) {
        this.width = width;
        this.recorders = recorders;
        weights = new double[edges];
        squares = new double[edges];
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public Recording.Recorder newRecorder() {
        return recorders.get();
    }

    @Override
    protected void count(double[] records, int at, double weight) {
        for (int place = at; place < at + width; place++) {
            int edge = (int) records[place];
            if (edge >= 0) {
                weights[edge] += weight;
                squares[edge] += weight * weight;
            }
        }
    }

    @Override
    protected void rescale(double factor) {
        for (int edge = 0; edge < weights.length; edge++) {
            weights[edge] *= factor;
            squares[edge] *= factor * factor;
        }
        Arrays.stream(byReplicate).forEach(sums -> sums.rescale(factor));
    }

    @Override
    protected void closeReplicate(double weight) {
        if (byReplicate.length == 0) {
            byReplicate =
                    Stream.generate(ByReplicate::new).limit(weights.length).toArray(ByReplicate[]::new);
        }
        for (int edge = 0; edge < weights.length; edge++) {
            byReplicate[edge].close(weights[edge], weight);
        }
    }

    SummaryFeed.Task fedBy(SampleSource source) {
        return new SummaryFeed.Task(source, this, () -> Double.NaN, this::largestError);
    }

    Chance probability(int edge) {
        return chance(weights[edge], squares[edge], byReplicate.length == 0 ? new ByReplicate() : byReplicate[edge]);
    }

    private double largestError() {
        double largest = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            largest = Math.max(largest, probability(edge).standardError());
        }
        return largest;
    }
}
