package org.sismatch.families.internal.table;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;

/**
 * Holds each comment that may be a row, such as "#7,1,0", against the rows on either side of it. Among named rows of
 * its shape it is refused, and beside any other row of its shape the user is told that it was skipped.
 */
final class DoubtfulComments {
    private final Consumer<String> notes;
    private @Nullable Row lastComment;
    private int lastSize;
    private boolean lastIsNamed;
    private boolean noted;

    DoubtfulComments(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Hears of a comment with several cells and no space after its mark. */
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
        lastSize = row.size();
        lastIsNamed = row.isEmpty(0) || row.chars()[0] > '9' || row.chars()[0] == '#';
        if (lastComment != null) {
            // Above the rows, a comment such as "#from,to" is a usual way to write a header.
            if (lastIsNamed && isNumbered(lastComment) && lastComment.size() == lastSize) {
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
        return comment.size() == lastSize || (isNumbered(comment) && comment.size() == lastSize + 1);
    }

    private static boolean isNumbered(Row comment) {
        return comment.text(0).matches("#\\d.*");
    }

    private static InputException refusal(Row comment) {
        return comment.refusal(
                0, "may begin a comment or a row: put a space after the mark of a comment, or quote a name");
    }
}
