package org.sismatch.cli.internal.report;

import org.sismatch.result.Result;

/** How far a result can be trusted, and the class in the style sheet that colours it. */
record Verdict(String tone, String word, String sentence) {
    static final Verdict EXACT = new Verdict("good", "Exact.", "There is no sampling error.");

    static Verdict of(boolean exact, boolean reliable, boolean interrupted) {
        if (exact) {
            return EXACT;
        }
        if (!reliable) {
            return new Verdict(
                    "bad",
                    interrupted ? "Interrupted, and not reliable." : "Not reliable.",
                    "Do not use these numbers: the truth may lie far outside their error bars.");
        }
        return interrupted
                ? new Verdict("mixed", "Interrupted.", "This is the result so far. Its samples pass every check.")
                : new Verdict("good", "Reliable.", "This is an estimate, and its samples pass every check.");
    }

    static Verdict of(Result accuracy) {
        return accuracy.exact() || accuracy.samples() > 0
                ? of(accuracy.exact(), accuracy.reliable(), accuracy.interrupted())
                : none(accuracy.interrupted());
    }

    static Verdict none(boolean interrupted) {
        return new Verdict(
                "bad", interrupted ? "Interrupted." : "No result.", "The run ended before it had an answer.");
    }
}
