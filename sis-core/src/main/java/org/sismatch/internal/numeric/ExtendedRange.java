package org.sismatch.internal.numeric;

/**
 * Extended-range floating point: a number is a mantissa times {@link #FACTOR} to the power of its level, an exponent in
 * base 2^256. Neighbouring numbers nearly always share their level, and are then added as plain doubles.
 */
public final class ExtendedRange {
    public static final int BITS = 256;
    public static final double FACTOR = 0x1p256;

    /** Shifts are clamped to this many levels, which take any double out of range without overflowing an int. */
    private static final int MAX_SHIFT = 16;

    private ExtendedRange() {}

    /** A value times {@link #FACTOR} to some power. */
    public static double shift(double value, int levels) {
        return levels == 0 ? value : Math.scalb(value, BITS * Math.max(-MAX_SHIFT, Math.min(MAX_SHIFT, levels)));
    }
}
