package org.sismatch;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.InputException;
import org.sismatch.api.Margins;
import org.sismatch.internal.input.GraphReader;
import org.sismatch.internal.input.MatrixReading;
import org.sismatch.internal.input.ObservationReader;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.montecarlo.RunnerProvider;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Families;
import org.sismatch.internal.plugin.FamilyCache;
import org.sismatch.internal.plugin.PluginKind;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Biadjacency;
import org.sismatch.internal.problem.GraphMargins;
import org.sismatch.internal.problem.margins.MarginsReduction;
import org.sismatch.internal.run.Watchdog;
import org.sismatch.internal.study.AnalyzeTask;
import org.sismatch.internal.task.count.CompareTask;
import org.sismatch.internal.task.count.ConditionalCountTask;
import org.sismatch.internal.task.count.CountTask;
import org.sismatch.internal.task.count.GuaranteeTask;
import org.sismatch.internal.task.count.PermanentTask;
import org.sismatch.internal.task.enumerate.MatchingList;
import org.sismatch.internal.task.expect.ExpectTask;
import org.sismatch.internal.task.expect.TableExpectTask;
import org.sismatch.internal.task.independence.IndependenceTask;
import org.sismatch.internal.task.marginals.CellMarginalsTask;
import org.sismatch.internal.task.marginals.MarginalsTask;
import org.sismatch.internal.task.sample.SampleTask;
import org.sismatch.request.GraphSource;
import org.sismatch.request.Matrix;
import org.sismatch.request.Method;
import org.sismatch.request.Observation;
import org.sismatch.request.ObservationColumns;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.result.Analysis;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;
import org.sismatch.result.Draws;
import org.sismatch.result.Expectation;
import org.sismatch.result.Independence;
import org.sismatch.result.Marginals;
import org.sismatch.result.Matchings;
import org.sismatch.result.MatrixPermanent;
import org.sismatch.result.Parsed;
import org.sismatch.result.PluginException;
import org.sismatch.result.PluginInfo;
import org.sismatch.result.PluginProblem;

/**
 * Counts and samples the matchings of a {@link Graph}, and the tables or graphs that have given {@link Margins}.
 *
 * <pre>{@code
 * try (Sis sis = Sis.load()) {
 *     Count count = sis.count(Graph.of(new double[][] {{1, 2}, {3, 4}}));
 *     System.out.println(count); // 10
 * }
 * }</pre>
 *
 * <p>An instance is safe to share between threads, and no thread outlives a call unless a {@linkplain
 * Settings#withGracePeriod grace period} allows it. Wrong input is refused with an {@link InputException}; a plugin that
 * breaks its contract ends the call with a {@link PluginException}. A graph without a perfect matching counts 0, and
 * every other question about it is refused.
 */
public final class Sis implements AutoCloseable {
    private final Catalog catalog;
    private final FamilyCache lastFamily = new FamilyCache();

    /** Opened by the first count. Guarded by this. */
    private @Nullable Runner runner;

    private Sis(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * Finds the plugins on the class path and in the given folders.
     *
     * @param pluginFolders folders of jars, which run with the caller's rights; one jar may stand for a folder
     * @return an instance, which keeps the jars open until it is closed
     * @throws InputException if a folder does not exist
     */
    public static Sis load(Path... pluginFolders) {
        return new Sis(Catalog.load(Sis.class.getClassLoader(), List.of(pluginFolders)));
    }

    /**
     * Lists what is installed.
     *
     * @param kinds such as {@code "families"} or {@code "ordering"}; none stands for all
     * @return the plugins, the bundled ones first, under the plural name of each kind
     * @throws InputException if a kind is unknown
     */
    public Map<String, List<PluginInfo>> plugins(String... kinds) {
        Map<String, List<PluginInfo>> plugins = new LinkedHashMap<>();
        for (PluginKind kind : kinds.length == 0
                ? List.of(PluginKind.values())
                : Arrays.stream(kinds).map(PluginKind::named).toList()) {
            plugins.put(kind.plural(), List.copyOf(catalog.entries(kind)));
        }
        return Collections.unmodifiableMap(plugins);
    }

    /** {@return what is wrong with the jars, and with the providers of the kinds that were listed or used so far} */
    public List<PluginProblem> pluginProblems() {
        return List.copyOf(catalog.problems());
    }

    /** {@return the graph of a family, such as {@code "fibonacci:n=200"}} */
    public Graph family(String spec) {
        return lastFamily.graph(catalog.select(GraphFamily.class, spec));
    }

    /** {@return the count that a family states for its graph, if it knows a formula} */
    public Optional<BigInteger> knownCount(String family) {
        return Families.count(catalog.select(GraphFamily.class, family));
    }

    /** {@return the graph in a file, in the format that its name and content suggest} */
    public Graph read(Path file) {
        return read(GraphSource.of(file));
    }

    /** {@return the graph in a file or a stream} */
    public Graph read(GraphSource source) {
        return parse(source).value();
    }

    /** {@return the graph in a file or a stream, with the format that read it and what that assumed} */
    public Parsed<Graph> parse(GraphSource source) {
        return parse(source, "");
    }

    /**
     * {@return the same, but read in a given format if that is one of several that fit equally well} Three columns of
     * counts, for one, may be a table or an edge list.
     */
    public Parsed<Graph> parse(GraphSource source, String preferredFormat) {
        Parsed<Graph> parsed = GraphReader.read(catalog, source, preferredFormat);
        parsed.notes().forEach(source.notes());
        return parsed;
    }

    /** {@return the matrix in a file or a stream, whose entries may be negative or complex, with how it was read} */
    public Parsed<Matrix> parseMatrix(GraphSource source) {
        Parsed<Matrix> parsed = MatrixReading.of(catalog, source);
        parsed.notes().forEach(source.notes());
        return parsed;
    }

    /**
     * {@return the truncated data in a table with a header: CSV, TSV or a workbook} Dates become seconds since 1970, and
     * two named groups 0 and 1 in alphabetical order. Numbers that differ only past a double's digits become ranks.
     */
    public List<Observation> readObservations(GraphSource table, ObservationColumns columns) {
        return ObservationReader.read(catalog, table, columns);
    }

    /**
     * {@return a graph with the same count that needs no rules and no weighting: a matrix for any program that takes permanents}
     * Exclusions become their complement, each row that may stay unmatched gets a column of its own, and pairs become the
     * rows and columns of their two colours.
     *
     * @throws InputException if there is no such matrix, as for pairs with a cycle of odd length
     */
    public Graph biadjacency(Graph graph) {
        return Biadjacency.of(graph);
    }

    /** {@return the count, exact if that is cheap, and otherwise to 1% or after 60 seconds} */
    public Count count(Graph graph) {
        return count(graph, Settings.defaults());
    }

    /** {@return the number of perfect matchings, or the permanent where edges have weights} */
    public Count count(Graph graph, Settings settings) {
        if (!settings.conditions().isEmpty()) {
            return Watchdog.await(
                    settings, () -> new ConditionalCountTask(catalog, graph, settings, warnings(settings)));
        }
        if (settings.guarantee().isPresent() && settings.method() != Method.EXACT) {
            Runner ranges = runner();
            return Watchdog.await(
                    settings, () -> new GuaranteeTask(catalog, ranges, graph, settings, warnings(settings)).start());
        }
        Runner batches = runner();
        return Watchdog.await(settings, () -> new CountTask(catalog, batches, graph, settings, warnings(settings)));
    }

    /**
     * {@return the permanent of a matrix whose entries may be negative or complex} It is summed like a count by {@link
     * Method#EXACT}, with the settings' time, threads and checkpoint, and is refused if it is out of reach.
     */
    public MatrixPermanent permanent(Matrix matrix, Settings settings) {
        Runner ranges = runner();
        return Watchdog.await(
                settings, () -> PermanentTask.start(catalog, ranges, matrix, settings, warnings(settings)));
    }

    /**
     * {@return how samplers do on a graph} Each gets the budgets of samples and error, and an equal share of the time. One
     * that declines the graph or fails is left out with a warning, unless all do.
     */
    public Comparison compare(Graph graph, Samplers samplers, Settings settings) {
        return new CompareTask(catalog, graph, samplers, settings).finish();
    }

    /** {@return how many samples the settings' ordering and proposal need on a graph} */
    public Analysis analyze(Graph graph, Settings settings) {
        return Watchdog.await(settings, () -> new AnalyzeTask(catalog).start(graph, Optional.empty(), settings));
    }

    /** {@return the same for a family's graph, with the constants mu and sigma squared if the family has a size n} */
    public Analysis analyze(String family, Settings settings) {
        Selection<GraphFamily> selected = catalog.select(GraphFamily.class, family);
        Graph graph = lastFamily.graph(selected);
        return Watchdog.await(settings, () -> new AnalyzeTask(catalog).start(graph, Optional.of(selected), settings));
    }

    /**
     * {@return so many random matchings: uniform, or in proportion to weight where edges have weights} They are exact
     * where the graph allows, and otherwise resampled, which their accuracy tells.
     */
    public Draws sample(Graph graph, long draws, Settings settings) {
        return Watchdog.await(settings, () -> new SampleTask(catalog).draws(graph, draws, settings));
    }

    /** {@return so many raw draws of a sampler, each with its weight; the mean weight is the permanent} */
    public Draws sampleWeighted(Graph graph, long draws, Settings settings) {
        return Watchdog.await(settings, () -> new SampleTask(catalog).weightedDraws(graph, draws, settings));
    }

    /** {@return the law of a statistic, such as {@code "fixed-points"}, on a random matching} */
    public Expectation expect(Graph graph, String statistic, Settings settings) {
        return expect(graph, statistic, OptionalDouble.empty(), settings);
    }

    /** {@return the law of a statistic, and the tail probabilities of an observed value} */
    public Expectation expect(Graph graph, String statistic, double observed, Settings settings) {
        return expect(graph, statistic, OptionalDouble.of(observed), settings);
    }

    private Expectation expect(Graph graph, String statistic, OptionalDouble observed, Settings settings) {
        return Watchdog.await(settings, () -> new ExpectTask(catalog).start(graph, statistic, observed, settings));
    }

    /** {@return each edge's probability of being in a random matching} */
    public Marginals marginals(Graph graph, Settings settings) {
        return Watchdog.await(settings, () -> new MarginalsTask(catalog).start(graph, settings));
    }

    /** {@return every matching, with polynomial delay and in memory that does not grow} There may be none. */
    public Matchings enumerate(Graph graph, Settings settings) {
        return new MatchingList(catalog, graph, false, settings, counted -> count(counted, settings));
    }

    /** {@return every matching from the heaviest down, by Murty's method} Memory grows with each one that is taken. */
    public Matchings enumerateByWeight(Graph graph, Settings settings) {
        return new MatchingList(catalog, graph, true, settings, counted -> count(counted, settings));
    }

    /** {@return the simple graphs with the degrees of an undirected one} Its weights and its diagonal are ignored. */
    public Margins degrees(Graph symmetric) {
        return GraphMargins.degrees(symmetric);
    }

    /** {@return the ways to give each vertex of a graph so many different partners, under the graph's rules} */
    public Margins partners(Graph graph, int partners) {
        return GraphMargins.partners(graph, partners);
    }

    /** {@return the number of tables or graphs with these margins, whatever their law} */
    public Count count(Margins margins, Settings settings) {
        Runner batches = runner();
        return Watchdog.await(
                settings, () -> CountTask.ofTables(catalog, batches, margins, settings, warnings(settings)));
    }

    /** {@return so many random tables or graphs, each as its draw's {@linkplain Draws.Draw#table table}} */
    public Draws sample(Margins margins, long draws, Settings settings) {
        return Watchdog.await(
                settings,
                () -> new SampleTask(catalog)
                        .draws(control -> new MarginsReduction(margins, control), draws, settings));
    }

    /** {@return so many raw draws of tables or graphs; under a uniform law their mean weight is the count} */
    public Draws sampleWeighted(Margins margins, long draws, Settings settings) {
        return Watchdog.await(
                settings,
                () -> new SampleTask(catalog)
                        .weightedDraws(control -> new MarginsReduction(margins, control), draws, settings));
    }

    /** {@return the law of a statistic of tables, such as {@code "c-score"}, with the tails of any observed table} */
    public Expectation expect(Margins margins, String statistic, Settings settings) {
        return Watchdog.await(
                settings,
                () -> new TableExpectTask(catalog, margins, statistic, OptionalDouble.empty(), settings).start());
    }

    /** {@return the law of a statistic of tables, and the tail probabilities of a value} */
    public Expectation expect(Margins margins, String statistic, double observed, Settings settings) {
        return Watchdog.await(
                settings,
                () -> new TableExpectTask(catalog, margins, statistic, OptionalDouble.of(observed), settings).start());
    }

    /** {@return each cell's probability of not being 0} The cells are the edges of {@link Marginals#allowed}. */
    public Marginals marginals(Margins margins, Settings settings) {
        return Watchdog.await(settings, () -> CellMarginalsTask.start(catalog, margins, settings));
    }

    /** {@return Efron and Petrosian's test of whether truncated values are independent of their covariate} */
    public Independence independence(List<Observation> data, Settings settings) {
        return Watchdog.await(settings, () -> new IndependenceTask(catalog).start(data, settings));
    }

    /** Closes the plugins' jars. */
    @Override
    public synchronized void close() {
        try (catalog) {
            if (runner != null) {
                runner.close();
            }
        }
    }

    private static Consumer<String> warnings(Settings settings) {
        return warning -> settings.warnings().ifPresent(callback -> callback.accept(warning));
    }

    private synchronized Runner runner() {
        if (runner == null) {
            runner = RunnerProvider.find(catalog);
        }
        return runner;
    }
}
