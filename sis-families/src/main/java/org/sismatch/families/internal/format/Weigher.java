package org.sismatch.families.internal.format;

import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.api.Weighting;

/** Turns the entries of every bundled format into edges, under the user's {@code --weights} and {@code --pattern}. */
final class Weigher {
    private static final String OFFER =
            "; for matchings, add --weights absolute for its absolute value (or squared), or --pattern to count every non-zero entry as an edge, or keep it with sis permanent";

    private final Weighting weighting;
    private final boolean pattern;
    private final GraphFormat.@Nullable SignedEntries signed;

    Weigher(GraphFormat.Input input) {
        weighting = input.weighting();
        pattern = input.pattern();
        signed = input.signedEntries().orElse(null);
    }

    GraphBuilder builder(int rows, int columns) {
        return Graph.builder(rows, columns).weighting(weighting);
    }

    boolean isLogarithmic() {
        return weighting.isLogarithmic();
    }

    /** Whether the entries themselves are wanted, whatever their sign. */
    boolean isSigned() {
        return signed != null;
    }

    /** The entry of a place without an edge. */
    double none() {
        return isLogarithmic() ? Double.NEGATIVE_INFINITY : 0;
    }

    boolean isEdge(Entry entry) {
        return isLogarithmic() ? Double.isFinite(entry.real) : !entry.isZero();
    }

    /** Why an entry gives no weight, as the end of a sentence about it; null if it gives one. */
    @Nullable
    String objection(Entry entry) {
        if (isLogarithmic()) {
            return entry.imaginary == 0 ? null : "is complex, but under --weights " + weighting + " an entry cannot be";
        }
        if (!Double.isFinite(entry.real) || !Double.isFinite(entry.imaginary)) {
            return notFinite();
        }
        if (pattern || signed != null || weighting != Weighting.PLAIN) {
            return null;
        }
        if (entry.imaginary != 0) {
            return "is complex, but a weight cannot be" + OFFER;
        }
        return entry.real < 0
                ? "is negative, but a weight cannot be" + OFFER + "; for logarithms, use --weights log"
                : null;
    }

    String notFinite() {
        return signed != null
                ? "is not a finite number"
                : "is not a finite number; write 0 for no edge, or add --weights log or --weights cost if the entries are logarithms or costs";
    }

    /** Adds an entry's edge, if it has one. */
    void add(GraphBuilder graph, int row, int column, Entry entry) {
        String objection = objection(entry);
        if (objection != null) {
            throw new InputException("the entry in row " + (row + 1) + ", column " + (column + 1) + " " + objection);
        }
        if (!isEdge(entry)) {
            return;
        }
        if (signed != null) {
            graph.add(row, column);
            signed.accept(
                    row, column, entry.digits == null ? Double.valueOf(entry.real) : entry.digits, entry.imaginary);
        } else if (pattern) {
            graph.add(row, column);
        } else if (entry.imaginary != 0) {
            graph.add(row, column, StrictMath.hypot(entry.real, entry.imaginary));
        } else if (entry.digits == null) {
            graph.add(row, column, entry.real);
        } else {
            graph.add(row, column, entry.digits);
        }
    }
}
