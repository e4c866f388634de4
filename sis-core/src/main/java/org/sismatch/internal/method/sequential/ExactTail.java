package org.sismatch.internal.method.sequential;

import java.util.List;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.internal.numeric.SubsetPermanent;
import org.sismatch.internal.problem.scaling.HungarianScaling;
import org.sismatch.internal.run.Control;

/**
 * Rao-Blackwellises the last k rows: their permanent on the k columns left.
 * Most of a dense sample's variance, and all its dead ends, arise in these rows. Shared by threads.
 */
final class ExactTail {

    private final int rows;
    private final int columns;

    /** The scaled entries, by row and then column. */
    private final double[] entries;

    private final double[] logColumnFactor;
    private final double logRowFactors;

    ExactTail(Graph graph, List<Integer> tailRows, Control control) {
        rows = tailRows.size();
        columns = graph.columns();
        HungarianScaling scaled = new HungarianScaling(graph, control);
        entries = new double[rows * columns];
        for (int index = 0; index < rows; index++) {
            int row = tailRows.get(index);
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                entries[index * columns + graph.column(edge)] = scaled.weight(row, edge);
            }
        }
        logColumnFactor =
                IntStream.range(0, columns).mapToDouble(scaled::logColumnFactor).toArray();
        logRowFactors = tailRows.stream().mapToDouble(scaled::logRowFactor).sum();
    }

    int rows() {
        return rows;
    }

    long work() {
        return SubsetPermanent.work(rows);
    }

    /** The log permanent on the chosen columns. {@code sums} is scratch space of length 2^k. */
    double logPermanent(int[] chosen, double[] sums) {
        double log = logRowFactors + Math.log(SubsetPermanent.of(entries, columns, chosen, rows, sums));
        for (int column : chosen) {
            log += logColumnFactor[column];
        }
        return log;
    }
}
