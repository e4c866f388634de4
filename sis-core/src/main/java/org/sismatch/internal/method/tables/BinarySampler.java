package org.sismatch.internal.method.tables;

import java.util.random.RandomGenerator;
import org.sismatch.api.Margins;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.LogFactorials;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.numeric.Uniform;
import org.sismatch.internal.problem.margins.Orientation;
import org.sismatch.internal.problem.margins.RemainingSums;
import org.sismatch.internal.problem.margins.Sums;
import org.sismatch.internal.run.Control;

/**
 * Harrison and Miller's (2013) importance sampler of 0/1 tables. It fills the columns from the largest down, each under the
 * Gale-Ryser conditions, so it meets no dead end. Where the rows are many, those that need the same are drawn as a group. The
 * columns of sum 1 are one shuffle. A column costs at most the rows times its sum, and far less in a sparse table.
 */
final class BinarySampler implements Sampler {
    /** Past so many rows for each value that they can have, a few hubs aside, drawing by groups is the faster. */
    private static final int ROWS_PER_VALUE = 20;

    private final Margins margins;
    private final Orientation orientation;
    private final Sums rows;
    private final Sums columns;
    private final Weighting.Odds formula;
    /** The odds by column and value, made to rise with the value as the true ones do; no rows if they are too many. */
    private final double[][] tabulated;

    private final LogFactorials factorials;

    BinarySampler(Margins margins, Orientation orientation, Weighting weighting, Control control) {
        this.margins = margins;
        this.orientation = orientation;
        rows = orientation.rows(margins);
        columns = orientation.columns(margins);
        formula = weighting.odds(rows, columns, control);
        factorials = new LogFactorials(Math.max(rows.size(), columns.size()));
        tabulated = new double[Weighting.fitsTable(rows, columns) ? columns.atLeast(2) : 0][];
        for (int column = 0; column < tabulated.length; column++) {
            control.checkAt(column);
            tabulated[column] = new double[Math.min(rows.largest(), columns.size() - column) + 1];
            for (int value = 1; value < tabulated[column].length; value++) {
                // A row that needs every column is forced, and great odds would only overflow a draw by rows.
                boolean forced = rows.size() <= RowBernoulli.MOST_ROWS && value > 1 && value == columns.size() - column;
                tabulated[column][value] =
                        Math.max(tabulated[column][value - 1], forced ? 0 : formula.of(column, value));
            }
        }
    }

    @Override
    public Worker newWorker(Control control) {
        return new Filler(control);
    }

    private final class Filler extends TableWorker {
        private final RemainingSums remaining = new RemainingSums(rows);
        private final Product weight = new Product();
        private final int[] values = new int[Math.min(rows.largest(), (int) Math.sqrt(2.0 * margins.total()))];
        private final int[] picked = new int[columns.largest() + 1];
        private final int[] tokens = new int[columns.size() - columns.atLeast(2)];
        private final GroupedBernoulli choice =
                new GroupedBernoulli(values.length, rows.size(), columns.largest(), factorials);
        private final DistinctPicks picks = new DistinctPicks(choice);
        private final RowBernoulli byRow = new RowBernoulli(rows.size(), columns, remaining);

        Filler(Control control) {
            super(margins, control);
        }

        @Override
        public double draw(RandomGenerator random) {
            table.clear();
            double logWeight = sample(true, random);
            shuffleSingleColumns(random);
            return logWeight;
        }

        /** A weight depends on the groups' sizes alone, so no rows are picked. */
        @Override
        public void drawWeights(RandomGenerator random, double[] logWeights, int count) {
            for (int sample = 0; sample < count; sample++) {
                logWeights[sample] = sample(false, random);
            }
        }

        private double sample(boolean picksRows, RandomGenerator random) {
            remaining.reset();
            weight.reset();
            for (int column = 0; column < columns.atLeast(2); column++) {
                int ones = columns.sum(column);
                if (!fillByRow(column, random)) {
                    fillByGroup(column, picksRows, random);
                }
                orientation.add(table, picked, picksRows ? ones : 0, columns.line(column));
            }
            double logWays = factorials.of(tokens.length);
            for (int rank = 0; remaining.value(rank) > 1; rank++) {
                logWays -= factorials.of(remaining.value(rank));
            }
            spend(50L + rows.size() + rows.largest());
            return weight.log() + logWays;
        }

        private boolean fillByRow(int column, RandomGenerator random) {
            int open = remaining.atLeast(1);
            int ones = columns.sum(column);
            if (tabulated.length == 0
                    || open > RowBernoulli.MOST_ROWS
                    || open > ROWS_PER_VALUE * remaining.value(open / ROWS_PER_VALUE)
                    || !byRow.weigh(column, tabulated[column])) {
                return false;
            }
            byRow.draw(random, picked, weight);
            remaining.takeAt(picked, ones);
            spend(byRow.work() + 2L * ones);
            return true;
        }

        private void fillByGroup(int column, boolean picksRows, RandomGenerator random) {
            int groups = findGroups(column);
            int ones = columns.sum(column);
            spend(
                    picks.suits(groups, ones)
                            ? picks.draw(groups, ones, random, weight)
                            : choice.draw(groups, ones, random, weight));
            spend((picksRows ? 6L : 1L) * ones);
            for (int group = groups - 1, size = 0; group >= 0; group--) {
                if (picksRows) {
                    size = remaining.take(values[group], choice.taken[group], random, picked, size);
                } else {
                    remaining.lower(values[group], choice.taken[group]);
                }
            }
        }

        private int findGroups(int column) {
            int groups = 0;
            long needed = 0;
            for (int rank = 0, value = remaining.value(0); value > 0; value = remaining.value(rank)) {
                int end = remaining.atLeast(value);
                needed += (long) value * (end - rank);
                values[groups] = value;
                choice.size[groups] = end - rank;
                choice.least[groups] = (int) (needed - columns.capacity(column + 1, end));
                choice.odds[groups++] = tabulated.length > 0 ? tabulated[column][value] : formula.of(column, value);
                rank = end;
            }
            return groups;
        }

        private void shuffleSingleColumns(RandomGenerator random) {
            for (int rank = 0, size = 0; size < tokens.length; rank++) {
                for (int left = remaining.value(rank); left > 0; left--) {
                    int place = Uniform.below(size + 1, random);
                    tokens[size++] = tokens[place];
                    tokens[place] = remaining.line(rank);
                }
            }
            for (int token = 0; token < tokens.length; token++) {
                orientation.put(table, tokens[token], columns.line(columns.atLeast(2) + token), 1);
            }
            spend(6L * tokens.length);
        }
    }
}
