package org.sismatch.internal.task;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Stopped;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Planner;
import org.sismatch.request.Method;

/** Tries an exact computation over a whole problem, such as visiting every matching, before a task turns to sampling. */
public final class ExactAttempt {
    /** The work that {@code auto} gives an enumeration. */
    public static final double CHEAP_ENUMERATION = 5e8;

    private static final double LEAST_SECONDS = 0.25;

    private ExactAttempt() {}

    /** Empty if a sampler is named, or if the computation declines its limit or runs out of time. */
    public static <T> Optional<T> of(
            Run run, Planner planner, double cheapWork, Function<Limit, Optional<T>> computation) {
        boolean onlyExact = run.settings().method() == Method.EXACT;
        // A plugin's statistic may be far slower than the price assumes, and samples then get the other half.
        Control control =
                onlyExact ? run.exactControl() : run.controlUntil(Math.max(LEAST_SECONDS, run.timeLimit() / 2));
        try {
            return Planner.isEstimator(run.settings().method())
                    ? Optional.empty()
                    : computation.apply(Limit.of(planner.budget().forWholeGraph(cheapWork), control));
        } catch (Stopped outOfTime) {
            run.exactControl().check();
            return Optional.empty();
        }
    }

    /** The accuracy of an answer for which every outcome was visited. */
    public static Accuracy enumerated(Run run) {
        return Accuracy.exact(List.of("enumeration"), run);
    }
}
