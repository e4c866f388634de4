package org.sismatch.cli.internal.output;

/**
 * A result in words, which the terminal and a report both show.
 *
 * @param table the figures, if there are any beside the headline
 * @param details labels with their values: what was read, and how the result was obtained
 */
public record ResultText(String headline, TextTable table, TextTable details) {
    ResultText(String headline, TextTable details) {
        this(headline, new TextTable(), details);
    }

    @Override
    public String toString() {
        return headline + "\n\n" + (table.lines().isEmpty() ? "" : table + "\n") + details;
    }
}
