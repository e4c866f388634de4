package org.sismatch.families.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Knows lines such as "Ana: Mon, Tue", which would pass for a table whose first name is "Ana: Mon". */
final class AdjacencyLists {
    private static final int LONGEST_SEEN = 1000;

    /** The colon of a time or an address is no label's. */
    private static final Pattern COLON = Pattern.compile(":(?!\\d\\d|//)");

    private static final Pattern LABELLED = Pattern.compile("[^,;|\\t:]+?(" + COLON.pattern() + "|->|=>|\u2192)(.*+)");
    private static final Pattern DICTIONARY =
            Pattern.compile("\\s*+(?:\\w++\\s*+=\\s*+)?\\{\\s*+[^,:{\\n]++:\\s*+[\\[{(](?!\\s*+\\[)");

    private AdjacencyLists() {}

    /** The first of some lines that lists a row's columns after its name, if that is what most of them do. */
    static Optional<String> firstIn(String head, Separator separator) {
        List<String> lines = head.lines().toList();
        if (DICTIONARY.matcher(head).lookingAt()) {
            return Optional.of(lines.get(0));
        }
        List<Line> labelled = new ArrayList<>();
        for (String line : lines) {
            Line.of(line, separator).ifPresent(labelled::add);
        }
        return 2 * labelled.size() > lines.size() && !areTable(labelled)
                ? Optional.of(labelled.get(0).text)
                : Optional.empty();
    }

    /** Whether the lines read as well with the colon as a part of the first name. */
    private static boolean areTable(List<Line> lines) {
        if (lines.stream().allMatch(line -> line.items.size() > 1 && line.isText(0) && line.hasValuesFrom(1))) {
            return true;
        }
        if (!lines.stream().allMatch(Line::endsCell)) {
            return false;
        }
        boolean columnNumbers = lines.stream().allMatch(Line::hasDistinctWholeNumbers)
                && lines.stream().anyMatch(line -> line.largest() > 1);
        return lines.stream().allMatch(line -> line.items.size() == 1)
                || (!columnNumbers && lines.stream().skip(1).allMatch(line -> line.hasValuesFrom(0)));
    }

    /** A line, what follows its label, and whether the label is a cell of its own. */
    private record Line(String text, Row items, boolean endsCell) {
        static Optional<Line> of(String text, Separator separator) {
            Matcher parts = LABELLED.matcher(text.substring(0, Math.min(text.length(), LONGEST_SEEN)));
            if (!parts.matches() || COLON.matcher(parts.group(2)).find()) {
                return Optional.empty();
            }
            String rest = parts.group(2);
            boolean spaced = separator == Separator.SPACE;
            if (spaced && !rest.isEmpty() && !Text.isSpace(rest.charAt(0))) {
                return Optional.empty();
            }
            Row items = new Row(Row.Origin.LINES);
            for (String item : rest.split(spaced ? "[,;|\\s]" : "[,;|\\t]", -1)) {
                if (!item.isBlank()) {
                    items.add(item);
                }
            }
            boolean endsCell = parts.group(1).equals(":") && (spaced || rest.indexOf(separator.symbol) == 0);
            return Optional.of(new Line(text, items, endsCell));
        }

        boolean isText(int item) {
            return CellKind.of(items, item) == CellKind.TEXT;
        }

        boolean hasValuesFrom(int first) {
            return IntStream.range(first, items.size()).noneMatch(this::isText);
        }

        boolean hasDistinctWholeNumbers() {
            return numbers().filter(number -> number >= 0).distinct().count() == items.size();
        }

        long largest() {
            return numbers().max().orElse(0);
        }

        private LongStream numbers() {
            return IntStream.range(0, items.size()).mapToLong(items::digits);
        }
    }
}
