package org.sismatch.internal.numeric;

/**
 * Ball arithmetic in doubles, which is a running error analysis. Each cell has its own {@linkplain ExtendedRange level}, so
 * nothing overflows, and what underflows is far less than the rounding that the radius has taken in.
 */
public final class DoubleBalls implements BallArithmetic<double[]> {
    /** The nanoseconds to add a product. */
    public static final double PRODUCT_WORK = 6;

    // The numbers of a cell. The bound is on the modulus of everything in a closed ball.
    private static final int REAL = 0;
    private static final int IMAGINARY = 1;
    private static final int RADIUS = 2;
    private static final int BOUND = 3;
    private static final int LEVEL = 4;
    private static final int CELL = 5;

    public static final int CELL_BYTES = CELL * Double.BYTES;
    public static final int MOST_CELLS = (Integer.MAX_VALUE - 8) / CELL;

    private static final double ROUNDOFF = 0x1p-53;

    /** A complex product is off by at most sqrt(8) roundoffs. */
    private static final double PRODUCT_ERROR = 3 * ROUNDOFF;

    /** Makes up for the rounding of a radius or a bound itself. */
    private static final double UPWARDS = 1 + 16 * ROUNDOFF;

    private static final double LARGE = 0x1p128;

    @Override
    public double[] zeros(int size) {
        return new double[Math.multiplyExact(CELL, size)];
    }

    @Override
    public void set(double[] table, int index, Ball value) {
        int at = CELL * index;
        long level = Math.floorDiv(value.magnitude() + ExtendedRange.BITS / 2, ExtendedRange.BITS);
        long unit = level * ExtendedRange.BITS;
        table[at + REAL] = value.real(unit);
        table[at + IMAGINARY] = value.imaginary(unit);
        table[at + RADIUS] = UPWARDS * (value.radius(unit) + roundoff(table, at));
        table[at + LEVEL] = (double) level;
        close(table, index);
    }

    @Override
    public void addProduct(double[] table, int index, double[] left, int leftIndex, double[] right, int rightIndex) {
        int at = CELL * index;
        int x = CELL * leftIndex;
        int y = CELL * rightIndex;
        double bound = left[x + BOUND] * right[y + BOUND];
        if (bound == 0) {
            return;
        }
        double level = left[x + LEVEL] + right[y + LEVEL];
        double scale = level == table[at + LEVEL] ? 1 : align(table, at, level);
        table[at + REAL] += scale * (left[x + REAL] * right[y + REAL] - left[x + IMAGINARY] * right[y + IMAGINARY]);
        table[at + IMAGINARY] +=
                scale * (left[x + REAL] * right[y + IMAGINARY] + left[x + IMAGINARY] * right[y + REAL]);
        double error =
                left[x + BOUND] * right[y + RADIUS] + left[x + RADIUS] * right[y + BOUND] + PRODUCT_ERROR * bound;
        table[at + RADIUS] = UPWARDS * (table[at + RADIUS] + (scale * error + roundoff(table, at)));
    }

    @Override
    public void close(double[] table, int index) {
        int at = CELL * index;
        double size = Math.abs(table[at + REAL]) + Math.abs(table[at + IMAGINARY]) + table[at + RADIUS];
        if (size > LARGE || (size < 1 / LARGE && size > 0)) {
            raise(table, at, Math.floorDiv(Math.getExponent(size) + ExtendedRange.BITS / 2, ExtendedRange.BITS));
        }
        double real = table[at + REAL];
        double imaginary = table[at + IMAGINARY];
        table[at + BOUND] = UPWARDS * (Math.sqrt(real * real + imaginary * imaginary) + table[at + RADIUS]);
    }

    @Override
    public void move(double[] table, int from, int to) {
        for (int number = 0; number < CELL; number++) {
            table[CELL * to + number] = table[CELL * from + number];
            table[CELL * from + number] = 0;
        }
    }

    @Override
    public Ball get(double[] table, int index) {
        int at = CELL * index;
        return Ball.of(table[at + REAL], table[at + IMAGINARY])
                .widened(Ball.of(table[at + RADIUS], 0))
                .scaled(ExtendedRange.BITS * (long) table[at + LEVEL]);
    }

    private static double roundoff(double[] table, int at) {
        return ROUNDOFF * (Math.abs(table[at + REAL]) + Math.abs(table[at + IMAGINARY]));
    }

    /** Brings a cell to the higher of its own level and a term's, and returns the factor that brings the term there. */
    private static double align(double[] table, int at, double level) {
        int above = (int) (level - table[at + LEVEL]);
        if (table[at + RADIUS] == 0) {
            table[at + LEVEL] = level;
        } else if (above > 0) {
            raise(table, at, above);
        } else {
            return ExtendedRange.shift(1, above);
        }
        return 1;
    }

    private static void raise(double[] table, int at, int levels) {
        for (int number = REAL; number <= RADIUS; number++) {
            table[at + number] = ExtendedRange.shift(table[at + number], -levels);
        }
        table[at + LEVEL] += levels;
    }
}
