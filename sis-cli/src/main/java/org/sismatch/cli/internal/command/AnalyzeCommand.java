package org.sismatch.cli.internal.command;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.CsvOption;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.option.ReportOption;
import org.sismatch.cli.internal.output.AnalysisData;
import org.sismatch.cli.internal.output.AnalysisText;
import org.sismatch.cli.internal.output.SweepResult;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.request.Settings;
import org.sismatch.result.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "analyze",
        header = "Below how many samples does a sampler fail, and how many give a 1%% error?",
        description = {
            "The analysis is exact for the paper's samplers and for the fixed order on a band. Otherwise it is estimated,"
                    + " until N* has the standard error of --error (default 5%%).",
            "",
            "With several graphs, --samples and --error hold for each, and --time is for the whole command."
        },
        footer = {
            "",
            "Examples:",
            "  sis analyze --family fibonacci -n 200 --order greedy",
            "  sis analyze --family distance:d=2 -n 40 --order random",
            "  sis analyze --family fibonacci --family distance -n 20,50,100 --csv",
            "  sis analyze examples/shifts.csv --proposal sinkhorn"
        })
final class AnalyzeCommand extends SisCommand {
    private static final double USUAL_ERROR = 0.05;

    @Mixin
    private final GraphOptions source = new GraphOptions();

    @Option(names = "--order", paramLabel = "SPEC", description = "The ordering. Default: fixed.")
    private @Nullable String order;

    @Option(names = "--proposal", paramLabel = "SPEC", description = "The proposal. Default: uniform.")
    private @Nullable String proposal;

    @Mixin
    private final BudgetOptions budget = new BudgetOptions();

    @Mixin
    private final CsvOption csv = new CsvOption();

    @Mixin
    private final ReportOption reporting = new ReportOption();

    AnalyzeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = settings();
        boolean asCsv = csv.isWanted(common);
        Optional<Report> report = reporting.open(settings, terminal);
        SweepResult<Analysis> sweep = new Sweep<Analysis>(
                        (loaded, share) -> loaded.family()
                                .map(family -> sis.analyze(family, share))
                                .orElseGet(() -> sis.analyze(loaded.graph(), share)),
                        Analysis::seed,
                        USUAL_ERROR,
                        "graph")
                .run(source, sis, terminal, settings);
        if (asCsv) {
            AnalysisData.csv(sweep, terminal.out());
        } else {
            print(() -> AnalysisData.json(sweep, terminal.isInterrupted()), () -> AnalysisText.of(sweep));
        }
        sweep.warnings(Analysis::warnings).forEach(terminal::warn);
        int code = sweep.graphs().stream()
                .mapToInt(graph -> ExitCode.of(settings, graph.result()))
                .max()
                .orElseThrow();
        boolean written = report.isEmpty() || report.get().analysis(sweep);
        return written && !sweep.faulty() ? code : ExitCode.FAULT;
    }

    private Settings settings() {
        Settings settings = budget.settings(terminal);
        Settings ordered = order == null ? settings : settings.withOrder(order);
        return proposal == null ? ordered : ordered.withProposal(proposal);
    }
}
