package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** Lucas's problème des ménages, counted by Touchard's formula. */
@AutoService(GraphFamily.class)
public final class MenageFamily implements GraphFamily {
    private static final Parameter<Integer> N = Sizes.rows(Sizes.largest(-2, Graph.MAX_EDGES));

    @Override
    public String name() {
        return "menage";
    }

    @Override
    public String description() {
        return "Permutations with pi(i) neither i nor i + 1, around a circle";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(N);
    }

    @Override
    public Graph graph(Arguments arguments) {
        int n = arguments.get(N);
        return Boards.without(n, 2, (row, column) -> column == row || column == (row + 1) % n);
    }

    @Override
    public Optional<BigInteger> count(Arguments arguments) {
        int n = arguments.get(N);
        if (n > Counts.MAX_ROWS) {
            return Optional.empty();
        }
        if (n == 1) {
            return Optional.of(BigInteger.ZERO);
        }
        // The ways to pick k of 2n places on a circle, no two of them neighbours.
        BigInteger[] rooks = new BigInteger[n + 1];
        rooks[0] = BigInteger.ONE;
        for (int k = 0; k < n; k++) {
            long free = 2L * (n - k);
            rooks[k + 1] = rooks[k].multiply(BigInteger.valueOf(free * (free - 1)))
                    .divide(BigInteger.valueOf((k + 1) * (2L * n - k - 1)));
        }
        return Optional.of(Counts.avoiding(rooks));
    }
}
