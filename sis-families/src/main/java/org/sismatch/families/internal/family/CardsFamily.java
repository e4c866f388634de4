package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** Shuffles of a deck in which no card lies where one of its rank lay before: the game of frustration solitaire. */
@AutoService(GraphFamily.class)
public final class CardsFamily implements GraphFamily {
    private static final int MAX_COUNTED_CARDS = 2000;
    private static final Parameter<Integer> RANKS = Sizes.positive(
                    "ranks", "the number of ranks", Sizes.largest(-1, Graph.MAX_EDGES))
            .withDefault(13);
    private static final Parameter<Integer> COPIES =
            Sizes.positive("copies", "the cards of each rank", Graph.MAX_SIDE).withDefault(4);

    @Override
    public String name() {
        return "cards";
    }

    @Override
    public String description() {
        return "Shuffles of a deck in which no position holds its own rank";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RANKS, COPIES);
    }

    @Override
    public Graph graph(Arguments arguments) {
        int copies = arguments.get(COPIES);
        return Boards.without(
                (double) arguments.get(RANKS) * copies, copies, (row, column) -> row / copies == column / copies);
    }

    /** The rook polynomial of the whole board is that of one rank's square, to the power of the ranks. */
    @Override
    public Optional<BigInteger> count(Arguments arguments) {
        int ranks = arguments.get(RANKS);
        int copies = arguments.get(COPIES);
        if ((long) ranks * copies > MAX_COUNTED_CARDS) {
            return Optional.empty();
        }
        BigInteger[] square = new BigInteger[copies + 1];
        Arrays.setAll(square, k -> Counts.binomial(copies, k).multiply(Counts.falling(copies, k)));
        BigInteger[] rooks = square;
        for (int rank = 1; rank < ranks; rank++) {
            rooks = multiply(rooks, square);
        }
        return Optional.of(Counts.avoiding(rooks));
    }

    private static BigInteger[] multiply(BigInteger[] left, BigInteger[] right) {
        BigInteger[] product = new BigInteger[left.length + right.length - 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                product[i + j] = product[i + j].add(left[i].multiply(right[j]));
            }
        }
        return product;
    }
}
