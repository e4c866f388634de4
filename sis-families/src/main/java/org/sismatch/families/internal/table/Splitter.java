package org.sismatch.families.internal.table;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;

/** Cuts lines into cells: RFC 4180 with any separator, stray spaces and comments. */
final class Splitter implements Rows {

    enum Syntax {
        /** Cells may be quoted. */
        QUOTED,
        /** The same on the first lines of a text, under a separator that may be the wrong one: nothing is refused. */
        TRIAL,
        /** A quote is a character like any other. */
        PLAIN
    }

    private final Text text;
    private final Separator separator;
    private final Syntax syntax;
    private final boolean spaced;
    private final Row row = new Row(Row.Origin.LINES);

    private final AmbiguousComments comments;

    /** A splitter whose remarks nobody hears. */
    Splitter(Text text, Separator separator, Syntax syntax) {
        this(text, separator, syntax, remark -> {});
    }

    Splitter(Text text, Separator separator, Syntax syntax, Consumer<String> notes) {
        this.text = text;
        this.separator = separator;
        this.syntax = syntax;
        this.spaced = separator == Separator.SPACE;
        comments = new AmbiguousComments(notes);
    }

    /** Whether a line starts like a comment, or is the fence around text that was copied from Markdown. */
    static boolean isComment(String line) {
        String start = line.stripLeading();
        return start.startsWith("#") || start.startsWith("%") || start.startsWith("//") || start.startsWith("```");
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (text.peek() != Text.END) {
            row.begin(text.line());
            int first = skipSpaces();
            boolean kept = true;
            if (first == '#' || first == '%' || first == '/' || first == '`') {
                kept = splitUnlessComment();
            } else {
                split();
            }
            text.advance();
            if (kept) {
                if (separator == Separator.BITS) {
                    row.spreadBits();
                }
                comments.kept(row);
                return row;
            }
        }

        return null;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private void split() throws IOException {
        if (spaced) {
            for (int c = text.peek(); !Text.endsLine(c); c = skipSpaces()) {
                if (c == '#' || (c == '%' && syntax == Syntax.PLAIN)) {
                    readAfterMark();
                } else {
                    readCell();
                }
            }
            return;
        }
        readCell();
        while (!Text.endsLine(text.peek())) {
            text.advance();
            readCell();
        }
    }

    /** Between spaces, a mark starts a comment unless it starts a name such as "#7". */
    private void readAfterMark() throws IOException {
        if (Character.isDigit(text.advance()) && syntax != Syntax.PLAIN) {
            row.append('#');
            readCell();
        } else {
            text.skipLine();
        }
    }

    /** A comment's mark may also begin a cell: "#" as a column's name, "#N/A", or a name such as "#7". */
    private boolean splitUnlessComment() throws IOException {
        StringBuilder rest = new StringBuilder();
        for (int c = text.peek(); !Text.endsLine(c); c = text.advance()) {
            // The row refuses a line that is past its limit.
            row.append(c);
            rest.append((char) c);
        }
        String line = rest.toString();
        boolean comment = isComment(line);
        boolean heading = separator == Separator.TAB && line.startsWith("#\t") && row.line() == 1;
        boolean setOff = comment && !heading && (line.length() == 1 || " \t#%/`".indexOf(line.charAt(1)) >= 0);
        if (comment && (syntax == Syntax.PLAIN || (setOff && syntax == Syntax.TRIAL))) {
            return false;
        }
        // The mark gives way to a letter, so that the line splits like any other.
        Row cells = new Splitter(new Text("a" + line.substring(1)), separator, Syntax.TRIAL).next();
        row.begin(row.line());
        for (int cell = 0; cells != null && cell < cells.size(); cell++) {
            row.add(cell == 0 ? line.charAt(0) + cells.text(0).substring(1) : cells.text(cell));
        }
        if (!comment
                || CellKind.of(row, 0) == CellKind.MISSING
                || (!setOff && row.text(0).length() == 1 && row.filled() > 1)) {
            return true;
        }
        if (syntax == Syntax.QUOTED && row.filled() > 1 && (!setOff || AmbiguousComments.endsInValue(row))) {
            comments.skipped(row);
        }
        return false;
    }

    /** Stops on the separator or the line's end. */
    private void readCell() throws IOException {
        if (skipSpaces() == '"' && syntax != Syntax.PLAIN) {
            readQuoted();
        }
        char symbol = separator.symbol;
        for (int c = text.copyRun(row, symbol); c != symbol && continuesCell(c); c = text.copyRun(row, symbol)) {
            row.append(c);
            text.advance();
        }
        row.endCell();
    }

    private boolean continuesCell(int c) throws IOException {
        if (c == '#' && row.isWritingNumber()) {
            text.skipLine();
            return false;
        }
        return !Text.endsLine(c) && !(spaced && Text.isSpace(c));
    }

    private void readQuoted() throws IOException {
        long opened = text.line();
        for (int c = text.advance(); c != Text.END; c = text.advance()) {
            if (c == '"' && text.advance() != '"') {
                checkAfterQuote(opened);
                return;
            }
            row.append(c);
        }
        if (syntax == Syntax.QUOTED) {
            throw new InputException("line " + opened + " opens a quote that is never closed");
        }
    }

    /** Text after a closing quote is part of the cell, unless a stray quote has swallowed whole lines. */
    private void checkAfterQuote(long opened) throws IOException {
        int c = text.peek();
        boolean ended = Text.endsLine(c) || Text.isSpace(c) || c == separator.symbol;
        if (!ended && syntax == Syntax.QUOTED && text.line() > opened) {
            throw new InputException("line " + opened + " opens a quote that is not closed at the end of a cell");
        }
    }

    private int skipSpaces() throws IOException {
        int c = text.peek();
        while (Text.isSpace(c) && (spaced || c != separator.symbol)) {
            c = text.advance();
        }
        return c;
    }
}
