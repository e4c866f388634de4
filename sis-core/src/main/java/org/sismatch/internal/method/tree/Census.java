package org.sismatch.internal.method.tree;

import org.sismatch.internal.run.Control;

/** The operations of one pass over a {@link JoinTree}. The tables are dense, so they are counted without filling any. */
final class Census implements Fold<Integer> {
    /** With this share of the work, two threads are 1.5 times as fast as one. */
    private static final double PARALLEL_SHARE = 0.7;

    /** The widest boundary. */
    int width;
    /** The entries of all tables. */
    double states;
    /** The most entries that are held at once, if a table is dropped once it has been joined. */
    double peakStates;

    double largestTable;
    /** The rectangles that the joins fall into, before large ones are cut into tiles. */
    double rectangles;
    /** The outer products. */
    double terms;
    /** The rows of those products. */
    double runs;
    /** The multiplications. */
    double pairs;
    /** The multiplications, each times its two factors' shares of the leaves, which their lengths follow. */
    double longProducts;
    /** The multiplications, each times its product's share of the leaves. */
    double longSums;
    /** About how many ways to share out the shared vertices one draw goes through. */
    double splits;
    /** The share of the work that is in joins large enough for threads. */
    double parallelShare;

    private final JoinTree tree;
    private final double work;
    private double liveStates;

    private Census(JoinTree tree) {
        this.tree = tree;
        work = tree.work();
    }

    static Census of(JoinTree tree, Control control) {
        Census census = new Census(tree);
        census.over(tree, control);
        return census;
    }

    JoinTree tree() {
        return tree;
    }

    /** Whether threads pay within one pass. */
    boolean isParallel() {
        return parallelShare >= PARALLEL_SHARE;
    }

    int joins() {
        return tree.leaves().count() - 1;
    }

    /** A node's value is the number of its leaves. */
    @Override
    public Integer leaf(int leaf, int usedAt) {
        liveStates += 2;
        return 1;
    }

    @Override
    public Integer join(int node, Join join, Integer left, Integer right) {
        double size = (double) join.out().states();
        width = Math.max(width, join.out().width());
        states += size;
        largestTable = Math.max(largestTable, size);
        peakStates = Math.max(peakStates, liveStates + size);
        liveStates +=
                size - (double) join.left().states() - (double) join.right().states();
        parallelShare += tree.work(node) > UpwardPass.PARALLEL_WORK && size > 1 ? tree.work(node) / work : 0;
        if (node != tree.root()) {
            splits += Math.scalb(Math.pow(1.5, Long.bitCount(join.kept())), join.forgotten() - 1);
        }
        double pairsBefore = pairs;
        int keptColumns = Long.bitCount(join.kept() & join.columns());
        int keptOthers = Long.bitCount(join.kept()) - keptColumns;
        for (int columns = 0; columns <= keptColumns; columns++) {
            for (int others = 0; others <= keptOthers; others++) {
                double cases = (double) Subsets.choose(keptColumns, columns) * Subsets.choose(keptOthers, others);
                int common = keptColumns - columns;
                count(join, cases, join.forgotten() + columns + others, common, common + others);
            }
        }
        double leaves = tree.leaves().count();
        longProducts += (pairs - pairsBefore) * (left / leaves) * (right / leaves);
        longSums += (pairs - pairsBefore) * (left + right) / leaves;
        return left + right;
    }

    /** Follows {@link Tile#sweep}, for all the values of the kept bits that are alike. */
    private void count(Join join, double cases, int split, int common, int keptSize) {
        for (int leftSize = Long.bitCount(join.leftOwn()); leftSize >= 0; leftSize--) {
            for (long rest = join.rightSizes(leftSize + keptSize); rest != 0; rest &= rest - 1) {
                int rightSize = Long.numberOfTrailingZeros(rest);
                double ways = (double) Subsets.count(split, join.shares(split, leftSize + common, rightSize + common));
                double columns = (double) Subsets.choose(Long.bitCount(join.leftOwn()), leftSize);
                double rows = (double) Subsets.choose(Long.bitCount(join.rightOwn()), rightSize);
                rectangles += ways > 0 ? cases : 0;
                terms += cases * ways;
                runs += cases * ways * rows;
                pairs += cases * ways * rows * columns;
            }
        }
    }
}
