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
        int c = closed ? Text.END : ListSyntax.skipGaps(text, true);
        if (c == Text.END && nested && !closed) {
            throw ListSyntax.endsEarly(text);
        }
        if (nested && closes(c)) {
            closed = true;
            ListSyntax.leave(text);
        }
        if (c == Text.END || closed) {
            return null;
        }
        if (!opens(c)) {
            throw ListSyntax.unexpected(text, c, "a row in brackets");
        }
        row.begin(text.line());
        text.advance();
        boolean afterComma = true;
        for (c = ListSyntax.skipGaps(text, false); !closes(c); c = ListSyntax.skipGaps(text, true)) {
            readCell(c);
            if (!afterComma) {
                joinPaddedParts();
            }
            afterComma = ListSyntax.skipGaps(text, false) == ',';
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
        for (int c = ListSyntax.skipGaps(text, false); c != Text.END; c = text.advance()) {
            if (opens(c) && !(afterWord && c == '(')) {
                text.advance();
                return;
            }
            afterWord = Character.isLetterOrDigit(c);
        }
    }

    private void readCell(int first) throws IOException {
        if (first == Text.END) {
            throw ListSyntax.endsEarly(text);
        }
        if (first == '(') {
            readInParentheses();
            return;
        }
        if (opens(first) || first == ',') {
            throw ListSyntax.unexpected(text, first, "an entry");
        }
        if (first == '"' || first == '\'') {
            row.add(ListSyntax.string(text));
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
            throw ListSyntax.unexpected(text, '(', "an entry");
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

    private static boolean opens(int c) {
        return c == '[' || c == '(' || c == '{';
    }

    private static boolean closes(int c) {
        return c == ']' || c == ')' || c == '}';
    }
}
