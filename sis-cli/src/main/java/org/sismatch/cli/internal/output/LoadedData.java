package org.sismatch.cli.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sismatch.request.Observation;

/**
 * Truncated data with the story of where they came from.
 *
 * @param droppedLines the lines that were left out for a missing cell
 * @param notes what the reader assumed
 */
public record LoadedData(List<Observation> rows, List<Long> droppedLines, String origin, List<String> notes) {
    private static final int MOST_LINES = 10;

    /** What was read, so that a user can tell a misread file at a glance. */
    String summary() {
        long censored = rows.stream().filter(row -> !row.event()).count();
        return origin + ": " + Words.counted(rows.size(), "row")
                + (censored == 0 ? "" : ", " + Words.grouped(censored) + " censored")
                + (droppedLines.isEmpty() ? "" : ", " + Words.grouped(droppedLines.size()) + " more dropped");
    }

    /** A sentence on the dropped rows, if there are any. */
    public Optional<String> dropped() {
        String lines =
                droppedLines.stream().limit(MOST_LINES).map(String::valueOf).collect(Collectors.joining(", "));
        return droppedLines.isEmpty()
                ? Optional.empty()
                : Optional.of("Dropped " + Words.counted(droppedLines.size(), "row") + " with a missing cell: "
                        + (droppedLines.size() == 1 ? "line " : "lines ") + lines
                        + (droppedLines.size() > MOST_LINES ? " and more." : "."));
    }
}
