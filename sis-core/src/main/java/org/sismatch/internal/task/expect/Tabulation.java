package org.sismatch.internal.task.expect;

import java.util.List;
import java.util.function.DoublePredicate;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.task.ExactAttempt;
import org.sismatch.result.Result;

/** A statistic's law, with the log permanent that came with it and that logarithm's standard error. */
public record Tabulation(ValueSummary summary, Result accuracy, double logPermanent, double logPermanentError) {
    static Tabulation enumerated(ValueSummary summary, Run run) {
        return new Tabulation(summary, ExactAttempt.enumerated(run), summary.logTotal(), 0);
    }

    /** The outcome of a run that ended during its set-up. */
    public static Tabulation unstarted(List<DoublePredicate> tails, Run run) {
        ValueSummary empty = new ValueSummary(() -> columns -> Double.NaN, tails);
        return new Tabulation(empty, Accuracy.unstarted(run), Double.NaN, Double.NaN);
    }
}
