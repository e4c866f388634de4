package org.sismatch.families.internal.format;

import java.math.BigInteger;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.families.internal.table.CellKind;
import org.sismatch.families.internal.table.Fraction;
import org.sismatch.families.internal.table.Numbers;
import org.sismatch.families.internal.table.Row;

/** Turns a cell into an edge's weight, or refuses it. It holds the weight last read. */
final class WeightReader {
    /** From here on a double may be the rounding of several whole numbers. */
    static final double ROUNDED_FROM = 0x1p53;

    private static final String OFFER_PATTERN = "; add --pattern to count every non-zero entry as an edge";

    private final GraphFormat.Input input;
    private final boolean pattern;
    private final Numbers numbers;
    private double value = 1;
    private @Nullable BigInteger digits;
    private boolean notedTiny;
    private boolean notedFraction;

    WeightReader(GraphFormat.Input input, Numbers numbers) {
        this.input = input;
        this.pattern = input.pattern();
        this.numbers = numbers;
    }

    /** The weight, which is 1 until a cell has been read. */
    double value() {
        return value;
    }

    /** The weight to its last digit, where a double would round it. */
    @Nullable
    BigInteger digits() {
        return digits;
    }

    /** Reads a real number; false if the cell is none. */
    boolean readNumber(Row row, int cell) {
        digits = null;
        long plain = row.digits(cell);
        if (plain >= 0) {
            value = pattern ? Long.signum(plain) : (double) plain;
            return true;
        }
        if (!numbers.scan(row, cell)) {
            return false;
        }
        if (pattern) {
            value = numbers.isZero() ? 0 : 1;
            return true;
        }
        take(numbers.valueInRange(row, cell), row, cell);
        if (value >= ROUNDED_FROM) {
            digits = numbers.digits().orElse(null);
        } else if (value > 0 && value < Double.MIN_NORMAL && !notedTiny) {
            notedTiny = true;
            input.note(row.place(cell) + ": entries below 2.2e-308 keep fewer than 15 digits");
        }
        return true;
    }

    /** Reads a number, a fraction, or a word such as x or no; false if the cell is none of them. */
    boolean readCell(Row row, int cell) {
        if (readNumber(row, cell)) {
            return true;
        }
        CellKind kind = CellKind.of(row, cell);
        if (kind == CellKind.COMPLEX) {
            readComplex(row, cell);
            return true;
        }
        if (kind == CellKind.FRACTION) {
            readFraction(row, cell);
            return true;
        }
        value = kind == CellKind.YES ? 1 : 0;
        return kind.isWord();
    }

    /** Reads a real part and the imaginary part after it. */
    void readPair(Row row, int cell) {
        if (!numbers.scan(row, cell + 1)) {
            throw notANumber(row, cell + 1, "");
        }
        boolean real = numbers.isZero();
        if (!real && !pattern) {
            throw row.refusal(cell + 1, "is an imaginary part, but a weight cannot be complex" + OFFER_PATTERN);
        }
        if (!readNumber(row, cell)) {
            throw notANumber(row, cell, "");
        }
        value = real ? value : 1;
    }

    static void addEdge(GraphBuilder graph, int row, int column, double value, @Nullable BigInteger digits) {
        if (digits == null) {
            graph.add(row, column, value);
        } else {
            graph.add(row, column, digits);
        }
    }

    static InputException negative(Row row, int cell, String problem) {
        return row.refusal(cell, problem + ", but a weight cannot be" + OFFER_PATTERN);
    }

    static InputException notANumber(Row row, int cell, String advice) {
        boolean missing = CellKind.of(row, cell) == CellKind.MISSING;
        return row.refusal(cell, missing ? "is not a finite number; write 0 for no edge" : "is not a number" + advice);
    }

    private void take(double number, Row row, int cell) {
        if (number < 0) {
            throw negative(row, cell, "is negative");
        }
        value = number;
    }

    private void readFraction(Row row, int cell) {
        double fraction = Fraction.valueOf(row.text(cell)).orElseThrow();
        take(pattern ? Math.abs(Math.signum(fraction)) : fraction, row, cell);
        if (!notedFraction) {
            notedFraction = true;
            input.note(row.place(cell) + ": " + Row.quote(row.text(cell)) + " was read as a fraction");
        }
    }

    private void readComplex(Row row, int cell) {
        Matcher parts = CellKind.COMPLEX_PARTS.matcher(row.text(cell));
        if (!pattern || !parts.matches()) {
            throw row.refusal(cell, "is complex, but a weight cannot be" + OFFER_PATTERN);
        }
        value = isZero(parts.group(1)) && isZero(parts.group(2)) ? 0 : 1;
    }

    private static boolean isZero(String number) {
        return number.matches("[-+]?[0.]++(?:[eE].*)?");
    }
}
