package org.sismatch.internal.numeric;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A complex number of any size in midpoint-radius (ball) arithmetic: the true value lies within the radius of the
 * midpoint. All three numbers are in units of 2^exponent. Sums and products round nothing until they are asked to.
 */
public record Ball(BigInteger real, BigInteger imaginary, BigInteger radius, long exponent) implements Serializable {
    public static final Ball ZERO = of(BigInteger.ZERO);
    public static final Ball ONE = of(BigInteger.ONE);

    /** The precision at which nothing is rounded. */
    public static final int EXACT = Integer.MAX_VALUE;

    private static final int DOUBLE_BITS = 53;

    /** A fraction of more significant bits than this is taken for the result of rounding. */
    private static final int SHORT_FRACTION_BITS = 44;

    /** The bits that a double surely holds of a whole number, with room to round it up. */
    private static final int LEADING_BITS = 50;

    public static Ball of(BigInteger whole) {
        return new Ball(whole, BigInteger.ZERO, BigInteger.ZERO, 0);
    }

    /** Exactly these finite doubles. */
    public static Ball of(double real, double imaginary) {
        Ball other = of(imaginary);
        return of(real).plus(new Ball(BigInteger.ZERO, other.real, BigInteger.ZERO, other.exponent));
    }

    /**
     * An entry of a matrix. Whole numbers below 2^53 and short binary fractions such as 0.375 are exact. Any other entry has been
     * rounded to its doubles, and its radius covers that.
     */
    public static Ball ofEntry(double real, double imaginary) {
        Ball entry = of(real, imaginary);
        return isExact(real) && isExact(imaginary) ? entry : entry.widened(entry.scaled(-DOUBLE_BITS));
    }

    public Ball plus(Ball other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        long unit = Math.min(exponent, other.exponent);
        Ball one = inUnit(unit);
        Ball two = other.inUnit(unit);
        return new Ball(one.real.add(two.real), one.imaginary.add(two.imaginary), one.radius.add(two.radius), unit);
    }

    public Ball minus(Ball other) {
        return plus(new Ball(other.real.negate(), other.imaginary.negate(), other.radius, other.exponent));
    }

    public Ball times(Ball other) {
        return new Ball(
                real.multiply(other.real).subtract(imaginary.multiply(other.imaginary)),
                real.multiply(other.imaginary).add(imaginary.multiply(other.real)),
                (other.isExact() ? BigInteger.ZERO : modulus().add(radius).multiply(other.radius))
                        .add(isExact() ? BigInteger.ZERO : other.modulus().multiply(radius)),
                exponent + other.exponent);
    }

    /** Divides by a positive number: exactly if that divides an exact ball, and otherwise without losing bits. */
    public Ball dividedBy(BigInteger divisor) {
        boolean divides = isExact()
                && real.mod(divisor).signum() == 0
                && imaginary.mod(divisor).signum() == 0;
        Ball wide = divides ? this : inUnit(exponent - divisor.bitLength() - DOUBLE_BITS);
        return new Ball(
                wide.real.divide(divisor),
                wide.imaginary.divide(divisor),
                divides ? radius : roundedUp(wide.radius.divide(divisor)),
                wide.exponent);
    }

    /** This times a power of two. */
    public Ball scaled(long bits) {
        return new Ball(real, imaginary, radius, exponent + bits);
    }

    /** A ball that contains this one, and whose numbers have about so many bits at most. */
    public Ball rounded(int bits) {
        int dropped = length() - bits;
        return dropped <= 0
                ? this
                : new Ball(
                        real.shiftRight(dropped),
                        imaginary.shiftRight(dropped),
                        roundedUp(radius.shiftRight(dropped)),
                        exponent + dropped);
    }

    /** Adds to the radius the largest modulus in another ball. */
    public Ball widened(Ball by) {
        return plus(new Ball(BigInteger.ZERO, BigInteger.ZERO, by.modulus().add(by.radius), by.exponent));
    }

    /** The midpoint as an exact number, in its largest unit that is at most 1. */
    public Ball midpoint() {
        int zeros = real.or(imaginary).getLowestSetBit();
        int dropped = (int) Math.min(zeros, -exponent);
        return zeros < 0
                ? ZERO
                : new Ball(
                        real.shiftRight(dropped), imaginary.shiftRight(dropped), BigInteger.ZERO, exponent + dropped);
    }

    /** The same ball in a unit that is no larger. */
    private Ball inUnit(long unit) {
        int bits = Math.toIntExact(exponent - unit);
        return bits == 0
                ? this
                : new Ball(real.shiftLeft(bits), imaginary.shiftLeft(bits), radius.shiftLeft(bits), unit);
    }

    public boolean isExact() {
        return radius.signum() == 0;
    }

    /** Whether it is an integer or a Gaussian integer, in units of 1. */
    public boolean isWhole() {
        return isExact() && exponent == 0;
    }

    public boolean isZero() {
        return real.signum() == 0 && imaginary.signum() == 0 && isExact();
    }

    /** Each of its numbers is at most 2 to this power, and one is at least half of that. */
    public long magnitude() {
        return exponent + length();
    }

    /** The exponent of the largest power of two that divides a midpoint other than 0. */
    public long lowestBit() {
        return exponent + real.or(imaginary).getLowestSetBit();
    }

    /** The real part over 2^unit, rounded to a double. */
    public double real(long unit) {
        return toDouble(real, unit);
    }

    public double imaginary(long unit) {
        return toDouble(imaginary, unit);
    }

    public double radius(long unit) {
        return toDouble(radius, unit);
    }

    /** The natural logarithm of the midpoint's modulus. */
    public double log() {
        return Magnitudes.log(real.pow(2).add(imaginary.pow(2))) / 2 + exponent * Math.log(2);
    }

    /** The radius over the midpoint's modulus; 0 if it is exact. */
    public double relativeError() {
        long unit = magnitude();
        return isExact() ? 0 : radius(unit) / Math.hypot(real(unit), imaginary(unit));
    }

    private static Ball of(double value) {
        int unit = Math.getExponent(value) - (DOUBLE_BITS - 1);
        return of(BigInteger.valueOf((long) Math.scalb(value, -unit)))
                .scaled(unit)
                .midpoint();
    }

    private static boolean isExact(double part) {
        if (part == Math.rint(part)) {
            return Math.abs(part) < 0x1p53;
        }
        if (Long.numberOfTrailingZeros(Double.doubleToLongBits(part)) < DOUBLE_BITS - SHORT_FRACTION_BITS) {
            return false;
        }
        // The last bits of a rounded decimal may be zeros by chance.
        BigDecimal value = new BigDecimal(part);
        BigDecimal typed = value.round(new MathContext(15));
        return typed.compareTo(value) == 0 || typed.doubleValue() != part;
    }

    /** A radius that was rounded down, as were both parts: 1 for itself and 2 for them. */
    private static BigInteger roundedUp(BigInteger radius) {
        return radius.add(BigInteger.valueOf(3));
    }

    private int length() {
        return Math.max(radius.bitLength(), Math.max(real.bitLength(), imaginary.bitLength()));
    }

    /** An upper bound on the midpoint's modulus, in units. */
    private BigInteger modulus() {
        if (imaginary.signum() == 0) {
            return real.abs();
        }
        int dropped = Math.max(0, Math.max(real.bitLength(), imaginary.bitLength()) - LEADING_BITS);
        double x = Math.abs(real.shiftRight(dropped).doubleValue()) + Math.min(1, dropped);
        double y = Math.abs(imaginary.shiftRight(dropped).doubleValue()) + Math.min(1, dropped);
        return BigInteger.valueOf((long) Math.ceil(Math.sqrt(x * x + y * y) * (1 + 0x1p-50)))
                .shiftLeft(dropped);
    }

    private double toDouble(BigInteger part, long unit) {
        int dropped = Math.max(0, part.bitLength() - 2 * DOUBLE_BITS);
        long bits = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, exponent + dropped - unit));
        return Math.scalb(part.shiftRight(dropped).doubleValue(), (int) bits);
    }
}
