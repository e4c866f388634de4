package org.sismatch.internal.method.tree;

import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.OrderedBatches;

/** Fills the tables from the leaves to the root, in any arithmetic. Threads share the tiles of each large join. */
final class UpwardPass<T> implements Fold<T> {
    /** A smaller join is not worth starting threads for. */
    static final double PARALLEL_WORK = 2e6;

    private final JoinTree tree;
    private final Arithmetic<T> arithmetic;
    private final Control control;
    private final Tile tile;
    private final Progress progress;

    UpwardPass(JoinTree tree, Arithmetic<T> arithmetic, Control control) {
        this.tree = tree;
        this.arithmetic = arithmetic;
        this.control = control;
        tile = new Tile(control);
        progress = new Progress(tree, control);
    }

    /** The root's table. It holds the sum over all matchings, or nothing if the vertices' numbers allow none. */
    static <T> T sum(JoinTree tree, Arithmetic<T> arithmetic, Control control) {
        return new UpwardPass<>(tree, arithmetic, control).over(tree, control);
    }

    @Override
    public T leaf(int leaf, int usedAt) {
        return arithmetic.leaf(leaf, usedAt);
    }

    @Override
    public T join(int node, Join join, T left, T right) {
        T out = arithmetic.zeros(Math.toIntExact(join.out().states()), left, right);
        int parts = (int) Math.min(control.threads(), 1 + tree.work(node) / PARALLEL_WORK);
        if (parts <= 1) {
            tile.sweep(join, arithmetic.kernel(left, right, out), 0, 1);
        } else {
            OrderedBatches.runAll(
                    worker -> part -> {
                        new Tile(worker).sweep(join, arithmetic.kernel(left, right, out), (int) part, parts);
                        return part;
                    },
                    parts,
                    control,
                    part -> {});
        }
        arithmetic.finish(out);
        progress.passed(node);
        return out;
    }
}
