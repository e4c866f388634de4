package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** The complete graph less its diagonal. */
@AutoService(GraphFamily.class)
public final class DerangementFamily implements GraphFamily {
    private static final Parameter<Integer> N = Sizes.rows(Sizes.largest(-1, Graph.MAX_EDGES));

    @Override
    public String name() {
        return "derangement";
    }

    @Override
    public String description() {
        return "Permutations without a fixed point";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N);
    }

    @Override
    public Graph graph(Arguments arguments) {
        return Boards.without(arguments.get(N), 1, (row, column) -> row == column);
    }

    @Override
    public Optional<BigInteger> count(Arguments arguments) {
        int n = arguments.get(N);
        if (n > Counts.MAX_ROWS) {
            return Optional.empty();
        }
        BigInteger count = BigInteger.ONE;
        for (int k = 1; k <= n; k++) {
            count = count.multiply(BigInteger.valueOf(k)).add(BigInteger.valueOf(k % 2 == 0 ? 1 : -1));
        }
        return Optional.of(count);
    }
}
