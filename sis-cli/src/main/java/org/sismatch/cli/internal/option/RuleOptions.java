package org.sismatch.cli.internal.option;

import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import picocli.CommandLine.Option;

/** Which matchings of the graph are meant. */
final class RuleOptions {
    @Option(
            names = "--pairs",
            description =
                    "Pair the vertices among themselves. The input is a symmetric table or an undirected edge list.")
    private boolean pairs;

    @Option(
            names = "--forbidden",
            description =
                    "The input lists what is excluded. Where both sides have the same names, nobody is matched to themselves.")
    private boolean forbidden;

    @Option(names = "--allow-self", description = "With --forbidden: anyone may be matched to themselves.")
    private boolean allowSelf;

    @Option(names = "--optional", description = "Any row or column may stay unmatched, at weight 1.")
    private boolean optional;

    @Option(
            names = "--miss-column",
            paramLabel = "NAME",
            description =
                    "The column that holds each row's weight of staying unmatched. Columns may then stay unmatched too, at weight 1.")
    private @Nullable String missColumn;

    MatchingRules rules() {
        if (allowSelf && (!forbidden || pairs)) {
            throw new InputException(
                    pairs
                            ? "under --pairs nobody is their own partner; to let vertices stay unmatched, use --optional"
                            : "--allow-self goes with --forbidden");
        }
        if (optional && missColumn != null) {
            throw new InputException(
                    "give --optional or --miss-column, not both: each sets the weight of a row that stays unmatched");
        }
        MatchingRules rules = pairs ? MatchingRules.PERFECT.withPairs() : MatchingRules.PERFECT;
        rules = forbidden ? rules.withForbidden() : rules;
        rules = allowSelf ? rules.withSelfAllowed() : rules;
        rules = optional ? rules.withOptional() : rules;
        return missColumn == null ? rules : rules.withMissColumn(missColumn);
    }
}
