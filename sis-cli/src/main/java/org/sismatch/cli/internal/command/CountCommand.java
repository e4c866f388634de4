package org.sismatch.cli.internal.command;

import java.util.Optional;
import java.util.function.Consumer;
import org.sismatch.Sis;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.CheckpointOption;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.option.GuaranteeOption;
import org.sismatch.cli.internal.option.MarginOptions;
import org.sismatch.cli.internal.option.MethodOptions;
import org.sismatch.cli.internal.option.ReportOption;
import org.sismatch.cli.internal.option.WhereOption;
import org.sismatch.cli.internal.output.CountJson;
import org.sismatch.cli.internal.output.CountText;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "count",
        header = "How many matchings are there? With weights: what is the permanent?",
        description = {
            "The count is exact where that is quick, and otherwise an estimate with a 95%% interval.",
            "--error is its relative standard error (default 1%%)."
        },
        footer = {
            "",
            "Examples:",
            "  sis count examples/shifts.csv",
            "  sis count examples/islands.csv --margins binary",
            "  sis count --family regular:n=200,degree=3 --error 5%%",
            "  sis count --family random:n=60,p=0.5 --guarantee 95%% --error 2%%",
            "  sis count --family fibonacci -n 200 --order greedy --samples 1e5",
            "  sis count --family fibonacci -n 30 --order random --report count.html",
            "  sis count --family regular:n=3000,degree=3 --time 2h --checkpoint cubic.json"
        })
final class CountCommand extends SisCommand {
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
    private final GuaranteeOption guarantee = new GuaranteeOption();

    @Mixin
    private final CheckpointOption checkpoint = new CheckpointOption();

    @Mixin
    private final ReportOption reporting = new ReportOption();

    CountCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = settings();
        Optional<Report> report = reporting.open(settings, terminal);
        LoadedGraph loaded = where.noted(margins.load(source, sis, terminal));
        Consumer<String> warnOnce = warnOnce();
        Settings warning = settings.withWarnings(warnOnce);
        Count count = loaded.tables()
                .map(tables -> sis.count(tables, warning))
                .orElseGet(() -> sis.count(loaded.graph(), warning));
        print(() -> CountJson.of(loaded, count), () -> CountText.of(loaded, count));
        if (count.obstacle().isEmpty()) {
            count.warnings().forEach(warnOnce);
        }
        terminal.flush();
        int code = ExitCode.of(settings, count);
        return report.isEmpty() || report.get().count(loaded, count) ? code : ExitCode.FAULT;
    }

    private Settings settings() {
        return checkpoint.applyTo(guarantee.applyTo(where.applyTo(method.applyTo(budget.settings(terminal)))));
    }
}
