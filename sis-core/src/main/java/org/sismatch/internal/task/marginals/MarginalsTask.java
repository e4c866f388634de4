package org.sismatch.internal.task.marginals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.summary.Chance;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.solve.Question;
import org.sismatch.internal.task.Conditions;
import org.sismatch.internal.task.ExactAttempt;
import org.sismatch.internal.task.SampleSpace;
import org.sismatch.internal.task.SummaryFeed;
import org.sismatch.request.Settings;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/** Gives each edge's probability. Every block is solved or sampled by itself, unless a condition ties the blocks together. */
public final class MarginalsTask {
    /** The largest standard error of any edge's probability. */
    static final double DEFAULT_ERROR = 0.005;

    private final Catalog catalog;

    public MarginalsTask(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Starts the clock. */
    public Ongoing<Marginals> start(Graph graph, Settings settings) {
        Run run = SampleSpace.start(settings, DEFAULT_ERROR);
        SampleSpace space = new SampleSpace(new Conditions(catalog, settings), graph, true, catalog, run);
        return new Provisional<>(
                run,
                () -> new EdgeProbabilities(graph, Optional.empty(), edge -> Chance.UNKNOWN, Accuracy.unstarted(run)),
                soFar -> {
                    Reduction reduced = space.reduction().orRefuse();
                    return space.isConditional()
                            ? underConditions(space, graph, run, soFar)
                            : solve(
                                    space.planner().plan(reduced, Question.marginals(run.plannedError())),
                                    graph,
                                    run,
                                    soFar);
                });
    }

    private static Marginals underConditions(
            SampleSpace space, Graph given, Run run, Consumer<Supplier<Marginals>> soFar) {
        return space.exactly(matchings -> {
                    Graph graph = matchings.all().graph();
                    return space.filled(EdgeSummary.ofOriginal(matchings.all().reduction(), graph), matchings)
                            .map(summary -> result(graph, given, summary::probability, ExactAttempt.enumerated(run)));
                })
                .orElseGet(() -> {
                    Graph graph = space.reduction().graph();
                    SampleSource source = space.forAverages();
                    EdgeSummary summary = EdgeSummary.ofOriginal(space.reduction(), graph);
                    return new SummaryFeed(List.of(summary.fedBy(source)), run)
                            .run(
                                    source.methods(),
                                    accuracy -> result(graph, given, summary::probability, accuracy),
                                    soFar);
                });
    }

    /** The probabilities are of a graph's edges, and that graph differs from the given one under exclusions. */
    private static Marginals result(Graph graph, Graph given, IntFunction<Probability> probabilities, Result accuracy) {
        return new EdgeProbabilities(
                graph, Optional.of(graph).filter(other -> !other.equals(given)), probabilities, accuracy);
    }

    private static Marginals solve(Plan<double[]> plan, Graph given, Run run, Consumer<Supplier<Marginals>> soFar) {
        Reduction reduced = plan.reduction();
        Places places = new Places(reduced);
        Function<Result, Marginals> result = accuracy -> result(reduced.graph(), given, places, accuracy);
        plan.forced().forEach(index -> places.add(index, edge -> Chance.exactly(1)));
        plan.solveExactBlocks(run.exactControl())
                .solved()
                .forEach(part -> places.add(part.index(), edge -> Chance.exactly(part.answer()[edge])));
        List<SummaryFeed.Task> tasks = new ArrayList<>();
        for (Plan.Sampled part : plan.sampled()) {
            EdgeSummary summary = new EdgeSummary(part.block().graph());
            tasks.add(summary.fedBy(part.source()));
            places.add(part.index(), summary::probability);
        }
        return tasks.isEmpty()
                ? result.apply(Accuracy.exact(plan.methods(), run))
                : new SummaryFeed(tasks, run).run(plan.methods(), result, soFar);
    }

    /** Finds each edge of the user's graph in its block. */
    private static final class Places implements IntFunction<Probability> {
        private final Reduction reduced;
        private final List<IntFunction<Probability>> blocks = new ArrayList<>();
        private final int[] blockOf;
        private final int[] edgeInBlock;

        Places(Reduction reduced) {
            this.reduced = reduced;
            blockOf = new int
                    [reduced.graph().edges()
                            + (reduced.graph().rules().isPartial()
                                    ? reduced.graph().rows()
                                    : 0)];
            edgeInBlock = new int[blockOf.length];
            // Block 0 keeps the edges that lie in no matching.
            blocks.add(edge -> Chance.exactly(0));
        }

        void add(int index, IntFunction<Probability> probabilities) {
            Graph graph = reduced.block(index).graph();
            int[] rows = reduced.rows(index);
            int[] columns = reduced.columns(index);
            for (int row = 0; row < graph.rows(); row++) {
                for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                    int inBlock = edge;
                    reduced.originalEdges(rows[row], columns[graph.column(edge)], original -> {
                        blockOf[original] = blocks.size();
                        edgeInBlock[original] = inBlock;
                    });
                }
            }
            blocks.add(probabilities);
        }

        @Override
        public Probability apply(int edge) {
            return blocks.get(blockOf[edge]).apply(edgeInBlock[edge]);
        }
    }
}
