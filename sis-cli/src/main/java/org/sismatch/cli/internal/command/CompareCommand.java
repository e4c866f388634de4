package org.sismatch.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sismatch.Sis;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.CsvOption;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.option.ReportOption;
import org.sismatch.cli.internal.output.ComparisonData;
import org.sismatch.cli.internal.output.ComparisonText;
import org.sismatch.cli.internal.output.GraphResult;
import org.sismatch.cli.internal.output.SweepResult;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.result.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        header = "Which sampler reaches a 1%% error first, on one graph or on many?",
        description = {
            "Every sampler runs on every graph, and gives one row. --samples and --error hold for each row. --time is for"
                    + " the whole command, and the samplers of a graph get equal shares.",
            "",
            "Samplers whose times differ by less than their error are tied. One that is not reliable has no time and no rank."
        },
        footer = {
            "",
            "Examples:",
            "  sis compare --family fibonacci -n 40 --samples 1e4",
            "  sis compare --family fibonacci --family menage -n 10,20,30 --order fixed --order greedy --csv",
            "  sis compare --family distance -n 30 --method merged --method worm --order frontier --time 3s",
            "  sis compare examples/shifts.csv --order fixed --order fewest --proposal sinkhorn"
        })
final class CompareCommand extends SisCommand {
    private static final double USUAL_ERROR = 0.01;

    @Mixin
    private final GraphOptions source = new GraphOptions();

    @Option(
            names = "--method",
            paramLabel = "SPEC",
            description = "A method to try, such as merged, worm or a plugin's; repeatable. It gets each --order and"
                    + " --proposal if it takes them, and otherwise sis does. Default: sis.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--order",
            paramLabel = "SPEC",
            description = "An ordering to try; repeatable. Default for sis: all.")
    private List<String> orders = new ArrayList<>();

    @Option(names = "--proposal", paramLabel = "SPEC", description = "A proposal to try; repeatable. Default: uniform.")
    private List<String> proposals = new ArrayList<>();

    @Mixin
    private final BudgetOptions budget = new BudgetOptions();

    @Mixin
    private final CsvOption csv = new CsvOption();

    @Mixin
    private final ReportOption reporting = new ReportOption();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = budget.settings(terminal);
        boolean asCsv = csv.isWanted(common);
        Optional<Report> report = reporting.open(settings, terminal);
        Samplers samplers =
                Samplers.defaults().withMethods(methods).withOrders(orders).withProposals(proposals);
        SweepResult<Comparison> sweep = new Sweep<Comparison>(
                        (loaded, share) -> sis.compare(loaded.graph(), samplers, share),
                        comparison -> comparison.ranking().get(0).count().seed(),
                        USUAL_ERROR,
                        "row")
                .run(source, sis, terminal, settings);
        if (asCsv) {
            ComparisonData.csv(sweep, terminal.out());
        } else {
            print(() -> ComparisonData.json(sweep, terminal.isInterrupted()), () -> ComparisonText.of(sweep));
        }
        ComparisonText.warnings(sweep).forEach(terminal::warn);
        List<Comparison> comparisons =
                sweep.graphs().stream().map(GraphResult::result).toList();
        int code = comparisons.stream()
                .flatMap(comparison -> comparison.ranking().stream())
                .mapToInt(entry -> ExitCode.of(settings, entry.count()))
                .max()
                .orElseThrow();
        boolean written = report.isEmpty() || report.get().comparison(sweep);
        boolean faulty = sweep.faulty()
                || comparisons.stream()
                        .anyMatch(comparison -> !comparison.failures().isEmpty());
        return written && !faulty ? code : ExitCode.FAULT;
    }
}
