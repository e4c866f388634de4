package org.sismatch.cli.internal.command;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.api.InputException;
import org.sismatch.api.Margins;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.option.MarginOptions;
import org.sismatch.cli.internal.option.MethodOptions;
import org.sismatch.cli.internal.option.ReportOption;
import org.sismatch.cli.internal.option.WhereOption;
import org.sismatch.cli.internal.output.ExpectationOutput;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.request.Settings;
import org.sismatch.result.Expectation;
import org.sismatch.result.PluginInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "expect",
        header = "What are the mean, the distribution and the p-values of a statistic?",
        description = {
            "The statistic is that of a random matching, table or graph. The result is exact where that is quick, and otherwise has standard errors.",
            "--error is the standard error of each p-value, and that of the mean in standard deviations of the statistic (default 0.005)."
        },
        footer = {
            "",
            "Examples:",
            "  sis expect --family derangement:n=9 --statistic cycles",
            "  sis expect examples/trial.csv --margins integer --law hypergeometric --statistic probability",
            "  sis expect --family fibonacci:n=200 --statistic fixed-points --observed 110"
        })
final class ExpectCommand extends SisCommand {
    @Mixin
    private final GraphOptions source = new GraphOptions();

    @Mixin
    private final MarginOptions margins = new MarginOptions();

    @Option(
            names = "--statistic",
            paramLabel = "SPEC",
            required = true,
            description =
                    "The statistic, such as cycles or c-score. See: sis list statistics, and sis list table-statistics")
    private String statistic = "";

    @Option(
            names = "--observed",
            paramLabel = "X",
            description =
                    "Also give the p-values of at most X and of at least X. With --margins or --degrees, the default is the value of FILE.")
    private @Nullable String observed;

    @Mixin
    private final WhereOption where = new WhereOption();

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Mixin
    private final BudgetOptions budget = new BudgetOptions();

    @Mixin
    private final ReportOption reporting = new ReportOption();

    ExpectCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = where.applyTo(method.applyTo(budget.settings(terminal)));
        OptionalDouble given = observed == null ? OptionalDouble.empty() : OptionalDouble.of(number(observed));
        Optional<Report> report = reporting.open(settings, terminal);
        LoadedGraph loaded = where.noted(margins.load(source, sis, terminal));
        Expectation expectation = expect(sis, loaded, given, settings);

        ExpectationOutput output = new ExpectationOutput(loaded, statistic, meaning(sis, loaded), expectation);
        print(output::json, output::text);
        int code = conclude(settings, expectation);
        return report.isEmpty() || report.get().expectation(output) ? code : ExitCode.FAULT;
    }

    private Optional<String> meaning(Sis sis, LoadedGraph loaded) {
        String name = statistic.split(":", 2)[0].strip();
        return sis.plugins(loaded.tables().isPresent() ? "table-statistics" : "statistics").values().stream()
                .flatMap(List::stream)
                .filter(plugin -> plugin.spec().equals(name))
                .map(PluginInfo::description)
                .findFirst();
    }

    private Expectation expect(Sis sis, LoadedGraph loaded, OptionalDouble given, Settings settings) {
        if (loaded.tables().isPresent()) {
            Margins tables = loaded.tables().get();
            return given.isPresent()
                    ? sis.expect(tables, statistic, given.getAsDouble(), settings)
                    : sis.expect(tables, statistic, settings);
        }
        return given.isPresent()
                ? sis.expect(loaded.graph(), statistic, given.getAsDouble(), settings)
                : sis.expect(loaded.graph(), statistic, settings);
    }

    private static double number(String typed) {
        try {
            return new BigDecimal(typed.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw new InputException("--observed must be a number, but is '" + typed + "'", notANumber);
        }
    }
}
