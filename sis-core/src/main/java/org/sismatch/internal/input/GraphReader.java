package org.sismatch.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.plugin.Standing;
import org.sismatch.request.GraphSource;

/** Reads graphs with one named format, or with whichever fits each input best. */
public final class GraphReader {
    private final List<Selection<GraphFormat>> formats;
    private final boolean named;
    private final String preferred;
    private final Function<Selection<GraphFormat>, Standing> standing;
    private Optional<GraphFormat.SignedEntries> signedEntries = Optional.empty();
    private List<String> everyone = List.of();

    /** A reader with one format that was named, or else with all that there are. */
    GraphReader(
            List<Selection<GraphFormat>> formats,
            boolean named,
            String preferred,
            Function<Selection<GraphFormat>, Standing> standing) {
        this.preferred = preferred;
        this.formats = List.copyOf(formats);
        this.named = named;
        this.standing = standing;
    }

    /** Reads a source with the catalog's formats. The format of the preferred name settles what would be ambiguous. */
    public static Reading read(Catalog catalog, GraphSource request, String preferred) {
        GraphReader reader = of(catalog, request, preferred);
        List<String> notes = new ArrayList<>();
        request.names().ifPresent(names -> reader.everyone = NameList.read(catalog, names, notes::add));
        Reading reading = reader.read(request);
        notes.addAll(0, reading.notes());
        return underRules(reading, request, reader.everyone, notes);
    }

    /** The reader with the formats that a source allows. */
    static GraphReader of(Catalog catalog, GraphSource request, String preferred) {
        List<Selection<GraphFormat>> formats = request.format()
                .map(spec -> List.of(catalog.select(GraphFormat.class, spec)))
                .orElseGet(() -> catalog.all(GraphFormat.class));
        return new GraphReader(
                formats,
                request.format().isPresent(),
                preferred,
                format -> catalog.standing(GraphFormat.class, format));
    }

    /** Has the format that reads an input tell its entries, whatever their sign. */
    GraphReader withSignedEntries(GraphFormat.SignedEntries listener) {
        signedEntries = Optional.of(listener);
        return this;
    }

    private static Reading underRules(Reading reading, GraphSource request, List<String> everyone, List<String> notes) {
        // A format may hold an undirected graph, as a board does.
        MatchingRules rules =
                reading.graph().rules().isPairs() ? request.rules().withPairs() : request.rules();
        if (request.names().isPresent() && !reading.isEdgeList()) {
            throw new InputException("--names goes with an edge list, but the input was read as " + reading.format()
                    + ", which names everyone itself");
        }
        Graph graph = (reading.isEdgeList()
                        ? OneModeGraph.of(reading.graph(), rules, everyone, notes::add)
                        : reading.graph())
                .withRules(rules);
        int negligible = graph.withNegligibleEdges().edges() - graph.edges();
        if (negligible > 0) {
            notes.add("left out " + negligible + (negligible == 1 ? " edge" : " edges")
                    + " that would make a matching over 1e299 times lighter than the heaviest");
        }

        notes.addAll(RuleNotes.of(graph, reading.isEdgeList()));
        return new Reading(graph, reading.format(), List.copyOf(notes), reading.isEdgeList());
    }

    Reading read(GraphSource request) {
        return Source.read(request, source -> source.isWrapped() ? readWrapped(source) : read(choose(source), source));
    }

    /** A third party's format may itself read xz or tar, and then keeps them. */
    private Reading readWrapped(Source wrapped) throws IOException {
        List<Selection<GraphFormat>> others = formats.stream()
                .filter(format -> standing.apply(format) == Standing.THIRD_PARTY)
                .toList();
        Optional<Selection<GraphFormat>> claim = new FormatChoice(others, standing, wrapped).best();
        if (claim.isPresent()) {
            return read(claim.get(), wrapped);
        }
        if (named && !others.isEmpty() && !recognisesContent(wrapped)) {
            return read(others.get(0), wrapped);
        }
        return wrapped.unwrap(inner -> read(choose(inner), inner));
    }

    private boolean recognisesContent(Source wrapped) throws IOException {
        try {
            return wrapped.unwrap(
                    inner -> new FormatChoice(formats, standing, inner).best().isPresent());
        } catch (InputException notOneFile) {
            return false;
        }
    }

    private Selection<GraphFormat> choose(Source source) throws IOException {
        if (named) {
            return formats.get(0);
        }
        try (InputStream in = source.open()) {
            if (in.read() < 0) {
                throw new InputException("the input is empty");
            }
        }
        FormatChoice choice = new FormatChoice(formats, standing, source);
        return choice.best(preferred).orElseThrow(choice::refusal);
    }

    private Reading read(Selection<GraphFormat> format, Source source) throws IOException {
        source.setNames(everyone);
        source.tellEntriesTo(signedEntries);
        Graph graph = FormatChoice.call(format, () -> format.plugin().read(source, format.arguments()));
        if (source.weighting() != Weighting.PLAIN && graph.weighting() == Weighting.PLAIN) {
            if (source.weighting().isLogarithmic() && graph.edges() < (long) graph.rows() * graph.columns()) {
                throw new InputException(
                        "the format " + format.spec()
                                + " does not tell an entry of 0 from a missing one, but under --weights "
                                + source.weighting()
                                + " only the first is an edge; convert the file, or ask the format's author to pass on the weighting");
            }
            graph = graph.weighted(source.weighting());
        }
        graph = source.pattern() ? graph.pattern() : graph;
        return new Reading(graph, format.plugin().name(), source.notes(), source.isEdgeList());
    }
}
