package org.sismatch.internal.task.marginals;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sismatch.api.Graph;
import org.sismatch.api.Margins;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Recording;
import org.sismatch.internal.montecarlo.summary.Chance;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.problem.margins.CellNumbers;
import org.sismatch.internal.problem.margins.MarginsReduction;
import org.sismatch.internal.problem.margins.PackedTable;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.internal.run.Provisional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.solve.Planner;
import org.sismatch.internal.solve.Question;
import org.sismatch.internal.task.SummaryFeed;
import org.sismatch.request.Settings;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.result.Result;

/** Gives the probability that each cell of a random table is filled, or each edge of a random graph is there. */
public final class CellMarginalsTask {
    private CellMarginalsTask() {}

    /** Starts the clock. */
    public static Ongoing<Marginals> start(Catalog catalog, Margins margins, Settings settings) {
        Run run = new Run(settings, MarginalsTask.DEFAULT_ERROR);
        Planner planner = new Planner(AllMethods.LIST, catalog, run, 0);
        Graph none = Graph.builder(0, 0).build();
        return new Provisional<>(run, () -> result(none, cell -> Chance.UNKNOWN, Accuracy.unstarted(run)), soFar -> {
            MarginsReduction reduced = new MarginsReduction(margins, run.planningControl());
            Graph cells = reduced.cells();
            Plan<double[]> plan = planner.plan(reduced.orRefuse(), Question.marginals(run.plannedError()));
            if (plan.sampled().isEmpty()) {
                double[] exact = plan.solveExactBlocks(run.exactControl())
                        .solved()
                        .get(0)
                        .answer();
                return result(cells, cell -> Chance.exactly(exact[cell]), Accuracy.exact(plan.methods(), run));
            }
            EdgeSummary summary = new EdgeSummary(
                    cells.edges(), reduced.width() / (margins.kind().hasCounts() ? 2 : 1), () -> recorder(margins));
            return new SummaryFeed(List.of(summary.fedBy(plan.sampled().get(0).source())), run)
                    .run(plan.methods(), accuracy -> result(cells, summary::probability, accuracy), soFar);
        });
    }

    private static Recording.Recorder recorder(Margins margins) {
        PackedTable table = new PackedTable(margins);
        CellNumbers numbers = new CellNumbers(margins);
        return (packed, records, at) -> {
            table.read(packed);
            for (int row = 0; row < margins.rows(); row++) {
                for (int cell = table.firstCell(row); cell < table.firstCell(row + 1); cell++) {
                    records[at + cell] = cell < table.endCell(row) ? numbers.of(row, table.column(cell)) : -1;
                }
            }
        };
    }

    private static Marginals result(Graph cells, IntFunction<Probability> probabilities, Result accuracy) {
        return new EdgeProbabilities(cells, Optional.of(cells), probabilities, accuracy);
    }
}
