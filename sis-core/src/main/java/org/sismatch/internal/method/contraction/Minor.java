package org.sismatch.internal.method.contraction;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sismatch.internal.problem.UndirectedGraph;

/**
 * A weighted graph from which vertices are deleted and merged. An edge has a slot at each end, and a vertex's slots are
 * consecutive; one that outgrows its room moves to the end of the arrays. A vertex's slack is the weight of leaving it
 * unmatched. The {@link Messages} and the {@link DegreeQueue} follow every change.
 */
final class Minor {
    static final int SLOT_BYTES = 3 * Integer.BYTES + 2 * Double.BYTES;
    static final int VERTEX_BYTES = 9 * Integer.BYTES + 4 * Double.BYTES;

    // Operations of about a nanosecond.
    static final int SEND_WORK = 14;
    static final int MESSAGE_WORK = 3;
    private static final int UNLINK_WORK = 9;
    private static final int MOVE_WORK = 5;

    private static final int NONE = -1;

    /** Parallel edges are found by marking the larger vertex's neighbours, unless it has so many times more. */
    private static final int HUB = 64;

    // By vertex.
    final int[] first;
    final int[] degree;
    final double[] slack;
    private final int[] room;

    /** The {@linkplain Expansion origin} of the slack. */
    final int[] slackOrigin;

    /** {@link #NONE} between operations. */
    private final int[] mark;

    // By slot.
    int[] neighbour = new int[0];
    int[] opposite = new int[0];
    int[] origin = new int[0];
    double[] weight = new double[0];
    double[] incoming = new double[0];

    final Messages messages;
    private final DegreeQueue byOptions;
    private int slots;

    /** Vertices are numbered below this, and {@link #size} of them are left. */
    private int numbers;

    private int size;

    /** If all vertices must be matched across two sides, the number at which the second begins; otherwise 0. */
    private int firstColumn;

    long work;

    /** Room for a graph of so many vertices. */
    Minor(int vertices, double c, double tolerance) {
        first = new int[vertices];
        degree = new int[vertices];
        room = new int[vertices];
        slack = new double[vertices];
        slackOrigin = new int[vertices];
        mark = new int[vertices];
        Arrays.fill(mark, NONE);
        messages = new Messages(this, vertices, c, tolerance);
        byOptions = new DegreeQueue(vertices);
    }

    /** Becomes a whole graph with these weights. Its messages are the weights until they are first sent. */
    void load(UndirectedGraph graph, ScaledWeights weights) {
        numbers = graph.vertices();
        size = numbers;
        firstColumn = graph.isBipartite() && graph.isPerfect() ? numbers / 2 : 0;
        reserve(2 * graph.edges());
        int[] lowSlot = new int[graph.edges()];
        for (int vertex = 0; vertex < numbers; vertex++) {
            first[vertex] = graph.firstArc(vertex);
            degree[vertex] = graph.degree(vertex);
            room[vertex] = degree[vertex];
            slack[vertex] = weights.slack().applyAsDouble(vertex);
            slackOrigin[vertex] = ~vertex;
            byOptions.add(vertex, options(vertex));
            for (int slot = graph.firstArc(vertex); slot < graph.endArc(vertex); slot++) {
                int edge = graph.edge(slot);
                neighbour[slot] = graph.head(slot);
                origin[slot] = edge;
                weight[slot] = weights.edge().applyAsDouble(edge);
                incoming[slot] = weight[slot];
                if (neighbour[slot] > vertex) {
                    lowSlot[edge] = slot;
                } else {
                    opposite[slot] = lowSlot[edge];
                    opposite[lowSlot[edge]] = slot;
                }
            }
        }
    }

    /** Becomes a copy of a graph whose messages have been propagated. */
    void copyFrom(Minor source) {
        numbers = source.numbers;
        size = source.size;
        firstColumn = source.firstColumn;
        slots = 0;
        reserve(source.slots);
        System.arraycopy(source.first, 0, first, 0, numbers);
        System.arraycopy(source.degree, 0, degree, 0, numbers);
        System.arraycopy(source.room, 0, room, 0, numbers);
        System.arraycopy(source.slack, 0, slack, 0, numbers);
        System.arraycopy(source.slackOrigin, 0, slackOrigin, 0, numbers);
        System.arraycopy(source.neighbour, 0, neighbour, 0, slots);
        System.arraycopy(source.opposite, 0, opposite, 0, slots);
        System.arraycopy(source.origin, 0, origin, 0, slots);
        System.arraycopy(source.weight, 0, weight, 0, slots);
        System.arraycopy(source.incoming, 0, incoming, 0, slots);
        messages.copyFrom(source.messages, numbers);
        byOptions.copyFrom(source.byOptions, numbers);
        work += numbers + slots;
    }

    /** The same in time that depends on what is left. The vertices get new numbers, in their old order. */
    void compactFrom(Minor source) {
        int[] renumbered = source.mark;
        int[] vertices = source.vertices();
        numbers = vertices.length;
        size = numbers;
        firstColumn = source.firstColumn > 0 ? numbers / 2 : 0;
        slots = 0;
        byOptions.clear();
        messages.clearQueue();
        for (int vertex = 0; vertex < numbers; vertex++) {
            int old = vertices[vertex];
            renumbered[old] = vertex;
            degree[vertex] = source.degree[old];
            room[vertex] = degree[vertex];
            first[vertex] = reserve(room[vertex]);
            slack[vertex] = source.slack[old];
            messages.copyVertex(source.messages, old, vertex);
            byOptions.add(vertex, options(vertex));
        }
        for (int vertex = 0; vertex < numbers; vertex++) {
            int from = source.first[vertices[vertex]];
            for (int slot = first[vertex]; slot < first[vertex] + degree[vertex]; slot++, from++) {
                int other = source.neighbour[from];
                neighbour[slot] = renumbered[other];
                opposite[slot] = first[neighbour[slot]] + source.opposite[from] - source.first[other];
                weight[slot] = source.weight[from];
                incoming[slot] = source.incoming[from];
            }
        }
        Arrays.fill(renumbered, 0, source.numbers, NONE);
        work += (long) MOVE_WORK * (source.numbers + slots);
    }

    int size() {
        return size;
    }

    boolean contains(int vertex) {
        return degree[vertex] != NONE;
    }

    /** Those that are left, ascending. */
    int[] vertices() {
        int[] left = new int[size];
        for (int vertex = 0, found = 0; found < size; vertex++) {
            if (contains(vertex)) {
                left[found++] = vertex;
            }
        }
        return left;
    }

    /** Whether the lower half of the vertices must be matched with the upper. */
    boolean isSquare() {
        return firstColumn > 0;
    }

    /** A vertex's edges, and its slack if it has any. */
    int options(int vertex) {
        return slack[vertex] > 0 ? degree[vertex] + 1 : degree[vertex];
    }

    int withFewestOptions() {
        return byOptions.peek();
    }

    void delete(int vertex) {
        for (int slot = first[vertex], end = slot + degree[vertex]; slot < end; slot++) {
            messages.add(neighbour[slot], -incoming[opposite[slot]]);
            unlink(neighbour[slot], opposite[slot]);
        }
        retire(vertex);
    }

    /** Deletes the edge at a slot. Its far end is not queued for the lost message, since a merge will replace that. */
    void cut(int vertex, int slot) {
        messages.shift(neighbour[slot], -incoming[opposite[slot]]);
        unlink(neighbour[slot], opposite[slot]);
        unlink(vertex, slot);
    }

    /**
     * Moves the edges and the slack of one vertex to another, times a factor. Parallel edges are added, and one between the
     * two is dropped.
     *
     * @param random chooses the origin of a sum; null if origins do not matter
     * @return the largest weight that was moved
     */
    double merge(int from, int into, double factor, @Nullable RandomGenerator random) {
        // Each loop has a method of its own, or the JIT would compile all of this once for each.
        int between = offsetOf(from, into);
        if (between != NONE) {
            cut(from, opposite[first[into] + between]);
        }
        int old = degree[into];
        boolean marks = old <= HUB * degree[from];
        double largest = Math.max(factor * slack[from], factor * largestWeight(from));
        messages.shift(into, factor * sumOfIncoming(from));
        if (marks) {
            markNeighbours(into, old, true);
        }
        moveEdges(from, into, factor, marks, random);
        if (marks) {
            markNeighbours(into, old, false);
        }
        work += (long) MOVE_WORK * degree[from] + (marks ? old : 0);
        addSlack(into, factor * slack[from], slackOrigin[from], random);
        retire(from);
        return largest;
    }

    /** Gives a vertex one more way to stay unmatched. */
    void addSlack(int vertex, double added, int itsOrigin, @Nullable RandomGenerator random) {
        slack[vertex] += added;
        if (random != null && added > 0 && random.nextDouble() * slack[vertex] <= added) {
            slackOrigin[vertex] = itsOrigin;
        }
        messages.add(vertex, added);
        requeue(vertex);
    }

    /** Multiplies all of a vertex's options, and so every matching, by a factor. */
    void scale(int vertex, double factor) {
        for (int slot = first[vertex], end = slot + degree[vertex]; slot < end; slot++) {
            weight[slot] *= factor;
            weight[opposite[slot]] = weight[slot];
            incoming[slot] *= factor;
        }
        slack[vertex] *= factor;
        messages.scale(vertex, factor);
    }

    /** The sum of a vertex's incoming messages. */
    double sumOfIncoming(int vertex) {
        double sum = 0;
        for (int slot = first[vertex], end = slot + degree[vertex]; slot < end; slot++) {
            sum += incoming[slot];
        }
        return sum;
    }

    private double largestWeight(int vertex) {
        double largest = 0;
        for (int slot = first[vertex], end = slot + degree[vertex]; slot < end; slot++) {
            largest = Math.max(largest, weight[slot]);
        }
        return largest;
    }

    /** Marks so many first neighbours with their offsets, or clears those marks. */
    private void markNeighbours(int vertex, int count, boolean isOn) {
        for (int offset = 0; offset < count; offset++) {
            mark[neighbour[first[vertex] + offset]] = isOn ? offset : NONE;
        }
    }

    private void moveEdges(int from, int into, double factor, boolean isMarked, @Nullable RandomGenerator random) {
        for (int slot = first[from], end = slot + degree[from]; slot < end; slot++) {
            int offset = isMarked ? mark[neighbour[slot]] : offsetOf(neighbour[slot], into);
            if (offset == NONE) {
                append(into, slot, factor * weight[slot], factor * incoming[slot]);
            } else {
                addParallel(first[into] + offset, slot, factor * weight[slot], factor * incoming[slot], random);
            }
        }
    }

    /** The place of a vertex among the slots of another, found from its own side; or {@link #NONE}. */
    private int offsetOf(int vertex, int hub) {
        for (int slot = first[vertex], end = slot + degree[vertex]; slot < end; slot++) {
            if (neighbour[slot] == hub) {
                return opposite[slot] - first[hub];
            }
        }
        return NONE;
    }

    private void append(int vertex, int from, double itsWeight, double message) {
        if (degree[vertex] == room[vertex]) {
            room[vertex] = 2 * room[vertex] + 4;
            int start = reserve(room[vertex]);
            for (int offset = 0; offset < degree[vertex]; offset++) {
                move(first[vertex] + offset, start + offset);
            }
            first[vertex] = start;
            work += (long) MOVE_WORK * degree[vertex];
        }
        int slot = first[vertex] + degree[vertex]++;
        int far = opposite[from];
        neighbour[slot] = neighbour[from];
        origin[slot] = origin[from];
        opposite[slot] = far;
        weight[slot] = itsWeight;
        incoming[slot] = message;
        neighbour[far] = vertex;
        opposite[far] = slot;
        weight[far] = itsWeight;
    }

    private void addParallel(int slot, int from, double added, double message, @Nullable RandomGenerator random) {
        int far = opposite[slot];
        weight[slot] += added;
        weight[far] = weight[slot];
        incoming[slot] += message;
        incoming[far] += incoming[opposite[from]];
        if (random != null && random.nextDouble() * weight[slot] < added) {
            origin[slot] = origin[from];
            origin[far] = origin[from];
        }
        unlink(neighbour[from], opposite[from]);
    }

    /** Frees one end of an edge, by moving the vertex's last slot there. */
    private void unlink(int vertex, int slot) {
        int last = first[vertex] + --degree[vertex];
        if (slot != last) {
            move(last, slot);
        }
        requeue(vertex);
        work += UNLINK_WORK;
    }

    private void move(int from, int to) {
        neighbour[to] = neighbour[from];
        origin[to] = origin[from];
        weight[to] = weight[from];
        incoming[to] = incoming[from];
        opposite[to] = opposite[from];
        opposite[opposite[to]] = to;
    }

    private void requeue(int vertex) {
        byOptions.remove(vertex);
        byOptions.add(vertex, options(vertex));
    }

    private void retire(int vertex) {
        degree[vertex] = NONE;
        byOptions.remove(vertex);
        size--;
    }

    /** Returns the first of so many new slots. */
    private int reserve(int count) {
        int start = slots;
        slots += count;
        if (slots > weight.length) {
            int length = slots + slots / 4;
            neighbour = Arrays.copyOf(neighbour, length);
            opposite = Arrays.copyOf(opposite, length);
            origin = Arrays.copyOf(origin, length);
            weight = Arrays.copyOf(weight, length);
            incoming = Arrays.copyOf(incoming, length);
        }
        return start;
    }
}
