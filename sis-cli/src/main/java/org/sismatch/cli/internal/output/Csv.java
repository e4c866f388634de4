package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** CSV by RFC 4180, in which a user's text stays text when a spreadsheet opens it. */
public final class Csv {
    /** A spreadsheet would read a cell that starts with one of these as a formula. */
    private static final String FORMULA_STARTS = "=+-@\t\r";
    /** Besides the comma, the separators that a reader may split at. */
    private static final String NEEDS_QUOTES = ",;|\t\"\r\n";
    /** A reader may take a line that starts with one of these for a comment. */
    private static final String COMMENT_STARTS = "#%/`";

    private static final int LINES_BETWEEN_CHECKS = 1 << 12;

    private Csv() {}

    /**
     * Writes a header, and a line for each object until the stream is closed.
     *
     * @param columns names of fields; "a.b" is the field b of the object a
     */
    static void write(List<String> columns, Iterable<JsonObject> rows, PrintWriter out) {
        out.print(String.join(",", columns) + "\n");
        long written = 0;
        for (JsonObject row : rows) {
            out.print(
                    columns.stream().map(column -> value(row.get(column))).collect(Collectors.joining(",", "", "\n")));
            if (++written % LINES_BETWEEN_CHECKS == 0 && out.checkError()) {
                return;
            }
        }
    }

    /** Text as one cell. What would be a formula is led by an apostrophe. */
    static String cell(String name) {
        String text = isFormula(name) ? "'" + name : name;
        return text.isEmpty()
                        || COMMENT_STARTS.indexOf(text.charAt(0)) >= 0
                        || text.chars().anyMatch(letter -> NEEDS_QUOTES.indexOf(letter) >= 0)
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }

    static boolean isFormula(String name) {
        // A spreadsheet may trim the spaces before a formula, too.
        return Stream.of(name, name.stripLeading())
                .anyMatch(text -> !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0);
    }

    /** What JSON has as null is an empty cell, and its lists of sentences are one cell. */
    private static String value(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Csv::value).orElse("");
        }
        if (value instanceof Double real) {
            return Double.isFinite(real) ? DrawWriter.digits(real) : "";
        }
        if (value instanceof List<?> items) {
            return items.isEmpty()
                    ? ""
                    : cell(items.stream().map(Object::toString).collect(Collectors.joining(" ")));
        }
        return value instanceof String text ? cell(text) : value.toString();
    }
}
