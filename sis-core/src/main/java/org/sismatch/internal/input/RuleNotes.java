package org.sismatch.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.MatchingRules;
import org.sismatch.internal.problem.Adjacency;
import org.sismatch.internal.problem.MaximumMatching;
import org.sismatch.internal.problem.TrueWeights;

/**
 * Notes on how the matching rules meet an input: what they made of it, where a user might expect otherwise; and any sign
 * that other rules were meant, with the flag for those.
 */
final class RuleNotes {
    private static final Pattern MISSED = Pattern.compile(
            "(?i)miss|missed([ _-]?detections?)?|misdetect(ed|ion)|un(matched|assigned|detected)|no[ _-]?(match|detection)|none");

    private RuleNotes() {}

    static List<String> of(Graph graph, boolean isEdgeList) {
        List<String> notes = new ArrayList<>(applied(graph, isEdgeList));
        // These start alike, so that a question about something other than matchings can leave them out.
        signs(graph, isEdgeList).forEach(sign -> notes.add("another reading: " + sign));
        return notes;
    }

    /** Refuses a graph whose shape does not fit the rules. */
    private static List<String> applied(Graph graph, boolean isEdgeList) {
        MatchingRules rules = graph.rules();
        if (rules.isPairs()) {
            int[] vertexOf = Adjacency.verticesOf(graph);
            boolean loops = IntStream.range(0, vertexOf.length)
                    .anyMatch(column -> vertexOf[column] >= 0 && graph.edge(vertexOf[column], column) >= 0);
            return loops ? List.of("the diagonal was ignored, since nobody is their own partner") : List.of();
        }
        if (!rules.isForbidden() || rules.isSelfAllowed() || graph.rows() == 0) {
            return List.of();
        }
        if (graph.hasNames() ? Arrays.stream(graph.namesakes()).anyMatch(row -> row >= 0) : isEdgeList) {
            return List.of("nobody is matched to themselves; --allow-self allows that");
        }
        return graph.hasNames() || graph.rows() != graph.columns()
                ? List.of()
                : List.of("without names, the diagonal is excluded only where the table says so");
    }

    private static List<String> signs(Graph graph, boolean isEdgeList) {
        MatchingRules rules = graph.rules();
        List<String> notes = new ArrayList<>();
        if (!rules.isPairs() && !rules.isForbidden()) {
            asPairs(graph.withNegligibleEdges(), isEdgeList)
                    .ifPresent(sign -> notes.add(sign + "; to pair its vertices among themselves, add --pairs"));
        }
        if (rules.isPartial()) {
            return notes;
        }
        IntStream.range(0, graph.hasNames() ? graph.columns() : 0)
                .mapToObj(graph::columnName)
                .filter(MISSED.asMatchPredicate())
                .findFirst()
                .ifPresent(name -> notes.add(
                        "only one row can take the column '" + name + "'; if it stands for no match, add --miss-column "
                                + (name.contains(" ") ? '"' + name + '"' : name)));
        int spare = Math.abs(graph.rows() - graph.columns());
        if (!rules.isPairs() && spare > 0) {
            notes.add("the sides are unequal, so each matching leaves " + spare
                    + (graph.rows() > graph.columns() ? " row" : " column") + (spare == 1 ? "" : "s")
                    + " unmatched; if all must be matched, there is none");
        }
        return notes;
    }

    /** What makes a graph look undirected, if anything does. */
    private static Optional<String> asPairs(Graph graph, boolean isEdgeList) {
        if (graph.edges() == 0 || (!isEdgeList && graph.rows() != graph.columns())) {
            return Optional.empty();
        }
        int[] rowOf = graph.hasNames()
                ? graph.namesakes()
                : IntStream.range(0, graph.columns())
                        .map(column -> column < graph.rows() ? column : -1)
                        .toArray();
        int[] columnOf = MaximumMatching.inverse(rowOf, graph.rows());
        BitSet onBothSides = new BitSet();
        boolean symmetric = true;
        boolean once = isEdgeList;
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                int other = rowOf[graph.column(edge)];
                int mirror = other < 0 || columnOf[row] < 0 ? -1 : graph.edge(other, columnOf[row]);
                symmetric &= mirror >= 0 && TrueWeights.areEqual(graph, edge, mirror);
                once &= mirror < 0;
                if (other == row || (!symmetric && !once)) {
                    return Optional.empty();
                }
                if (other >= 0 && graph.degree(other) > 0) {
                    onBothSides.set(other);
                }
            }
        }
        if (symmetric) {
            return Optional.of(
                    isEdgeList ? "the list has each pair both ways" : "the table is symmetric with an empty diagonal");
        }
        // Two sides may share a name or two by chance.
        long left = IntStream.range(0, graph.rows())
                .filter(row -> graph.degree(row) > 0)
                .count();
        return 3L * onBothSides.cardinality() >= left
                ? Optional.of("the list is over one set of names, and has each pair once")
                : Optional.empty();
    }
}
