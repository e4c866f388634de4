package org.sismatch.internal.method.tables;

import java.util.Locale;
import java.util.stream.IntStream;
import org.sismatch.internal.problem.margins.Sums;
import org.sismatch.internal.run.Control;

/**
 * The odds that a row gets a 1 in a column: the ratio of two approximate counts of the rest of the table, as in Harrison
 * and Miller (2013). Any odds give an unbiased estimate, and none is good on all tables, so they race.
 */
enum Weighting {
    /** The local limit theorem around the table of greatest entropy, for uneven margins. */
    ENTROPY {
        @Override
        Odds odds(Sums rows, Sums columns, Control control) {
            double[][] byColumn = new EntropyOdds(rows, columns, control).byColumn(control);
            return (column, value) -> byColumn[column][value];
        }
    },

    /** Canfield, Greenhill and McKay's count, for dense tables. */
    DENSE {
        @Override
        Odds odds(Sums rows, Sums columns, Control control) {
            double[] pairs = fallingPowersAfter(columns, 2);
            double[] slopes = new double[columns.size()];
            for (int column = 0; column < slopes.length; column++) {
                double later = columns.size() - column - 1.0;
                double ones = (double) columns.totalFrom(column + 1);
                double cells = rows.size() * later;
                if (ones > 0 && ones < cells) {
                    double scale = cells / (ones * (cells - ones));
                    slopes[column] = scale * (1 - scale * (pairs[column] + ones - ones * ones / later));
                }
            }
            return (column, value) -> {
                double mean = (double) columns.totalFrom(column + 1) / rows.size();
                return value
                        * VariantEstimator.boundedExp(slopes[column] * (mean - value))
                        / Math.max(1, columns.size() - column - value);
            };
        }
    },

    /** Greenhill, McKay and Wang's count, for sparse tables. The rows' second moment is taken at its expected value. */
    SPARSE {
        @Override
        Odds odds(Sums rows, Sums columns, Control control) {
            double[] pairs = fallingPowersAfter(columns, 2);
            double[] triples = fallingPowersAfter(columns, 3);
            double rowPairs = IntStream.of(rows.toArray())
                    .mapToDouble(sum -> sum * (sum - 1.0))
                    .sum();
            return (column, value) -> {
                double inverse = 1.0 / Math.max(1, columns.totalFrom(column + 1));
                double second = pairs[column] * inverse * inverse;
                double third = triples[column] * inverse * inverse * inverse;
                double share = (double) columns.totalFrom(column) / (double) columns.totalFrom(0);
                double linear = second * (1 + inverse + second / 2);
                double quadratic = 1.5 * second * second - third;
                double mixed = inverse * (second * inverse + 2 * third - 2 * second * second);
                return value
                        * VariantEstimator.boundedExp((value - 1)
                                * (linear + quadratic * (value - 2) + mixed * (rowPairs * share * share - value + 1)));
            };
        }
    };

    /** Odds are tabulated for up to so many pairs of a column and a row sum. */
    static final long MOST_TABULATED = 1 << 22;

    /** Positive and finite odds, by the column's rank and what the row still needs. */
    @FunctionalInterface
    interface Odds {
        double of(int column, int value);
    }

    abstract Odds odds(Sums rows, Sums columns, Control control);

    static boolean fitsTable(Sums rows, Sums columns) {
        return (rows.largest() + 1L) * columns.size() <= MOST_TABULATED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For each column, the sum over the later ones of c (c - 1) or c (c - 1) (c - 2). */
    private static double[] fallingPowersAfter(Sums columns, int power) {
        double[] sums = new double[columns.size()];
        for (int column = sums.length - 2; column >= 0; column--) {
            double sum = columns.sum(column + 1);
            sums[column] = sums[column + 1] + sum * (sum - 1) * (power == 2 ? 1 : sum - 2);
        }
        return sums;
    }
}
