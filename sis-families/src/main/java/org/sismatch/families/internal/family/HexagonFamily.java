package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** Lozenge tilings of a hexagon, which are the plane partitions in a box, counted by MacMahon. */
@AutoService(GraphFamily.class)
public final class HexagonFamily implements GraphFamily {
    /** With the other two sides 1, a side of a gives 2a + 1 rows. */
    private static final int LONGEST = (Graph.MAX_SIDE - 1) / 2;

    private static final Parameter<Integer> A = Sizes.positive("a", "the length of the top and bottom sides", LONGEST);
    private static final Parameter<Integer> B = Sizes.positive("b", "the length of the second pair of sides", LONGEST);
    private static final Parameter<Integer> C = Sizes.positive("c", "the length of the third pair of sides", LONGEST);

    @Override
    public String name() {
        return "hexagon";
    }

    @Override
    public String description() {
        return "Lozenge tilings of a hexagon with sides a, b, c, a, b, c";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(A, B, C);
    }

    /** A line holds triangles that point up (black) and down by turns; it widens while its side slopes outward. */
    @Override
    public Graph graph(Arguments arguments) {
        int a = arguments.get(A);
        int b = arguments.get(B);
        int c = arguments.get(C);
        double rows = rows(a, b, c);
        GraphBuilder builder = Sizes.square(rows, 3 * rows - a - b - c);
        return new Region(b + c, y -> y < b ? -y : y - 2 * b + 1, y -> 2 * a + (y < c ? y + 1 : 2 * c - y))
                .triangles(builder);
    }

    @Override
    public Optional<BigInteger> count(Arguments arguments) {
        int a = arguments.get(A);
        int b = arguments.get(B);
        int c = arguments.get(C);
        if (rows(a, b, c) > 2 * Counts.MAX_ROWS) {
            return Optional.empty();
        }
        BigInteger count = BigInteger.ONE;
        for (int i = 0; i < a; i++) {
            count = count.multiply(Counts.falling(i + b + c, b)).divide(Counts.falling(i + b, b));
        }
        return Optional.of(count);
    }

    private static double rows(double a, double b, double c) {
        return a * b + b * c + c * a;
    }
}
