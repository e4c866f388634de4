package org.sismatch.families.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.api.Weighting;
import org.sismatch.families.internal.binary.StoredMatrix;
import org.sismatch.families.internal.binary.StoredMatrix.Named;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.TableSettings;

/** Makes a graph of a matrix in a binary file. */
final class StoredMatrices {
    private static final int MOST_NAMED = 10;

    private StoredMatrices() {}

    /** Reads the matrix of this number, from 1; or for 0, the only one that is no scalar or vector. */
    static Graph read(GraphFormat.Input input, List<Named> all, int number, String format) throws IOException {
        if (all.isEmpty()) {
            throw new InputException("the file holds no two-dimensional array of numbers");
        }
        List<Named> fitting = all.stream()
                .filter(each -> all.size() == 1 || Math.min(each.rows(), each.columns()) > 1)
                .toList();
        // SuiteSparse stores right-hand sides and coordinates beside its matrix.
        if (fitting.stream().anyMatch(each -> each.name().equals("Problem.A"))) {
            fitting = fitting.stream()
                    .filter(each -> each.name().equals("Problem.A"))
                    .toList();
        }
        if (number > all.size() || (number == 0 && fitting.size() != 1)) {
            throw new InputException("choose one of the file's matrices with " + TableSettings.flagOf(format)
                    + "array=N: "
                    + IntStream.range(0, Math.min(all.size(), MOST_NAMED))
                            .mapToObj(at -> (at + 1) + " for "
                                    + Row.quote(all.get(at).name()) + " ("
                                    + all.get(at).rows() + " x " + all.get(at).columns() + ")")
                            .collect(Collectors.joining(", ")));
        }
        Named chosen = number == 0 ? fitting.get(0) : all.get(number - 1);
        if (all.size() > 1) {
            input.note("read the array " + Row.quote(chosen.name()));
        }
        return read(input, chosen.opener().open());
    }

    /** Entries of a sparse matrix that share a place add up, as they do in SciPy. */
    static Graph read(GraphFormat.Input input, StoredMatrix matrix) throws IOException {
        Weigher weigher = new Weigher(input);
        GraphBuilder graph = weigher.builder(matrix.rows(), matrix.columns());
        Entries entries = new Entries();
        Entry entry = new Entry();
        double usualForNoEdge =
                input.weighting() == Weighting.LOG ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        matrix.walk().through((row, column, real, imaginary, digits) -> {
            if (weigher.isLogarithmic() && !Double.isFinite(real) && real != usualForNoEdge) {
                input.note(real + " was read as no edge");
            }
            entry.set(real, imaginary, digits);
            if (!matrix.sparse()) {
                weigher.add(graph, row, column, entry);
            } else if (weigher.isLogarithmic() || !entry.isZero()) {
                entries.add(row, column, entry);
            }
        });
        entries.drainInto(graph, matrix.rows(), Symmetry.GENERAL, weigher, new Repeats(entries, "sum", input));
        if (!matrix.sparse()
                && matrix.columns() <= 3
                && matrix.rows() > Math.max(3, matrix.columns())
                && matrix.columns() > 1) {
            input.note("the array was read as a matrix; if each row is an edge, save it as text and use --format "
                    + EdgeListFormat.NAME);
        }
        return graph.build();
    }
}
