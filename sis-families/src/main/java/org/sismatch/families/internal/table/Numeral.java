package org.sismatch.families.internal.table;

import ch.randelshofer.fastdoubleparser.JavaBigDecimalParser;
import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/** Reads the text of one number under a given decimal mark. It is reused from cell to cell. */
final class Numeral {
    private char[] plain = new char[32];
    private int length;
    private int wholeEnd;
    private boolean negative;
    private boolean zero;
    private boolean grouped;
    private boolean marked;
    private boolean scaled;

    /**
     * Whether the characters are a number: a sign, digits that may stand in groups of three, a fraction, and an
     * exponent or a percent sign.
     */
    boolean scan(char[] chars, int from, int to, char mark) {
        if (from == to) {
            return false;
        }
        if (plain.length < to - from + 2) {
            plain = new char[to - from + 2];
        }
        length = 0;
        zero = true;
        negative = isMinus(chars[from]);
        int at = copyWholePart(chars, negative || chars[from] == '+' ? from + 1 : from, to, mark);
        wholeEnd = length;
        marked = at < to && chars[at] == mark;
        if (marked) {
            plain[length++] = '.';
            at = copyDigits(chars, at + 1, to);
        }
        if (length == (marked ? 1 : 0)) {
            return false;
        }
        scaled = at < to;
        return !scaled || copyScale(chars, at, to);
    }

    /** The nearest double, which is infinite or zero past a double's range. */
    double value() {
        double size = zero ? 0 : JavaDoubleParser.parseDouble(plain, 0, length);
        return negative && !zero ? -size : size;
    }

    /** The number to its last digit. It must not be 0, and must lie within a double's range. */
    BigDecimal decimal() {
        BigDecimal size = JavaBigDecimalParser.parseBigDecimal(plain, 0, length);
        return negative ? size.negate() : size;
    }

    boolean isZero() {
        return zero;
    }

    /** Whether it has a separator between thousands. */
    boolean isGrouped() {
        return grouped;
    }

    /** Whether it has a decimal mark. */
    boolean isMarked() {
        return marked;
    }

    /** The size of a whole number that is written to its last digit. */
    Optional<BigInteger> digits() {
        for (int at = wholeEnd + 1; at < length; at++) {
            if (plain[at] != '0') {
                return Optional.empty();
            }
        }
        return scaled || wholeEnd == 0 ? Optional.empty() : Optional.of(new BigInteger(new String(plain, 0, wholeEnd)));
    }

    private int copyWholePart(char[] chars, int from, int to, char mark) {
        int at = copyDigits(chars, from, to);
        grouped = false;
        if (at == to || length == 0 || length > 3 || plain[0] == '0' || chars[at] == mark) {
            return at;
        }
        char group = chars[at];
        if (".,'\u2019\u00a0\u202f\u2009".indexOf(group) >= 0) {
            while (at + 3 < to && chars[at] == group && areThreeDigits(chars, at + 1)) {
                at = copyDigits(chars, at + 1, at + 4);
                grouped = true;
            }
        }
        return at;
    }

    private int copyDigits(char[] chars, int from, int to) {
        int at = from;
        int any = '0';
        for (; at < to && isDigit(chars[at]); at++) {
            any |= chars[at];
        }
        zero &= any == '0';
        System.arraycopy(chars, from, plain, length, at - from);
        length += at - from;
        return at;
    }

    /** Fortran writes its exponents with a D. */
    private boolean copyScale(char[] chars, int from, int to) {
        plain[length++] = 'e';
        if (chars[to - 1] == '%' && (to - from == 1 || (to - from == 2 && Text.isSpace(chars[from])))) {
            plain[length++] = '-';
            plain[length++] = '2';
            return true;
        }
        if (grouped || "eEdD".indexOf(chars[from]) < 0) {
            return false;
        }
        int at = from + 1;
        if (at < to && (isMinus(chars[at]) || chars[at] == '+')) {
            plain[length++] = isMinus(chars[at++]) ? '-' : '+';
        }
        boolean wasZero = zero;
        boolean valid = at < to && copyDigits(chars, at, to) == to;
        zero = wasZero;
        return valid;
    }

    private static boolean areThreeDigits(char[] chars, int from) {
        return isDigit(chars[from]) && isDigit(chars[from + 1]) && isDigit(chars[from + 2]);
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '\u2212';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
