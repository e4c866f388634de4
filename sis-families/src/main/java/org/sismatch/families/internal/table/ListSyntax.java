package org.sismatch.families.internal.table;

import java.io.IOException;
import org.sismatch.api.InputException;

/** What the notations with brackets share: strings, gaps, the end of the outer list, and their refusals. */
final class ListSyntax {
    private ListSyntax() {}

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

    /** Passes spaces, line ends and comments, and shows what follows. */
    static int skipGaps(Text text, boolean oneComma) throws IOException {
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

    static InputException endsEarly(Text text) {
        return new InputException("the list ends early, on line " + text.line() + ": a bracket is never closed");
    }

    static InputException unexpected(Text text, int c, String expected) {
        if (c == Text.END) {
            return endsEarly(text);
        }
        return new InputException("line " + text.line() + " has " + Row.quote(Character.toString(c)) + " where "
                + expected + " should be");
    }
}
