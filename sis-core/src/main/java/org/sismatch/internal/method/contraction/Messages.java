package org.sismatch.internal.method.contraction;

/**
 * Belief propagation on a {@link Minor}, with residual scheduling. A vertex sends along an edge of weight w the message
 * w / (total - c m), where the total is that of its incoming messages and its slack, and m came in along that edge. It sends
 * again once its total has drifted by the tolerance, so the work stays near the last change.
 */
final class Messages {
    /** Messages diverge where no matching is left. This keeps them finite. */
    private static final double LEAST_TOTAL = 1e-100;

    /** Keeps a message finite at a forced edge. */
    private static final double LARGEST_C = 1 - 1e-6;

    private static final int UPDATES_PER_VERTEX = 20;

    private final Minor minor;
    private final double c;
    private final double tolerance;

    /** By vertex: its total now, and when it last sent. */
    private final double[] total;

    private final double[] sent;

    /** 1 for a vertex in the queue. */
    private final int[] waits;

    private final int[] queue;
    private int head;
    private int tail;

    Messages(Minor minor, int vertices, double c, double tolerance) {
        this.minor = minor;
        this.c = Math.min(c, LARGEST_C);
        this.tolerance = tolerance;
        total = new double[vertices];
        sent = new double[vertices];
        waits = new int[vertices];
        queue = new int[2 * Integer.highestOneBit(vertices + 1)];
    }

    /** The source's queue must be empty. */
    void copyFrom(Messages source, int vertices) {
        System.arraycopy(source.total, 0, total, 0, vertices);
        System.arraycopy(source.sent, 0, sent, 0, vertices);
        clearQueue();
    }

    void copyVertex(Messages source, int from, int to) {
        total[to] = source.total[from];
        sent[to] = source.sent[from];
    }

    void clearQueue() {
        while (head != tail) {
            waits[queue[head++ & (queue.length - 1)]] = 0;
        }
    }

    /** Changes a total, and queues the vertex past the tolerance: without a branch, which would be unpredictable. */
    void add(int vertex, double change) {
        double now = total[vertex] + change;
        total[vertex] = now;
        double margin = tolerance * now - Math.abs(now - sent[vertex]);
        int joins = (int) (Double.doubleToRawLongBits(margin) >>> 63) & ~waits[vertex];
        queue[tail & (queue.length - 1)] = vertex;
        tail += joins;
        waits[vertex] |= joins;
    }

    /** The same without queueing, for a change that the next {@link #add} may undo. */
    void shift(int vertex, double change) {
        total[vertex] += change;
    }

    /** Follows a scaling of the vertex's weights, which changes no message that it sends. */
    void scale(int vertex, double factor) {
        total[vertex] *= factor;
        sent[vertex] *= factor;
    }

    /** The message that comes in at a slot, from its sender's present total. */
    double fresh(int slot) {
        double back = minor.incoming[minor.opposite[slot]];
        double senders = total[minor.neighbour[slot]];
        return minor.weight[slot] / (LEAST_TOTAL + (senders > back ? senders : back) - c * back);
    }

    /** Empties the queue. */
    void propagate() {
        for (long left = (long) UPDATES_PER_VERTEX * minor.size(); head != tail && left > 0; left--) {
            int vertex = queue[head++ & (queue.length - 1)];
            waits[vertex] = 0;
            if (minor.contains(vertex)) {
                send(vertex);
            }
        }
        clearQueue();
    }

    /** Sends all of a vertex's messages, and returns the relative change of its total since it last did. */
    double send(int vertex) {
        int first = minor.first[vertex];
        int end = first + minor.degree[vertex];
        double[] incoming = minor.incoming;
        double sum = LEAST_TOTAL + minor.slack[vertex] + minor.sumOfIncoming(vertex);
        double before = sent[vertex];
        total[vertex] = sum;
        sent[vertex] = sum;
        for (int slot = first; slot < end; slot++) {
            double message = minor.weight[slot] / (sum - c * incoming[slot]);
            int target = minor.opposite[slot];
            add(minor.neighbour[slot], message - incoming[target]);
            incoming[target] = message;
        }
        minor.work += Minor.SEND_WORK + Minor.MESSAGE_WORK * (end - first);
        return Math.abs(sum - before) / sum;
    }
}
