package org.sismatch.internal.method.rejection;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.sismatch.api.Graph;
import org.sismatch.internal.problem.DegreeBuckets;
import org.sismatch.internal.problem.MaximumMatching;

/**
 * Uniform pairings that avoid some pairs, by switchings with rejection, as for random regular graphs. A trial costs
 * O(vertices). With k exclusions for each of n vertices about exp(-k^2 / n) of the trials are accepted, against exp(-k / 2)
 * of shuffles.
 *
 * <p>It starts from a uniform pairing, and enforces the exclusions one by one. If the next one, uv, is in the pairing, two more
 * pairs xy and zw are drawn, and ux, vz and yw replace the three. The trial ends if one of them is excluded already. Every
 * result is then as likely as it has reverse switchings, so it is kept with probability (a lower bound on that number) / (the
 * number). So after each exclusion the pairing is uniform again, whether it was switched or not.
 */
final class Switchings extends RejectionTrials {
    private static final int WORK_PER_VERTEX = 30;
    private static final int WORK_PER_NEIGHBOUR = 20;

    private final Graph excluded;
    private final Order order;
    private final int[] mate = columnOf;
    private final int[] pool;
    /** The exclusions of a lower key than this are in force. */
    private long enforced;

    /** Exclusions are enforced by the later rank of their ends, and then by the earlier. Vertices with few come first. */
    private static final class Order {
        final int[] vertex;
        final int[] rank;
        /** For each rank, the most exclusions that one vertex has among the vertices up to it. */
        final int[] maxDegree;

        Order(Graph excluded) {
            int[] degree = new int[excluded.rows()];
            Arrays.setAll(degree, excluded::degree);
            vertex = DegreeBuckets.ascending(degree);
            rank = MaximumMatching.inverse(vertex, vertex.length);
            maxDegree = new int[degree.length];
            Arrays.fill(degree, 0);
            int most = 0;
            for (int at = 0; at < vertex.length; at++) {
                for (int edge = excluded.firstEdge(vertex[at]); edge < excluded.endEdge(vertex[at]); edge++) {
                    if (rank[excluded.column(edge)] < at) {
                        most = Math.max(most, Math.max(++degree[vertex[at]], ++degree[excluded.column(edge)]));
                    }
                }
                maxDegree[at] = most;
            }
        }

        long key(int first, int second) {
            return (long) Math.max(rank[first], rank[second]) * rank.length + Math.min(rank[first], rank[second]);
        }
    }

    private Switchings(Graph excluded, Order order) {
        super(excluded);
        this.excluded = excluded;
        this.order = order;
        pool = new int[excluded.rows()];
    }

    static Supplier<RejectionTrials> of(Graph excluded) {
        Order order = new Order(excluded);
        return () -> new Switchings(excluded, order);
    }

    @Override
    boolean trial(RandomGenerator random) {
        work += (long) WORK_PER_VERTEX * mate.length;
        Arrays.setAll(pool, vertex -> vertex);
        for (int last = pool.length - 1; last > 0; last -= 2) {
            int place = random.nextInt(last);
            join(pool[last], pool[place]);
            pool[place] = pool[last - 1];
        }
        for (int rank = 0; rank < mate.length; rank++) {
            int u = order.vertex[rank];
            while (order.rank[mate[u]] < rank && excluded.edge(u, mate[u]) >= 0) {
                if (!switchAway(u, mate[u], mate.length - 4 - 2 * order.maxDegree[rank], random)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean switchAway(int u, int v, int leastReverse, RandomGenerator random) {
        if (leastReverse <= 0) {
            return false;
        }
        enforced = order.key(u, v);
        int x = outside(u, u, random);
        int z = outside(u, x, random);
        int y = mate[x];
        int w = mate[z];
        if (isExcluded(u, x) || isExcluded(v, z) || isExcluded(y, w)) {
            return false;
        }
        join(u, x);
        join(v, z);
        join(y, w);
        return random.nextInt(reverseSwitchings(x, z)) < leastReverse;
    }

    /** The vertices y outside the pairs of x and z that x may take, while z may take y's mate. */
    private int reverseSwitchings(int x, int z) {
        work += WORK_PER_NEIGHBOUR * (long) (excluded.degree(x) + excluded.degree(z));
        int count = mate.length - 4;
        for (int edge = excluded.firstEdge(x); edge < excluded.endEdge(x); edge++) {
            int y = excluded.column(edge);
            count -= isOutside(y, x, z) && order.key(x, y) < enforced ? 1 : 0;
        }
        for (int edge = excluded.firstEdge(z); edge < excluded.endEdge(z); edge++) {
            int w = excluded.column(edge);
            count -= isOutside(w, x, z) && order.key(z, w) < enforced && !isExcluded(x, mate[w]) ? 1 : 0;
        }
        return count;
    }

    /** A uniform vertex that is in neither of two vertices' pairs. */
    private int outside(int first, int second, RandomGenerator random) {
        int vertex;
        do {
            vertex = random.nextInt(mate.length);
        } while (!isOutside(vertex, first, second));
        return vertex;
    }

    private boolean isOutside(int vertex, int first, int second) {
        return vertex != first && vertex != mate[first] && vertex != second && vertex != mate[second];
    }

    private boolean isExcluded(int first, int second) {
        return order.key(first, second) < enforced && excluded.edge(first, second) >= 0;
    }

    private void join(int first, int second) {
        mate[first] = second;
        mate[second] = first;
    }
}
