package org.sismatch.cli.internal.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sismatch.result.Result;

/**
 * What a page says under its headline: how far the result can be trusted, said once, and then any other warnings.
 *
 * @param lead a word or two, in bold
 */
record ReliabilityBanner(Tone tone, String lead, String explanation, List<String> warnings) {
    /** How a warning starts that gives the reasons for distrust. */
    private static final Pattern DISTRUST = Pattern.compile("^The estimates? (?:is|are) not reliable[^:]*: ");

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
            return unreliable(result.interrupted(), warnings);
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

    static ReliabilityBanner unreliable(boolean interrupted, List<String> warnings) {
        String reasons = warnings.stream()
                .filter(DISTRUST.asPredicate())
                .map(warning -> " " + reasons(warning))
                .collect(Collectors.joining());
        return new ReliabilityBanner(
                Tone.BAD,
                interrupted ? "Interrupted, and not reliable." : "Not reliable.",
                "Do not use these numbers: the truth may lie far outside their error bars." + reasons,
                warnings.stream().filter(DISTRUST.asPredicate().negate()).toList());
    }

    /** A warning without its opening, for a place that has already said that the estimate is not reliable. */
    static String reasons(String warning) {
        String rest = DISTRUST.matcher(warning).replaceFirst("");
        return rest.equals(warning) ? warning : Character.toUpperCase(rest.charAt(0)) + rest.substring(1);
    }

    ReliabilityBanner withWarnings(List<String> more) {
        return new ReliabilityBanner(
                tone,
                lead,
                explanation,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }
}
