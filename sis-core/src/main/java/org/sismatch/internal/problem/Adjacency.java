package org.sismatch.internal.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.run.Control;

/** A table that is read as the adjacency matrix of an undirected graph. Its rows are the vertices. */
public final class Adjacency {
    private final Graph table;
    private final int missColumn;
    private final int[] vertexOf;
    private final int[] columnOf;

    /** Refuses a table that is not symmetric. */
    Adjacency(Graph table, Control control) {
        this(table);
        for (int row = 0; row < table.rows(); row++) {
            control.checkAt(row);
            for (int edge = table.firstEdge(row); edge < table.endEdge(row); edge++) {
                requireMirrored(row, edge);
            }
        }
    }

    /** Finds each column's vertex by its name, or else by its place. */
    private Adjacency(Graph table) {
        this.table = table;
        missColumn = Reductions.missColumn(table);
        int[] columns = IntStream.range(0, table.columns())
                .filter(column -> column != missColumn)
                .toArray();
        if (columns.length != table.rows()) {
            throw new InputException("--pairs needs a symmetric table or an edge list, but this table is "
                    + table.rows() + " x " + columns.length);
        }
        vertexOf = table.namesakes();
        if (Arrays.stream(columns).anyMatch(column -> vertexOf[column] < 0)) {
            for (int vertex = 0; vertex < columns.length; vertex++) {
                if (vertexOf[columns[vertex]] >= 0 && vertexOf[columns[vertex]] != vertex) {
                    int stranger = Arrays.stream(columns)
                            .filter(column -> vertexOf[column] < 0)
                            .findFirst()
                            .orElseThrow();
                    throw new InputException("--pairs needs a symmetric table, but the column '"
                            + table.columnName(stranger) + "' has no row of that name");
                }
            }
            IntStream.range(0, columns.length).forEach(vertex -> vertexOf[columns[vertex]] = vertex);
        }
        columnOf = new int[table.rows()];
        Arrays.stream(columns).forEach(column -> columnOf[vertexOf[column]] = column);
    }

    /** The {@link #vertices} of a table, without a look at its entries. */
    public static int[] verticesOf(Graph table) {
        return new Adjacency(table).vertices();
    }

    /** Each column's vertex; -1 for the miss column. */
    int[] vertices() {
        return IntStream.range(0, vertexOf.length)
                .map(column -> column == missColumn ? -1 : vertexOf[column])
                .toArray();
    }

    /** The column that says that one vertex has another as its mate, or itself if it is unmatched; -1 if none does. */
    int column(int vertex, int mate) {
        return vertex == mate ? missColumn : columnOf[mate];
    }

    /**
     * The symmetric matrix by vertices. Its diagonal is not the table's, but the weight of staying
     * unmatched. Logarithms come scaled as a bipartite graph's, with the diagonal squared: see {@link PairPotentials}.
     */
    Graph matrix() {
        TrueWeights matrix = new TrueWeights(table, table.rows(), table.rows());
        boolean squaresLoops = TrueWeights.areLogs(table);
        for (int row = 0; row < table.rows(); row++) {
            for (int edge = table.firstEdge(row); edge < table.endEdge(row); edge++) {
                int column = table.column(edge);
                if (column == missColumn && squaresLoops) {
                    matrix.builder().add(row, row, 2 * table.logWeight(edge));
                } else if (column == missColumn) {
                    matrix.copy(edge, row, row);
                } else if (vertexOf[column] > row) {
                    matrix.copy(edge, row, vertexOf[column]);
                    matrix.copy(edge, vertexOf[column], row);
                }
            }
            if (missColumn < 0 && table.rules().isPartial()) {
                matrix.add(row, row);
            }
        }
        return matrix.builder().build();
    }

    private void requireMirrored(int row, int edge) {
        int column = table.column(edge);
        if (column == missColumn) {
            return;
        }
        int mirror = table.edge(vertexOf[column], columnOf[row]);
        if (mirror < 0 || !TrueWeights.areEqual(table, edge, mirror)) {
            throw new InputException("--pairs needs a symmetric table, but the cell in row " + table.rowName(row)
                    + ", column " + table.columnName(column)
                    + " differs from that in row " + table.rowName(vertexOf[column]) + ", column "
                    + table.columnName(columnOf[row])
                    + ". If the file lists each pair once, give it as an edge list");
        }
    }
}
