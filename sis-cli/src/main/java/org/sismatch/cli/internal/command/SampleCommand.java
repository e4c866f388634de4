package org.sismatch.cli.internal.command;

import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.option.MarginOptions;
import org.sismatch.cli.internal.option.MethodOptions;
import org.sismatch.cli.internal.option.Typed;
import org.sismatch.cli.internal.option.WhereOption;
import org.sismatch.cli.internal.output.DrawWriter;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.request.Settings;
import org.sismatch.result.Draws;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        header = "What is a random matching? Draws as many as you ask for.",
        description = {
            "All matchings are equally likely; with weights, each is drawn in proportion to the product of its weights. A line gives each row's column: by name as CSV, or else by number from 1, with 0 for none.",
            "",
            "A note says whether the draws are exact. If not, each is picked by weight from several samples. --error is then how far any event's probability may be off (default 1%%), and --samples limits the samples of all draws together."
        },
        footer = {
            "",
            "Examples:",
            "  sis sample examples/shifts.csv --draws 5",
            "  sis sample examples/gifts.csv --partners 2",
            "  sis sample --family derangement:n=10 --draws 1e4 --seed 1",
            "  sis sample --family fibonacci:n=20 --order random --weighted --draws 100"
        })
final class SampleCommand extends SisCommand {
    @Mixin
    private final GraphOptions source = new GraphOptions();

    @Mixin
    private final MarginOptions margins = new MarginOptions();

    @Option(names = "--draws", paramLabel = "K", description = "How many matchings, such as 1e6. Default: 1.")
    private String count = "1";

    @Option(
            names = "--weighted",
            description =
                    "Give raw importance samples, each followed by the natural logarithm of its importance weight.")
    private boolean weighted;

    @Mixin
    private final WhereOption where = new WhereOption();

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Mixin
    private final BudgetOptions budget = new BudgetOptions();

    SampleCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = where.applyTo(method.applyTo(budget.settings(terminal)));
        long wanted = Typed.whole("--draws", count, 1, Long.MAX_VALUE);
        LoadedGraph loaded = where.noted(margins.load(source, sis, terminal));
        Graph graph = loaded.graph();
        Draws draws = loaded.tables()
                .map(tables ->
                        weighted ? sis.sampleWeighted(tables, wanted, settings) : sis.sample(tables, wanted, settings))
                .orElseGet(() ->
                        weighted ? sis.sampleWeighted(graph, wanted, settings) : sis.sample(graph, wanted, settings));
        // Before the draws, so that it is there however they end.
        terminal.err().print(DrawWriter.notes(loaded, draws));
        terminal.err().flush();
        draws.warnings().forEach(terminal::warn);
        DrawWriter writer = common.json()
                ? DrawWriter.json(loaded, weighted, terminal.out())
                : DrawWriter.lines(loaded, weighted, terminal.out());
        writer.begin(draws);
        long written = draws.deliver(writer::write);
        writer.end(written == wanted, draws.interrupted());
        if (written < wanted && !terminal.out().checkError()) {
            terminal.warn(
                    "The run ended after " + Words.grouped(written) + " of " + Words.counted(wanted, "draw") + ".");
        }
        return ExitCode.of(settings, draws);
    }
}
