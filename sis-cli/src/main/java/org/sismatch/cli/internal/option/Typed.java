package org.sismatch.cli.internal.option;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.GraphSource;

/** Reads numbers and the names of files as people type them. A refusal names the option and what it takes. */
public final class Typed {
    private static final Map<String, Double> SECONDS_PER_UNIT =
            Map.of("", 1.0, "ms", 1e-3, "s", 1.0, "sec", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);

    private Typed() {}

    /** A whole number, which may be written as 1e6. */
    public static long whole(String option, String text, long min, long max) {
        String expected = "a whole number from " + min + " to " + max;
        BigDecimal value = number(option, text, text, expected);
        if (value.compareTo(BigDecimal.valueOf(min)) < 0
                || value.compareTo(BigDecimal.valueOf(max)) > 0
                || value.stripTrailingZeros().scale() > 0) {
            throw refusal(option, text, expected);
        }
        return value.longValueExact();
    }

    /** A whole number whose range is for the library to check. */
    static int integer(String option, String text) {
        try {
            return number(option, text, text, "a whole number").intValueExact();
        } catch (ArithmeticException fractionOrHuge) {
            throw refusal(option, text, "a whole number of at most nine digits");
        }
    }

    /** A fraction above 0 and below 1. */
    static double error(String option, String text) {
        double error = fraction(option, text);
        if (!(error > 0 && error < 1)) {
            throw refusal(option, text, "above 0 and below 1, such as 0.05 or 5%");
        }
        return error;
    }

    /** A number or a percentage. */
    static double fraction(String option, String text) {
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1) : text;
        return number(option, digits, text, "a number such as 0.01 or 1%").doubleValue() / (percent ? 100 : 1);
    }

    static Duration duration(String option, String text) {
        String expected = "a time above 0, such as 500ms, 20s, 5m, 2h or 1d";
        String digits = text.replaceFirst("[a-zA-Z]*$", "");
        Double unit = SECONDS_PER_UNIT.get(text.substring(digits.length()).toLowerCase(Locale.ROOT));
        double value = number(option, digits, text, expected).doubleValue();
        if (unit == null || value <= 0) {
            throw refusal(option, text, expected);
        }
        return Duration.ofNanos((long) Math.ceil(value * unit * 1e9));
    }

    public static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException invalid) {
            throw new InputException("'" + typed + "' is no valid file name here: " + invalid.getReason(), invalid);
        }
    }

    /** A file, or standard input for "-", in the format that was typed, if one was. */
    static GraphSource source(String file, @Nullable String format, Terminal terminal) {
        GraphSource source = file.equals("-") ? GraphSource.of(terminal.in()) : GraphSource.of(path(file));
        return format == null ? source : source.withFormat(format);
    }

    /** What a result calls such a source. */
    static String origin(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    private static BigDecimal number(String option, String digits, String text, String expected) {
        try {
            return new BigDecimal(digits.strip());
        } catch (NumberFormatException notANumber) {
            throw refusal(option, text, expected);
        }
    }

    private static InputException refusal(String option, String text, String expected) {
        return new InputException(option + " must be " + expected + ", but is '" + text + "'");
    }
}
