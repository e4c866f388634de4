package org.sismatch.internal.task.count;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sismatch.api.Graph;
import org.sismatch.api.Weighting;
import org.sismatch.internal.checkpoint.ExactState;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Histogram;
import org.sismatch.internal.montecarlo.TracePoint;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Reduction;
import org.sismatch.internal.run.ForwardingResult;
import org.sismatch.internal.run.Run;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Interval;

/**
 * A count, with what a report draws of it.
 *
 * @param trace the running estimate at geometrically spaced numbers of samples, and at the end; empty if exact
 * @param histograms for each sampled block, of the logarithms of its positive weights
 */
public record CountResult(
        Optional<BigInteger> count,
        double lnEstimate,
        Interval lnInterval,
        Interval lnBounds,
        List<Count.Part> parts,
        Optional<String> obstacle,
        List<TracePoint> trace,
        List<Histogram> histograms,
        Optional<Guarantee> guarantee,
        Accuracy accuracy)
        implements Count, ForwardingResult {

    /** What a plan has come to. */
    static CountResult of(CountPlan plan, Graph graph, Run run) {
        ExactState exact = plan.exact().state();
        if (!exact.waiting().isEmpty()) {
            return none(
                    cutOff(" after " + Magnitudes.percent(plan.exact().shareDone()) + " of its work", run),
                    Diagnosis.UNBOUNDED,
                    plan.parts(),
                    run);
        }
        if (!plan.sampled().state().parts().isEmpty()) {
            return estimated(plan, exact.product().log(), run);
        }
        List<String> warnings = graph.hasWholeWeights()
                        && exact.product().whole() == null
                        && exact.product().signed() == null
                ? List.of("The count has too many digits to compute them all; its logarithm is exact up to rounding.")
                : List.of();
        // A block's weights may be whole by scaling or by rounding, and its digits then mean nothing.
        boolean derived = graph.weighting().isLogarithmic() || graph.weighting() == Weighting.SQUARED;
        Permanent value = derived && !graph.hasWholeWeights()
                ? Permanent.ofLog(exact.product().log())
                : exact.product();
        return exact(value, plan.parts(), Optional.empty(), run).withWarnings(warnings);
    }

    /** For a problem that has an obstacle. */
    static CountResult zero(Reduction problem, Run run) {
        return zero(problem.noun(), problem.obstacle().orElseThrow(), run);
    }

    static CountResult zero(String noun, String obstacle, Run run) {
        return exact(Permanent.ZERO, List.of(), Optional.of(obstacle), run)
                .withWarnings(List.of("There is no " + noun + ": " + obstacle + "."));
    }

    /** The outcome of a run that ended during its set-up. */
    static CountResult unplanned(Block whole, Interval bounds, Run run) {
        int rows = whole.kind().hasMatchings()
                ? Math.min(whole.rows(), whole.graph().columns())
                : whole.rows();
        Settings settings = run.settings();
        String warning = settings.method() == Method.EXACT
                ? cutOff(" during its set-up", run)
                : run.isCancelled()
                        ? "The run was interrupted during its set-up, so there is no estimate."
                        : "The time ran out during the set-up, so there is no estimate. Allow more with --time.";
        return none(
                warning,
                bounds,
                settings.method() == Method.AUTO ? List.of() : List.of(CountPart.unplanned(settings, rows)),
                run);
    }

    CountResult withWarnings(List<String> earlier) {
        Accuracy warned = accuracy.withWarnings(
                Stream.concat(earlier.stream(), warnings().stream()).toList());
        return new CountResult(
                count, lnEstimate, lnInterval, lnBounds, parts, obstacle, trace, histograms, guarantee, warned);
    }

    CountResult withParts(List<Count.Part> others) {
        return new CountResult(
                count, lnEstimate, lnInterval, lnBounds, others, obstacle, trace, histograms, guarantee, accuracy);
    }

    /** An estimate that is no mean of weights, and so has no trace. */
    static CountResult untraced(
            double log,
            Interval interval,
            Interval bounds,
            List<Count.Part> parts,
            Optional<Guarantee> guarantee,
            Accuracy accuracy) {
        return new CountResult(
                Optional.empty(),
                log,
                interval,
                bounds,
                parts,
                Optional.empty(),
                List.of(),
                List.of(),
                guarantee,
                accuracy);
    }

    private static String cutOff(String when, Run run) {
        return run.isCancelled()
                ? "The exact count was interrupted" + when + ", so there is no count."
                : "The exact count ran out of time" + when + ", so there is no count. Allow more with --time.";
    }

    private static CountResult exact(Permanent value, List<Count.Part> parts, Optional<String> obstacle, Run run) {
        Interval point = new Interval(value.log(), value.log());
        return new CountResult(
                Optional.ofNullable(value.whole()),
                value.log(),
                point,
                point,
                parts,
                obstacle,
                List.of(),
                List.of(),
                Optional.empty(),
                Accuracy.exact(methods(parts), run));
    }

    private static CountResult estimated(CountPlan plan, double lnFactor, Run run) {
        Estimate estimate = plan.sampled().estimate(lnFactor);
        TracePoint last = estimate.point();
        Interval bounds = estimate.bounds();
        boolean reliable = estimate.failedDiagnostics().isEmpty();
        List<TracePoint> trace = Stream.concat(
                        plan.sampled().state().trace().stream().filter(point -> point.samples() < last.samples()),
                        Stream.of(last).filter(point -> point.samples() > 0))
                .filter(point -> reliable || bounds.contains(point.lnEstimate()))
                .toList();
        Accuracy accuracy = Accuracy.sampled(
                        last.relativeError(),
                        estimate.tallies(),
                        estimate.failedDiagnostics(),
                        methods(plan.parts()),
                        run)
                .after(plan.sampled().loop());
        return new CountResult(
                Optional.empty(),
                reliable ? last.lnEstimate() : clamp(last.lnEstimate(), bounds),
                reliable && !bounds.contains(last.lnEstimate()) ? last.lnInterval() : within(bounds, last),
                bounds,
                plan.parts(),
                Optional.empty(),
                trace,
                estimate.histograms(),
                Optional.empty(),
                accuracy);
    }

    /** The interval, less what the bounds rule out. An estimate that they rule out says no more than they do. */
    private static Interval within(Interval bounds, TracePoint point) {
        Interval own = point.lnInterval();
        return bounds.contains(point.lnEstimate())
                ? new Interval(clamp(own.lower(), bounds), clamp(own.upper(), bounds))
                : bounds;
    }

    private static double clamp(double log, Interval bounds) {
        return Math.max(bounds.lower(), Math.min(bounds.upper(), log));
    }

    private static CountResult none(String warning, Interval bounds, List<Count.Part> parts, Run run) {
        return untraced(
                Double.NaN,
                Diagnosis.UNBOUNDED,
                bounds,
                parts,
                Optional.empty(),
                Accuracy.unfinished(warning, methods(parts), run));
    }

    private static List<String> methods(List<Count.Part> parts) {
        return parts.stream().map(Count.Part::description).distinct().toList();
    }

    @Override
    public List<String> methods() {
        return methods(parts);
    }

    @Override
    public double relativeError() {
        return accuracy.error();
    }

    @Override
    public double error() {
        return accuracy.error();
    }

    @Override
    public String toString() {
        boolean byRejection = parts.stream().anyMatch(part -> part.method() == Method.REJECTION);
        return count.map(BigInteger::toString).orElseGet(() -> Magnitudes.of(lnEstimate, relativeError()))
                + (exact() ? "" : " +- " + Magnitudes.percent(relativeError()))
                + (guarantee.isPresent() ? " (guaranteed)" : byRejection ? " (not guaranteed)" : "")
                + ForwardingResult.remarks(this);
    }
}
