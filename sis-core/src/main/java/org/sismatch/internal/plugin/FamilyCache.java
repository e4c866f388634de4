package org.sismatch.internal.plugin;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;

/** Remembers the family's graph that was built last, as long as a caller holds it, so that it is not built twice. Thread-safe. */
public final class FamilyCache {
    private record Built(String spec, WeakReference<Graph> graph) {}

    private volatile @Nullable Built last;

    public Graph graph(Selection<GraphFamily> family) {
        Built before = last;
        Graph graph = before != null && before.spec.equals(family.spec()) ? before.graph.get() : null;
        if (graph == null) {
            graph = Families.graph(family);
            last = new Built(family.spec(), new WeakReference<>(graph));
        }
        return graph;
    }
}
