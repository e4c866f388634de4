package org.sismatch.families.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;

/** A list or a dictionary as JSON or Python writes it. Tuples and sets are lists. Its plain items are the cells of a row. */
public final class Literal {
    private static final int MAX_DEPTH = 20;
    private static final Pattern DICTIONARY =
            Pattern.compile("\\s*+(?:\\w++\\s*+=\\s*+)?\\{\\s*+(?:\"[^\"]*+\"|'[^']*+'|\\([^()]*+\\)|[-\\w.]++)\\s*+:");

    private final Row keys = new Row(Row.Origin.LINES);
    private final Row cells = new Row(Row.Origin.LINES);
    private final Map<Integer, Literal> children = new HashMap<>();
    private int bracket;
    private boolean quoted;

    private Literal() {}

    public static boolean startsAsDictionary(GraphFormat.Input input) throws IOException {
        List<String> lines = new ArrayList<>(Rows.firstLines(input, 20));
        lines.removeIf(Splitter::isComment);
        return DICTIONARY.matcher(String.join("\n", lines)).lookingAt();
    }

    /** Reads an input that is one dictionary, perhaps after "name =". */
    public static Literal dictionary(GraphFormat.Input input) throws IOException {
        try (Text text = new Text(input, TableSettings.automatic(""))) {
            int c = skipGaps(text);
            while (c == '=' || c == '_' || Character.isLetterOrDigit(c)) {
                text.advance();
                c = skipGaps(text);
            }
            return dictionary(text);
        }
    }

    /** Reads a dictionary that the text ends with. */
    static Literal dictionary(Text text) throws IOException {
        expect(text, '{', "a dictionary");
        Literal root = collection(text, 0);
        if (skipGaps(text) == ';') {
            text.advance();
        }
        if (skipGaps(text) != Text.END) {
            throw new InputException("line " + text.line() + " goes on after the end of the dictionary");
        }
        if (!root.isDictionary()) {
            throw new InputException(root.cells.place() + " starts a set, and no dictionary");
        }
        return root;
    }

    public boolean isDictionary() {
        return bracket == '{' && keys.size() == cells.size();
    }

    public boolean isTuple() {
        return bracket == '(';
    }

    public int size() {
        return cells.size();
    }

    public Row keys() {
        return keys;
    }

    /** The items, with an empty cell for each that is itself a list or a dictionary. */
    public Row cells() {
        return cells;
    }

    /** Whether all items are plain. */
    public boolean isFlat() {
        return children.isEmpty();
    }

    public boolean hasQuotedItems() {
        return quoted;
    }

    /** An item that is a list or a dictionary; null for a plain one. */
    public @Nullable Literal child(int item) {
        return children.get(item);
    }

    /** The place of the first key that is one of these, in any letter case; or -1. */
    public int find(String... names) {
        for (int item = 0; item < keys.size(); item++) {
            if (List.of(names).contains(keys.text(item).toLowerCase(Locale.ROOT))) {
                return item;
            }
        }
        return -1;
    }

    private static Literal collection(Text text, int depth) throws IOException {
        if (depth == MAX_DEPTH) {
            throw new InputException("line " + text.line() + " is past the limit of " + MAX_DEPTH + " nested brackets");
        }
        Literal literal = new Literal();
        literal.keys.begin(text.line());
        literal.cells.begin(text.line());
        literal.bracket = text.peek();
        char closing = "})]".charAt("{([".indexOf(text.peek()));
        text.advance();
        while (skipGaps(text) != closing) {
            literal.readItem(text, depth);
            if (skipGaps(text) != closing) {
                expect(text, ',', "a comma");
                text.advance();
            }
        }
        text.advance();
        if (literal.keys.size() > 0 && !literal.isDictionary()) {
            throw new InputException(literal.cells.place() + " starts a dictionary in which an item has no key");
        }
        return literal;
    }

    private void readItem(Text text, int depth) throws IOException {
        Object item = value(text, depth);
        if (bracket == '{' && skipGaps(text) == ':') {
            if (!(item instanceof String key)) {
                throw new InputException("line " + text.line() + " has a key that is no string or number");
            }
            keys.add(key);
            text.advance();
            item = value(text, depth);
        }
        if (item instanceof Literal child) {
            children.put(cells.size(), child);
        }
        cells.add(item instanceof String plain ? plain : "");
    }

    /** A string, or a literal. */
    private Object value(Text text, int depth) throws IOException {
        int c = skipGaps(text);
        if (c == '"' || c == '\'') {
            quoted = true;
            return ListSyntax.string(text);
        }
        if (c == '{' || c == '[' || c == '(') {
            return collection(text, depth + 1);
        }
        StringBuilder word = new StringBuilder();
        for (;
                !Text.endsLine(c) && !Text.isSpace(c) && ",:{}[]()#".indexOf(c) < 0 && word.length() < Row.MAX_CHARS;
                c = text.advance()) {
            word.append((char) c);
        }
        if (word.isEmpty()) {
            throw ListSyntax.unexpected(text, c, "an item");
        }
        if (c != '(') {
            return word.toString();
        }
        // Such as np.float64(2.0), array([1, 2]) or set().
        Literal call = collection(text, depth + 1);
        if (call.size() > 1
                || !word.toString()
                        .matches(
                                "(?:np\\.|numpy\\.)?(?:u?int\\d*+|float\\d*+|str_?|bool_?|array|list|tuple|(?:frozen)?set)")) {
            throw new InputException("line " + text.line() + " calls " + Row.quote(word.toString())
                    + ", but only plain values are read");
        }
        return call.size() == 0 ? call : Objects.requireNonNullElse(call.child(0), call.cells.text(0));
    }

    private static void expect(Text text, char mark, String expected) throws IOException {
        if (skipGaps(text) != mark) {
            throw ListSyntax.unexpected(text, text.peek(), expected);
        }
    }

    private static int skipGaps(Text text) throws IOException {
        for (int c = text.peek(); ; c = text.advance()) {
            if (c == '#' || c == '/' || c == '`') {
                text.skipLine();
            } else if (c != '\n' && !Text.isSpace(c)) {
                return c;
            }
        }
    }
}
