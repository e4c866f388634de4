package org.example.sis;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.sismatch.api.Arguments;
import org.sismatch.api.Estimator;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Parameter;
import org.sismatch.api.Problem;

/**
 * An estimator that draws no matching, by Godsil and Gutman's method: multiply the square root of each entry by an
 * independent number of mean 0 and variance 1, and square the determinant. An estimate costs n^3 / 3 operations.
 */
@AutoService(Estimator.class)
public final class GodsilGutmanEstimator implements Estimator {
    private static final int MAX_ROWS = 2000;
    private static final Parameter<String> FACTORS = Parameter.choice(
                    "factors", "the law of the random factors", "signs", "normal")
            .withDefault("signs");

    @Override
    public String name() {
        return "godsil-gutman";
    }

    @Override
    public String description() {
        return "The squared determinant of the matrix's square roots, with random signs";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FACTORS);
    }

    @Override
    public Plan prepare(Problem problem, Arguments arguments) {
        Graph graph = problem.graph();
        if (graph.rows() != graph.columns() || graph.rows() > MAX_ROWS) {
            throw new InputException("godsil-gutman needs a square matrix of at most " + MAX_ROWS + " rows");
        }
        boolean normal = arguments.get(FACTORS).equals("normal");
        return () -> new Determinants(graph, normal);
    }

    /** The matrix is overwritten by each estimate, so each thread has its own. */
    private static final class Determinants implements Worker {
        private final Graph graph;
        private final boolean normal;
        private final double[][] matrix;
        private long work;

        Determinants(Graph graph, boolean normal) {
            this.graph = graph;
            this.normal = normal;
            matrix = new double[graph.rows()][graph.rows()];
        }

        @Override
        public double logEstimate(RandomGenerator random) {
            for (int row = 0; row < graph.rows(); row++) {
                Arrays.fill(matrix[row], 0);
                for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                    double factor = normal ? random.nextGaussian() : random.nextBoolean() ? 1 : -1;
                    matrix[row][graph.column(edge)] = factor * Math.sqrt(graph.weight(edge));
                }
            }
            work += (long) Math.pow(matrix.length, 3) / 3;
            return 2 * logAbsoluteDeterminant();
        }

        @Override
        public long work() {
            return work;
        }

        /** By Gaussian elimination with partial pivoting. */
        private double logAbsoluteDeterminant() {
            double log = 0;
            for (int step = 0; step < matrix.length; step++) {
                int best = step;
                for (int row = step + 1; row < matrix.length; row++) {
                    best = Math.abs(matrix[row][step]) > Math.abs(matrix[best][step]) ? row : best;
                }
                double[] pivot = matrix[best];
                matrix[best] = matrix[step];
                matrix[step] = pivot;
                if (pivot[step] == 0) {
                    return Double.NEGATIVE_INFINITY;
                }
                log += Math.log(Math.abs(pivot[step]));
                for (int row = step + 1; row < matrix.length; row++) {
                    double multiple = matrix[row][step] / pivot[step];
                    for (int column = step + 1; column < matrix.length; column++) {
                        matrix[row][column] -= multiple * pivot[column];
                    }
                }
            }
            return log;
        }
    }
}
