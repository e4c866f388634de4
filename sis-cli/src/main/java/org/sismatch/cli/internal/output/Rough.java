package org.sismatch.cli.internal.output;

import java.math.RoundingMode;

/** Sample sizes and forecasts, of which only the first few digits are of use. */
public final class Rough {
    private Rough() {}

    /** A number that is given by its logarithm, such as "53", "450,000" or "3.1e22". */
    public static String number(double log, int digits) {
        String text = Rounded.magnitude(log, digits, RoundingMode.HALF_EVEN);
        return text.matches("\\d++") ? Words.grouped(Long.parseLong(text)) : text;
    }

    /** The same for a sample size with a relative standard error: to two digits, or one if the second is noise. */
    public static String samples(double log, double error) {
        return number(log, error > 0.1 ? 1 : 2).replaceFirst("\\.0$", "");
    }

    /** A measured time, to one digit in its unit. */
    public static String duration(double seconds) {
        if (!Double.isFinite(seconds)) {
            return "-";
        }
        String[] words = Rounded.duration(seconds).split(" ", 2);
        return Words.significant(Double.parseDouble(words[0]), 1) + " " + words[1];
    }
}
