package org.sismatch.cli.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.Margins;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;

/**
 * A graph with the story of where it came from.
 *
 * @param format the name of the format that read it, unless it is a family's
 * @param notes what the reader assumed
 * @param family the spec of the family, if the graph is just as that gives it
 * @param margins the tables or graphs that are meant in the place of matchings
 */
public record LoadedGraph(
        Graph graph,
        String origin,
        Optional<String> format,
        List<String> notes,
        Optional<String> family,
        Optional<LoadedMargins> margins) {
    /** Marks a reader's note about which matchings are meant. */
    private static final String OTHER_READING = "another reading: ";

    public LoadedGraph(
            Graph graph, String origin, Optional<String> format, List<String> notes, Optional<String> family) {
        this(graph, origin, format, notes, family, Optional.empty());
    }

    /** The same input with another question, and what was assumed for that. */
    public LoadedGraph asking(LoadedMargins asked, List<String> more) {
        return new LoadedGraph(
                asked.partners().isPresent() ? graph : asked.names(),
                origin,
                format,
                Stream.concat(notes.stream(), more.stream())
                        .filter(note -> !note.contains(OTHER_READING))
                        .toList(),
                Optional.empty(),
                Optional.of(asked));
    }

    /** The margins that the command is about, unless it is about matchings. */
    public Optional<Margins> tables() {
        return margins.map(LoadedMargins::margins);
    }

    /** What is counted and drawn. */
    public String noun() {
        return margins.map(LoadedMargins::noun).orElse("matching");
    }

    /** Whether the rows and the columns are one set of vertices, so that each edge is listed from both ends. */
    public boolean isUndirected() {
        return tables().map(sums -> sums.kind() == Margins.Kind.GRAPH)
                .orElse(graph.rules().isPairs());
    }

    /** Whether the question is about the cells of tables, and not about edges. */
    public boolean isTable() {
        return margins.filter(asked -> !asked.isEdgeList()).isPresent();
    }

    public LoadedGraph withNote(String note) {
        return new LoadedGraph(
                graph,
                origin,
                format,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                family,
                margins);
    }

    /** The fields that every result about a graph begins with. */
    JsonObject json() {
        JsonObject json = new JsonObject()
                .put("rows", graph.rows())
                .put("columns", graph.columns())
                .put("edges", graph.edges())
                .put("format", format)
                .put("notes", notes);
        margins.ifPresent(asked -> asked.addTo(json));
        return json;
    }

    /** The edges of a symmetric table, without its diagonal and any miss column. */
    private long pairs() {
        long entries = 0;
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                String name = graph.columnName(graph.column(edge));
                entries += name.equals(graph.rowName(row))
                                || graph.rules()
                                        .missColumn()
                                        .filter(name::equals)
                                        .isPresent()
                        ? 0
                        : 1;
            }
        }
        return entries / 2;
    }

    /** Adds what was read, so that a user can tell a misread file at a glance. */
    public TextTable addTo(TextTable details) {
        return details.addInput(described(), notes);
    }

    private String described() {
        return margins.map(asked -> (asked.partners().isPresent() ? ofGraph() + "; " : origin + ": ") + asked.summary())
                .orElseGet(this::ofGraph);
    }

    private String ofGraph() {
        MatchingRules rules = graph.rules();
        String shape = rules.isPairs()
                ? Words.grouped(graph.rows())
                        + (graph.rows() == 1 ? " vertex, " : " vertices, ")
                        + Words.counted(pairs(), rules.isForbidden() ? "excluded pair" : "edge")
                : graph.rows() + " x " + graph.columns() + ", "
                        + Words.counted(graph.edges(), rules.isForbidden() ? "exclusion" : "edge");
        return origin + (rules.equals(MatchingRules.PERFECT) ? "" : ", under " + rules) + ": " + shape + ", "
                + (graph.hasNames() ? "with names" : "no names") + ", "
                + (graph.isWeighted() ? "with weights" : "no weights")
                + (graph.weighting() == Weighting.PLAIN ? "" : " by --weights " + graph.weighting());
    }
}
