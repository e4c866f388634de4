package org.sismatch.internal.method.tree;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.OrderedBatches;

/** Sums modulo an odd number below 2^{@value #BITS}, in Montgomery's form: x is held as x 2^64, so nothing is divided. */
final class Residues implements Arithmetic<long[]> {
    static final int BITS = 62;

    private final IntFunction<BigInteger> leafWeights;
    private final long modulus;
    /** Of the modulus, modulo 2^64. */
    private final long inverse;

    private final long one;

    Residues(IntFunction<BigInteger> leafWeights, long modulus) {
        this.leafWeights = leafWeights;
        this.modulus = modulus;
        inverse = BigInteger.valueOf(modulus)
                .modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))
                .longValue();
        one = residue(BigInteger.ONE);
    }

    /** The root's sum under each of so many moduli. The passes run side by side, as far as the memory holds their tables. */
    static long[] sums(Census census, int count, IntFunction<Residues> byIndex, Control control) {
        int most = passesTogether(census, count);
        // Where the passes would leave threads idle, those do better on the tiles of large joins.
        int together = most < control.threads() && census.isParallel() ? 1 : Math.min(most, control.threads());
        long[] sums = new long[count];
        OrderedBatches.runAll(
                worker -> batch -> {
                    int index = (int) batch;
                    Control pass = together == 1
                            ? control.part((double) index / count, (index + 1.0) / count)
                            : worker.silent();
                    sums[index] = UpwardPass.sum(census.tree(), byIndex.apply(index), pass)[0];
                    return index;
                },
                count,
                control.withAtMost(together),
                index -> control.advance((index + 1.0) / count));
        return sums;
    }

    /** How many passes are worth running at once. */
    static int passesTogether(Census census, int count) {
        Price pass = Price.ofLogarithm(census);
        return pass.work() * count < UpwardPass.PARALLEL_WORK
                ? 1
                : (int) Math.max(1, Math.min(count, (double) Control.memoryBudget() / pass.bytes()));
    }

    @Override
    public long[] leaf(int leaf, int usedAt) {
        long[] table = {one, one};
        BigInteger weight = leafWeights.apply(leaf);
        if (!weight.equals(BigInteger.ONE)) {
            table[usedAt] = residue(weight);
        }
        return table;
    }

    @Override
    public long[] zeros(int size, long[] left, long[] right) {
        return new long[size];
    }

    @Override
    public Tile.Kernel kernel(long[] left, long[] right, long[] out) {
        long[] sums = new long[Math.min(out.length, Tile.MOST_CELLS)];
        return new Tile.Kernel() {
            @Override
            public void add(Tile tile) {
                for (int term = 0; term < tile.terms; term++) {
                    for (int row = 0; row < tile.rows; row++) {
                        long factor = right[tile.rightAt[term] + row];
                        addMultiple(sums, row * tile.columns, factor, left, tile.leftAt[term], tile.columns);
                    }
                }
            }

            @Override
            public void close(Tile tile) {
                for (int cell = 0; cell < tile.cells(); cell++) {
                    out[tile.outAt[cell]] = sums[cell];
                    sums[cell] = 0;
                }
            }
        };
    }

    private void addMultiple(long[] sums, int cell, long factor, long[] run, int first, int length) {
        long quotientFactor = factor * inverse;
        for (int at = 0; at < length; at++) {
            long value = run[first + at];
            // The two products agree in their low halves, and the high halves differ by less than the modulus.
            long product = Math.multiplyHigh(factor, value) - Math.multiplyHigh(quotientFactor * value, modulus);
            sums[cell + at] = lift(sums[cell + at] + lift(product) - modulus);
        }
    }

    private long lift(long value) {
        return value + (value >> 63 & modulus);
    }

    private long residue(BigInteger value) {
        return value.shiftLeft(Long.SIZE).mod(BigInteger.valueOf(modulus)).longValue();
    }
}
