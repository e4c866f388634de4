package org.sismatch.families.internal.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFormat;

/**
 * The names that {@code sis export} writes into a Matrix Market file. After the banner and "% names" come "% row 1 Ana" and
 * so on for each row, and then for each column. Comments that are anything else stay comments.
 */
final class NameComments {
    private static final String MARK = "% names";
    private static final int LONGEST_START = 200;
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private NameComments() {}

    /** Names the rows and the columns, if the input has a name for each. */
    static void apply(GraphFormat.Input input, GraphBuilder graph, int rows, int columns) throws IOException {
        try (InputStream in = input.open()) {
            // Only a marked file is read by lines, since those of another may be of any length.
            if (!new String(in.readNBytes(LONGEST_START), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .findFirst()
                    .equals(Optional.of(MARK))) {
                return;
            }
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(input.open(), StandardCharsets.UTF_8))) {
            lines.readLine();
            lines.readLine();
            List<String> rowNames = read(lines, "row", rows);
            List<String> columnNames = read(lines, "column", columns);
            if (rowNames.size() == rows && columnNames.size() == columns) {
                graph.rowNames(rowNames).columnNames(columnNames);
            }
        }
    }

    private static List<String> read(BufferedReader lines, String side, int count) throws IOException {
        List<String> names = new ArrayList<>();
        while (names.size() < count) {
            String start = "% " + side + " " + (names.size() + 1) + " ";
            String line = lines.readLine();
            if (line == null || !line.startsWith(start)) {
                break;
            }
            names.add(ESCAPE.matcher(line.substring(start.length()))
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
        }
        return names;
    }
}
