package org.sismatch.internal.task.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sismatch.internal.method.guarantee.GammaBernoulli;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Seeds;
import org.sismatch.result.Count;
import org.sismatch.result.Interval;

/** A count by the {@link GammaBernoulli} scheme. It has its guarantee only if every block reached the planned acceptances. */
final class RejectionCount {
    private static final double USUAL_PROBABILITY = 0.95;

    private record Proven(double probability, double error, Interval lnInterval) implements Count.Guarantee {}

    private RejectionCount() {}

    /** The tallies are of the trials that each acceptance took. */
    static CountResult of(GuaranteePlan plan, List<Tally> tallies, Run run) {
        double exactLog = plan.exactState().product().log();
        double log = exactLog;
        Interval bounds = new Interval(exactLog, exactLog);
        double fewestTrials = Double.POSITIVE_INFINITY;
        List<CountPart> parts = new ArrayList<>();
        for (int block = 0; block < tallies.size(); block++) {
            GuaranteePlan.Sampled part = plan.sampled().get(block);
            Tally waits = tallies.get(block);
            double trials = Math.rint((double) waits.samples() * Math.exp(waits.logMean()));
            long seed = Seeds.derive(run.seed(), Seeds.Purpose.RESAMPLING, block);
            log += part.trials().logBound() + GammaBernoulli.logEstimate(waits.samples(), trials, seed);
            bounds = new Interval(
                    bounds.lower() + part.bounds().lower(),
                    bounds.upper()
                            + Math.min(part.bounds().upper(), part.trials().logBound()));
            fewestTrials = Math.min(fewestTrials, trials);
            parts.add(CountPart.rejection(part.trials().depth(), part.rows()));
        }
        plan.exactState().parts().forEach(part -> parts.add(CountPart.exact(part)));
        long accepted = acceptances(tallies);
        boolean complete = accepted == plan.acceptances();
        double standardError = plan.scheme().standardError(accepted);
        List<String> failed = complete || standardError <= Diagnosis.LARGEST_ERROR
                ? List.of()
                : List.of("only " + accepted + " trials were accepted");
        List<Count.Part> grouped = CountPart.grouped(parts);
        double error = run.plannedError();
        return CountResult.untraced(
                log,
                around(log, plan.scheme().error(accepted, USUAL_PROBABILITY)),
                bounds,
                grouped,
                complete
                        ? Optional.of(new Proven(run.settings().guarantee().orElseThrow(), error, around(log, error)))
                        : Optional.empty(),
                new Accuracy(
                        false,
                        standardError,
                        failed,
                        !complete && run.isCancelled(),
                        complete ? List.of() : List.of(cutShort(accepted, plan.acceptances(), run)),
                        (long) fewestTrials,
                        (double) accepted,
                        OptionalDouble.empty(),
                        grouped.stream().map(Count.Part::description).toList(),
                        run.seed(),
                        run.seconds()));
    }

    static boolean hasEstimate(List<Tally> tallies) {
        return acceptances(tallies) >= GammaBernoulli.LEAST_ACCEPTANCES;
    }

    /** The least that any block has. */
    static long acceptances(List<Tally> tallies) {
        return tallies.stream().mapToLong(Tally::samples).min().orElse(0);
    }

    /** The values of which an estimate is within a relative error. */
    private static Interval around(double log, double error) {
        return new Interval(log - Math.log1p(error), log - Math.log1p(-error));
    }

    private static String cutShort(long accepted, long needed, Run run) {
        return "The estimate is not guaranteed: " + (run.isCancelled() ? "the run was interrupted" : "the time ran out")
                + " when only " + accepted + " trials were accepted, of the " + needed + " that the proof needs."
                + (run.isCancelled() ? "" : " Allow more with --time.");
    }
}
