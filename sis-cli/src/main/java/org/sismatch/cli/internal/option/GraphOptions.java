package org.sismatch.cli.internal.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.GraphSource;
import org.sismatch.result.Parsed;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where the graph comes from: a file, standard input or a family. */
public final class GraphOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The matrix, table or edge list; - for standard input.")
    private @Nullable String file;

    @Option(
            names = "--family",
            paramLabel = "SPEC",
            description =
                    "A graph family in place of a file, such as fibonacci:n=200,t=2. Repeatable in compare and analyze.")
    private List<String> families = new ArrayList<>();

    @Option(
            names = "-n",
            paramLabel = "N",
            description = "Short for the family's parameter n. In compare and analyze, a list such as 20,50,100.")
    private List<String> sizes = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "SPEC",
            description = "The file's format, in place of the guess from its name and content.")
    private @Nullable String format;

    @Option(names = "--pattern", description = "Treat every non-zero entry as an edge of weight 1.")
    private boolean pattern;

    @Option(
            names = "--weights",
            paramLabel = "RULE",
            description =
                    "How an entry x gives its weight: absolute for |x|, squared for |x|^2, log for e^x, cost for e^-x.")
    private String weights = Weighting.PLAIN.toString();

    @Option(
            names = "--names",
            paramLabel = "FILE",
            description = "For an edge list: everyone, one on each line, including those whom the list does not name.")
    private @Nullable String names;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    boolean isGiven() {
        return file != null || !families.isEmpty();
    }

    /** For a question without an input, which these options would not change. */
    void refuseOptionsOfInput() {
        if (!sizes.isEmpty()
                || format != null
                || names != null
                || pattern
                || weighting() != Weighting.PLAIN
                || !rules.rules().equals(MatchingRules.PERFECT)) {
            throw new InputException(
                    "options that say how to read a FILE or a family, such as --format or --pairs, do not go with a list of sums");
        }
    }

    boolean namesFormat() {
        return format != null;
    }

    public LoadedGraph load(Sis sis, Terminal terminal) {
        return load(sis, terminal, rules.rules(), "");
    }

    /** Every combination of a family and a size; none for a file. */
    public List<FamilySize> families(Sis sis) {
        if (file != null && !families.isEmpty()) {
            throw new InputException("give a FILE or --family, not both");
        }
        return FamilySize.all(
                families,
                sizes.stream()
                        .flatMap(list -> Arrays.stream(list.split(",", -1)))
                        .toList(),
                sis);
    }

    /** The graph of one of the {@link #families}. */
    public LoadedGraph load(Sis sis, FamilySize family) {
        return build(sis, family.spec(), rules.rules());
    }

    /** Reads an input that may be a table or an edge list as a table. */
    LoadedGraph loadTable(Sis sis, Terminal terminal) {
        return load(sis, terminal, rules.rules(), "table");
    }

    /** Reads the input as an undirected graph, whether or not that was asked for. */
    LoadedGraph loadUndirected(Sis sis, Terminal terminal) {
        return load(sis, terminal, rules.rules().withPairs(), "edges");
    }

    private LoadedGraph load(Sis sis, Terminal terminal, MatchingRules meant, String preferredFormat) {
        List<FamilySize> named = families(sis);
        if (named.size() > 1) {
            throw new InputException(
                    "this command takes one graph; only compare and analyze take several --family, or a list for -n");
        }
        if (!named.isEmpty()) {
            return build(sis, named.get(0).spec(), meant);
        }
        if (file == null) {
            throw new InputException("give a FILE (- for standard input), or a --family such as fibonacci:n=200");
        }
        if (!sizes.isEmpty()) {
            throw new InputException("-n goes with --family, not with a file");
        }
        GraphSource source =
                Typed.source(file, format, terminal).withWeighting(weighting()).withRules(meant);
        source = names == null ? source : source.withNames(GraphSource.of(Typed.path(names)));
        Parsed<Graph> parsed = sis.parse(pattern ? source.asPattern() : source, preferredFormat);
        String origin = Typed.origin(file) + ", read as " + parsed.format();
        return new LoadedGraph(parsed.value(), origin, Optional.of(parsed.format()), parsed.notes(), Optional.empty());
    }

    private Weighting weighting() {
        for (Weighting weighting : Weighting.values()) {
            if (weighting.toString().equalsIgnoreCase(weights)) {
                return weighting;
            }
        }
        throw new InputException("--weights must be absolute, squared, log or cost, but is '" + weights + "'");
    }

    private LoadedGraph build(Sis sis, String spec, MatchingRules meant) {
        if (format != null || names != null) {
            throw new InputException(
                    (format != null ? "--format" : "--names") + " goes with a file, not with --family");
        }
        Graph given = sis.family(spec);
        boolean unweighs = pattern && given.isWeighted();
        Graph graph = (unweighs
                        ? given.pattern()
                        : pattern || weighting() == Weighting.PLAIN ? given : given.weighted(weighting()))
                .withRules(meant);
        return new LoadedGraph(
                graph,
                unweighs ? "the pattern of " + spec : spec,
                Optional.empty(),
                List.of(),
                Optional.of(spec).filter(same -> graph.equals(given)));
    }
}
