package org.sismatch.cli.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Lines of cells in aligned columns. */
public final class TextTable {
    private final List<List<String>> lines = new ArrayList<>();

    public TextTable add(String... cells) {
        lines.add(Arrays.stream(cells).map(Words::inert).toList());
        return this;
    }

    /** Adds a line for what was read, and one for each assumption. */
    TextTable addInput(String input, List<String> notes) {
        add("Input", input);
        notes.forEach(note -> add("Note", note));
        return this;
    }

    /** Each line's cells. */
    public List<List<String>> lines() {
        return Collections.unmodifiableList(lines);
    }

    @Override
    public String toString() {
        int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> line : lines) {
            for (int column = 0; column < line.size() - 1; column++) {
                widths[column] = Math.max(widths[column], line.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            StringBuilder padded = new StringBuilder();
            for (int column = 0; column < line.size(); column++) {
                String cell = line.get(column);
                padded.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
            }
            text.append(padded.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
