package org.sismatch.internal.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes the numbers of a result for people, identically on every JDK and in every locale. */
public final class Magnitudes {
    private static final int MIN_DIGITS = 3;
    private static final int MAX_DIGITS = 12;
    private static final double YEAR = 365.25 * 86_400;

    private Magnitudes() {}

    /** {@return the natural logarithm of a count, which may be far past a double's range} */
    public static double log(BigInteger whole) {
        int dropped = Math.max(0, whole.bitLength() - 512);
        return Math.log(whole.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
    }

    /**
     * {@return a number such as "4.54e41"} It has three significant digits, and more if its error justifies them.
     *
     * @param log the number's natural logarithm
     * @param relativeError 0 if it is exact
     */
    public static String of(double log, double relativeError) {
        if (!Double.isFinite(log)) {
            return log < 0 ? "0" : log > 0 ? "infinity" : "unknown";
        }
        long exponent = (long) Math.floor(log / Math.log(10));
        BigDecimal mantissa =
                new BigDecimal(Math.exp(log - exponent * Math.log(10)), new MathContext(digits(log, relativeError)));
        int carry = mantissa.precision() - mantissa.scale() - 1;
        mantissa = mantissa.movePointLeft(carry);
        int decimals = relativeError == 0 ? mantissa.stripTrailingZeros().scale() : digits(log, relativeError) - 1;
        return mantissa.setScale(Math.max(MIN_DIGITS - 1, decimals), RoundingMode.HALF_EVEN)
                        .toPlainString() + "e" + (exponent + carry);
    }

    /** {@return the same as {@link #of}, but without an exponent between 0.001 and a million} */
    public static String readable(double log, double relativeError) {
        String scientific = of(log, relativeError);
        if (!(log > Math.log(1e-3) && log < Math.log(1e6))) {
            return scientific;
        }
        BigDecimal value = new BigDecimal(scientific);
        return (relativeError == 0 ? value.stripTrailingZeros() : value).toPlainString();
    }

    /** {@return every digit of a number, such as "-0.25" or "1.006e114"} */
    public static String text(BigDecimal number) {
        return number.toString().toLowerCase(Locale.ROOT).replace("e+", "e");
    }

    /** {@return a fraction as a percentage of two digits} */
    public static String percent(double fraction) {
        return Double.isFinite(fraction)
                ? new BigDecimal(100 * fraction, new MathContext(2))
                                .stripTrailingZeros()
                                .toPlainString() + "%"
                : "unknown";
    }

    /** {@return a rough length of time, such as "0.35 s", "12 min" or "3.1 days"} */
    public static String duration(double seconds) {
        if (!Double.isFinite(seconds)) {
            return "unknown";
        }
        if (seconds < 120) {
            return rounded(seconds) + " s";
        }
        if (seconds < 7200) {
            return rounded(seconds / 60) + " min";
        }
        if (seconds < 2 * 86_400) {
            return rounded(seconds / 3600) + " hours";
        }
        if (seconds < 2 * YEAR) {
            return rounded(seconds / 86_400) + " days";
        }
        double years = seconds / YEAR;
        return (years < 1e5 ? rounded(years) : "1e" + Math.round(Math.log10(years))) + " years";
    }

    private static String rounded(double value) {
        return new BigDecimal(value, new MathContext(value < 100 ? 2 : 3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static int digits(double log, double relativeError) {
        // The logarithm's own rounding limits what even an exact value can show.
        double error = Math.max(relativeError, 1e-13 * Math.abs(log));
        return Double.isNaN(error)
                ? MIN_DIGITS
                : (int) Math.max(MIN_DIGITS, Math.min(MAX_DIGITS, Math.round(0.5 - Math.log10(error))));
    }
}
