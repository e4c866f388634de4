package org.sismatch.families.internal.table;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;

/** The rows of a list of lists as Python, NumPy, JSON or Mathematica write it, or of one list on each line. */
final class NestedList implements Rows {
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:\\w++\\s*+=\\s*+)?(?:[\\w.]++\\(\\s*+)?[\\[{(]\\s*+(?:([\\[{(])|(?<!\\()\\s*+(?:[-+.\\dTF]|inf\\b)[^]\\n]*+(?<!,)]\\s*?(?:\\n|$))");

    private static final Pattern EMPTY =
            Pattern.compile("\\s*+(?:\\w++\\s*+=\\s*+)?(?:[\\w.]++\\(?)?(?:\\[\\s*+]|\\{\\s*+})\\)?;?\\s*+");

    private final Text text;
    private final boolean nested;
    private final Row row = new Row(Row.Origin.LIST);
    private boolean started;
    private boolean closed;

    private NestedList(Text text, boolean nested) {
        this.text = text;
        this.nested = nested;
    }

    /** Whether these lines are a list without rows, such as []. */
    static boolean isEmpty(String lines) {
        return EMPTY.matcher(lines).matches();
    }

    /** What stands before the first square or curly bracket of these lines, unless that opens a list of tuples. */
    static Optional<String> arrayName(String lines) {
        String[] halves = lines.split("[\\[{]", 2);
        return halves.length < 2
                ? Optional.of("")
                : Optional.of(halves[0])
                        .filter(name -> !halves[1].stripLeading().startsWith("("));
    }

    /** How to read a text that starts with these lines, if it is a list. */
    static Optional<Function<Text, Rows>> startingWith(String lines) {
        Matcher start = START.matcher(lines);
        if (!start.lookingAt()) {
            return Optional.empty();
        }
        boolean nested = start.group(1) != null;
        return Optional.of(text -> new NestedList(text, nested));
    }

    @Override
    public @Nullable Row next() throws IOException {
        if (nested && !started) {
            enter();
        }
        int c = closed ? Text.END : skipGaps(text, true);
        if (c == Text.END && nested && !closed) {
            throw endsEarly(text);
        }
        if (nested && closes(c)) {
            closed = true;
            leave(text);
        }
        if (c == Text.END || closed) {
            return null;
        }
        if (!opens(c)) {
            throw unexpected(text, c, "a row in brackets");
        }
        row.begin(text.line());
        text.advance();
        boolean afterComma = true;
        for (c = skipGaps(text, false); !closes(c); c = skipGaps(text, true)) {
            readCell(c);
            if (!afterComma) {
                joinPaddedParts();
            }
            afterComma = skipGaps(text, false) == ',';
        }
        if (row.size() == 0 || (!nested && text.line() > row.line())) {
            throw new InputException(row.place() + (row.size() == 0 ? " is empty" : " does not close its bracket"));
        }
        text.advance();
        return row;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Passes "name = array(" and the outer bracket. */
    private void enter() throws IOException {
        started = true;
        boolean afterWord = false;
        for (int c = skipGaps(text, false); c != Text.END; c = text.advance()) {
            if (opens(c) && !(afterWord && c == '(')) {
                text.advance();
                return;
            }
            afterWord = Character.isLetterOrDigit(c);
        }
    }

    /** Passes the outer bracket. Only the end of a call may follow, such as ", dtype=int8)". */
    static void leave(Text text) throws IOException {
        if (text.peek() == Text.END) {
            throw endsEarly(text);
        }
        text.advance();
        for (int c = skipGaps(text, true); c != Text.END; c = skipGaps(text, true)) {
            long line = text.line();
            if (!text.takeLine(200).matches("(?:dtype=[\\w.'<]++)?\\)?;?\\s*+(?:[#%].*|```)?")) {
                throw new InputException("line " + line + " goes on after the end of the list");
            }
        }
    }

    private void readCell(int first) throws IOException {
        if (first == Text.END) {
            throw endsEarly(text);
        }
        if (first == '(') {
            readInParentheses();
            return;
        }
        if (opens(first) || first == ',') {
            throw unexpected(text, first, "an entry");
        }
        if (first == '"' || first == '\'') {
            row.add(string(text));
            return;
        }
        for (int c = first; !Text.endsLine(c) && !Text.isSpace(c) && c != ',' && !closes(c); c = text.advance()) {
            row.append(c);
        }
        row.endCell();
    }

    /** Python writes a complex number as (1+2j). */
    private void readInParentheses() throws IOException {
        int c = text.peek();
        for (; !Text.endsLine(c) && c != ')'; c = text.advance()) {
            row.append(c);
        }
        row.append(')');
        row.endCell();
        if (c != ')' || ComplexNumeral.of(row.text(row.size() - 1)).isEmpty()) {
            throw unexpected(text, '(', "an entry");
        }
        text.advance();
    }

    /** NumPy prints a point in both parts of a complex number, and pads the real one, as in 0.5 -2.j. */
    private void joinPaddedParts() {
        int last = row.size() - 1;
        if (!row.isEmpty(last)
                && row.chars()[row.end(last) - 1] == 'j'
                && row.text(last).matches("[-+]\\d++\\.\\d*+j")
                && row.text(last - 1).matches("-?\\d++\\.\\d*+")) {
            row.joinLastCells();
        }
    }

    /** Passes the quoted string at hand, and returns what it holds. */
    static String string(Text text) throws IOException {
        int quote = text.peek();
        StringBuilder string = new StringBuilder();
        for (int c = text.advance(); c != quote; c = text.advance()) {
            if (Text.endsLine(c) || string.length() == Row.MAX_CHARS) {
                throw new InputException("line " + text.line() + " opens a quote that is never closed");
            }
            string.append((char) (c == '\\' ? unescape(text) : c));
        }
        text.advance();
        return string.toString();
    }

    private static int unescape(Text text) throws IOException {
        int c = text.advance();
        if (c != 'u' && c != 'x') {
            return c == 'n' ? '\n' : c == 't' ? '\t' : c;
        }
        int code = 0;
        for (int place = 0; place < (c == 'u' ? 4 : 2); place++) {
            int digit = Character.digit(text.advance(), 16);
            if (digit < 0) {
                throw new InputException("line " + text.line() + " has a broken escape in a name");
            }
            code = 16 * code + digit;
        }
        return code;
    }

    private static int skipGaps(Text text, boolean oneComma) throws IOException {
        boolean commaAllowed = oneComma;
        for (int c = text.peek(); ; c = text.advance()) {
            if (c == '#') {
                text.skipLine();
            } else if (c == ',' && commaAllowed) {
                commaAllowed = false;
            } else if (c != '\n' && !Text.isSpace(c)) {
                return c;
            }
        }
    }

    private static InputException endsEarly(Text text) {
        return new InputException("the list ends early, on line " + text.line() + ": a bracket is never closed");
    }

    static InputException unexpected(Text text, int c, String expected) {
        if (c == Text.END) {
            return endsEarly(text);
        }
        return new InputException("line " + text.line() + " has " + Row.quote(Character.toString(c)) + " where "
                + expected + " should be");
    }

    private static boolean opens(int c) {
        return c == '[' || c == '(' || c == '{';
    }

    private static boolean closes(int c) {
        return c == ']' || c == ')' || c == '}';
    }
}
