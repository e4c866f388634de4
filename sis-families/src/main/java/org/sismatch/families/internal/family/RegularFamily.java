package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.InputException;
import org.sismatch.api.Parameter;

/**
 * A random simple regular bipartite graph. It starts from a circulant and mixes it by rounds of Curveball trades
 * (Strona et al. 2014), whose stationary law is uniform. A round is linear in the edges, at any density.
 */
@AutoService(GraphFamily.class)
public final class RegularFamily implements GraphFamily {
    private static final int SPARE_ROUNDS = 8;
    private static final Parameter<Integer> DEGREE = Parameter.integer(
            "degree", "the edges of each row and each column, at most n", 0, Sizes.largest(0, Graph.MAX_EDGES));

    @Override
    public String name() {
        return "regular";
    }

    @Override
    public String description() {
        return "A random graph whose rows and columns all have the same degree";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Sizes.N, DEGREE, Sizes.SEED);
    }

    @Override
    public Graph graph(Arguments arguments) {
        int n = arguments.get(Sizes.N);
        int degree = arguments.get(DEGREE);
        if (degree > n) {
            throw new InputException("the parameter degree must be from 0 to n = " + n + ", but is " + degree);
        }
        GraphBuilder builder = Sizes.square(n, (double) n * degree);
        Trades trades = new Trades(n, degree, new SplittableRandom(arguments.get(Sizes.SEED)));
        // A round parts two edges of a row about half the time, so after these no pair of the circulant is left.
        int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(n * degree) + SPARE_ROUNDS;
        for (int round = 0; round < rounds; round++) {
            trades.round();
        }
        for (int edge = 0; edge < trades.columns.length; edge++) {
            builder.add(trades.rows[edge / degree], trades.columns[edge]);
        }
        return builder.build();
    }

    private static final class Trades {
        private final int degree;
        private final SplittableRandom random;
        private final int[] columns;
        private final int[] rows;
        private final int[] pool;
        private final byte[] holders;

        Trades(int n, int degree, SplittableRandom random) {
            this.degree = degree;
            this.random = random;
            columns = new int[n * degree];
            Arrays.setAll(columns, edge -> (edge / degree + edge % degree) % n);
            rows = IntStream.range(0, n).toArray();
            pool = new int[2 * degree];
            holders = new byte[n];
        }

        void round() {
            shuffleRows();
            for (int pair = 0; pair + 1 < rows.length; pair += 2) {
                trade(pair * degree, (pair + 1) * degree);
            }
        }

        /** The rows move with their columns, so that the trades read memory in order. */
        private void shuffleRows() {
            for (int last = rows.length - 1; last > 0; last--) {
                int other = random.nextInt(last + 1);
                swap(rows, last, other);
                for (int k = 0; k < degree; k++) {
                    swap(columns, last * degree + k, other * degree + k);
                }
            }
        }

        /** Two rows keep the columns that both have, and deal the others anew. */
        private void trade(int first, int second) {
            for (int k = 0; k < degree; k++) {
                holders[columns[first + k]]++;
                holders[columns[second + k]]++;
            }
            int pooled = collect(second, collect(first, 0));
            for (int last = pooled - 1; last > 0; last--) {
                swap(pool, last, random.nextInt(last + 1));
            }
            deal(second, deal(first, 0));
            for (int k = 0; k < degree; k++) {
                holders[columns[first + k]] = 0;
                holders[columns[second + k]] = 0;
            }
        }

        private int collect(int firstEdge, int pooled) {
            for (int edge = firstEdge; edge < firstEdge + degree; edge++) {
                if (holders[columns[edge]] == 1) {
                    pool[pooled++] = columns[edge];
                }
            }
            return pooled;
        }

        private int deal(int firstEdge, int dealt) {
            for (int edge = firstEdge; edge < firstEdge + degree; edge++) {
                if (holders[columns[edge]] == 1) {
                    columns[edge] = pool[dealt++];
                }
            }
            return dealt;
        }

        private static void swap(int[] values, int one, int other) {
            int value = values[one];
            values[one] = values[other];
            values[other] = value;
        }
    }
}
