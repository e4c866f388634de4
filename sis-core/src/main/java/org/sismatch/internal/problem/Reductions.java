package org.sismatch.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.internal.run.Control;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;

/** Reduces a graph under its {@link MatchingRules}. */
public final class Reductions {
    private Reductions() {}

    /** The problem as the run's method needs it. A sampler that the user names gets it as one block, in the user's order. */
    public static Reduction of(Graph graph, Settings settings, Control control) {
        // The other samplers need every edge.
        boolean mayBeImplicit = splits(settings.method())
                || (settings.method() == Method.SIS
                        && settings.order().isEmpty()
                        && settings.proposal().isEmpty());
        return (mayBeImplicit ? ForbiddenReduction.implicit(graph, control) : Optional.<Reduction>empty())
                .orElseGet(() -> explicit(graph, settings.method(), control));
    }

    /** The same for a question about each edge, which needs the complement of any exclusions however large it is. */
    public static Reduction explicit(Graph graph, Method method, Control control) {
        Graph allowed = graph.rules().isForbidden() ? ForbiddenReduction.complement(graph, control) : graph;
        boolean split = splits(method);
        return graph.rules().isPairs()
                ? new PairReduction(allowed, split, control)
                : BipartiteReduction.of(allowed, split, control);
    }

    /** Whether a method takes the blocks one by one. */
    public static boolean splits(Method method) {
        return method == Method.AUTO || method == Method.EXACT;
    }

    /** The index of the column that holds each row's weight of staying unmatched; -1 if the rules name none. */
    public static int missColumn(Graph graph) {
        return graph.rules()
                .missColumn()
                .map(name -> {
                    int[] named = IntStream.range(0, graph.columns())
                            .filter(column -> graph.columnName(column).equals(name))
                            .toArray();
                    if (named.length != 1) {
                        List<String> names = IntStream.range(0, graph.columns())
                                .mapToObj(graph::columnName)
                                .toList();
                        throw new InputException("--miss-column needs one column called '" + name + "', but there are "
                                + named.length + " among: " + ShortList.of(names));
                    }
                    return named[0];
                })
                .orElse(-1);
    }
}
