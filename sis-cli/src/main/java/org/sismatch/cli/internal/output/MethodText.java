package org.sismatch.cli.internal.output;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what the short name of an exact algorithm stands for. The JSON has the name alone. */
final class MethodText {
    private static final Pattern NAMED = Pattern.compile("(?:: | \\()([a-z-]+)\\)?$");
    private static final Map<String, String> ALGORITHMS = Map.ofEntries(
            Map.entry("bjorklund", "Bjorklund's formula for the hafnian"),
            Map.entry("enumeration", "visiting every matching"),
            Map.entry("frontier", "dynamic programming along the rows"),
            Map.entry("glynn", "Glynn's formula"),
            Map.entry("grouped", "dynamic programming over sets of rows or columns"),
            Map.entry("miller-harrison", "dynamic programming over the remaining sums"),
            Map.entry("nested-rows", "a product formula"),
            Map.entry("network", "dynamic programming over the cells"),
            Map.entry("planar", "Kasteleyn's determinant"),
            Map.entry("rook-numbers", "inclusion and exclusion"),
            Map.entry("subsets", "dynamic programming over sets of vertices"),
            Map.entry("tree", "dynamic programming on a tree decomposition"));

    private MethodText() {}

    /** Such as "exact draws, by Kasteleyn's determinant (planar)". Any other method describes itself. */
    static String of(String method) {
        Matcher named = NAMED.matcher(method);
        return named.find() && ALGORITHMS.containsKey(named.group(1))
                ? method.substring(0, named.start()) + ", by " + ALGORITHMS.get(named.group(1)) + " (" + named.group(1)
                        + ")"
                : method;
    }
}
