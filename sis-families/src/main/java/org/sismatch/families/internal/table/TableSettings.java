package org.sismatch.families.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.Parameter;

/**
 * What the user said about how a table was saved. Whatever is left at {@code auto} is found from the content.
 *
 * @param flag what users type before {@code key=value} to change a setting; empty where they cannot
 */
public record TableSettings(String separator, String decimal, String encoding, int sheet, String flag) {
    public static final String AUTO = "auto";

    private static final Parameter<String> SEPARATOR =
            choice("separator", "what stands between the cells", "comma", "semicolon", "tab", "space", "bar");
    private static final Parameter<String> DECIMAL = choice("decimal", "the decimal mark", "point", "comma");
    private static final Parameter<String> ENCODING = choice(
            "encoding",
            "how the text is encoded",
            "utf-8",
            "utf-16le",
            "utf-16be",
            "cp1250",
            "cp1251",
            "cp1252",
            "cp1253",
            "cp1254",
            "cp1255",
            "cp1256",
            "cp1257",
            "cp850",
            "macroman",
            "ms932",
            "ms936",
            "ms949",
            "ms950");
    private static final Parameter<Integer> SHEET = Parameter.integer(
                    "sheet", "the workbook's sheet, from 1; 0 is the first that holds a table", 0, 10_000)
            .withDefault(0);

    public static TableSettings automatic(String flag) {
        return new TableSettings(AUTO, AUTO, AUTO, 0, flag);
    }

    /** The settings of a format whose parameters came from {@link #after}. */
    public static TableSettings of(GraphFormat format, Arguments arguments) {
        return new TableSettings(
                arguments.get(SEPARATOR),
                arguments.get(DECIMAL),
                arguments.get(ENCODING),
                arguments.get(SHEET),
                flagOf(format.name()));
    }

    public static String flagOf(String format) {
        return "--format " + format + ":";
    }

    /** A format's own parameters, followed by those of every table. */
    public static List<Parameter<?>> after(Parameter<?>... own) {
        List<Parameter<?>> all = new ArrayList<>(List.of(own));
        all.addAll(List.of(SEPARATOR, DECIMAL, ENCODING, SHEET));
        return List.copyOf(all);
    }

    /** A choice among some words and {@code auto}, the default. */
    public static Parameter<String> choice(String name, String description, String... words) {
        String[] choices = new String[words.length + 1];
        choices[0] = AUTO;
        System.arraycopy(words, 0, choices, 1, words.length);
        return Parameter.choice(name, description, choices).withDefault(AUTO);
    }

    boolean guessesSeparator() {
        return separator.equals(AUTO);
    }

    /** The end of a message that offers a setting, such as "; if not, use --format table:header=no". */
    public String offer(String condition, String setting) {
        return flag.isEmpty() ? "" : "; " + condition + ", use " + flag + setting;
    }
}
