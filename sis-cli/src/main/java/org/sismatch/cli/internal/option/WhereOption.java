package org.sismatch.cli.internal.option;

import java.util.List;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.request.Settings;
import picocli.CommandLine.Option;

/** The conditions of the commands that can honour them. */
public final class WhereOption {
    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            description =
                    "Only the matchings with this value of a statistic, such as cycles=1 or \"fixed-points<=3\"; also >=. Repeatable.")
    private List<String> conditions = List.of();

    public Settings applyTo(Settings settings) {
        return settings.withConditions(conditions);
    }

    /** The graph with the conditions among its notes, so that every form of a result says which question it answers. */
    public LoadedGraph noted(LoadedGraph loaded) {
        return conditions.isEmpty()
                ? loaded
                : loaded.withNote("only matchings with " + String.join(" and ", conditions));
    }
}
