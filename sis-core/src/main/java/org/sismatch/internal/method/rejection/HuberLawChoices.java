package org.sismatch.internal.method.rejection;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.sismatch.api.Graph;
import org.sismatch.internal.problem.DegreeBuckets;
import org.sismatch.internal.problem.Exclusions;

/**
 * The choices of {@link HuberLawBound} in a 0/1 matrix that is given by its zeros. A column's factor H depends only on how many
 * of the rows to come exclude it, so the free columns are kept in buckets by that number. A row then costs O(its exclusions +
 * the buckets), however many columns it may take. One thread's.
 */
public final class HuberLawChoices {
    private static final int WORK_PER_ROW = 40;
    private static final int WORK_PER_EXCLUSION = 10;
    private static final int WORK_PER_BUCKET = 4;

    private final Tables tables;
    private final Graph excluded;
    private final DegreeBuckets free;
    /** The last row that excluded each column. */
    private final int[] excludedBy;
    /** For each bucket, how many of its columns the current row excludes. */
    private final int[] blocked;
    /** The buckets in which the current row has a choice, with their first ranks and the sums of the odds up to them. */
    private final int[] bucket;

    private final int[] firstRank;
    private final double[] cumulative;
    private int buckets;
    private int row;
    private int rowsLeft;
    private double logBoundRatio;
    private long work;

    /** What all threads share. */
    public static final class Tables {
        private final Graph excluded;
        private final DegreeBuckets columns;
        private final int[] rows;
        /** For a column that d rows may still take, 1 / H(d - 1) and ln(H(d - 1) / H(d)). */
        private final double[] odds;

        private final double[] logRatio;

        public Tables(Graph excluded) {
            this.excluded = excluded;
            columns = new DegreeBuckets(Exclusions.columnDegrees(excluded));
            rows = new int[excluded.rows()];
            Arrays.setAll(rows, excluded::degree);
            int[] ascending = DegreeBuckets.ascending(rows);
            Arrays.setAll(rows, step -> ascending[rows.length - 1 - step]);
            odds = new double[excluded.columns() + 1];
            logRatio = new double[odds.length];
            double after = HuberLawBound.CLOSED;
            for (int d = 1; d < odds.length; d++) {
                double raised = Math.max(after, 1);
                odds[d] = 1 / after;
                logRatio[d] = Math.log(after / raised) - 1 / raised;
                after = raised * Math.exp(1 / raised);
            }
        }

        /** The rows in turn, those with the most exclusions first. */
        public int row(int step) {
            return rows[step];
        }
    }

    public HuberLawChoices(Tables tables) {
        this.tables = tables;
        excluded = tables.excluded;
        free = tables.columns.copy();
        excludedBy = new int[excluded.columns()];
        blocked = new int[free.degree(mostExcluded()) + 1];
        bucket = new int[blocked.length];
        firstRank = new int[blocked.length];
        cumulative = new double[blocked.length];
        Arrays.fill(excludedBy, -1);
    }

    /** Frees all columns. The marks may stay, since a row excludes the same columns each time. */
    public void reset() {
        free.resetTo(tables.columns);
        work += excluded.columns();
    }

    public int mostExcluded() {
        return free.get(free.size() - 1);
    }

    public void take(int column) {
        free.remove(column);
    }

    /** Notes that a row is no longer to come. */
    public void pass(int passed) {
        work += WORK_PER_EXCLUSION * (long) excluded.degree(passed);
        for (int edge = excluded.firstEdge(passed); edge < excluded.endEdge(passed); edge++) {
            if (free.contains(excluded.column(edge))) {
                free.decrement(excluded.column(edge));
            }
        }
    }

    /** Passes a row, and returns the sum of the odds of the columns that it may take. A wide matrix is padded with full rows. */
    public double open(int next) {
        row = next;
        rowsLeft = free.size();
        pass(row);
        for (int edge = excluded.firstEdge(row); edge < excluded.endEdge(row); edge++) {
            if (free.contains(excluded.column(edge))) {
                excludedBy[excluded.column(edge)] = row;
                blocked[free.degree(excluded.column(edge))]++;
            }
        }
        double total = 0;
        logBoundRatio = 0;
        buckets = 0;
        for (int rank = 0; rank < rowsLeft; ) {
            int exclusions = free.degree(free.get(rank));
            int allowed = free.endRank(exclusions) - rank - blocked[exclusions];
            blocked[exclusions] = 0;
            if (allowed > 0) {
                total += allowed * tables.odds[rowsLeft - exclusions];
                logBoundRatio += allowed * tables.logRatio[rowsLeft - exclusions];
                bucket[buckets] = exclusions;
                firstRank[buckets] = rank;
                cumulative[buckets++] = total;
            }
            rank = free.endRank(exclusions);
        }
        work += WORK_PER_ROW + WORK_PER_BUCKET * (long) buckets;
        return total;
    }

    /** The bound after the open row, summed over its choices, over the bound before. */
    double acceptance() {
        return buckets == 0 ? 0 : cumulative[buckets - 1] * Math.exp(1 + logBoundRatio);
    }

    /** Draws one of the open row's columns in proportion to its odds. */
    public int choose(RandomGenerator random) {
        double threshold = random.nextDouble(cumulative[buckets - 1]);
        int at = 0;
        while (cumulative[at] <= threshold) {
            at++;
        }
        int column;
        do {
            column = free.get(random.nextInt(firstRank[at], free.endRank(bucket[at])));
        } while (excludedBy[column] == row);
        return column;
    }

    /** The odds of a column that the open row may take. */
    public double odds(int column) {
        return tables.odds[rowsLeft - free.degree(column)];
    }

    public long work() {
        return work;
    }
}
