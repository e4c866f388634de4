package org.sismatch.families.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sismatch.families.internal.table.Row;
import org.sismatch.families.internal.table.TableSettings;

/** Text that passes for names, but may be numbers in a notation that is not read, or several names in one cell. */
final class AmbiguousNames {
    /** A digit behind nothing but signs, a function's name or a currency; or a well-known constant. */
    private static final Pattern NUMERIC = Pattern.compile("(?s)(?:[\\w.]++[(\\[]|\\p{Lu}{0,2}+\\p{Sc}|"
            + "(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD) ?)?[^\\p{L}\\p{N}#]*+(?:\\p{N}|\u03c0|pi\\b).*+");

    /** What numbers have, and dates, times and codes such as 2B do not. */
    private static final Pattern ARITHMETIC =
            Pattern.compile("[\\p{Sc}\\p{No}%\u2030^*\u00d7\u00b7\u221a\u03c0\u00b1\u2212]"
                    + "|[\\p{Nd}&&[^0-9]]|^[\u2010-\u2015]|^0x|^\\d{1,3}_\\d{3}\\b|^[-+.\\d eE]++(?:[ijI]|im)$|\\b(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD)"
                    + "|(?:sqrt|exp|log|float\\d*+|int\\d*+|Decimal|Fraction)\\(|^[-+.,\\d]++\\s[-+.,/\\d\\s]++$"
                    + "|^[(\\[{][^)\\]}]*+$");

    private static final String LIST_MARKS = "\\s*+[,;|]\\s*+";

    private AmbiguousNames() {}

    /** Whether text is more likely a number than a name, as $5, 2^10 and 3i are. */
    static boolean isQuantity(String text) {
        return NUMERIC.matcher(text).matches() && ARITHMETIC.matcher(text).find();
    }

    /** Refuses an edge list whose names are very likely something else, and notes where they may be. */
    static void check(EdgeLayout layout, TableSettings settings, Consumer<String> notes) {
        checkForNumbers(layout, settings, notes);
        if (layout.right().size() > 1 && Cell.distinct(layout.left())) {
            checkForLists(layout, settings, notes);
            noteCutLists(layout, notes);
        }
    }

    private static void checkForNumbers(EdgeLayout layout, TableSettings settings, Consumer<String> notes) {
        List<List<Cell>> sides = List.of(layout.left(), layout.right());
        boolean bothNumeric = sides.stream().allMatch(AmbiguousNames::isNumeric);
        for (int side = 0; side < 2; side++) {
            List<Cell> names = sides.get(side);
            for (int at = 0; at < names.size() && isNumeric(names); at++) {
                Cell name = names.get(at);
                if (name.isFraction() || (name.isText() && isQuantity(name.text()))) {
                    if (bothNumeric && name.isText()) {
                        throw layout.refusal(
                                at,
                                side,
                                "is not a plain number such as 1250, 0.5, 1e-3 or 1/2"
                                        + settings.offer("if it is a name", "ids=names"));
                    }
                    notes.accept(Row.quote(name.text()) + " was read as a name, not as a number");
                    break;
                }
            }
        }
        if (bothNumeric) {
            notes.accept("the first two columns were read as names; a matrix needs plain numbers");
        }
    }

    private static boolean isNumeric(List<Cell> side) {
        return Cell.most(
                side, cell -> cell.isNumber() || NUMERIC.matcher(cell.text()).matches());
    }

    /** Each row has one line here, which is how lists of columns would stand. */
    private static void checkForLists(EdgeLayout layout, TableSettings settings, Consumer<String> notes) {
        List<Cell> right = layout.right();
        int at = firstList(right, LIST_MARKS);
        if (at >= 0) {
            throw layout.refusal(
                    at,
                    1,
                    "seems to list several columns; write one edge on each line"
                            + settings.offer("if it is one name", "ids=names"));
        }
        at = firstList(right, "[\\s/+&]++");
        Optional<Cell> doubtful = at >= 0
                ? Optional.of(right.get(at))
                : right.stream()
                        .filter(cell -> cell.isText() && cell.text().split(LIST_MARKS, -1).length > 1)
                        .findFirst();
        doubtful.ifPresent(cell -> notes.accept(oneName(cell.text())));
    }

    /** A comma may have cut "Ana = Mon, Tue" in the middle of its list. */
    private static void noteCutLists(EdgeLayout layout, Consumer<String> notes) {
        Set<String> columns = new HashSet<>();
        layout.right().forEach(cell -> columns.add(cell.text()));
        layout.left().stream()
                .map(Cell::text)
                .filter(name -> name.contains(" ") && columns.contains(name.substring(name.lastIndexOf(' ') + 1)))
                .findFirst()
                .ifPresent(name -> notes.accept(oneName(name)));
    }

    private static String oneName(String text) {
        return Row.quote(text) + " was read as one name; for several, write one edge on each line";
    }

    /** The first cell with a later part that another cell starts with, as surnames and dates seldom have; or -1. */
    private static int firstList(List<Cell> cells, String marks) {
        Pattern mark = Pattern.compile(marks);
        Set<String> starts = new HashSet<>();
        cells.forEach(cell -> starts.add(mark.split(cell.text(), 2)[0]));
        for (int at = 0; at < cells.size(); at++) {
            if (cells.get(at).isText()
                    && mark.splitAsStream(cells.get(at).text()).skip(1).anyMatch(starts::contains)) {
                return at;
            }
        }
        return -1;
    }
}
