package org.sismatch.families.internal.table;

import java.util.Arrays;
import org.sismatch.api.InputException;

/**
 * A map from texts to numbers that can look a cell up without making a string of it. A list of ten million edges does
 * twenty million look-ups, so each text lies next to its number in one array.
 */
public final class TextIndex {
    public static final int ABSENT = -1;

    private static final int MAX_CHARS = 1 << 30;

    /** Before each text in the pool stand its number and its length, as two characters each. */
    private static final int PREFIX = 4;

    /** A text's hash in the upper half and its start in the pool in the lower; 0 where free. */
    private long[] slots = new long[64];

    private char[] pool = new char[1024];
    private int used;
    private int size;

    public int get(Row row, int cell) {
        return get(row.chars(), row.start(cell), row.end(cell));
    }

    public int get(String text) {
        return get(text.toCharArray(), 0, text.length());
    }

    /**
     * Looks up one cell of each row. Each step is done for all rows before the next, so that the processor waits for
     * their places in memory together: with a million names that is several times faster than one row after another.
     */
    public int[] get(RowBatch rows, int cell) {
        int size = rows.size();
        int[] hashes = new int[size];
        for (int at = 0; at < size; at++) {
            Row row = rows.get(at);
            hashes[at] = hash(row.chars(), row.start(cell), row.end(cell));
        }
        long[] found = new long[size];
        for (int at = 0; at < size; at++) {
            found[at] = slots[hashes[at] & (slots.length - 1)];
        }
        for (int at = 0; at < size; at++) {
            if (found[at] != 0) {
                found[at] = slots[probe(hashes[at], hashes[at])];
            }
        }
        int[] numbers = new int[size];
        for (int at = 0; at < size; at++) {
            numbers[at] = found[at] == 0 ? ABSENT : read((int) found[at] - PREFIX);
        }
        for (int at = 0; at < size; at++) {
            Row row = rows.get(at);
            if (found[at] != 0 && !holds((int) found[at], row.chars(), row.start(cell), row.end(cell))) {
                numbers[at] = get(row, cell);
            }
        }
        return numbers;
    }

    /** Adds a text that is absent. */
    public void add(String text, int number) {
        long end = (long) used + PREFIX + text.length();
        if (end > MAX_CHARS) {
            throw new InputException("the names are past the limit of " + MAX_CHARS + " characters in all");
        }
        if (end > pool.length) {
            pool = Arrays.copyOf(pool, (int) Math.min(MAX_CHARS, end + end / 2));
        }
        int start = used + PREFIX;
        write(start - PREFIX, number);
        write(start - 2, text.length());
        text.getChars(0, text.length(), pool, start);
        used = (int) end;
        if (2 * ++size > slots.length) {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long slot : old) {
                if (slot != 0) {
                    place(slot);
                }
            }
        }
        place((long) hash(pool, start, used) << 32 | start);
    }

    private int get(char[] chars, int from, int to) {
        int hash = hash(chars, from, to);
        for (int at = probe(hash, hash); slots[at] != 0; at = probe(hash, at + 1)) {
            if (holds((int) slots[at], chars, from, to)) {
                return read((int) slots[at] - PREFIX);
            }
        }
        return ABSENT;
    }

    /** The first slot from a place on that has the hash or is free. */
    private int probe(int hash, int from) {
        int mask = slots.length - 1;
        int at = from & mask;
        while (slots[at] != 0 && (int) (slots[at] >> 32) != hash) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private boolean holds(int start, char[] chars, int from, int to) {
        return Arrays.equals(pool, start, start + read(start - 2), chars, from, to);
    }

    private void place(long slot) {
        int mask = slots.length - 1;
        int at = (int) (slot >> 32) & mask;
        while (slots[at] != 0) {
            at = (at + 1) & mask;
        }
        slots[at] = slot;
    }

    private int read(int at) {
        return pool[at] << 16 | pool[at + 1];
    }

    private void write(int at, int value) {
        pool[at] = (char) (value >> 16);
        pool[at + 1] = (char) value;
    }

    private static int hash(char[] chars, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = 129 * hash + chars[at];
        }
        return (int) (((hash ^ (hash >>> 29)) * 0x9e3779b97f4a7c15L) >> 32);
    }
}
