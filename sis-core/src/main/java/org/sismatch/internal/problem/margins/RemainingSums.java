package org.sismatch.internal.problem.margins;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sismatch.internal.numeric.Uniform;

/**
 * The lines of one side in descending order of what they still need. Lines that need the same are a group, and are alike,
 * so a sampler decides how many of a group get a 1 and then picks them uniformly. Each 1 costs constant time. Used by one
 * thread.
 */
public final class RemainingSums {
    private final Sums sums;
    private final int[] firstLines;
    private final int[] firstValues;
    private final int[] lines;
    private final int[] values;
    private final int[] atLeast;

    public RemainingSums(Sums sums) {
        this.sums = sums;
        firstLines = IntStream.range(0, sums.size()).map(sums::line).toArray();
        firstValues = sums.toArray();
        lines = new int[sums.size()];
        values = new int[sums.size() + 1];
        atLeast = new int[sums.largest() + 2];
    }

    public void reset() {
        System.arraycopy(firstLines, 0, lines, 0, firstLines.length);
        System.arraycopy(firstValues, 0, values, 0, firstValues.length);
        for (int value = 0; value < atLeast.length; value++) {
            atLeast[value] = sums.atLeast(value);
        }
    }

    /** How many lines need this much or more, which is also the rank after the last of this group. */
    public int atLeast(int value) {
        return atLeast[value];
    }

    /** What the line at a rank needs; 0 just past the last line. */
    public int value(int rank) {
        return values[rank];
    }

    public int line(int rank) {
        return lines[rank];
    }

    /**
     * Gives a 1 to some random lines of a group, as {@link #lower} does to its last, and lists them from a place on.
     *
     * @return the place after them
     */
    public int take(int value, int count, RandomGenerator random, int[] listed, int from) {
        int start = atLeast[value + 1];
        int end = atLeast[value];
        for (int place = from; place < from + count; place++) {
            int rank = start + Uniform.below(end-- - start, random);
            int line = lines[rank];
            lines[rank] = lines[end];
            lines[end] = line;
            values[end] = value - 1;
            listed[place] = line;
        }
        atLeast[value] = end;
        return from + count;
    }

    /**
     * Gives a 1 to each of a group's last lines, which so become the first of the next group. Where several groups get
     * some, the lowest must come first.
     *
     * @return the rank of the first of them
     */
    public int lower(int value, int count) {
        int end = atLeast[value];
        for (int rank = end - count; rank < end; rank++) {
            values[rank] = value - 1;
        }
        atLeast[value] = end - count;
        return end - count;
    }

    /** Gives a 1 to the lines at the first ranks of an ascending list, and puts those lines in their place. */
    public void takeAt(int[] ranks, int count) {
        for (int at = count - 1; at >= 0; at--) {
            int rank = ranks[at];
            int value = values[rank];
            int end = --atLeast[value];
            int line = lines[rank];
            lines[rank] = lines[end];
            lines[end] = line;
            values[end] = value - 1;
            ranks[at] = line;
        }
    }

    /** Takes out a line, which then needs nothing, at a cost of what it needed. Returns the line. */
    public int remove(int rank) {
        int line = lines[rank];
        for (int value = values[rank], at = rank; value > 0; value--) {
            swap(at, atLeast[value] - 1);
            at = lower(value, 1);
        }
        return line;
    }

    private void swap(int one, int other) {
        int line = lines[one];
        lines[one] = lines[other];
        lines[other] = line;
    }
}
