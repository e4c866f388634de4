package org.sismatch.internal.input;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.internal.problem.MaximumMatching;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.problem.TrueWeights;

/**
 * Reads an edge list as one-mode data, with both ends in one set: people, or atoms. Everyone then has a row and a column, also
 * those whom the list names on one side only.
 */
final class OneModeGraph {
    private final Graph list;
    private final MatchingRules rules;
    private final Map<String, Integer> places = new LinkedHashMap<>();
    private final int missColumn;

    private OneModeGraph(Graph list, MatchingRules rules, List<String> everyone) {
        this.list = list;
        this.rules = rules;
        missColumn = Reductions.missColumn(list.withRules(rules));
        for (String name : everyone) {
            if (places.putIfAbsent(name, places.size()) != null) {
                throw new InputException("--names has '" + name + "' twice");
            }
        }
        IntStream.range(0, list.rows()).mapToObj(list::rowName).forEach(name -> admit(name, everyone));
        IntStream.range(0, list.columns())
                .filter(column -> column != missColumn)
                .mapToObj(list::columnName)
                .forEach(name -> admit(name, everyone));
    }

    /**
     * The list over one set, if the rules or a list of everyone call for that. Exclusions whose two ends share no name, such
     * as people and shifts, keep their two sides.
     */
    static Graph of(Graph list, MatchingRules rules, List<String> everyone, Consumer<String> notes) {
        if (!rules.isPairs() && !rules.isForbidden() && everyone.isEmpty()) {
            return list;
        }
        OneModeGraph set = new OneModeGraph(list.withNegligibleEdges(), rules, everyone);
        if (!rules.isPairs()
                && everyone.isEmpty()
                && set.places.size() == list.rows() + list.columns() - (set.missColumn < 0 ? 0 : 1)) {
            notes.accept(
                    "the two ends share no name, so they are two sides; for one set of people, give everyone with --names");
            return list;
        }
        if (rules.isForbidden() && everyone.isEmpty()) {
            notes.accept("only the " + set.places.size() + " whom it names take part; add others with --names");
        }
        return set.graph(list.hasNames() || !everyone.isEmpty() || set.missColumn >= 0);
    }

    private void admit(String name, List<String> everyone) {
        if (places.putIfAbsent(name, places.size()) == null && !everyone.isEmpty()) {
            throw new InputException("the list names '" + name + "', who is not in --names"
                    + (list.hasNames()
                            ? ""
                            : ". Its numbers count from 1; to take them as written, use --format edges:ids=names"));
        }
    }

    private Graph graph(boolean named) {
        int size = places.size();
        int[] rowAt = IntStream.range(0, list.rows())
                .map(row -> place(list.rowName(row)))
                .toArray();
        int[] columnAt = IntStream.range(0, list.columns())
                .map(column -> column == missColumn ? size : place(list.columnName(column)))
                .toArray();
        int[] rowOfPlace = MaximumMatching.inverse(rowAt, size + 1);
        int[] columnOfPlace = MaximumMatching.inverse(columnAt, size + 1);
        TrueWeights graph = new TrueWeights(list, size, size + (missColumn < 0 ? 0 : 1));
        BitSet loops = new BitSet();
        for (int row = 0; row < list.rows(); row++) {
            for (int edge = list.firstEdge(row); edge < list.endEdge(row); edge++) {
                int from = rowAt[row];
                int to = columnAt[list.column(edge)];
                graph.copy(edge, from, to);
                int back = rowOfPlace[to] < 0 || columnOfPlace[from] < 0
                        ? -1
                        : list.edge(rowOfPlace[to], columnOfPlace[from]);
                if (from == to) {
                    loops.set(from);
                } else if (rules.isPairs() && to < size && back < 0) {
                    graph.copy(edge, to, from);
                } else if (rules.isPairs() && to < size && !TrueWeights.areEqual(list, edge, back)) {
                    throw new InputException("the pair " + list.rowName(row) + ", " + list.columnName(list.column(edge))
                            + " is listed both ways with two weights, but --pairs needs symmetric ones");
                }
            }
        }
        if (named) {
            List<String> names = List.copyOf(places.keySet());
            graph.builder()
                    .rowNames(names)
                    .columnNames(Stream.concat(names.stream(), rules.missColumn().stream())
                            .toList());
        } else if (rules.isForbidden() && !rules.isPairs() && !rules.isSelfAllowed()) {
            // Without names, nothing later can tell that these numbers are one set.
            IntStream.range(0, size).filter(place -> !loops.get(place)).forEach(place -> graph.add(place, place));
        }
        return graph.builder().build();
    }

    private int place(String name) {
        return Objects.requireNonNull(places.get(name));
    }
}
