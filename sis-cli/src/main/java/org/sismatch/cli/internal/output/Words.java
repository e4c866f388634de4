package org.sismatch.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers and users' text as they appear in text output. */
public final class Words {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** Stands for the partner of a row or a column that has none. */
    static final String UNMATCHED = "unmatched";

    private Words() {}

    /** Such as "1 edge" or "12,000 edges". */
    public static String counted(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String grouped(long number) {
        return Long.toString(number).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
    }

    /** A number to so many significant digits, with an exponent only when it is very large or small. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        return decimal(new BigDecimal(value, new MathContext(digits)).stripTrailingZeros(), Math.max(6, digits));
    }

    /** Every digit of a number. It gets an exponent if it is very small, or would be padded with zeros past so many places. */
    static String decimal(BigDecimal number, int places) {
        int exponent = number.precision() - number.scale() - 1;
        return number.signum() == 0 || (exponent >= -4 && (exponent < places || number.scale() >= 0))
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Text from a user's file without the control characters that a terminal would obey. */
    public static String inert(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}
