package org.sismatch.families.internal.table;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;

/**
 * Holds each comment that may be a row, such as "#7,1,0", against the rows on either side of it. Among named rows of
 * its shape it is refused, and beside any other row of its shape the user is told that it was skipped.
 */
final class AmbiguousComments {
    private final Consumer<String> notes;
    private @Nullable Row lastComment;
    private int lastSize;
    private boolean lastIsNamed;
    private boolean lastIsHeader;
    private boolean noted;

    AmbiguousComments(Consumer<String> notes) {
        this.notes = notes;
    }

    static boolean endsInValue(Row row) {
        return row.filled() > 1 && CellKind.of(row, row.filled() - 1) != CellKind.TEXT;
    }

    /** Hears of a comment with several cells, which ends in a value or has no space after its mark. */
    void skipped(Row comment) {
        if (lastIsNamed && fitsLastRow(comment)) {
            throw refusal(comment);
        }
        noteIfShapedLikeLastRow(comment);
        lastComment = comment.copy();
    }

    void kept(Row row) {
        if (row.filled() == 0) {
            return;
        }
        lastIsHeader = lastSize == 0 && !endsInValue(row);
        lastSize = row.size();
        lastIsNamed = row.isEmpty(0)
                || row.chars()[0] > '9'
                || row.chars()[0] == '#'
                || row.chars()[0] == '%'
                || row.chars()[row.end(0) - 1] > '9';
        if (lastComment != null) {
            // Above the rows, a comment such as "#from,to" is a usual way to write a header.
            if (lastIsNamed
                    && lastComment.size() == lastSize
                    && (isNumbered(lastComment) || (hasValues(lastComment) && endsInValue(row)))) {
                throw refusal(lastComment);
            }
            noteIfShapedLikeLastRow(lastComment);
            lastComment = null;
        }
    }

    private void noteIfShapedLikeLastRow(Row comment) {
        if (!noted && fitsLastRow(comment)) {
            noted = true;
            notes.accept("skipped " + comment.place() + " as a comment; if " + Row.quote(comment.text(0))
                    + " is a name, quote it");
        }
    }

    /** A header is one cell short where it has no corner. */
    private boolean fitsLastRow(Row comment) {
        return comment.size() == lastSize
                || (comment.size() == lastSize + 1 && (isNumbered(comment) || (lastIsHeader && hasValues(comment))));
    }

    /** Whether all cells after the first are values. Over pairs, a lone letter such as y is a heading. */
    private static boolean hasValues(Row comment) {
        return IntStream.range(1, comment.filled()).noneMatch(cell -> CellKind.of(comment, cell) == CellKind.TEXT)
                && !(comment.size() == 2 && CellKind.isLetter(comment, 1));
    }

    private static boolean isNumbered(Row comment) {
        return comment.text(0).matches("#\\d.*");
    }

    private static InputException refusal(Row comment) {
        return comment.refusal(
                0, "may begin a comment or a row: remove a comment that has the shape of a row, or quote a name");
    }
}
