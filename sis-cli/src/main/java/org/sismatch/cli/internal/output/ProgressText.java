package org.sismatch.cli.internal.output;

import java.util.Optional;
import java.util.StringJoiner;
import org.sismatch.request.Progress;

/** The words of the progress line. The most telling come first, since a narrow terminal cuts off the rest. */
final class ProgressText {
    private ProgressText() {}

    static String of(Progress progress) {
        boolean timed = !Double.isNaN(progress.secondsLeft());
        String left = timed ? Rounded.duration(Math.ceil(progress.secondsLeft())) + " left" : "";
        String elapsed = Rounded.duration(Math.ceil(progress.seconds()));
        StringJoiner line = new StringJoiner(", ");
        if (progress.samples() > 0) {
            estimate(progress).ifPresent(line::add);
            if (timed) {
                line.add(left);
            }
            String rate = Double.isNaN(progress.samplesPerSecond())
                    ? ""
                    : " at " + Words.significant(progress.samplesPerSecond(), 2) + "/s";
            return line.add(Words.significant((double) progress.samples(), 3) + " samples" + rate)
                    .toString();
        }
        if (Double.isNaN(progress.exactShare())) {
            return "working for " + elapsed + (timed ? ", at most " + left : "");
        }
        line.add("exact: " + Rounded.percent(progress.exactShare()) + " in " + elapsed);
        if (timed) {
            line.add(left);
        }
        if (progress.exactSharePerSecond() > 0) {
            line.add(Rounded.percent(progress.exactSharePerSecond()) + "/s");
        }
        return line.toString();
    }

    /** A magnitude with its relative error; or a mean or a p-value, if there is one, with the question's own error. */
    private static Optional<String> estimate(Progress progress) {
        double error = progress.error();
        if (!Double.isNaN(progress.lnEstimate())) {
            return Optional.of(Rounded.magnitude(progress.lnEstimate(), error)
                    + (Double.isNaN(error) ? "" : " +- " + Rounded.percent(error)));
        }
        String value = Double.isNaN(progress.estimate()) ? "" : Words.significant(progress.estimate(), 4) + ", ";
        return Double.isNaN(error) ? Optional.empty() : Optional.of(value + "error " + Rounded.percent(error));
    }
}
