package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** Domino tilings of a rectangle. With an odd number of cells the last column has no edges, so the count is 0. */
@AutoService(GraphFamily.class)
public final class GridFamily implements GraphFamily {
    private static final double MAX_WORK = 1e12;
    private static final Parameter<Integer> WIDTH = Sizes.positive("width", "the cells in a line", 2 * Graph.MAX_SIDE);
    private static final Parameter<Integer> HEIGHT =
            Sizes.positive("height", "the number of lines", 2 * Graph.MAX_SIDE);

    @Override
    public String name() {
        return "grid";
    }

    @Override
    public String description() {
        return "Domino tilings of a rectangle";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WIDTH, HEIGHT);
    }

    @Override
    public Graph graph(Arguments arguments) {
        int width = arguments.get(WIDTH);
        int height = arguments.get(HEIGHT);
        double cells = (double) width * height;
        return new Region(height, y -> 0, y -> width)
                .squares(Sizes.square(Math.ceil(cells / 2), 2 * cells - width - height));
    }

    /**
     * Kasteleyn's product in whole numbers: the count's square is |det F(B)|, where B is the adjacency matrix of a path
     * along the short side, and F is the Fibonacci polynomial whose degree is the long side.
     */
    @Override
    public Optional<BigInteger> count(Arguments arguments) {
        int across = Math.min(arguments.get(WIDTH), arguments.get(HEIGHT));
        int along = Math.max(arguments.get(WIDTH), arguments.get(HEIGHT));
        if (across % 2 == 1 && along % 2 == 1) {
            return Optional.of(BigInteger.ZERO);
        }
        if (Math.pow(across, 4) * along * along > MAX_WORK || along > Counts.MAX_ROWS) {
            return Optional.empty();
        }
        BigInteger[][] previous = matrix(across, (i, j) -> BigInteger.ZERO);
        BigInteger[][] current = matrix(across, (i, j) -> i.equals(j) ? BigInteger.ONE : BigInteger.ZERO);
        for (int degree = 0; degree < along; degree++) {
            BigInteger[][] older = previous;
            BigInteger[][] old = current;
            current = matrix(
                    across,
                    (i, j) -> older[i][j]
                            .add(i > 0 ? old[i - 1][j] : BigInteger.ZERO)
                            .add(i + 1 < across ? old[i + 1][j] : BigInteger.ZERO));
            previous = old;
        }
        return Optional.of(absoluteDeterminant(current).sqrt());
    }

    private static BigInteger[][] matrix(int size, BiFunction<Integer, Integer, BigInteger> entry) {
        BigInteger[][] matrix = new BigInteger[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = entry.apply(i, j);
            }
        }
        return matrix;
    }

    /** Bareiss's elimination without fractions, for a matrix that is not singular. */
    private static BigInteger absoluteDeterminant(BigInteger[][] matrix) {
        BigInteger divisor = BigInteger.ONE;
        for (int k = 0; k < matrix.length; k++) {
            for (int other = k + 1; matrix[k][k].signum() == 0; other++) {
                Collections.swap(Arrays.asList(matrix), k, other);
            }
            for (int i = k + 1; i < matrix.length; i++) {
                for (int j = k + 1; j < matrix.length; j++) {
                    matrix[i][j] = matrix[i][j]
                            .multiply(matrix[k][k])
                            .subtract(matrix[i][k].multiply(matrix[k][j]))
                            .divide(divisor);
                }
            }
            divisor = matrix[k][k];
        }
        return divisor.abs();
    }
}
