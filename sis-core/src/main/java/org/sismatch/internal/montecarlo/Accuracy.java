package org.sismatch.internal.montecarlo;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sismatch.internal.montecarlo.chain.ChainTally;
import org.sismatch.internal.run.Run;
import org.sismatch.request.Method;
import org.sismatch.result.Result;

/** The verdict on a run, for every command: how large its error is, and whether that error can be trusted. */
public record Accuracy(
        boolean exact,
        double error,
        List<String> failedDiagnostics,
        boolean interrupted,
        List<String> warnings,
        long samples,
        double effectiveSamples,
        OptionalDouble rHat,
        List<String> methods,
        long seed,
        double seconds)
        implements Result {

    private static final int DEGENERATE_SAMPLES = 1000;
    private static final int DEGENERATE_EFFECTIVE = 5;

    public static Accuracy exact(List<String> methods, Run run) {
        return new Accuracy(
                true, 0, List.of(), false, List.of(), 0, 0, OptionalDouble.empty(), methods, run.seed(), run.seconds());
    }

    /** The verdict on the weights of some independent parts. */
    public static Accuracy sampled(
            double error, List<Tally> tallies, List<String> failed, List<String> methods, Run run) {
        return new Accuracy(
                false,
                error,
                failed,
                run.isCancelled(),
                warnings(failed, tallies, run),
                tallies.stream().mapToLong(Tally::samples).min().orElse(0),
                tallies.stream().mapToDouble(Tally::effectiveSamples).min().orElse(0),
                tallies.stream()
                        .map(Tally::chains)
                        .filter(chains -> chains != null && !chains.isTrapped())
                        .mapToDouble(ChainTally::rHat)
                        .filter(Double::isFinite)
                        .max(),
                methods,
                run.seed(),
                run.seconds());
    }

    /** The verdict on a run that ended before its first sample, or during exact work. */
    public static Accuracy unfinished(String warning, List<String> methods, Run run) {
        return sampled(Double.NaN, List.of(), Diagnosis.failed(Tally.EMPTY, 1), methods, run)
                .withWarnings(List.of(warning));
    }

    /** The same for one that ended during its set-up. */
    public static Accuracy unstarted(Run run) {
        return unfinished(
                "There is no result: the run ended before its first sample."
                        + (run.isCancelled() ? "" : " Allow more with --time."),
                List.of(),
                run);
    }

    /** The stopping rule: the error is at the run's target, and never for an estimate that cannot be trusted. */
    public static boolean meetsTarget(Run run, double error, Supplier<List<String>> failedDiagnostics) {
        return run.errorTarget() > 0
                && error <= run.errorTarget()
                && failedDiagnostics.get().isEmpty();
    }

    @Override
    public boolean reliable() {
        return failedDiagnostics.isEmpty();
    }

    /** This verdict after a loop, which a late cancellation has not interrupted if it had met its budget. */
    public Accuracy after(SamplingLoop loop) {
        return with(interrupted && !loop.isBudgetMet(), warnings, rHat);
    }

    public Accuracy withWarnings(List<String> others) {
        return with(interrupted, List.copyOf(others), rHat);
    }

    /** The verdict on draws whose blocks were judged in two turns. Their distances from the law add. */
    public Accuracy and(Accuracy later) {
        return new Accuracy(
                exact && later.exact,
                error + later.error,
                reliable() ? later.failedDiagnostics : failedDiagnostics,
                interrupted || later.interrupted,
                Stream.concat(warnings.stream(), later.warnings.stream()).toList(),
                Math.min(samples, later.samples),
                Math.min(effectiveSamples, later.effectiveSamples),
                DoubleStream.concat(rHat.stream(), later.rHat.stream()).max(),
                methods,
                seed,
                later.seconds);
    }

    /** This verdict with the R-hat of one more figure, if it has chains at all. */
    public Accuracy withRHat(double other) {
        return with(
                interrupted,
                warnings,
                rHat.stream().map(own -> other > own ? other : own).findFirst());
    }

    private Accuracy with(boolean isInterrupted, List<String> allWarnings, OptionalDouble worstRHat) {
        return new Accuracy(
                exact,
                error,
                failedDiagnostics,
                isInterrupted,
                allWarnings,
                samples,
                effectiveSamples,
                worstRHat,
                methods,
                seed,
                seconds);
    }

    /** Why an estimate is not reliable, and what can help; nothing if it is reliable. */
    private static List<String> warnings(List<String> failed, List<Tally> tallies, Run run) {
        if (failed.isEmpty()) {
            return List.of();
        }
        String budget = tallies.stream().anyMatch(tally -> tally.samples() >= run.sampleLimit())
                ? "more --samples"
                : "a longer --time";
        // More samples free no trapped chain, and hardly add to the effective size of very uneven weights.
        boolean degenerate = tallies.stream()
                .anyMatch(tally -> tally.chains() == null
                        ? tally.samples() >= DEGENERATE_SAMPLES && tally.effectiveSamples() < DEGENERATE_EFFECTIVE
                        : tally.chains().isTrapped());
        String advice = run.settings().method() == Method.AUTO
                ? "Try " + budget + "."
                : degenerate
                        ? "More of these samples are unlikely to help. Try --method auto, which chooses another sampler."
                        : "Try " + budget + ", or let --method auto choose the sampler.";
        return List.of("The estimate is not reliable and may be far off: " + String.join("; ", failed) + ".", advice);
    }
}
