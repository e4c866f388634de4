package org.sismatch.families.internal.table;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A ratio of whole numbers, written 1/2, ½, or 1//2 as Julia does. With a leading zero, as in 01/02, it is a date. */
public final class Fraction {
    /** Both parts are doubles exactly, so their quotient is rounded once. */
    private static final Pattern PARTS =
            Pattern.compile("(?:([-\u2212])|\\+)?(0|[1-9]\\d{0,14})(?://?|\u2044)([1-9]\\d{0,14})");

    private Fraction() {}

    /** The nearest double; nothing if the text is no fraction. */
    public static OptionalDouble valueOf(String text) {
        boolean oneSign = text.length() == 1 && Character.getType(text.charAt(0)) == Character.OTHER_NUMBER;
        String plain = oneSign ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
        if (plain.indexOf('/') < 0 && plain.indexOf('\u2044') < 0) {
            return OptionalDouble.empty();
        }
        Matcher parts = PARTS.matcher(plain);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        long numerator = Long.parseLong(parts.group(2));
        return OptionalDouble.of(
                (double) (parts.group(1) == null ? numerator : -numerator) / (double) Long.parseLong(parts.group(3)));
    }
}
