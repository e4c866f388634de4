package org.sismatch.internal.method.degrees;

import java.util.Locale;
import java.util.random.RandomGenerator;
import org.sismatch.api.Margins;
import org.sismatch.internal.method.tables.TableWorker;
import org.sismatch.internal.method.tables.VariantEstimator;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.problem.margins.Orientation;
import org.sismatch.internal.problem.margins.RemainingSums;
import org.sismatch.internal.problem.margins.Sums;
import org.sismatch.internal.run.Control;

/**
 * Blitzstein and Diaconis's importance sampler of simple graphs with given degrees. A vertex of the least remaining degree gets
 * all its edges, one at a time, among the neighbours that keep the Erdős-Gallai inequalities; so there is no dead end. As with
 * Bayati, Kim and Saberi, a neighbour weighs its remaining degree, less for the chance that it is chosen later anyway. An edge
 * costs the number of distinct degrees.
 */
final class BlitzsteinDiaconis implements Sampler {

    private final Margins margins;
    private final Sums degrees;
    private final Weighting weighting;

    /** The asymptotic count of the rest of the graph that gives a neighbour its odds. */
    enum Weighting {
        SPARSE,
        DENSE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    BlitzsteinDiaconis(Margins margins, Weighting weighting) {
        this.margins = margins;
        this.weighting = weighting;
        degrees = new Sums(margins.rowSums(), false);
    }

    @Override
    public Worker newWorker(Control control) {
        return new Wirer(control);
    }

    private final class Wirer extends TableWorker {
        private final RemainingSums remaining = new RemainingSums(degrees);
        private final ErdosGallai inequalities = new ErdosGallai(degrees);
        private final int[] neighbours = new int[degrees.largest()];
        private final Product weight = new Product();

        // For each group of vertices with one remaining degree, from the highest.
        private final int[] values = new int[degrees.largest()];
        private final int[] free = new int[values.length];
        private final int[] taken = new int[values.length];
        private final double[] odds = new double[values.length];
        private final double[] shares = new double[values.length];
        private int groups;

        Wirer(Control control) {
            super(margins, control);
        }

        @Override
        public double draw(RandomGenerator random) {
            table.clear();
            remaining.reset();
            inequalities.reset();
            weight.reset();
            spend(20L + degrees.size());
            while (remaining.atLeast(1) > 0) {
                int degree = remaining.value(remaining.atLeast(1) - 1);
                int vertex = remaining.remove(remaining.atLeast(1) - 1);
                findGroups(degree);
                for (int left = degree; left > 0; left--) {
                    chooseGroup(left, random);
                }
                for (int group = groups - 1, size = 0; group >= 0; group--) {
                    size = remaining.take(values[group], taken[group], random, neighbours, size);
                }
                Orientation.ROWS.add(table, neighbours, degree, vertex);
                Orientation.COLUMNS.add(table, neighbours, degree, vertex);
            }
            return weight.log();
        }

        private void findGroups(int degree) {
            groups = 0;
            double ends = 0;
            double squares = 0;
            for (int rank = 0, value = remaining.value(0); value > 0; value = remaining.value(rank)) {
                values[groups] = value;
                taken[groups] = 0;
                free[groups] = remaining.atLeast(value) - rank;
                ends += (double) value * free[groups];
                squares += (double) value * value * free[groups];
                rank += free[groups++];
            }
            int vertices = remaining.atLeast(1);
            double kept = 1 - degree / ends;
            double slope = slope(vertices, ends - degree, (squares - ends) * kept * kept);
            for (int group = 0; group < groups; group++) {

                odds[group] = values[group]
                        * VariantEstimator.boundedExp(slope * (values[group] - ends / vertices))
                        / (weighting == Weighting.DENSE ? Math.max(0.5, vertices - values[group]) : 1);
            }
            spend(20 + 20L * groups);
        }

        /** How fast the log odds grow with the degree, beyond the leading term. {@code pairs} is the sum of d (d - 1). */
        private double slope(double vertices, double ends, double pairs) {
            double cells = vertices * (vertices - 1);
            if (ends <= 0 || ends >= cells) {
                return 0;
            }
            if (weighting == Weighting.SPARSE) {
                return (1 + pairs / ends) / ends;
            }
            double scale = cells / (ends * (cells - ends));
            return scale * scale * Math.max(0, pairs + ends - ends * ends / vertices);
        }

        /** Each order of a vertex's neighbours gives the same graph, so the weight is divided by their number. */
        private void chooseGroup(int left, RandomGenerator random) {
            int open = groups;
            while (free[open - 1] == 0 || !inequalities.holdAfter(left, values[open - 1])) {
                open--;
            }
            double total = weigh(open, 0);
            if (left > 1) {
                // Newton's step towards the factor of the odds under which left - 1 other neighbours are expected.
                double factor = (left - 1) / total;
                total = weigh(open, factor * total / weigh(open, factor));
            }
            double rest = random.nextDouble() * total;
            int group = 0;
            while (group < open - 1 && rest >= shares[group] * free[group]) {
                rest -= shares[group] * free[group];
                group++;
            }
            weight.times(total / (shares[group] * left));
            free[group]--;
            taken[group]++;
            inequalities.join(left, values[group]);
            spend(30 + 8L * groups + inequalities.takeWork());
        }

        private double weigh(int open, double factor) {
            double total = 0;
            for (int group = 0; group < open; group++) {
                shares[group] = odds[group] / (1 + factor * odds[group]);
                total += shares[group] * free[group];
            }
            return total;
        }
    }
}
