package org.sismatch.internal.problem;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes items between commas for a message, and cuts the list short if they are many. */
public final class ShortList {
    private static final int MOST_NAMES = 50;

    private ShortList() {}

    public static String of(List<String> names) {
        return of(names, MOST_NAMES, name -> name);
    }

    public static <T> String of(List<T> items, int most, Function<T, String> text) {
        return items.stream().limit(most).map(text).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }
}
