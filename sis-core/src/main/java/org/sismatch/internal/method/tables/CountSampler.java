package org.sismatch.internal.method.tables;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.sismatch.api.Margins;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.LogFactorials;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.run.Control;

/**
 * Importance sampling of tables of counts, column by column from the smallest. Under the uniform law a row that needs r takes
 * x in proportion to the ways of spreading r - x over the effective number of later columns (Jerdee, Kirkley and Newman).
 * The sum of a column's later cells is taken as beta-binomial, with their mean and variance, so a cell costs the same however
 * large the counts are. Only structural zeros can bring a dead end; with them it also draws the hypergeometric law.
 */
final class CountSampler implements Sampler {
    private static final int BINS_PER_DEVIATION = 12;
    private static final double MOST_EFFECTIVE_COLUMNS = 1e9;
    private static final int TILTING_STEPS = 6;
    private static final int ALIKE_BELOW = 1024;

    private final Cells cells;
    private final boolean hypergeometric;
    private final LogFactorials factorials;
    /** For each turn, the effective number of later columns. */
    private final double[] effectiveColumns;
    /** For each cell, the weight of its row's later cells: beside its own, or under the uniform law beside all later columns'. Empty without structural zeros. */
    private final double[] later;

    CountSampler(Cells cells, Control control) {
        this.cells = cells;
        hypergeometric = cells.margins().kind() == Margins.Kind.HYPERGEOMETRIC;
        factorials = new LogFactorials(hypergeometric ? cells.margins().total() : 0);
        effectiveColumns = new double[cells.turns()];
        later = new double[cells.margins().allowed().isPresent() ? cells.size() : 0];
        double[] weights = later.length > 0 ? MaximumEntropy.weights(cells, control) : new double[cells.lines()];
        double[] ofRow = new double[cells.lines()];
        double ofAll = 0;
        double total = 0;
        double squares = 0;
        for (int turn = cells.turns() - 1; turn >= 0; turn--) {
            int column = cells.columnAt(turn);
            double rows = Math.max(1, cells.first(turn + 1) - cells.first(turn));
            double effective = (total * total - total + (total * total - squares) / rows) / (squares - total);
            effectiveColumns[turn] = squares > total ? effective : MOST_EFFECTIVE_COLUMNS;
            for (int cell = cells.first(turn); later.length > 0 && cell < cells.first(turn + 1); cell++) {
                later[cell] = ofRow[cells.row(cell)] / (hypergeometric || ofAll == 0 ? weights[column] : ofAll);
                ofRow[cells.row(cell)] += weights[column];
            }
            ofAll += weights[column];
            total += cells.sum(column);
            squares += (double) cells.sum(column) * cells.sum(column);
        }
    }

    @Override
    public Worker newWorker(Control control) {
        return new Filler(control);
    }

    private final class Filler extends TableWorker implements DoubleUnaryOperator {
        private final Product weight = new Product();
        private final UnimodalDraw law = new UnimodalDraw();
        private final int[] sums = cells.sums();
        private final int[] remaining = new int[cells.lines()];

        // For each open cell of the column: its row, its bounds, and the constants of its own law.
        private final int[] rows = new int[cells.lines()];
        private final int[] least = new int[rows.length];
        private final int[] most = new int[rows.length];
        private final double[] offsets = new double[rows.length];
        private final double[] scales = new double[rows.length];
        private final double[] means = new double[rows.length];
        private final double[] variances = new double[rows.length];
        /** The first open cell with the same law, whose moments it shares. */
        private final int[] alike = new int[rows.length];

        private final int[] firstNeeding = new int
                [later.length > 0 ? 0 : Math.min(ALIKE_BELOW, cells.margins().total() + 1)];

        // The law that is being tabulated, and that of what the later cells take above their least.
        private int current;
        private double tilt;
        private boolean looksAhead;
        private double spare;
        private double room;
        private double alpha;
        private double beta;

        Filler(Control control) {
            super(cells.margins(), control);
        }

        @Override
        public double draw(RandomGenerator random) {
            table.clear();
            weight.reset();
            System.arraycopy(sums, 0, remaining, 0, sums.length);
            for (int turn = 0; turn < cells.turns(); turn++) {
                if (!fill(turn, random)) {
                    return Double.NEGATIVE_INFINITY;
                }
            }
            return weight.log();
        }

        /** The ratio of successive terms in the current cell's law. */
        @Override
        public double applyAsDouble(double count) {
            double left = remaining[rows[current]] - count;
            double above = tilt * scales[current] * left;
            double below = hypergeometric ? count + 1 : left + offsets[current];
            if (looksAhead) {
                double rest = spare - count;
                above *= rest * (room - rest + beta);
                below *= (room - rest + 1) * (rest - 1 + alpha);
            }
            return above / below;
        }

        private boolean fill(int turn, RandomGenerator random) {
            int wanted = cells.sum(cells.columnAt(turn));
            int size = open(turn, wanted);
            long laterLeast = 0;
            long laterMost = 0;
            for (int at = 0; at < size; at++) {
                laterLeast += least[at];
                laterMost += most[at];
                if (least[at] > most[at]) {
                    return false;
                }
            }
            if (wanted < laterLeast || wanted > laterMost) {
                return false;
            }
            findMoments(size, wanted);
            double laterMean = Arrays.stream(means, 0, size).sum();
            double laterVariance = Arrays.stream(variances, 0, size).sum();
            for (current = 0; wanted > 0; current++) {
                laterLeast -= least[current];
                laterMost -= most[current];
                laterMean -= means[current];
                laterVariance -= variances[current];
                int count = (int) Math.max(least[current], wanted - laterMost);
                int high = (int) Math.min(most[current], wanted - laterLeast);
                if (count < high) {
                    spare = (double) (wanted - laterLeast);
                    matchMoments((double) (laterMost - laterLeast), laterMean - (double) laterLeast, laterVariance);
                    double own = variances[current];
                    double share = own > 0 ? own / (own + Math.max(0, laterVariance)) : 0;
                    double centre = means[current] + share * (wanted - laterMean - means[current]);
                    tabulate(
                            count,
                            high,
                            centre,
                            Math.min(own * (1 - share), (high - count) * (double) (high - count) / 12));
                    count = law.draw(random, weight);
                }
                remaining[rows[current]] -= count;
                wanted -= count;
                weight.timesExp(hypergeometric ? -factorials.of(count) : 0);
                cells.put(table, rows[current], cells.columnAt(turn), count);
            }
            return true;
        }

        private int open(int turn, int wanted) {
            int size = 0;
            for (int cell = cells.first(turn); cell < cells.first(turn + 1); cell++) {
                int needed = remaining[cells.row(cell)];
                if (needed > 0) {
                    double share = later.length > 0 ? later[cell] : 1;
                    rows[size] = cells.row(cell);
                    alike[size] = findAlike(size, needed);
                    least[size] = Math.max(0, needed - cells.capacityAfter(cell));
                    most[size] = Math.min(needed, wanted);
                    scales[size] = hypergeometric && share > 0 ? 1 / share : 1;
                    offsets[size++] = Math.max(0, share * effectiveColumns[turn] - 1);
                }
            }
            spend(30 + 10L * (cells.first(turn + 1) - cells.first(turn)));
            return size;
        }

        private int findAlike(int at, int needed) {
            if (needed >= firstNeeding.length) {
                return at;
            }
            // The entry may be left over from an earlier column.
            int first = firstNeeding[needed];
            firstNeeding[needed] = first < at && remaining[rows[first]] == needed ? first : at;
            return firstNeeding[needed];
        }

        /** Gives the current cell the moments of an earlier one with its law, if there is one. */
        private boolean copiesMoments() {
            means[current] = means[alike[current]];
            variances[current] = variances[alike[current]];
            return alike[current] < current;
        }

        /** Tilts the cells' laws alike, which changes nothing given their sum, until their means nearly have that sum. */
        private void findMoments(int size, int wanted) {
            tilt = 1;
            for (int step = 0; step < TILTING_STEPS; step++) {
                double sum = 0;
                double slope = 0;
                for (current = 0; current < size; current++) {
                    if (!copiesMoments()) {
                        guessMoments();
                        spend(20);
                    }
                    sum += means[current];
                    slope += variances[current];
                }
                spend(2L * size);
                if ((wanted - sum) * (wanted - sum) <= slope / 100 || slope == 0 || step == TILTING_STEPS - 1) {
                    break;
                }
                tilt *= Math.pow(wanted / sum, Math.min(4, sum / slope));
            }
            looksAhead = false;
            for (current = 0; current < size; current++) {
                if (!copiesMoments()) {
                    tabulate(least[current], most[current], means[current], variances[current]);
                    law.moments(means, variances, current);
                }
            }
            looksAhead = true;
        }

        /** From the mean-field equation, which is exact for a geometric and for a binomial law. */
        private void guessMoments() {
            double needed = remaining[rows[current]];
            double odds = tilt * scales[current];
            double mean;
            if (hypergeometric) {
                mean = needed * odds / (1 + odds);
                variances[current] = mean / (1 + odds);
            } else {
                // The smaller root of m (r - m + a) = t (r - m) (m + 1), for a row that needs r and has a columns to
                // go.
                double linear = needed + offsets[current] + 1 - odds * (needed - 1);
                double root = Math.sqrt(Math.max(0, linear * linear + 4 * (odds - 1) * odds * needed));
                mean = Math.min(needed, 2 * odds * needed / (linear + root));
                double left = needed - mean;
                double precision =
                        1 / (mean * (mean + 1)) + (offsets[current] + 1) / (left * (left + offsets[current] + 1));
                variances[current] = 1 / precision;
            }
            means[current] = Math.max(least[current], mean);
            variances[current] = least[current] == most[current] ? 0 : variances[current];
        }

        private void tabulate(int low, int high, double centre, double variance) {
            int width = (int) Math.max(1, Math.sqrt(variance) / BINS_PER_DEVIATION);
            law.tabulate(low, high, (int) centre, width, this);
            spend(20L + law.bins() * (width > 1 ? 30L : 6L));
        }

        /** The beta-binomial law on so many trials with these moments; nearly the binomial if that varies more. */
        private void matchMoments(double trials, double mean, double variance) {
            room = trials;
            double chance = Math.max(1e-12, Math.min(1 - 1e-12, mean / trials));
            double correlation = (variance / (trials * chance * (1 - chance)) - 1) / Math.max(1, trials - 1);
            double concentration = 1 / Math.max(1e-14, Math.min(0.5, correlation)) - 1;
            alpha = chance * concentration;
            beta = (1 - chance) * concentration;
        }
    }
}
