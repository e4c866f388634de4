package org.sismatch.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.request.GraphSource;
import org.sismatch.request.Matrix;
import org.sismatch.result.Parsed;

/** A matrix that was read from a file or a stream, with its negative and complex entries. */
public record MatrixReading(Matrix value, String format, List<String> notes) implements Parsed<Matrix> {
    public static MatrixReading of(Catalog catalog, GraphSource request) {
        if (request.isPattern()
                || request.weighting() != Weighting.PLAIN
                || !request.rules().equals(MatchingRules.PERFECT)) {
            throw new InputException(
                    "a matrix is read with its entries as they are; a pattern, a weighting or matching rules give a graph");
        }
        List<Matrix.Entry> told = new ArrayList<>();
        Reading reading = GraphReader.of(catalog, request, "")
                .withSignedEntries(
                        (row, column, real, imaginary) -> told.add(new Matrix.Entry(row, column, real, imaginary)))
                .read(request);
        Graph graph = reading.graph();
        Matrix.Entry[] byEdge = new Matrix.Entry[graph.edges()];
        for (Matrix.Entry entry : told) {
            int edge = entry.row() >= 0 && entry.row() < graph.rows() ? graph.edge(entry.row(), entry.column()) : -1;
            if (edge < 0) {
                throw new InputException("the format " + reading.format() + " gave an entry in row " + (entry.row() + 1)
                        + ", column " + (entry.column() + 1) + ", but no edge there");
            }
            byEdge[edge] = entry;
        }
        // A format that knows of no signs gives plain weights.
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                if (byEdge[edge] == null) {
                    Number weight =
                            graph.hasWholeWeights() ? graph.wholeWeight(edge) : Double.valueOf(graph.weight(edge));
                    byEdge[edge] = new Matrix.Entry(row, graph.column(edge), weight, 0);
                }
            }
        }
        return new MatrixReading(
                new Matrix(graph.rows(), graph.columns(), Arrays.asList(byEdge)), reading.format(), reading.notes());
    }
}
