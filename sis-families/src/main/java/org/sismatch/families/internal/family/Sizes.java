package org.sismatch.families.internal.family;

import java.util.Locale;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.api.Parameter;

/** The families' size parameters, and the check that a graph is within the limits before any of it is built. */
final class Sizes {
    static final Parameter<Integer> N = rows(Graph.MAX_SIDE);
    static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", "picks one of the random graphs", Integer.MIN_VALUE, Integer.MAX_VALUE)
            .withDefault(1);

    private Sizes() {}

    static Parameter<Integer> rows(int most) {
        return positive("n", "the number of rows and of columns", most);
    }

    /** A size, where {@code most} is the largest that keeps the limits for some values of the other parameters. */
    static Parameter<Integer> positive(String name, String description, int most) {
        return Parameter.integer(name, description, 1, most);
    }

    /** The largest n for which n (n + offset) is within a limit. */
    static int largest(int offset, int limit) {
        return (int) ((Math.sqrt((double) offset * offset + 4.0 * limit) - offset) / 2);
    }

    /** The width of a band, which may be any: it ends at the matrix's edge. */
    static Parameter<Integer> reach(String name, String description) {
        return Parameter.integer(name, description, 0, Integer.MAX_VALUE);
    }

    /** Starts a square graph. The sizes are doubles, so that no product of parameters overflows. */
    static GraphBuilder square(double side, double edges) {
        check(side, Graph.MAX_SIDE, "rows");
        check(edges, Graph.MAX_EDGES, "edges");
        return Graph.builder((int) side, (int) side);
    }

    private static void check(double size, int limit, String what) {
        if (size > limit) {
            throw new InputException(String.format(
                    Locale.ROOT, "these parameters give %,.0f %s, past the limit of %,d", size, what, limit));
        }
    }
}
