package org.sismatch.internal.method.frontier;

import java.util.Arrays;
import org.sismatch.api.Graph;
import org.sismatch.internal.numeric.IndexedHeap;
import org.sismatch.internal.problem.ColumnIndex;
import org.sismatch.internal.run.Control;

/**
 * Builds a row order greedily, in the manner of Sloan's profile reduction: next comes the adjacent row that opens the
 * fewest columns and comes nearest to closing the most. Ties go to the row queued first, which keeps a lattice's front
 * straight. A sweep costs O(edges log rows).
 */
final class GreedySweep {
    private static final int OPENING = 12;

    /**
     * With k rows left in a column, each gains 1/k of an opening. Only up to this k, or the time would be quadratic.
     */
    private static final int LAST_ROWS = 4;

    private static final int LEVEL = 4 * OPENING;

    /** Less than 1 / {@link Graph#MAX_SIDE}, so that arrivals only break ties. */
    private static final double ARRIVAL = 0x1p-24;

    private final Graph graph;
    private final Control control;
    private final ColumnIndex index;
    private final int[] level;
    private final int[] queue;

    /** Each row's score. Once it waits, a fraction is added that grows with the time of its arrival. */
    private final double[] score;

    private int arrivals;

    GreedySweep(Graph graph, ColumnIndex index, Control control) {
        this.control = control;
        this.graph = graph;
        this.index = index;
        level = new int[graph.rows()];
        queue = new int[graph.rows()];
        score = new double[graph.rows()];
    }

    /** A row of least degree in the last breadth-first level from the start. */
    int farthestFrom(int start) {
        Arrays.fill(level, 0);
        int reached = breadthFirstLevels(start, new boolean[graph.columns()]);
        int best = queue[reached - 1];
        for (int at = reached - 2; at >= 0 && level[queue[at]] == level[best]; at--) {
            best = graph.degree(queue[at]) < graph.degree(best) ? queue[at] : best;
        }
        return best;
    }

    /** A sweep that strongly prefers to finish each breadth-first level before the next. */
    int[] byLevels(int start) {
        return sweep(start, LEVEL);
    }

    int[] ignoringLevels(int start) {
        return sweep(start, 0);
    }

    private int[] sweep(int start, int levelCost) {
        Arrays.fill(level, 0);
        boolean[] crossed = new boolean[graph.columns()];
        int[] met = new int[graph.columns()];
        IndexedHeap waiting = new IndexedHeap(graph.rows());
        arrivals = 0;
        int[] order = new int[graph.rows()];
        int unreached = 0;
        for (int step = 0; step < order.length; step++) {
            control.checkAt(step);
            if (waiting.isEmpty()) {
                while (level[unreached] != 0) {
                    unreached++;
                }
                int first = step == 0 ? start : farEndOfComponent(unreached, crossed);
                int reached = breadthFirstLevels(first, crossed);
                for (int at = 0; at < reached; at++) {
                    control.checkAt(at);
                    score[queue[at]] = firstScore(queue[at]) + (double) levelCost * level[queue[at]];
                }
                lowerScore(first, 0, waiting);
            }
            order[step] = waiting.removeMin();
            for (int edge = graph.firstEdge(order[step]); edge < graph.endEdge(order[step]); edge++) {
                meet(graph.column(edge), met, waiting);
            }
        }
        return order;
    }

    private void meet(int column, int[] met, IndexedHeap waiting) {
        int left = index.degree(column) - ++met[column];
        int gain = (met[column] == 1 ? OPENING : 0) + closing(left) - closing(left + 1);
        for (int entry = index.first(column); gain > 0 && entry < index.end(column); entry++) {
            lowerScore(index.row(entry), gain, waiting);
        }
    }

    private void lowerScore(int row, int gain, IndexedHeap waiting) {
        score[row] += (waiting.wasAdded(row) ? 0 : ARRIVAL * arrivals++) - gain;
        waiting.set(row, score[row]);
    }

    private long firstScore(int row) {
        long score = 0;
        for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
            score += OPENING - closing(index.degree(graph.column(edge)));
        }
        return score;
    }

    private static int closing(int rowsLeft) {
        return rowsLeft == 0 || rowsLeft > LAST_ROWS ? 0 : OPENING / rowsLeft;
    }

    /** The last row that a breadth-first search reaches. Leaves the component unmarked. */
    private int farEndOfComponent(int row, boolean[] crossed) {
        int reached = breadthFirstLevels(row, crossed);
        for (int at = 0; at < reached; at++) {
            level[queue[at]] = 0;
            for (int edge = graph.firstEdge(queue[at]); edge < graph.endEdge(queue[at]); edge++) {
                crossed[graph.column(edge)] = false;
            }
        }
        return queue[reached - 1];
    }

    /** Breadth-first search: numbers the levels from 1, lists the rows in the queue, and returns their number. */
    private int breadthFirstLevels(int start, boolean[] crossed) {
        queue[0] = start;
        level[start] = 1;
        int reached = 1;
        for (int at = 0; at < reached; at++) {
            control.checkAt(at);
            int row = queue[at];
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                int column = graph.column(edge);
                for (int entry = index.first(column); !crossed[column] && entry < index.end(column); entry++) {
                    if (level[index.row(entry)] == 0) {
                        level[index.row(entry)] = level[row] + 1;
                        queue[reached++] = index.row(entry);
                    }
                }
                crossed[column] = true;
            }
        }
        return reached;
    }
}
