package org.sismatch.cli.internal.output;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sismatch.result.Result;

/**
 * A result in words, which the terminal and a report both show.
 *
 * @param marks what a terminal shouts after the headline, where a page has a banner
 * @param answers labels with the figures that matter as much as the headline
 * @param table the figures, if there are any beside the headline
 * @param details labels with their values: what was read, and how the result was obtained
 */
public record ResultText(String headline, String marks, TextTable answers, TextTable table, TextTable details) {
    static final String INTERRUPTED = ", INTERRUPTED";

    ResultText(String headline, String marks, TextTable table, TextTable details) {
        this(headline, marks, new TextTable(), table, details);
    }

    ResultText(String headline, Result result, TextTable table, TextTable details) {
        this(headline, marks(result), table, details);
    }

    ResultText withAnswers(TextTable figures) {
        return new ResultText(headline, marks, figures, table, details);
    }

    private static String marks(Result result) {
        // Without samples there is no estimate to distrust.
        boolean distrusted = !result.reliable() && result.samples() > 0;
        return (distrusted ? ", NOT RELIABLE" : "") + (result.interrupted() ? INTERRUPTED : "");
    }

    @Override
    public String toString() {
        return Stream.of(answers, table, details)
                .filter(part -> !part.lines().isEmpty())
                .map(TextTable::toString)
                .collect(Collectors.joining("\n", headline + marks + "\n\n", ""));
    }
}
