package org.sismatch.internal.problem;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.run.Control;

/**
 * A graph reduced to its allowable edges, those that lie in some perfect matching, and transposed if it has more rows
 * than columns. Costs one {@link MaximumMatching} and one {@link StrongComponents}. Vertices keep their numbers.
 */
public final class Support {
    private final Graph original;
    private final Graph graph;
    private final @Nullable HallViolator hallViolator;

    private Support(Graph original, Graph graph, @Nullable HallViolator hallViolator) {
        this.original = original;
        this.graph = graph;
        this.hallViolator = hallViolator;
    }

    /** For a graph that is known to be small. */
    public static Support of(Graph original) {
        return of(original, Control.unlimited(1));
    }

    public static Support of(Graph original, Control control) {
        Graph oriented = original.rows() > original.columns() ? Graphs.transpose(original, control) : original;
        int[] columnOf = MaximumMatching.of(oriented, control);
        int unmatched = -1;
        for (int row = 0; row < columnOf.length; row++) {
            // The unmatched row of least degree tends to give the smallest Hall violator.
            if (columnOf[row] < 0 && (unmatched < 0 || oriented.degree(row) < oriented.degree(unmatched))) {
                unmatched = row;
            }
        }
        if (unmatched >= 0) {
            return new Support(original, oriented, HallViolator.reachableFrom(unmatched, columnOf, oriented, original));
        }
        StrongComponents components = new StrongComponents(oriented, columnOf, control);
        return new Support(original, Graphs.filter(oriented, components::isAllowable, control), null);
    }

    /** The proof that there is no matching, if there is none. */
    public Optional<HallViolator> hallViolator() {
        return Optional.ofNullable(hallViolator);
    }

    /** The reduced graph; refused with the proof if there is no matching. */
    public Graph graph() {
        if (hallViolator != null) {
            throw new InputException("there is no perfect matching: " + hallViolator.explanation());
        }
        return graph;
    }

    public boolean isTransposed() {
        return original.rows() > original.columns();
    }

    /** A matching of the reduced graph as the original's: each row's column or -1. May be the array given. */
    public int[] toOriginal(int[] columns) {
        return isTransposed() ? MaximumMatching.inverse(columns, original.rows()) : columns;
    }
}
