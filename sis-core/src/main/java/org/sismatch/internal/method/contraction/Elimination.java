package org.sismatch.internal.method.contraction;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.run.Control;

/**
 * Takes the vertices of a {@link Minor} out one by one, those with the fewest options first. A vertex with more than two
 * keeps {@link TwoOptions}. One with two is contracted exactly: if its edges to a and b weigh p and q, the count is p times
 * that of the graph in which a, with its edges times q / p, is merged into b.
 */
final class Elimination {
    /** Weights are scaled back once they pass this, which leaves room for two more such factors and for the messages. */
    private static final double LARGE = 1e30;

    private static final int STEP_WORK = 60;
    private static final int OPTION_WORK = 8;

    final Minor minor;
    private final @Nullable Expansion expansion;
    private final Control control;
    private final TwoOptions kept = new TwoOptions();
    private final Product product = new Product();

    /** With an expansion, every step is recorded there. */
    Elimination(Minor minor, @Nullable Expansion expansion, Control control) {

        this.minor = minor;
        this.expansion = expansion;
        this.control = control;
    }

    /**
     * Goes on until a draw is due with no more than so many vertices left, or none is left.
     *
     * @return the logarithm of the factor on the count of what is left; minus infinity at a dead end
     */
    double runUntil(int vertices, RandomGenerator random) {
        RandomGenerator origins = expansion == null ? null : random;
        product.reset();
        for (int step = 0; minor.size() > 0; step++) {
            control.checkAt(step);
            int vertex = minor.withFewestOptions();
            int options = minor.options(vertex);
            minor.work += STEP_WORK + (long) OPTION_WORK * options;
            if (options > 2) {
                minor.messages.propagate();
                if (minor.size() <= vertices) {
                    break;
                }
                kept.draw(minor, vertex, random);
            } else {
                kept.keepBoth();
            }
            double factor = options == 0 ? 0 : options == 1 ? force(vertex) : contract(vertex, origins);
            if (factor == 0) {
                return Double.NEGATIVE_INFINITY;
            }
            product.times(factor);
        }
        return product.log();
    }

    private double force(int vertex) {
        boolean isMatched = minor.degree[vertex] > 0;
        int slot = minor.first[vertex];
        double factor = isMatched ? minor.weight[slot] : minor.slack[vertex];
        if (expansion != null) {
            expansion.fallBack(vertex, isMatched ? minor.origin[slot] : minor.slackOrigin[vertex]);
        }
        int mate = isMatched ? minor.neighbour[slot] : vertex;
        minor.delete(vertex);
        if (isMatched) {
            minor.delete(mate);
        }
        return factor;
    }

    private double contract(int vertex, @Nullable RandomGenerator origins) {
        int one = minor.first[vertex] + kept.one;
        if (kept.other == minor.degree[vertex]) {
            return absorb(vertex, one, origins);
        }
        int other = minor.first[vertex] + kept.other;
        int a = minor.neighbour[one];
        int b = minor.neighbour[other];
        double p = minor.weight[one] * kept.oneFactor;
        double q = minor.weight[other] * kept.otherFactor;
        boolean movesA = minor.degree[a] <= minor.degree[b];
        if (expansion != null) {
            expansion.merge(a, minor.origin[one], b, minor.origin[other], movesA ? b : a);
        }
        minor.cut(vertex, other);
        minor.cut(vertex, one);
        minor.delete(vertex);
        return movesA ? merge(a, p, b, q, origins) : merge(b, q, a, p, origins);
    }

    private double merge(int from, double p, int into, double q, @Nullable RandomGenerator origins) {
        double factor = commonFactor(into, p, q);
        return factor == 0 ? 0 : factor * normalise(into, minor.merge(from, into, q / factor, origins));
    }

    /** A vertex that may stay unmatched, or take one neighbour, is one more way for that neighbour to need no other. */
    private double absorb(int vertex, int slot, @Nullable RandomGenerator origins) {
        int mate = minor.neighbour[slot];
        int origin = minor.origin[slot];
        double weight = minor.weight[slot] * kept.oneFactor;
        double slack = minor.slack[vertex] * kept.otherFactor;
        if (expansion != null) {
            expansion.fallBack(vertex, minor.slackOrigin[vertex]);
        }
        minor.cut(vertex, slot);
        minor.delete(vertex);
        double factor = commonFactor(mate, slack, weight);
        minor.addSlack(mate, weight / factor, origin, origins);
        return factor * normalise(mate, weight / factor);
    }

    /** What is taken out, where a vertex's options get a factor p and its new ones q. Taking p saves touching them. */
    private double commonFactor(int vertex, double p, double q) {
        if (q <= LARGE * p) {
            return p;
        }
        minor.scale(vertex, p / q);
        return q;
    }

    private double normalise(int vertex, double largest) {
        if (largest <= LARGE) {
            return 1;
        }
        minor.scale(vertex, 1 / largest);
        return largest;
    }
}
