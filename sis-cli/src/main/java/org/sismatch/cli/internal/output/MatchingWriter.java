package org.sismatch.cli.internal.output;

import java.io.PrintWriter;
import java.math.BigInteger;
import org.sismatch.result.Count;
import org.sismatch.result.Draws;
import org.sismatch.result.Result;

/** Streams a list of matchings, in the forms of draws. A ranked one comes with its weight and its probability. */
public final class MatchingWriter extends DrawWriter {
    private static final int DIGITS = 10;

    private final LoadedGraph loaded;
    private final Count count;
    private final boolean ranked;
    private final boolean json;

    /** Writes the matchings themselves. */
    private final DrawWriter plain;

    private final DrawJson asJson;

    /** The count is the matchings' number, or their total weight if they are ranked. */
    public MatchingWriter(LoadedGraph loaded, Count count, boolean ranked, boolean json, PrintWriter out) {
        super(loaded.graph(), false, out);
        this.loaded = loaded;
        this.count = count;
        this.ranked = ranked;
        this.json = json;
        asJson = new DrawJson(loaded, false, out);
        plain = json ? asJson : new DrawLines(graph, false, out);
    }

    /** Such as "4,752" or "about 3.1e40". */
    public static String amount(Count count) {
        if (!count.exact() && !Double.isFinite(count.lnEstimate())) {
            return "an unknown number of";
        }
        return count.count()
                .filter(whole -> whole.bitLength() < Long.SIZE)
                .map(whole -> Words.grouped(whole.longValue()))
                .orElseGet(() -> (count.exact() ? "" : "about ") + Rounded.magnitude(count.lnEstimate(), error(count)));
    }

    private static double error(Count count) {
        return count.reliable() ? count.relativeError() : Double.NaN;
    }

    /** What was read and how much is to come, for standard error. */
    public String notes() {
        TextTable notes = loaded.addTo(new TextTable());
        String error = count.exact()
                ? " (exact)"
                : " (standard error " + Rounded.percent(count.relativeError())
                        + (ranked ? ", which every probability shares" : "")
                        + (count.reliable() ? "" : "; not reliable") + "; --seed " + count.seed() + ")";
        if (!count.exact() && !Double.isFinite(count.lnEstimate())) {
            notes.add("Total", "unknown: " + String.join("; ", count.failedDiagnostics()));
        } else {
            notes.add(
                    "Total",
                    amount(count)
                            + (ranked && graph.isWeighted()
                                    ? " in weight"
                                    : amount(count).equals("1") ? " matching" : " matchings")
                            + error);
        }
        count.obstacle().ifPresent(obstacle -> notes.add("Because", obstacle));
        if (ranked && !json && !graph.hasNames()) {
            notes.add("Lines", "each row's column, then the matching's weight and its probability");
        }
        return notes.toString();
    }

    @Override
    String head(Result accuracy) {
        if (!json) {
            String names = plain.head(accuracy);
            return ranked && !names.isEmpty()
                    ? names.substring(0, names.length() - 1) + ",weight,probability\n"
                    : names;
        }
        JsonObject total = new JsonObject()
                .put("exact", count.exact())
                .put("count", count.count().map(BigInteger::toString))
                .put("ln_estimate", count.lnEstimate())
                .put("relative_error", count.relativeError())
                .put("reliable", count.reliable())
                .put("seed", Long.toString(count.seed()));
        return DrawJson.opening(asJson.fields().put("total", total).put("obstacle", count.obstacle()), "matchings");
    }

    @Override
    void append(Draws.Draw matching, StringBuilder line) {
        plain.append(matching, line);
        if (ranked && json) {
            line.insert(line.indexOf("["), "{ \"columns\" : ")
                    .append(", \"weight\" : \"")
                    .append(magnitude(matching.logWeight()))
                    .append("\", \"log_weight\" : ")
                    .append(DrawJson.number(matching.logWeight()))
                    .append(", \"probability\" : ")
                    .append(DrawJson.number(Math.exp(logProbability(matching))))
                    .append(" }");
        } else if (ranked) {
            char separator = graph.hasNames() ? ',' : ' ';
            line.setLength(line.length() - 1);
            line.append(separator).append(magnitude(matching.logWeight()));
            line.append(separator).append(probability(matching)).append('\n');
        }
    }

    @Override
    String tail(boolean complete, boolean interrupted) {
        return plain.tail(complete, interrupted);
    }

    /** An estimated total may fall short of one matching's weight, or be missing. */
    private double logProbability(Draws.Draw matching) {
        return Double.isFinite(count.lnEstimate())
                ? Math.min(0, matching.logWeight() - count.lnEstimate())
                : Double.NaN;
    }

    /** It has the relative error of the total. */
    private String probability(Draws.Draw matching) {
        double log = logProbability(matching);
        return count.exact() || Double.isNaN(log) ? magnitude(log) : Rounded.magnitude(log, error(count));
    }

    /** A number from its logarithm, also past a double's range. */
    private static String magnitude(double log) {
        if (Double.isNaN(log)) {
            return "NaN";
        }
        double value = Math.exp(log);
        return value > Double.MIN_NORMAL && value < Double.MAX_VALUE
                ? Words.significant(value, DIGITS)
                : Rounded.scientific(log, 0);
    }
}
