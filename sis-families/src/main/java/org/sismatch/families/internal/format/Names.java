package org.sismatch.families.internal.format;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sismatch.api.Graph;
import org.sismatch.families.internal.table.CellKind;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.RowBatch;
import org.sismatch.families.internal.table.TableSettings;
import org.sismatch.families.internal.table.TextIndex;

/** The names on one side of an edge list, numbered in the order met. */
final class Names {
    private final List<String> names = new ArrayList<>();
    private final TextIndex numbers = new TextIndex();
    private final TextIndex folded = new TextIndex();
    private final TableSettings settings;
    private final boolean guessed;
    private final boolean amongNumbers;

    /**
     * Starts without names.
     *
     * @param guessed whether the user left it open that these are names, so that a likely slip is refused
     * @param amongNumbers whether most of them are numbers
     */
    Names(TableSettings settings, boolean guessed, boolean amongNumbers) {
        this.settings = settings;
        this.guessed = guessed;
        this.amongNumbers = amongNumbers;
    }

    /** The numbers of the names met before these rows, and {@link TextIndex#ABSENT} for the others. */
    int[] known(RowBatch rows, int cell) {
        return numbers.get(rows, cell);
    }

    /** A name's number, given what {@link #known} said of it. */
    int numberOf(Row row, int cell, int known) {
        int number = known == TextIndex.ABSENT ? numbers.get(row, cell) : known;
        return number == TextIndex.ABSENT ? add(row, cell) : number;
    }

    List<String> list() {
        return names;
    }

    /** For each name, its number on the other side, or {@link TextIndex#ABSENT}. */
    int[] numbersIn(Names other) {
        return names.stream().mapToInt(other.numbers::get).toArray();
    }

    private int add(Row row, int cell) {
        String text = row.text(cell);
        // An accent may be saved as part of its letter or after it, and a space may be of the unbreakable kind.
        String name = isAscii(text)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
        int number = name.equals(text) ? TextIndex.ABSENT : numbers.get(name);
        if (number == TextIndex.ABSENT) {
            number = names.size();
            if (number == Graph.MAX_SIDE) {
                throw row.refusal(cell, "is past the limit of " + Graph.MAX_SIDE + " names on a side");
            }
            if (row.isEmpty(cell)) {
                throw row.refusal(cell, "should name an end of the edge");
            }
            if (guessed) {
                checkKind(row, cell);
                checkSpelling(row, cell, name);
            }
            names.add(name);
            numbers.add(name, number);
        }
        if (!name.equals(text)) {
            numbers.add(text, number);
        }
        return number;
    }

    private void checkKind(Row row, int cell) {
        CellKind kind = CellKind.of(row, cell);
        if (kind == CellKind.MISSING || (amongNumbers && kind != CellKind.NUMBER)) {
            throw row.refusal(
                    cell,
                    (kind == CellKind.MISSING ? "stands for a missing value" : "is text among numbers")
                            + settings.offer("if it is a name", "ids=names"));
        }
    }

    /** Ana and ANA are more likely one person than two, and the count depends on it. Short codes may well differ so. */
    private void checkSpelling(Row row, int cell, String name) {
        if (name.length() <= 2 || amongNumbers) {
            return;
        }
        String plain = (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT)
                .replace("  ", " ");
        plain = plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
        int twin = folded.get(plain);
        if (twin != TextIndex.ABSENT) {
            throw row.refusal(
                    cell,
                    "is almost the earlier name " + Row.quote(names.get(twin)) + "; spell them alike"
                            + settings.offer("if they are two names", "ids=names"));
        }
        folded.add(plain, names.size());
    }

    private static boolean isAscii(String text) {
        int all = 0;
        for (int at = 0; at < text.length(); at++) {
            all |= text.charAt(at);
        }
        return all < 0x80;
    }
}
