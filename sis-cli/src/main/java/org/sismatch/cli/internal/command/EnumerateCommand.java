package org.sismatch.cli.internal.command;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.option.BudgetOptions;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.option.Typed;
import org.sismatch.cli.internal.option.WhereOption;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.MatchingWriter;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Matchings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "enumerate",
        header = "Which matchings are there, and which are the best?",
        description = {
            "Each line is a matching, as sample prints it. A note first says how many there are. More than a billion need --limit or --time.",
            "",
            "--error (default 5%%) and --samples apply only to that total. --time also ends the list."
        },
        footer = {
            "",
            "Examples:",
            "  sis enumerate examples/shifts.csv",
            "  sis enumerate --family derangement:n=5 --where cycles=1",
            "  sis enumerate --family grid:width=20,height=20 --limit 3"
        })
final class EnumerateCommand extends SisCommand {
    private static final double MOST_WITHOUT_LIMIT = 1e9;

    /** The list is what was asked for, so by default its total gets few digits and does not hold it up. */
    private static final double TOTAL_ERROR = 0.05;

    private static final long TOTAL_SAMPLES = 200_000;

    @Mixin
    private final GraphOptions source = new GraphOptions();

    @Option(
            names = "--best",
            paramLabel = "K",
            description = "Only the K heaviest, in order, each with its weight and probability.")
    private @Nullable String best;

    @Option(names = "--limit", paramLabel = "N", description = "Stop after this many matchings.")
    private @Nullable String limit;

    @Mixin
    private final WhereOption where = new WhereOption();

    @Mixin
    private final BudgetOptions budget = new BudgetOptions();

    private long written;

    EnumerateCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Settings settings = where.applyTo(budget.settings(terminal)).withWarnings(terminal::warn);
        long most = Math.min(most("--best", best), most("--limit", limit));
        LoadedGraph loaded = where.noted(source.load(sis, terminal));
        boolean ranked = best != null;
        Function<Settings, Matchings> listing =
                under -> ranked ? sis.enumerateByWeight(loaded.graph(), under) : sis.enumerate(loaded.graph(), under);
        Count count = listing.apply(rough(settings)).count();
        if (!ranked && limit == null && settings.time().isEmpty() && isAbsurd(count)) {
            throw new InputException(
                    "there are " + MatchingWriter.amount(count)
                            + " matchings, too many to list. Give --limit N for the first N or --best K for the heaviest, or draw some with sis sample");
        }
        MatchingWriter writer = new MatchingWriter(loaded, count, ranked, common.json(), terminal.out());
        terminal.err().print(writer.notes());
        terminal.err().flush();
        if (ranked && count.obstacle().isEmpty()) {
            count.warnings().forEach(terminal::warn);
        }
        writer.begin(count);
        // One more than is wanted is asked for, which tells whether the list is complete.
        boolean complete = listing.apply(settings).deliver(matching -> written++ < most && writer.write(matching));
        writer.end(complete, terminal.isInterrupted());
        return ranked ? ExitCode.of(settings, count) : ExitCode.RESULT;
    }

    /** A graph that could not even be counted is no small one. */
    private static boolean isAbsurd(Count count) {
        return count.lnEstimate() > Math.log(MOST_WITHOUT_LIMIT)
                || (Double.isNaN(count.lnEstimate()) && !count.interrupted());
    }

    private static Settings rough(Settings settings) {
        return settings.error().isPresent() || settings.samples().isPresent()
                ? settings
                : settings.withError(TOTAL_ERROR)
                        .withSamples(TOTAL_SAMPLES)
                        .withTime(settings.timeLimit().orElseThrow());
    }

    private static long most(String option, @Nullable String typed) {
        return typed == null ? Long.MAX_VALUE : Typed.whole(option, typed, 1, Long.MAX_VALUE);
    }
}
