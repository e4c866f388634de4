package org.sismatch.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Margins;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.LoadedMargins;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.GraphSource;
import picocli.CommandLine.Option;

/** The options that ask about tables with fixed margins, graphs with given degrees, or several partners each. */
public final class MarginOptions {
    @Option(
            names = "--margins",
            paramLabel = "binary|integer",
            description = "Ask about all tables with the sums of FILE: of 0 and 1, or of counts.")
    private @Nullable String margins;

    @Option(
            names = "--row-sums",
            paramLabel = "LIST",
            description = "With --margins, in place of FILE. 5,3x2 is 5, 2, 2, 2.")
    private @Nullable String rowSums;

    @Option(names = "--column-sums", paramLabel = "LIST", description = "Goes with --row-sums.")
    private @Nullable String columnSums;

    @Option(
            names = "--law",
            paramLabel = "NAME",
            description = "For integer margins: uniform, or hypergeometric as in Fisher's test. Default: uniform.")
    private @Nullable String law;

    @Option(
            names = "--allowed",
            paramLabel = "FILE",
            description = "With --margins or --degrees: only the cells that are not 0 in this file may be filled.")
    private @Nullable String allowed;

    @Option(
            names = "--degrees",
            description = "Ask about all simple graphs with the degrees of the undirected graph in FILE.")
    private boolean degrees;

    @Option(
            names = "--degree-sequence",
            paramLabel = "LIST",
            description = "The same with these degrees, in place of FILE.")
    private @Nullable String degreeSequence;

    @Option(
            names = "--partners",
            paramLabel = "K",
            description = "Each vertex has K different partners, in place of one.")
    private @Nullable String partners;

    /** What the command is about: the graph's matchings, unless one of these options says otherwise. */
    public LoadedGraph load(GraphOptions source, Sis sis, Terminal terminal) {
        boolean graphs = degrees || degreeSequence != null;
        refuseContradictions(graphs);
        if (partners != null) {
            int each = (int) Typed.whole("--partners", partners, 1, Graph.MAX_SIDE);
            LoadedGraph loaded = source.load(sis, terminal);
            return loaded.asking(
                    new LoadedMargins(sis.partners(loaded.graph(), each), OptionalInt.of(each)), List.of());
        }
        if (margins == null && !graphs) {
            return source.load(sis, terminal);
        }
        Margins.Kind kind = graphs ? Margins.Kind.GRAPH : kind();
        List<String> notes = new ArrayList<>();
        boolean typed = rowSums != null || degreeSequence != null;
        if (typed == source.isGiven()) {
            String lists = graphs ? "--degree-sequence" : "--row-sums and --column-sums";
            throw new InputException("give a FILE or " + lists + (typed ? ", not both" : ""));
        }
        if (typed) {
            source.refuseOptionsOfInput();
            Margins sums = withAllowed(ofLists(kind), sis, notes);
            Graph blank = Graph.builder(sums.rows(), sums.columns()).build();
            return new LoadedGraph(
                            blank,
                            graphs ? "the degrees given" : "the sums given",
                            Optional.empty(),
                            List.of(),
                            Optional.empty())
                    .asking(new LoadedMargins(sums, OptionalInt.empty()), notes);
        }
        LoadedGraph loaded = graphs
                ? source.loadUndirected(sis, terminal)
                : kind.hasCounts() ? source.loadTable(sis, terminal) : source.load(sis, terminal);
        Margins observed = withAllowed(ofFile(kind, loaded.graph(), source, sis, notes), sis, notes);
        return loaded.asking(new LoadedMargins(observed, OptionalInt.empty()), notes);
    }

    private void refuseContradictions(boolean graphs) {
        if (Stream.of(margins != null, graphs, partners != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException("--margins, --degrees and --partners ask different questions; give one of them");
        }
        if ((rowSums != null || columnSums != null) && (margins == null || rowSums == null || columnSums == null)) {
            throw new InputException(
                    "--row-sums and --column-sums go together, with --margins binary or --margins integer");
        }
        if (law != null && !"integer".equals(margins)) {
            throw new InputException(
                    "--law goes with --margins integer; under fixed margins all 0/1 tables and graphs are equally likely");
        }
        if (allowed != null && margins == null && !graphs) {
            throw new InputException("--allowed goes with --margins or --degrees");
        }
    }

    private Margins.Kind kind() {
        if (!"binary".equals(margins) && !"integer".equals(margins)) {
            throw new InputException("--margins must be binary or integer, but is '" + margins + "'");
        }
        if (law != null && !law.equals("uniform") && !law.equals("hypergeometric")) {
            throw new InputException("--law must be uniform or hypergeometric, but is '" + law + "'");
        }
        return "binary".equals(margins)
                ? Margins.Kind.BINARY
                : "hypergeometric".equals(law) ? Margins.Kind.HYPERGEOMETRIC : Margins.Kind.INTEGER;
    }

    private Margins ofLists(Margins.Kind kind) {
        if (degreeSequence != null) {
            int[] sequence = list("--degree-sequence", degreeSequence);
            return Margins.of(kind, sequence, sequence);
        }
        return Margins.of(
                kind,
                list("--row-sums", Objects.requireNonNull(rowSums)),
                list("--column-sums", Objects.requireNonNull(columnSums)));
    }

    private static Margins ofFile(Margins.Kind kind, Graph table, GraphOptions source, Sis sis, List<String> notes) {
        MatchingRules expected = kind == Margins.Kind.GRAPH ? MatchingRules.PERFECT.withPairs() : MatchingRules.PERFECT;
        if (!table.rules().equals(expected) || table.weighting() != Weighting.PLAIN) {
            throw new InputException(
                    (table.rules().equals(expected)
                                    ? "--weights"
                                    : table.rules().toString())
                            + " is about matchings, and does not go with --margins or --degrees. To exclude cells, use --allowed");
        }
        if (kind == Margins.Kind.GRAPH) {
            if (table.isWeighted()) {
                notes.add("the edges' weights were ignored");
            }
            return sis.degrees(table);
        }
        Margins found = Margins.of(kind, table);
        TotalsCheck.of(table, !kind.hasCounts(), source.namesFormat(), notes::add);
        if (kind == Margins.Kind.BINARY && table.isWeighted()) {
            notes.add("entries above 1 were read as presence");
        }
        return found;
    }

    private Margins withAllowed(Margins sums, Sis sis, List<String> notes) {
        if (allowed == null) {
            return sums;
        }
        GraphSource file = GraphSource.of(Typed.path(allowed)).withNotes(note -> notes.add("--allowed: " + note));
        return sums.withAllowed(
                sums.kind() == Margins.Kind.GRAPH
                        ? sis.degrees(sis.parse(file.withRules(MatchingRules.PERFECT.withPairs()), "edges")
                                        .value())
                                .observed()
                                .orElseThrow()
                        : sis.parse(file, "table").value());
    }

    /** Whole numbers between commas, where 3x2 is three times the number 2. */
    private static int[] list(String option, String text) {
        IntStream.Builder sums = IntStream.builder();
        long length = 0;
        for (String item : text.split(",", -1)) {
            int times = item.indexOf('x');
            long copies = times < 0
                    ? 1
                    : Typed.whole("a number of copies in " + option, item.substring(0, times), 1, Graph.MAX_SIDE);
            int sum = Typed.integer("each number in " + option, item.substring(times + 1));
            length += copies;
            if (length > Graph.MAX_SIDE) {
                throw new InputException(option + " has more than " + Graph.MAX_SIDE + " numbers, which is the limit");
            }
            IntStream.range(0, (int) copies).forEach(copy -> sums.add(sum));
        }
        return sums.build().toArray();
    }
}
