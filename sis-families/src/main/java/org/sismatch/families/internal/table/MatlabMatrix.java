package org.sismatch.families.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a matrix as it is typed in MATLAB or Julia, [1 2; 3 4], with or without its brackets. */
final class MatlabMatrix implements Rows {
    private static final Pattern START = Pattern.compile("\\s*+(?:\\w++\\s*+=\\s*+)?(?:[\\w{}]++\\(?)?\\[\\s*+"
            + "(?:[%#].*+\\s*+)?(?=[-+.\\d]|true|false|Inf|NaN)[-+.,/\\w \\t]++[;\\n%#]");

    private static final Pattern ONLY_NUMBERS = Pattern.compile("[-+./\\deE,;\\s]++");
    private static final Pattern SPACED = Pattern.compile("[\\d.][ \\t]++[-+.\\d]");
    private static final Pattern LISTED = Pattern.compile(",(?:[ \\t]++[-+.\\d]|[-+./\\deE]++,)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    private static final Pattern THOUSANDS = Pattern.compile("\\s*+\\d{1,3}+(?: \\d{3}){0,9}+(?:[.,]\\d++)?\\s*+");
    private static final Pattern SEMICOLON_WITHIN_LINE = Pattern.compile(";[ \\t]*+\\S");

    private final Text text;
    private final boolean bracketed;
    private final Consumer<String> notes;
    private final Row row = new Row(Row.Origin.LIST);
    private boolean started;
    private boolean closed;

    private MatlabMatrix(Text text, boolean bracketed, Consumer<String> notes) {
        this.text = text;
        this.bracketed = bracketed;
        this.notes = notes;
    }

    /** How to read a text that starts with these lines, if it is such a matrix. */
    static Optional<Function<Text, Rows>> startingWith(String lines, boolean mayLackBrackets, Consumer<String> notes) {
        boolean bracketed = START.matcher(lines).lookingAt();
        return bracketed || (mayLackBrackets && semicolonsEndRows(lines))
                ? Optional.of(text -> new MatlabMatrix(text, bracketed, notes))
                : Optional.empty();
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (!started) {
            enter();
        }
        int c = closed ? Text.END : skipGaps();
        while (c == ';' || c == '\n') {
            text.advance();
            c = skipGaps();
        }
        if (bracketed && !closed && (c == ']' || c == Text.END)) {
            closed = true;
            ListSyntax.leave(text);
        }
        if (closed || c == Text.END) {
            return null;
        }
        row.begin(text.line());
        do {
            c = readCell(c);
        } while (c != ';' && c != ']' && !Text.endsLine(c));
        return row;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Whether several numbers stand between semicolons, and are not one with a decimal comma or spaced thousands. */
    private static boolean semicolonsEndRows(String lines) {
        if (lines.indexOf(';') < 0
                || !ONLY_NUMBERS.matcher(lines).matches()
                || (lines.lines().count() > 1
                        && SEMICOLON_WITHIN_LINE.matcher(lines).find())) {
            return false;
        }
        if (!SPACED.matcher(lines).find()) {
            return LISTED.matcher(lines).find();
        }
        return !DECIMAL_COMMA.matcher(lines).find()
                && !Arrays.stream(lines.split("[;\\n]", -1))
                        .allMatch(part ->
                                part.isBlank() || THOUSANDS.matcher(part).matches());
    }

    /** Passes "name = " and the bracket. */
    private void enter() throws IOException {
        started = true;
        if (!bracketed) {
            notes.accept("semicolons were read as the ends of rows");
            return;
        }
        for (int c = skipGaps(); c != '[' && c != Text.END; c = skipGaps()) {
            text.advance();
        }
        text.advance();
    }

    /** Reads an entry with its comma, or "..." with the line's end, and shows what follows. */
    private int readCell(int first) throws IOException {
        int dots = 0;
        int length = 0;
        for (int c = first; !endsCell(c) && dots < 3; c = text.advance()) {
            row.append(c);
            length++;
            dots = c == '.' ? dots + 1 : 0;
        }
        if (dots == 3) {
            row.dropLast(dots);
            text.skipLine();
            text.advance();
        } else if (length == 0) {
            throw ListSyntax.unexpected(text, first, "an entry");
        }
        if (length > dots || dots < 3) {
            row.endCell();
            // A table's dash means no edge, but here it subtracts.
            if (first == '-' && length == 1) {
                throw row.refusal(row.size() - 1, "is not a number");
            }
        }
        if (skipGaps() == ',') {
            text.advance();
            if (skipGaps() == '\n') {
                notes.accept("a line's end after a comma was read as the end of a row");
            }
        }
        return text.peek();
    }

    private static boolean endsCell(int c) {
        return Text.endsLine(c) || Text.isSpace(c) || ",;]#".indexOf(c) >= 0;
    }

    /** Passes spaces and comments, but no line's end. A percent sign that touches a number is no comment. */
    private int skipGaps() throws IOException {
        int c = text.peek();
        while (Text.isSpace(c)) {
            c = text.advance();
        }
        if (c == '%' || c == '#' || c == '`') {
            text.skipLine();
        }
        return text.peek();
    }
}
