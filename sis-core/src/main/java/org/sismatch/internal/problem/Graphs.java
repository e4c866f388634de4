package org.sismatch.internal.problem;

import java.util.BitSet;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.internal.run.Control;

/** Copies of a graph that keep every digit of its weights and drop its names. */
public final class Graphs {
    private Graphs() {}

    public static Graph transpose(Graph graph, Control control) {
        GraphBuilder builder = Graph.builder(graph.columns(), graph.rows());
        for (int row = 0; row < graph.rows(); row++) {
            control.checkAt(row);
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                copyEdge(graph, edge, builder, graph.column(edge), row);
            }
        }
        return builder.build();
    }

    /** The graph with only the edges that a test keeps; the graph itself if that is all of them. */
    public static Graph filter(Graph graph, EdgeTest test, Control control) {
        BitSet dropped = new BitSet();
        for (int row = 0; row < graph.rows(); row++) {
            control.checkAt(row);
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                if (!test.keeps(row, edge)) {
                    dropped.set(edge);
                }
            }
        }
        if (dropped.isEmpty()) {
            return graph;
        }
        GraphBuilder builder = Graph.builder(graph.rows(), graph.columns());
        for (int row = 0; row < graph.rows(); row++) {
            control.checkAt(row);
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                if (!dropped.get(edge)) {
                    copyEdge(graph, edge, builder, row, graph.column(edge));
                }
            }
        }
        return builder.build();
    }

    /** Copies one edge's weight into a builder, at the given row and column. */
    public static void copyEdge(Graph graph, int edge, GraphBuilder builder, int row, int column) {
        if (mayBeRounded(graph, edge)) {
            builder.add(row, column, graph.wholeWeight(edge));
        } else {
            builder.add(row, column, graph.weight(edge));
        }
    }

    /** Whether an edge's whole weight may have more digits than its double. */
    public static boolean mayBeRounded(Graph graph, int edge) {
        return graph.hasWholeWeights() && graph.weight(edge) >= 0x1p53;
    }

    /** Whether two edges weigh the same, to the last digit. */
    public static boolean haveEqualWeight(Graph graph, int one, int other) {
        return graph.weight(one) == graph.weight(other)
                && (!mayBeRounded(graph, one) || graph.wholeWeight(one).equals(graph.wholeWeight(other)));
    }

    @FunctionalInterface
    public interface EdgeTest {
        boolean keeps(int row, int edge);
    }
}
