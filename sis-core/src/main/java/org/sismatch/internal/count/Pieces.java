package org.sismatch.internal.count;

import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.internal.checkpoint.SampledState;
import org.sismatch.internal.graph.Blocks;
import org.sismatch.internal.graph.Support;
import org.sismatch.internal.run.Control;

/** A graph's blocks by their number. The graph is reduced and split on first use, which a finished count never makes. */
final class Pieces {
    private final Graph graph;
    private @Nullable Support support;
    private @Nullable Blocks blocks;

    Pieces(Graph graph) {
        this.graph = graph;
    }

    Support support(Control control) {
        if (support == null) {
            support = Support.of(graph, control);
        }
        return support;
    }

    int count(Control control) {
        return blocks(control).count();
    }

    Graph get(int block, Control control) {
        return block == SampledState.WHOLE_GRAPH
                ? support(control).graph()
                : blocks(control).graph(block);
    }

    private Blocks blocks(Control control) {
        if (blocks == null) {
            blocks = new Blocks(support(control).graph(), control);
        }
        return blocks;
    }
}
