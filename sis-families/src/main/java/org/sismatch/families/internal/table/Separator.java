package org.sismatch.families.internal.table;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What stands between the cells of a line. The earlier of two that fit a text equally is the likelier. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACE(' '),
    /** Nothing: a line of zeros and ones has a cell for each. */
    BITS('\n'),
    /** Nothing: each line is one cell. */
    NONE('\n');

    private static final Pattern NUMBERS_AND_SEPARATORS =
            Pattern.compile("[-+./\\deE\"\\]]*+[,;|\\s][-+./\\deE\",;|\\s]*+");
    private static final Pattern HAS_SEPARATOR = Pattern.compile("[^\\[].*[,;|].*|[,;|].*");
    /** R prints a matrix between spaces, with labels such as [,1] and [1,]. */
    private static final Pattern R_LABEL = Pattern.compile("(?m)^ *+\\[(?:,\\d++|\\d++,)](?: |$)");

    final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /** The separator that cuts most of some lines into equally many cells, with no other separator left in them. */
    static Separator of(String lines) throws IOException {
        if (R_LABEL.matcher(lines).find()) {
            return SPACE;
        }
        Separator best = NONE;
        double toBeat = 0;
        for (Separator candidate : List.of(TAB, SEMICOLON, COMMA, BAR, SPACE)) {
            double score = candidate == SPACE || lines.indexOf(candidate.symbol) >= 0 ? candidate.score(lines) : 0;
            if (score > toBeat) {
                best = candidate;
                // A title may by chance have as many words as the table has columns, so a narrow lead is none.
                toBeat = 1.5 * score;
            }
        }
        List<String> all = lines.lines().map(String::strip).toList();
        long bitRows = all.stream().filter(line -> line.matches("[01]{2,}+")).count();
        return bitRows > 0 && 2 * bitRows >= all.size() && bitRows >= toBeat / 1.5 ? BITS : best;
    }

    private double score(String lines) throws IOException {
        Map<Integer, Double> bySize = new HashMap<>();
        try (Splitter rows = new Splitter(new Text(lines), this, Splitter.Syntax.TRIAL)) {
            for (Row row = rows.next(); row != null; row = rows.next()) {
                if (row.size() > 1) {
                    bySize.merge(row.size(), leavesSeparators(row) ? 0.01 : 1, Double::sum);
                }
            }
        }
        return bySize.isEmpty() ? 0 : Collections.max(bySize.values());
    }

    private boolean leavesSeparators(Row row) {
        Pattern uncut = this == SPACE ? HAS_SEPARATOR : NUMBERS_AND_SEPARATORS;
        for (int cell = 0; cell < Math.min(row.size(), 50); cell++) {
            if (CellKind.of(row, cell) == CellKind.TEXT
                    && uncut.matcher(row.text(cell)).matches()) {
                return true;
            }
        }
        return false;
    }
}
