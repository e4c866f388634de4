package org.sismatch.internal.method.grouped;

import java.math.BigInteger;
import java.util.Arrays;
import org.sismatch.internal.numeric.Ball;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.numeric.Product;
import org.sismatch.internal.run.Control;

/** The forward table for integer weights: in doubles where a bound proves them exact, else in {@code BigInteger}s. */
final class IntegerTable {
    private static final int EXACT_BITS = 52;
    private static final double MOVE_WORK = 70;
    private static final double WORD_WORK = 3;
    private static final int BYTES_PER_NUMBER = 72;

    private final Groups groups;

    /** The binary logarithm of a bound on every state's weight. */
    private final double bits;

    IntegerTable(Groups groups) {
        this.groups = groups;
        Lines lines = groups.lines();
        double[] positionSums = new double[groups.positions()];
        Arrays.fill(positionSums, lines.length(), positionSums.length, groups.count());
        Arrays.fill(positionSums, 0, lines.length(), lines.count() < groups.positions() ? 1 : 0);
        // Two upper bounds: each line picks a position independently, or each position picks a group.
        double byLines = 0;
        for (int group = 0; group < groups.count(); group++) {
            if (!groups.isPadding(group)) {
                double sum = groups.positions() - lines.length();
                for (int entry = lines.first(groups.representative(group));
                        entry < lines.end(groups.representative(group));
                        entry++) {
                    sum += groups.graph().weight(lines.edge(entry));
                    positionSums[lines.position(entry)] += groups.graph().weight(lines.edge(entry));
                }
                byLines += groups.size(group) * Math.log(Math.min(Double.MAX_VALUE, sum));
            }
        }
        Product byPositions = new Product();
        for (double sum : positionSums) {
            byPositions.times(Math.min(Double.MAX_VALUE, sum));
        }
        bits = Math.min(byLines, byPositions.log()) / Math.log(2);
    }

    /** The cost of a transition beyond that in floating point. */
    double extraMoveWork() {
        if (bits <= EXACT_BITS) {
            return 0;
        }
        double weightWords = 1 + bits / Integer.SIZE / groups.positions();
        return MOVE_WORK + WORD_WORK * weightWords * bits / Integer.SIZE;
    }

    double bytesPerState() {
        return bits <= EXACT_BITS ? RealTable.BYTES_PER_STATE : BYTES_PER_NUMBER + bits / Byte.SIZE;
    }

    Permanent permanent(Control control) {
        GroupTransitions moves = new GroupTransitions(groups);
        BigInteger total = bits <= EXACT_BITS
                ? BigInteger.valueOf((long) RealTable.forTotal(moves, control).total())
                : total(moves, control);
        return Permanent.of(groups.timesFactorials(Ball.of(total)).real());
    }

    private BigInteger total(GroupTransitions moves, Control control) {
        BigInteger[] weights = new BigInteger[moves.cells()];
        Arrays.setAll(weights, moves::wholeWeight);
        BigInteger[] ring = new BigInteger[(int) groups.ringLength()];
        int mask = ring.length - 1;
        BigInteger sum = BigInteger.ONE;
        ring[0] = sum;
        for (GroupTransitions.Cursor cursor = moves.new Cursor(); cursor.next(control); ) {
            sum = BigInteger.ZERO;
            for (long left = cursor.moves(); left != 0; left &= left - 1) {
                int group = Long.numberOfTrailingZeros(left);
                BigInteger from = ring[(int) (cursor.state() - moves.stride(group)) & mask];
                BigInteger weight = weights[moves.cell(cursor.position(), group)];
                sum = sum.add(weight.equals(BigInteger.ONE) ? from : from.multiply(weight));
            }
            ring[(int) cursor.state() & mask] = sum;
        }
        return sum;
    }
}
