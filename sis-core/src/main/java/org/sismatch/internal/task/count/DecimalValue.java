package org.sismatch.internal.task.count;

import static org.sismatch.internal.numeric.Magnitudes.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.sismatch.internal.numeric.Ball;
import org.sismatch.result.MatrixPermanent;

/** A ball in decimal, down to the leading digit of its radius. The error then covers that rounding too. */
record DecimalValue(BigDecimal real, BigDecimal imaginary, BigDecimal absoluteError) implements MatrixPermanent.Value {
    /** What a value that is not written in full keeps: about 19 digits. */
    private static final int BITS = 66;

    /** An exact value is written in full if it has no more binary places than this. */
    private static final int EXACT_PLACES = 64;

    private static final MathContext WORKING = new MathContext(60);
    private static final MathContext ERROR = new MathContext(2, RoundingMode.UP);

    /** Covers the rounding at the working precision. */
    private static final BigDecimal MARGIN = new BigDecimal("1.000001");

    private static final int STRIDE = 1024;

    static DecimalValue of(Ball ball) {
        Ball exact = ball.midpoint();
        if (ball.isExact() && -exact.exponent() <= EXACT_PLACES) {
            BigDecimal divisor = new BigDecimal(BigInteger.ONE.shiftLeft((int) -exact.exponent()));
            return new DecimalValue(
                    new BigDecimal(exact.real()).divide(divisor),
                    new BigDecimal(exact.imaginary()).divide(divisor),
                    BigDecimal.ZERO);
        }
        Ball rounded = ball.widened(ball.scaled(-BITS)).rounded(2 * BITS);
        BigDecimal unit = powerOfTwo(rounded.exponent());
        BigDecimal real = new BigDecimal(rounded.real()).multiply(unit, WORKING);
        BigDecimal imaginary = new BigDecimal(rounded.imaginary()).multiply(unit, WORKING);
        BigDecimal radius = new BigDecimal(rounded.radius()).multiply(unit, WORKING);
        for (int scale = leadingScale(radius); ; scale--) {
            BigDecimal shortReal = cut(real, radius, scale);
            BigDecimal shortImaginary = cut(imaginary, radius, scale);
            BigDecimal moved = real.subtract(shortReal, WORKING)
                    .pow(2)
                    .add(imaginary.subtract(shortImaginary, WORKING).pow(2), WORKING)
                    .sqrt(MathContext.DECIMAL64);
            BigDecimal error = radius.add(moved, WORKING).multiply(MARGIN, ERROR);
            if (leadingScale(error) >= scale) {
                return new DecimalValue(shortReal, shortImaginary, error);
            }
        }
    }

    @Override
    public String toString() {
        if (imaginary.signum() == 0) {
            return text(real);
        }
        return real.signum() == 0
                ? text(imaginary) + "i"
                : text(real) + (imaginary.signum() > 0 ? " + " : " - ") + text(imaginary.abs()) + "i";
    }

    private static BigDecimal cut(BigDecimal part, BigDecimal radius, int scale) {
        BigDecimal cut =
                part.abs().compareTo(radius) <= 0 ? BigDecimal.ZERO : part.setScale(scale, RoundingMode.HALF_EVEN);
        return cut.signum() == 0 ? BigDecimal.ZERO : cut;
    }

    /** The scale at which a number's leading digit is its last. */
    private static int leadingScale(BigDecimal number) {
        return number.scale() - number.precision() + 1;
    }

    /** In two steps, since the exponent may be past what one takes. */
    private static BigDecimal powerOfTwo(long exponent) {
        BigDecimal two = BigDecimal.valueOf(2);
        return two.pow(STRIDE, WORKING)
                .pow(Math.toIntExact(exponent / STRIDE), WORKING)
                .multiply(two.pow((int) (exponent % STRIDE), WORKING), WORKING);
    }
}
