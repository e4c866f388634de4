package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** Domino tilings of the Aztec diamond, counted by Elkies, Kuperberg, Larsen and Propp. */
@AutoService(GraphFamily.class)
public final class AztecFamily implements GraphFamily {
    private static final Parameter<Integer> ORDER =
            Sizes.positive("n", "the diamond's order: it has 2n lines", Sizes.largest(1, Graph.MAX_SIDE));

    @Override
    public String name() {
        return "aztec";
    }

    @Override
    public String description() {
        return "Domino tilings of the Aztec diamond";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER);
    }

    @Override
    public Graph graph(Arguments arguments) {
        int n = arguments.get(ORDER);
        GraphBuilder builder = Sizes.square(n * (n + 1.0), 4.0 * n * n);
        IntUnaryOperator indent = y -> y < n ? n - 1 - y : y - n;
        return new Region(2 * n, indent, y -> 2 * n - indent.applyAsInt(y)).squares(builder);
    }

    @Override
    public Optional<BigInteger> count(Arguments arguments) {
        long n = arguments.get(ORDER);
        long rows = n * (n + 1);
        return rows > Graph.MAX_SIDE ? Optional.empty() : Optional.of(BigInteger.ONE.shiftLeft((int) (rows / 2)));
    }
}
