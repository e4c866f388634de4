package org.sismatch.api;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All tables with given row and column sums, or all simple graphs with given degrees. Immutable and safe to share. Rows
 * and columns are numbered from 0.
 *
 * <pre>{@code
 * Margins margins = Margins.of(Margins.Kind.BINARY, new int[] {3, 2, 1}, new int[] {2, 2, 2}); // 3 tables
 * }</pre>
 */
public final class Margins {
    /** The greatest total of a table of counts. */
    static final int MAX_TOTAL = 2_000_000_000;

    private final Kind kind;
    private final int[] rowSums;
    private final int[] columnSums;
    private final @Nullable Graph observed;
    private final @Nullable Graph allowed;

    /** What has the margins, and under which law. A later release may add kinds. */
    public enum Kind {
        /** Tables of 0 and 1, all equally likely. */
        BINARY,
        /** Tables of counts, all equally likely. */
        INTEGER,
        /** Tables of counts, each in inverse proportion to the product of its entries' factorials: Fisher's null law. */
        HYPERGEOMETRIC,
        /** Simple graphs, all equally likely. The rows and the columns are the vertices, and their sums the degrees. */
        GRAPH;

        /** {@return whether an entry may be above 1} */
        public boolean hasCounts() {
            return this == INTEGER || this == HYPERGEOMETRIC;
        }
    }

    private Margins(Kind kind, int[] rowSums, int[] columnSums, @Nullable Graph observed, @Nullable Graph allowed) {
        this.kind = kind;
        this.rowSums = rowSums;
        this.columnSums = columnSums;
        this.observed = observed;
        this.allowed = allowed;
    }

    /**
     * Returns the tables with these sums, of which there may be none.
     *
     * @param kind the kind of table
     * @param rowSums each row's sum
     * @param columnSums each column's sum; for a graph, the degrees again
     * @return the margins
     * @throws InputException if a sum is negative, or the two totals differ or are above 2,000,000,000
     */
    public static Margins of(Kind kind, int[] rowSums, int[] columnSums) {
        MarginChecks.sums(kind, rowSums, columnSums);
        return new Margins(kind, rowSums.clone(), columnSums.clone(), null, null);
    }

    /**
     * Returns the tables with the sums and the names of an observed one.
     *
     * @param kind the kind of table. Unless it {@linkplain Kind#hasCounts has counts}, an entry above 1 is read as 1
     * @param observed the entries as the weights of edges; for a graph, its symmetric matrix with an empty diagonal
     * @return the margins
     * @throws InputException if an entry is a fraction, or the total is above 2,000,000,000
     */
    public static Margins of(Kind kind, Graph observed) {
        MarginChecks.entries(kind, observed);
        Graph table = kind.hasCounts() ? observed : observed.pattern();
        int[] rowSums = new int[table.rows()];
        int[] columnSums = new int[table.columns()];
        for (int row = 0; row < table.rows(); row++) {
            for (int edge = table.firstEdge(row); edge < table.endEdge(row); edge++) {
                rowSums[row] += (int) table.weight(edge);
                columnSums[table.column(edge)] += (int) table.weight(edge);
            }
        }
        return new Margins(kind, rowSums, columnSums, table, null);
    }

    /**
     * Returns these margins with structural zeros.
     *
     * @param cells an edge for each cell that may be filled, whatever its weight. Where it and the observed table both
     *     have names, rows and columns are found by name, and otherwise by position
     * @return the margins
     * @throws InputException if its shape or its names differ, or the observed table fills another cell
     */
    public Margins withAllowed(Graph cells) {
        return new Margins(kind, rowSums, columnSums, observed, MarginChecks.aligned(cells, this));
    }

    /** {@return the kind of table} */
    public Kind kind() {
        return kind;
    }

    /** {@return the number of rows} */
    public int rows() {
        return rowSums.length;
    }

    /** {@return the number of columns} */
    public int columns() {
        return columnSums.length;
    }

    /** {@return a copy of the rows' sums} */
    public int[] rowSums() {
        return rowSums.clone();
    }

    /** {@return a copy of the columns' sums} */
    public int[] columnSums() {
        return columnSums.clone();
    }

    /** {@return the sum of all entries; for a graph, twice its edges} */
    public int total() {
        return Arrays.stream(rowSums).sum();
    }

    /** {@return the table that gave the sums, if one did} */
    public Optional<Graph> observed() {
        return Optional.ofNullable(observed);
    }

    /** {@return the cells that may be filled, if there are structural zeros} */
    public Optional<Graph> allowed() {
        return Optional.ofNullable(allowed);
    }

    @Override
    public String toString() {
        return kind == Kind.GRAPH
                ? rows() + " vertices, " + total() / 2 + " edges"
                : rows() + " x " + columns() + ", total " + total();
    }
}
