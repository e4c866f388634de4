package org.sismatch.internal.method.grouped;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.sismatch.api.Graph;
import org.sismatch.internal.numeric.Ball;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Graphs;

/**
 * Partitions one side of a block into groups of identical lines (rows or columns). The lines of the other side are the
 * positions, which are filled in order. A wide block is padded to a square with rows of ones, which form one more group
 * if rows are grouped, and the last positions otherwise.
 *
 * <p>A state is the number of lines used in each group, in mixed radix. The largest group is the leading digit.
 */
final class Groups {
    /** Stands for the line or the edge of a padding row. */
    static final int PADDING = -1;

    private final Graph graph;
    private final Lines lines;
    private final int[] groupOf;

    /** By group: its first line, or {@link #PADDING}. */
    private final int[] representatives;

    private final int[] sizes;

    private Groups(Graph graph, Lines lines, int[] groupOf, int[] representatives, int[] sizes) {
        this.graph = graph;
        this.lines = lines;
        this.groupOf = groupOf;
        this.representatives = representatives;
        this.sizes = sizes;
    }

    /** Groups the lines. Empty as soon as the states exceed the given number, or 2^62. */
    static Optional<Groups> of(Graph graph, Lines lines, double maxStates) {
        int[] groupOf = new int[lines.count()];
        int[] representatives = new int[Math.min(Long.SIZE, lines.count() + 1)];
        int[] sizes = new int[representatives.length];
        int padding = graph.columns() - lines.count();
        int count = 0;
        double states = padding + 1;
        for (int line = 0; line < lines.count(); line++) {
            int group = 0;
            while (group < count && !areEqual(graph, lines, representatives[group], line)) {
                group++;
            }
            if (group == count) {
                representatives[count++] = line;
            }
            groupOf[line] = group;
            states += states / ++sizes[group];
            if (states > Math.min(maxStates, 0x1p62)) {
                return Optional.empty();
            }
        }
        if (padding > 0) {
            representatives[count] = PADDING;
            sizes[count++] = padding;
        }
        Groups groups =
                new Groups(graph, lines, groupOf, Arrays.copyOf(representatives, count), Arrays.copyOf(sizes, count));
        groups.moveLargestLast();
        return Optional.of(groups);
    }

    Graph graph() {
        return graph;
    }

    Lines lines() {
        return lines;
    }

    boolean areRows() {
        return lines instanceof Lines.Rows;
    }

    int count() {
        return sizes.length;
    }

    int size(int group) {
        return sizes[group];
    }

    boolean isPadding(int group) {
        return representatives[group] == PADDING;
    }

    int groupOf(int line) {
        return groupOf[line];
    }

    /** A group's first line. */
    int representative(int group) {
        return representatives[group];
    }

    /** The order of the padded square matrix. */
    int positions() {
        return graph.columns();
    }

    /** The place value of a group's digit; for one past the last group, the number of states. */
    long stride(int group) {
        long stride = 1;
        for (int lower = 0; lower < group; lower++) {
            stride *= sizes[lower] + 1;
        }
        return stride;
    }

    long states() {
        return stride(count());
    }

    /** The length, a power of two, of a ring buffer that keeps each state until its last use. */
    long ringLength() {
        return Long.highestOneBit(2 * stride(count() - 1) - 1);
    }

    /** The mean number of transitions into a state, if the matrix had no zeros. */
    double meanInDegree() {
        double meanInDegree = 0;
        for (int size : sizes) {
            meanInDegree += size / (size + 1.0);
        }
        return meanInDegree;
    }

    /**
     * Lists the factors from the last state's weight to the permanent: size! for each group, over (padding positions)!.
     */
    void forEachFactorialTerm(IntConsumer factors, IntConsumer divisors) {
        for (int group = 0; group < count(); group++) {
            for (int factor = 2; factor <= sizes[group] && !isPadding(group); factor++) {
                factors.accept(factor);
            }
        }
        for (int divisor = 2; divisor <= positions() - lines.length(); divisor++) {
            divisors.accept(divisor);
        }
    }

    /** The cost of multiplying by the factorials of the group sizes. */
    double factorialWork() {
        double factors = areRows() ? graph().rows() : positions();
        return 50 * factors + 5 * Math.pow(factors, 1.5);
    }

    /** The permanent, from the last state's weight. A whole weight gives a whole permanent. */
    Ball timesFactorials(Ball total) {
        List<Permanent> factors = new ArrayList<>();
        List<Permanent> divisors = new ArrayList<>();
        forEachFactorialTerm(
                factor -> factors.add(Permanent.of(BigInteger.valueOf(factor))),
                divisor -> divisors.add(Permanent.of(BigInteger.valueOf(divisor))));
        return total.times(Permanent.product(factors).ball())
                .dividedBy(Permanent.product(divisors).ball().real());
    }

    private void moveLargestLast() {
        int last = count() - 1;
        int largest = last;
        for (int group = 0; group < last; group++) {
            largest = sizes[group] > sizes[largest] ? group : largest;
        }
        swap(representatives, largest, last);
        swap(sizes, largest, last);
        for (int line = 0; line < groupOf.length; line++) {
            if (groupOf[line] == largest || groupOf[line] == last) {
                groupOf[line] = largest + last - groupOf[line];
            }
        }
    }

    private static void swap(int[] values, int a, int b) {
        int kept = values[a];
        values[a] = values[b];
        values[b] = kept;
    }

    private static boolean areEqual(Graph graph, Lines lines, int one, int other) {
        int offset = lines.first(other) - lines.first(one);
        if (lines.end(other) - lines.end(one) != offset) {
            return false;
        }
        for (int entry = lines.first(one); entry < lines.end(one); entry++) {
            if (lines.position(entry) != lines.position(entry + offset)
                    || !Graphs.haveEqualWeight(graph, lines.edge(entry), lines.edge(entry + offset))) {
                return false;
            }
        }
        return true;
    }
}
