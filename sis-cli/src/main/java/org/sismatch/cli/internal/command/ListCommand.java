package org.sismatch.cli.internal.command;

import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.cli.internal.output.Listing;
import org.sismatch.cli.internal.output.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        header = "Which families, statistics, formats and other plugins are installed?",
        description =
                "Shows each name with its parameters and the jar that it came from, and every jar that has a problem.",
        footer = {"", "Examples:", "  sis list", "  sis list orderings --json"})
final class ListCommand extends SisCommand {
    @Parameters(
            paramLabel = "KIND",
            arity = "0..1",
            description =
                    "families, orderings, proposals, statistics, table-statistics, formats or estimators. Default: all of them.")
    private @Nullable String kind;

    ListCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Listing listing = new Listing(kind == null ? sis.plugins() : sis.plugins(kind), sis.pluginProblems());
        print(listing::json, listing::text);
        return ExitCode.RESULT;
    }

    @Override
    boolean showsProblems() {
        return true;
    }
}
