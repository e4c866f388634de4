package org.sismatch.cli.internal.output;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.result.Interval;

/**
 * Writes an estimate with no digit that its error does not support. A standard error has one significant digit, or two if it
 * starts with 1 or 2, and the estimate ends at the same decimal place.
 */
public final class Rounded {
    private static final int OF_EXACT = 10;
    private static final int OF_BOUNDS = 3;
    private static final int MOST = 15;

    private Rounded() {}

    /** Such as "0.041 +- 0.003"; the value alone if its error is 0. */
    public static String withError(double value, double standardError) {
        return value(value, standardError)
                + (standardError > 0 && Double.isFinite(value) ? " +- " + error(standardError) : "");
    }

    /** The value alone. An error of 0 means that it is exact, and NaN that the error is unknown. */
    public static String value(double value, double standardError) {
        if (!Double.isFinite(value)) {
            return "unknown";
        }
        if (!(standardError > 0 && Double.isFinite(standardError))) {
            return Words.significant(value, standardError == 0 ? OF_EXACT : 1);
        }
        BigDecimal rounded = new BigDecimal(value)
                .setScale(decimals(standardError), RoundingMode.HALF_EVEN)
                .round(new MathContext(MOST));
        return rounded.signum() == 0 && rounded.scale() > 6 ? "0" : Words.decimal(rounded, 6);
    }

    public static String error(double standardError) {
        return value(standardError, standardError);
    }

    /** A number from its natural logarithm, such as "4.5e41". Where that is uncertain by 1 or more, only its power of ten. */
    public static String magnitude(double log, double relativeError) {
        if (!Double.isFinite(log) || relativeError == 0) {
            return Magnitudes.readable(log, 0);
        }
        if (relativeError >= 1) {
            return magnitude(Math.rint(log / Math.log(10)) * Math.log(10), 1, RoundingMode.HALF_EVEN);
        }
        return magnitude(log, supported(log, relativeError), RoundingMode.HALF_EVEN);
    }

    /** An interval of logarithms as "2.3e26 to 2.6e26". It is rounded outwards, so it holds whatever it held. */
    public static String range(Interval logs, double relativeError) {
        return magnitude(logs.lower(), supported(logs.lower(), relativeError), RoundingMode.FLOOR) + " to "
                + magnitude(logs.upper(), supported(logs.upper(), relativeError), RoundingMode.CEILING);
    }

    /** The same for proven bounds, which have no error. */
    static String bounds(Interval logs) {
        return magnitude(logs.lower(), OF_BOUNDS, RoundingMode.FLOOR) + " to "
                + magnitude(logs.upper(), OF_BOUNDS, RoundingMode.CEILING);
    }

    /** An estimate whose error cannot be trusted: one digit, or as many as keep it within its proven bounds. */
    static String rough(double log, Interval bounds) {
        // Rounding to one digit changes a number by a factor of at most 1.5, and to two of at most 1.05.
        double room = Math.min(log - bounds.lower(), bounds.upper() - log);
        return magnitude(log, room > Math.log(1.5) ? 1 : room > Math.log(1.05) ? 2 : OF_BOUNDS, RoundingMode.HALF_EVEN);
    }

    /** A number from its logarithm as scripts get it: with an exponent, and at least three digits. */
    static String scientific(double log, double relativeError) {
        return Magnitudes.of(log, relativeError);
    }

    /** The natural logarithm of a count, which may be far past a double's range. */
    static double log(BigInteger whole) {
        return Magnitudes.log(whole);
    }

    /** A number that has been rounded already. */
    static String inFull(BigDecimal number) {
        return Magnitudes.text(number);
    }

    /** A fraction as a percentage of two digits, as in the library's own messages. */
    public static String percent(double fraction) {
        return Magnitudes.percent(fraction);
    }

    /** Seconds in a unit that suits them, such as "12 min". */
    public static String duration(double seconds) {
        return Magnitudes.duration(seconds);
    }

    private static int supported(double log, double relativeError) {
        double decades = log / Math.log(10);
        double error = Math.pow(10, decades - Math.floor(decades)) * relativeError;
        return error > 0 && error < 3 ? Math.min(OF_EXACT, 1 + decimals(error)) : 1;
    }

    private static int decimals(double error) {
        return (int) -Math.floor(Math.log10(error) - Math.log10(2.95));
    }

    static String magnitude(double log, int digits, RoundingMode rounding) {
        if (!Double.isFinite(log)) {
            return Magnitudes.of(log, 0);
        }
        // The exponent is kept apart, since it may be past a BigDecimal's range.
        String[] parts = Magnitudes.of(log, 0).split("e", 2);
        // The first rounding keeps a logarithm's last bits from turning a bound of 1 into 0.999.
        BigDecimal mantissa =
                new BigDecimal(parts[0]).round(new MathContext(digits + 5)).setScale(digits - 1, rounding);
        int carry = mantissa.compareTo(BigDecimal.TEN) >= 0 ? 1 : 0;
        mantissa = mantissa.movePointLeft(carry).setScale(digits - 1, rounding);
        long exponent = Long.parseLong(parts[1]) + carry;
        return Math.abs(exponent) < 6
                ? Words.decimal(mantissa.scaleByPowerOfTen((int) exponent), 6)
                : mantissa + "e" + exponent;
    }
}
