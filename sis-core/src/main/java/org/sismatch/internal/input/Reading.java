package org.sismatch.internal.input;

import java.util.List;
import org.sismatch.api.Graph;
import org.sismatch.result.Parsed;

/**
 * A graph that was read from a file or a stream, with how it was read.
 *
 * @param format the name of the format that read it
 * @param notes what was assumed or skipped while reading, in short phrases for the user
 */
public record Reading(Graph graph, String format, List<String> notes, boolean isEdgeList) implements Parsed<Graph> {
    @Override
    public Graph value() {
        return graph;
    }
}
