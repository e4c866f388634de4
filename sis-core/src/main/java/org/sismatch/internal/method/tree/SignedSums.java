package org.sismatch.internal.method.tree;

import org.sismatch.internal.numeric.Ball;
import org.sismatch.internal.numeric.BallArithmetic;
import org.sismatch.internal.numeric.BigBalls;
import org.sismatch.internal.numeric.ModularImages;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.SignedMatrix;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.solve.Cancellation;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;

/** The programme for negative or complex entries. Whole ones are summed exactly, in one pass or by residues. */
record SignedSums(Census census) implements Cancellation.Programme {
    Offer<Permanent> offer(SignedMatrix matrix, Limit limit) {
        if (!matrix.isWhole()) {
            return TreeProgramme.offer(
                    census,
                    Price.ofDoubleBalls(census),
                    control -> Permanent.of(Cancellation.sum(matrix, this, census.pairs, census.peakStates, control)));
        }
        double bits = Math.max(0, Cancellation.boundBits(matrix));
        Offer<Permanent> onePass = TreeProgramme.offer(
                census,
                Price.ofExactBalls(census, bits, matrix.isComplex()),
                control -> Permanent.of(sum(matrix, new BigBalls(Ball.EXACT), control)));
        Offer<Permanent> residues = TreeProgramme.offerOfResidues(
                census,
                matrix.isComplex() ? 2 * (bits + Residues.BITS) : bits,
                control -> Permanent.of(byResidues(matrix, bits, control)));
        return onePass.work() < residues.work() && onePass.bytes() <= limit.bytes() ? onePass : residues;
    }

    @Override
    public <T> Ball sum(SignedMatrix matrix, BallArithmetic<T> balls, Control control) {
        Arithmetic<T> arithmetic = new Arithmetic<>() {
            @Override
            public T leaf(int leaf, int usedAt) {
                T table = balls.zeros(2);
                balls.set(table, usedAt, entry(matrix, leaf));
                balls.set(table, 1 - usedAt, Ball.ONE);
                return table;
            }

            @Override
            public T zeros(int size, T left, T right) {
                return balls.zeros(size);
            }

            @Override
            public Tile.Kernel kernel(T left, T right, T out) {
                return new Kernel<>(balls, left, right, out);
            }
        };
        return balls.get(UpwardPass.sum(census.tree(), arithmetic, control), 0);
    }

    Ball byResidues(SignedMatrix matrix, double bits, Control control) {
        ModularImages images = new ModularImages(Residues.BITS, bits, matrix.isComplex());
        long[] residues = Residues.sums(
                census,
                images.count(),
                image -> new Residues(leaf -> images.residue(entry(matrix, leaf), image), images.modulus(image)),
                control);
        return images.combine(residues, Long.SIZE);
    }

    private Ball entry(SignedMatrix matrix, int leaf) {
        Leaves leaves = census.tree().leaves();
        return leaves.isEdge(leaf) ? matrix.entry(leaf) : leaves.isOptional(leaf) ? Ball.ONE : Ball.ZERO;
    }

    private record Kernel<T>(BallArithmetic<T> balls, T left, T right, T out) implements Tile.Kernel {
        @Override
        public void add(Tile tile) {
            tile.forEachPair((outAt, leftAt, rightAt) -> balls.addProduct(out, outAt, left, leftAt, right, rightAt));
        }

        @Override
        public void close(Tile tile) {
            for (int cell = 0; cell < tile.cells(); cell++) {
                balls.close(out, tile.outAt[cell]);
            }
        }
    }
}
