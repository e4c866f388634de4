package org.sismatch.cli.internal.command;

import java.util.Optional;
import org.sismatch.Sis;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.CsvOption;
import org.sismatch.cli.internal.option.FamilySize;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.option.MarginOptions;
import org.sismatch.cli.internal.option.MethodOptions;
import org.sismatch.cli.internal.option.ReportOption;
import org.sismatch.cli.internal.option.WhereOption;
import org.sismatch.cli.internal.output.GraphResult;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.MarginalsOutput;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.request.Settings;
import org.sismatch.result.Marginals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "marginals",
        header = "How likely is each row to get each column?",
        description = {
            "Gives each edge's probability in a random matching: exact where that is quick, and otherwise with a standard error.",
            "--error is the largest of those standard errors (default 0.005)."
        },
        footer = {
            "",
            "Examples:",
            "  sis marginals examples/shifts.csv",
            "  sis marginals --family grid:width=8,height=8 --json"
        })
final class MarginalsCommand extends SisCommand {
    @Mixin
    private final GraphOptions source = new GraphOptions();

    @Mixin
    private final MarginOptions margins = new MarginOptions();

    @Mixin
    private final WhereOption where = new WhereOption();

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Mixin
    private final BudgetOptions budget = new BudgetOptions();

    @Mixin
    private final CsvOption csv = new CsvOption();

    @Mixin
    private final ReportOption reporting = new ReportOption();

    MarginalsCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = where.applyTo(method.applyTo(budget.settings(terminal)));
        boolean asCsv = csv.isWanted(common);
        Optional<Report> report = reporting.open(settings, terminal);
        LoadedGraph loaded = where.noted(margins.load(source, sis, terminal));
        Marginals marginals = loaded.tables()
                .map(tables -> sis.marginals(tables, settings))
                .orElseGet(() -> sis.marginals(loaded.graph(), settings));
        if (asCsv) {
            Optional<FamilySize> family = source.families(sis).stream().findFirst();
            MarginalsOutput.csv(
                    new GraphResult<>(
                            loaded,
                            family.map(FamilySize::family),
                            family.flatMap(FamilySize::n),
                            Optional.empty(),
                            marginals),
                    terminal.out());
            terminal.flush();
            terminal.err().print(MarginalsOutput.details(loaded, marginals));
        } else {
            print(() -> MarginalsOutput.json(loaded, marginals), () -> MarginalsOutput.text(loaded, marginals));
        }
        int code = conclude(settings, marginals);
        return report.isEmpty() || report.get().marginals(loaded, marginals) ? code : ExitCode.FAULT;
    }
}
