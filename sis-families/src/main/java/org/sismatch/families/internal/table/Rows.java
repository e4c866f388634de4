package org.sismatch.families.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.GraphFormat;

/** The rows of an input, in order. */
public interface Rows extends Closeable {
    /** The next row, which the following call may overwrite, or null at the end. A blank row has nothing filled. */
    @Nullable
    Row next() throws IOException;

    @Override
    default void close() throws IOException {}

    /** The lines of a text as words between spaces, without its comments. */
    static Rows words(GraphFormat.Input input) throws IOException {
        return new Splitter(new Text(input, TableSettings.automatic("")), Separator.SPACE, Splitter.Syntax.PLAIN);
    }

    /** The first lines of a text that are not blank, comments included, each cut short. */
    static List<String> firstLines(GraphFormat.Input input, int count) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Text text = new Text(input, TableSettings.automatic(""))) {
            for (int read = 0; read < 100 * count && lines.size() < count && text.peek() != Text.END; read++) {
                String line = text.takeLine(1024);
                if (!line.isBlank()) {
                    lines.add(line);
                }
            }
        }
        return lines;
    }

    /** Gives the same rows anew at each call. */
    @FunctionalInterface
    interface Opener {
        Rows open() throws IOException;
    }
}
