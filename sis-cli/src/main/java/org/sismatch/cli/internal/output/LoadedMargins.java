package org.sismatch.cli.internal.output;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.Margins;

/**
 * The tables or graphs that a command is about, in the place of matchings.
 *
 * @param partners how many each vertex has, if the user asked in those terms
 */
public record LoadedMargins(Margins margins, OptionalInt partners) {
    /** What one of them is called. */
    String noun() {
        return partners.isPresent() ? "assignment" : margins.kind() == Margins.Kind.GRAPH ? "graph" : "table";
    }

    /** Whether one of them is best shown as a list of edges. */
    boolean isEdgeList() {
        return partners.isPresent() || margins.kind() == Margins.Kind.GRAPH;
    }

    /** Which ones they are. */
    String summary() {
        if (partners.isPresent()) {
            return Words.counted(partners.getAsInt(), "partner") + " each";
        }
        String which = switch (margins.kind()) {
            case BINARY -> "0/1 tables with these sums";
            case INTEGER -> "tables of counts with these sums, uniform law";
            case HYPERGEOMETRIC -> "tables of counts with these sums, hypergeometric law";
            case GRAPH -> "simple graphs with these degrees";
        };
        return margins + "; " + which
                + margins.allowed()
                        .map(cells -> ", within "
                                + (margins.kind() == Margins.Kind.GRAPH
                                        ? Words.counted(cells.edges() / 2, "allowed pair")
                                        : Words.counted(cells.edges(), "allowed cell")))
                        .orElse("");
    }

    /** A graph with the names of the rows and the columns. */
    Graph names() {
        return margins.observed()
                .or(margins::allowed)
                .orElseGet(
                        () -> Graph.builder(margins.rows(), margins.columns()).build());
    }

    /** The columns of a row's edges. An undirected edge is listed from its first vertex only. */
    int[] partnersOf(Graph drawn, int row) {
        return IntStream.range(drawn.firstEdge(row), drawn.endEdge(row))
                .map(drawn::column)
                .filter(column -> column > row || margins.kind() != Margins.Kind.GRAPH)
                .toArray();
    }

    /** A row of a table, with its zeros. */
    static int[] entries(Graph table, int row) {
        int[] entries = new int[table.columns()];
        for (int edge = table.firstEdge(row); edge < table.endEdge(row); edge++) {
            entries[table.column(edge)] = (int) table.weight(edge);
        }
        return entries;
    }

    void addTo(JsonObject json) {
        json.put(
                        "margins",
                        margins.kind() == Margins.Kind.GRAPH
                                ? "degrees"
                                : margins.kind().hasCounts() ? "integer" : "binary")
                .put("law", margins.kind() == Margins.Kind.HYPERGEOMETRIC ? "hypergeometric" : "uniform");
    }
}
