package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.run.Control;

/**
 * Importance sampling of 0/1 tables and of graphs with structural zeros. Each column is a conditional Bernoulli draw, with
 * the odds that a row would have if it chose its cells alone, under the maximum-entropy weights (Harrison and Miller 2013).
 * For a table a {@link WitnessTable} rules out every dead end; a graph may meet one. A sample costs the allowed cells times
 * a column's sum.
 */
final class AllowedSampler implements Sampler {
    private static final long MOST_TABULATED = 1 << 24;

    /** No choice that may be possible is given less of a chance. */
    private static final double LEAST_CHANCE = 1e-9;

    private final Cells cells;
    private final Optional<Filling> start;
    /** For each cell, where its odds begin, by what its row still needs; empty if they are too many to tabulate. */
    private final int[] firstOdds;

    private final float[] odds;

    /** {@code start} is any one table, unless the cells are a graph's. */
    AllowedSampler(Cells cells, Optional<Filling> start, Control control) {
        this.cells = cells;
        this.start = start;
        long size = IntStream.range(0, cells.size())
                .mapToLong(cell -> cells.sum(cells.row(cell)))
                .sum();
        firstOdds = new int[size <= MOST_TABULATED ? cells.size() : 0];
        odds = new float[size <= MOST_TABULATED ? (int) size : 0];
        if (odds.length > 0) {
            tabulate(MaximumEntropy.weights(cells, control), control);
        }
    }

    private void tabulate(double[] weights, Control control) {
        SymmetricRatios[] later = new SymmetricRatios[cells.lines()];
        Arrays.setAll(later, line -> new SymmetricRatios(cells.sum(line)));
        for (int cell = cells.size() - 1, at = 0; cell >= 0; cell--) {
            control.checkAt(cell);
            int row = cells.row(cell);
            firstOdds[cell] = at - 1;
            for (int value = 1; value <= cells.sum(row); value++) {
                odds[at++] = (float) later[row].odds(value, weights[cells.column(cell)]);
            }
            later[row].add(weights[cells.column(cell)]);
            if (cells.isGraph()) {
                later[cells.column(cell)].add(weights[row]);
            }
        }
    }

    private double odds(int cell, int value) {
        return odds.length > 0
                ? odds[firstOdds[cell] + value]
                : value / Math.max(LEAST_CHANCE, cells.capacityAfter(cell) + 1.0 - value);
    }

    @Override
    public Worker newWorker(Control control) {
        return new Filler(control);
    }

    private final class Filler extends TableWorker {
        private final @Nullable WitnessTable witness =
                start.map(filling -> new WitnessTable(cells, filling)).orElse(null);
        private final Product weight = new Product();
        private final int[] sums = cells.sums();
        private final int[] remaining = new int[cells.lines()];
        private final int[] open = new int[cells.lines()];
        private double[] ratios = {};

        Filler(Control control) {
            super(cells.margins(), control);
        }

        @Override
        public double draw(RandomGenerator random) {
            table.clear();
            weight.reset();
            System.arraycopy(sums, 0, remaining, 0, sums.length);
            if (witness != null) {
                witness.reset();
            }
            for (int turn = 0; turn < cells.turns(); turn++) {
                if (!fill(turn, random)) {
                    return Double.NEGATIVE_INFINITY;
                }
            }
            return weight.log();
        }

        private boolean fill(int turn, RandomGenerator random) {
            int column = cells.columnAt(turn);
            int ones = remaining[column];
            int size = 0;
            for (int cell = cells.first(turn); cell < cells.first(turn + 1); cell++) {
                open[size] = cell;
                size += remaining[cells.row(cell)] > 0 ? 1 : 0;
            }
            spend(20 + 2L * (cells.first(turn + 1) - cells.first(turn)) + size * (12 + 3L * ones));
            if (size < ones) {
                return false;
            }
            lookAhead(size, ones);
            if (witness != null) {
                witness.beginColumn(turn);
            }
            for (int at = 0; remaining[column] > 0; at++) {
                int cell = open[at];
                double own = odds(cell, remaining[cells.row(cell)]);
                double chance = own / (own + ratios[(at + 1) * (ones + 1) + remaining[column]]);
                if (decide(cell, size - at == remaining[column], chance, random)) {
                    remaining[cells.row(cell)]--;
                    remaining[column]--;
                    cells.put(table, cells.row(cell), column, 1);
                }
            }
            spend(witness == null ? 0 : witness.takeWork());
            return true;
        }

        /** For each open cell, the symmetric ratios of the odds from it on. */
        private void lookAhead(int size, int ones) {
            int width = ones + 1;
            int length = Math.multiplyExact(size + 1, width);
            if (ratios.length < length) {
                ratios = new double[length];
            }
            Arrays.fill(ratios, 0, length, 0);
            for (int at = size - 1; at > 0; at--) {
                double own = odds(open[at], remaining[cells.row(open[at])]);
                SymmetricRatios.add(ratios, (at + 1) * width, ratios, at * width, Math.min(ones, size - at), own);
            }
        }

        private boolean decide(int cell, boolean columnNeedsIt, double chance, RandomGenerator random) {
            boolean forced = columnNeedsIt || remaining[cells.row(cell)] > cells.capacityAfter(cell);
            if (forced || (witness != null && !witness.canFlip(cell))) {
                return forced || Objects.requireNonNull(witness).isFilled(cell);
            }
            double bounded = Math.max(LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, chance));
            boolean fills = random.nextDouble() < bounded;
            weight.times(1 / (fills ? bounded : 1 - bounded));
            if (witness != null && witness.isFilled(cell) != fills) {
                witness.flip(cell);
            }
            return fills;
        }
    }
}
