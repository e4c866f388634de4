package org.sismatch.cli.internal.report;

import java.util.List;
import java.util.stream.Stream;
import org.sismatch.result.Result;

/**
 * What a page says under its headline: how far the result can be trusted, said once, and then any other warnings.
 *
 * @param lead a word or two, in bold
 */
record ReliabilityBanner(Tone tone, String lead, String explanation, List<String> warnings) {

    /** The banner's colour, which the style sheet defines. */
    enum Tone {
        GOOD,
        MIXED,
        BAD
    }

    static ReliabilityBanner of(Result result) {
        List<String> warnings = result.warnings();
        if (result.exact()) {
            return result.interrupted()
                    ? new ReliabilityBanner(Tone.MIXED, "Interrupted.", "What is here is exact.", warnings)
                    : exact(warnings);
        }
        if (result.samples() == 0) {
            return noResult(result);
        }
        if (!result.reliable()) {
            return unreliable(result.interrupted(), result.failedDiagnostics(), otherWarnings(result));
        }
        return result.interrupted()
                ? new ReliabilityBanner(
                        Tone.MIXED,
                        "Interrupted.",
                        "This is the result so far. Its samples pass every check.",
                        warnings)
                : new ReliabilityBanner(
                        Tone.GOOD, "Reliable.", "This is an estimate, and its samples pass every check.", warnings);
    }

    static ReliabilityBanner exact(List<String> warnings) {
        return exact("There is no sampling error.", warnings);
    }

    static ReliabilityBanner exact(String explanation, List<String> warnings) {
        return new ReliabilityBanner(Tone.GOOD, "Exact.", explanation, warnings);
    }

    static ReliabilityBanner noResult(Result result) {
        String why = result.warnings().isEmpty()
                ? "The run ended before it had an answer."
                : String.join(" ", result.warnings());
        return new ReliabilityBanner(Tone.BAD, result.interrupted() ? "Interrupted." : "No result.", why, List.of());
    }

    static ReliabilityBanner unreliable(boolean interrupted, List<String> failedDiagnostics, List<String> warnings) {
        String reasons = failedDiagnostics.isEmpty() ? "" : " " + sentence(failedDiagnostics);
        return new ReliabilityBanner(
                Tone.BAD,
                interrupted ? "Interrupted, and not reliable." : "Not reliable.",
                "Do not use the estimate: the truth may lie far outside its error bar." + reasons,
                warnings);
    }

    /** For a table of results. {@code consequence} says what becomes of the unreliable ones. */
    static ReliabilityBanner ofRows(List<? extends Result> rows, boolean interrupted, String consequence) {
        long doubtful = rows.stream().filter(row -> !row.reliable()).count();
        if (doubtful == rows.size()) {
            return unreliable(interrupted, List.of(), List.of());
        }
        boolean sound = doubtful == 0 && !interrupted;
        return new ReliabilityBanner(
                sound ? Tone.GOOD : Tone.MIXED,
                sound ? "Reliable." : interrupted ? "Interrupted." : "Partly reliable.",
                doubtful == 0
                        ? "Each row below passes every check."
                        : "Rows that are not reliable " + consequence + ": " + doubtful + " of the " + rows.size()
                                + ".",
                List.of());
    }

    /** One sentence of some clauses. */
    static String sentence(List<String> clauses) {
        String joined = String.join("; ", clauses);
        return Character.toUpperCase(joined.charAt(0)) + joined.substring(1) + ".";
    }

    /** The warnings but the one that quotes the failed diagnostics, which a page gives in its own words. */
    static List<String> otherWarnings(Result result) {
        return result.warnings().stream()
                .filter(warning -> result.failedDiagnostics().stream().noneMatch(warning::contains))
                .toList();
    }

    ReliabilityBanner withWarnings(List<String> more) {
        return new ReliabilityBanner(
                tone,
                lead,
                explanation,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
