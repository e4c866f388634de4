package org.sismatch.api;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bipartite graph with positive edge weights: the non-zero entries of a matrix. Immutable and safe to share.
 *
 * <p>Rows, columns and edges are numbered from 0. Edges are numbered row by row, and by column within a row:
 *
 * <pre>{@code
 * for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
 *     int column = graph.column(edge);
 * }
 * }</pre>
 */
public final class Graph {
    /** The most rows, and the most columns, that a graph may have. */
    public static final int MAX_SIDE = 10_000_000;

    /** The most edges that a graph may have. */
    public static final int MAX_EDGES = 100_000_000;

    private final int columns;
    private final int[] firstEdge;
    private final int[] column;
    private final Weights weights;
    private final List<String> rowNames;
    private final List<String> columnNames;
    private final Weighting weighting;
    private final MatchingRules rules;
    private final @Nullable Graph withNegligibleEdges;

    Graph(
            int columns,
            int[] firstEdge,
            int[] column,
            Weights weights,
            List<String> rowNames,
            List<String> columnNames) {
        this(columns, firstEdge, column, weights, rowNames, columnNames, Weighting.PLAIN, MatchingRules.PERFECT, null);
    }

    private Graph(
            int columns,
            int[] firstEdge,
            int[] column,
            Weights weights,
            List<String> rowNames,
            List<String> columnNames,
            Weighting weighting,
            MatchingRules rules,
            @Nullable Graph withNegligibleEdges) {
        this.weighting = weighting;
        this.rules = rules;
        this.withNegligibleEdges = withNegligibleEdges;
        this.columns = columns;
        this.firstEdge = firstEdge;
        this.column = column;
        this.weights = weights;
        this.rowNames = rowNames;
        this.columnNames = columnNames;
    }

    /**
     * Starts a graph without edges.
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @return a builder
     * @throws InputException if a side is past {@link #MAX_SIDE}
     */
    public static GraphBuilder builder(int rows, int columns) {
        return new GraphBuilder().resize(rows, columns);
    }

    /**
     * Returns the graph of a matrix's non-zero entries.
     *
     * @param matrix rows of equal length, with finite entries that are not negative
     * @return the graph
     * @throws InputException if the rows are ragged or an entry is not allowed
     */
    public static Graph of(double[][] matrix) {
        int width = matrix.length == 0 ? 0 : matrix[0].length;
        GraphBuilder builder = builder(matrix.length, width);
        for (int row = 0; row < matrix.length; row++) {
            if (matrix[row].length != width) {
                throw new InputException(
                        "row " + (row + 1) + " has " + matrix[row].length + " entries, but row 1 has " + width);
            }
            for (int column = 0; column < width; column++) {
                builder.add(row, column, matrix[row][column]);
            }
        }
        return builder.build();
    }

    /** {@return the number of rows} */
    public int rows() {
        return firstEdge.length - 1;
    }

    /** {@return the number of columns} */
    public int columns() {
        return columns;
    }

    /** {@return the number of edges} */
    public int edges() {
        return column.length;
    }

    /**
     * {@return the number of a row's first edge}
     *
     * @param row a row
     */
    public int firstEdge(int row) {
        return firstEdge[row];
    }

    /**
     * {@return the number after that of a row's last edge}
     *
     * @param row a row
     */
    public int endEdge(int row) {
        return firstEdge[row + 1];
    }

    /**
     * {@return how many edges a row has}
     *
     * @param row a row
     */
    public int degree(int row) {
        return firstEdge[row + 1] - firstEdge[row];
    }

    /**
     * {@return an edge's column}
     *
     * @param edge an edge
     */
    public int column(int edge) {
        return column[edge];
    }

    /**
     * {@return the edge between a row and a column, found by binary search, or -1 if there is none}
     *
     * @param row a row
     * @param column a column
     */
    public int edge(int row, int column) {
        return Math.max(-1, Arrays.binarySearch(this.column, firstEdge[row], firstEdge[row + 1], column));
    }

    /**
     * {@return an edge's weight, positive and finite} Where the true weights are past a double's range, this one is
     * scaled: see {@link #logFactor}.
     *
     * @param edge an edge
     */
    public double weight(int edge) {
        return weights.get(edge);
    }

    /**
     * {@return the natural logarithm of an edge's true weight, which is never scaled}
     *
     * @param edge an edge
     */
    public double logWeight(int edge) {
        return weights.log(edge);
    }

    /**
     * {@return the logarithm of the factor by which every perfect matching's true weight exceeds the product of its
     * {@linkplain #weight weights}} It is 0 unless a {@link Weighting} gave weights past a double's range. Such weights are
     * scaled by rows and columns, and an edge that then weighs less than about 1e-300 is left out as negligible.
     */
    public double logFactor() {
        return weights.logFactor();
    }

    /**
     * {@return this graph with the edges that {@linkplain #logFactor scaling} left out} A question about other than
     * perfect matchings needs these, and {@link #logWeight}.
     */
    public Graph withNegligibleEdges() {
        return withNegligibleEdges == null ? this : withNegligibleEdges;
    }

    /** {@return which matchings are meant; by default the perfect ones} */
    public MatchingRules rules() {
        return rules;
    }

    /**
     * {@return this graph under other rules} Unless they are the default, it has its {@linkplain #withNegligibleEdges negligible edges}.
     *
     * @param others which matchings are meant
     */
    public Graph withRules(MatchingRules others) {
        if (others.equals(rules)) {
            return this;
        }
        Graph all = withNegligibleEdges();
        return new Graph(
                columns, all.firstEdge, all.column, all.weights, rowNames, columnNames, weighting, others, null);
    }

    /** {@return how the entries gave the weights} */
    public Weighting weighting() {
        return weighting;
    }

    /** {@return whether any weight differs from 1} */
    public boolean isWeighted() {
        return weights.anyButOne();
    }

    /** {@return whether every weight is a whole number that is known to its last digit} */
    public boolean hasWholeWeights() {
        return weights.allWhole();
    }

    /**
     * {@return an edge's weight to its last digit}
     *
     * @param edge an edge
     * @throws IllegalStateException unless the graph {@linkplain #hasWholeWeights has whole weights}
     */
    public BigInteger wholeWeight(int edge) {
        return weights.whole(edge);
    }

    /** {@return whether the rows or the columns have names} */
    public boolean hasNames() {
        return !rowNames.isEmpty() || !columnNames.isEmpty();
    }

    /**
     * {@return a row's name, or else its number counted from 1}
     *
     * @param row a row
     */
    public String rowName(int row) {
        return rowNames.isEmpty() ? Integer.toString(row + 1) : rowNames.get(row);
    }

    /**
     * {@return a column's name, or else its number counted from 1}
     *
     * @param column a column
     */
    public String columnName(int column) {
        return columnNames.isEmpty() ? Integer.toString(column + 1) : columnNames.get(column);
    }

    /**
     * {@return for each column, the row of the same name, or -1} Where a name is repeated, its rows and its columns pair
     * up in their order. A graph without {@linkplain #hasNames names} has no namesakes.
     */
    public int[] namesakes() {
        Map<String, Deque<Integer>> rows = new HashMap<>();
        for (int row = 0; hasNames() && row < rows(); row++) {
            rows.computeIfAbsent(rowName(row), name -> new ArrayDeque<>(1)).add(row);
        }
        int[] rowOf = new int[columns];
        for (int at = 0; at < columns; at++) {
            Deque<Integer> named = rows.isEmpty() ? null : rows.get(columnName(at));
            rowOf[at] = named == null || named.isEmpty() ? -1 : named.remove();
        }
        return rowOf;
    }

    /** {@return this graph with every weight set to 1} */
    public Graph pattern() {
        return withNegligibleEdges().with(Weights.ONES, Weighting.PLAIN);
    }

    /**
     * {@return the graph that has this one's weights as its entries} It gains no edge.
     *
     * @param weighting how the entries give the new weights
     * @throws IllegalStateException if this graph's own weighting is not plain
     */
    public Graph weighted(Weighting weighting) {
        if (this.weighting != Weighting.PLAIN) {
            throw new IllegalStateException("the weights are " + this.weighting + " already");
        }
        return switch (weighting) {
            case PLAIN, ABSOLUTE -> with(weights, weighting);
            case SQUARED -> {
                Weights squares = weights.squared();
                yield squares == null ? fromLogs(edge -> 2 * logWeight(edge), weighting) : with(squares, weighting);
            }
            case LOG -> fromLogs(this::weight, weighting);
            case COST -> fromLogs(edge -> -weight(edge), weighting);
        };
    }

    Graph with(Weights others, Weighting from) {
        return new Graph(columns, firstEdge, column, others, rowNames, columnNames, from, rules, null);
    }

    /** Some of the edges, given in ascending order, with their weights. */
    Graph keeping(int[] edges, Weights theirs) {
        int[] first = new int[firstEdge.length];
        for (int row = 0; row < first.length; row++) {
            int at = Arrays.binarySearch(edges, firstEdge[row]);
            first[row] = at < 0 ? -at - 1 : at;
        }
        return new Graph(
                columns,
                first,
                Arrays.stream(edges).map(this::column).toArray(),
                theirs,
                rowNames,
                columnNames,
                weighting,
                rules,
                this);
    }

    private Graph fromLogs(IntToDoubleFunction log, Weighting from) {
        return new LogWeights(this, IntStream.range(0, edges()).mapToDouble(log).toArray()).graph(from);
    }

    @Override
    public String toString() {
        return rows() + " x " + columns + ", " + edges() + " edges";
    }
}
