package org.sismatch.cli.internal.command;

import java.util.Optional;
import org.sismatch.Sis;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.DataOptions;
import org.sismatch.cli.internal.option.MethodOptions;
import org.sismatch.cli.internal.option.ReportOption;
import org.sismatch.cli.internal.output.IndependenceOutput;
import org.sismatch.cli.internal.output.LoadedData;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.request.Settings;
import org.sismatch.result.Independence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "independence",
        header = "Is a truncated value independent of a covariate?",
        description = {
            "This is Efron and Petrosian's permutation test, for values that could be observed only within limits. A value may equal its limit. The test is exact where the permutations are few.",
            "--error is the largest standard error of the p-values (default 0.002)."
        },
        footer = {
            "",
            "Examples:",
            "  sis independence examples/delays.csv --value delay --lower from --upper to --covariate dose",
            "  sis independence examples/pumps.csv --value age --lower entry --covariate entry --event failed"
        })
final class IndependenceCommand extends SisCommand {
    @Mixin
    private final DataOptions source = new DataOptions();

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Mixin
    private final BudgetOptions budget = new BudgetOptions();

    @Mixin
    private final ReportOption reporting = new ReportOption();

    IndependenceCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = method.applyTo(budget.settings(terminal));
        Optional<Report> report = reporting.open(settings, terminal);
        LoadedData data = source.load(sis, terminal);
        Independence test = sis.independence(data.rows(), settings);
        print(() -> IndependenceOutput.json(data, test), () -> IndependenceOutput.text(data, test));
        data.dropped().ifPresent(terminal::warn);
        int code = conclude(settings, test);
        return report.isEmpty() || report.get().independence(data, test) ? code : ExitCode.FAULT;
    }
}
