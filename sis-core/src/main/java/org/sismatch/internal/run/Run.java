package org.sismatch.internal.run;

import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import org.sismatch.api.InputException;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;

/**
 * One call of the facade: its settings with the defaults filled in, its seed and its clock. Every control that it hands
 * out stops when the caller cancels, and keeps the caller told of the progress.
 */
public final class Run {

    /** Fresh seeds are short enough to type again. */
    private static final long FRESH_SEEDS = 1_000_000_000_000L;

    /** So far past the time limit a graph is still planned, so that a small one is answered under any limit. */
    private static final double GRACE_SECONDS = 0.25;

    private final Settings settings;
    private final long seed;
    private final long started;
    private final double defaultError;
    private final double errorTarget;
    private final double timeLimit;
    private final double exactTimeLimit;
    private final Caller caller;
    private final Meter meter;
    private SetUpDeadline setUp;

    /** Starts the clock. {@code defaultError} is the target where the settings give no budget at all. */
    public Run(Settings settings, double defaultError) {
        this(settings, defaultError, 0);
        if (settings.checkpoint().isPresent()) {
            throw new InputException("only a count can have a checkpoint");
        }
        if (settings.guarantee().isPresent() && settings.method() != Method.EXACT) {
            throw new InputException("only a count takes --guarantee or --method rejection");
        }
        refuseConditions(settings);
    }

    /** For every task but those that see to the conditions, and then start their run without them. */
    public static void refuseConditions(Settings settings) {
        if (!settings.conditions().isEmpty()) {
            throw new InputException(
                    "--where goes only with matchings, not with tables or degrees, and only in count, sample, enumerate, expect and marginals");
        }
    }

    private Run(Settings settings, double defaultError, double secondsSpent) {
        this.settings = settings;
        this.defaultError = defaultError;
        started = System.nanoTime() - (long) (secondsSpent * 1e9);
        seed = settings.seed().orElseGet(() -> ThreadLocalRandom.current().nextLong(FRESH_SEEDS));
        boolean noBudget = settings.samples().isEmpty()
                && settings.error().isEmpty()
                && settings.time().isEmpty();
        errorTarget = noBudget ? defaultError : settings.error().orElse(0.0);
        timeLimit = settings.timeLimit().map(time -> time.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
        exactTimeLimit = settings.time().isPresent() ? timeLimit : Double.POSITIVE_INFINITY;
        meter = new Meter(
                settings.samples().orElse(Long.MAX_VALUE),
                errorTarget,
                settings.method() == Method.EXACT ? exactTimeLimit : timeLimit,
                exactTimeLimit);
        caller = new Caller(settings.cancellation().orElse(() -> false));
        settings.progress().ifPresent(callback -> caller.onPulse(() -> callback.accept(meter.at(seconds()))));
        setUp = new SetUpDeadline(() -> isOver(timeLimit / 2), Long.MAX_VALUE);
        caller.hasCancelled();
    }

    /** A run whose caller sees to the checkpoint, with the time that was spent before. */
    public static Run resumable(Settings settings, double defaultError, double secondsSpent) {
        return new Run(settings, defaultError, secondsSpent);
    }

    /** A run for preparing a sampler again. Its learning ends where that of a run with these {@link #setUpChecks} did. */
    public static Run replaying(long seed, long setUpChecks, Control control) {
        Run run = new Run(Settings.defaults().withSeed(seed), 0);
        run.setUp = new SetUpDeadline(control::shouldStop, setUpChecks);
        return run;
    }

    public Settings settings() {
        return settings;
    }

    public long seed() {
        return seed;
    }

    public long sampleLimit() {
        return settings.samples().orElse(Long.MAX_VALUE);
    }

    /** The error at which to stop; 0 if only other budgets end the run. */
    public double errorTarget() {
        return errorTarget;
    }

    /** The error to plan for: the target, or the default where only other budgets end the run. */
    public double plannedError() {
        return errorTarget > 0 ? errorTarget : defaultError;
    }

    /** The seconds to plan for: the limit, or the default where there is none. */
    public double plannedSeconds() {
        return Double.isFinite(timeLimit)
                ? timeLimit
                : (double) Settings.defaults().timeLimit().orElseThrow().toSeconds();
    }

    /** Whether the user gave a time and no other budget, and so wants the best answer that fits it. */
    public boolean hasOnlyTime() {
        return errorTarget == 0 && settings.samples().isEmpty();
    }

    /** In seconds; infinite if there is none. */
    public double timeLimit() {
        return timeLimit;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Whether the caller has cancelled the run, or its thread was interrupted. */
    public boolean isCancelled() {
        return caller.hasCancelled();
    }

    /** Stops when the time is up. */
    public Control control() {
        return controlUntil(timeLimit);
    }

    /** For exact work, which was admitted on its price: only a time that the user set cuts it off. */
    public Control exactControl() {
        return controlUntil(exactTimeLimit);
    }

    /** For reducing a graph and pricing its blocks: like {@link #exactControl}, with a little grace. */
    public Control planningControl() {
        return controlUntil(exactTimeLimit + GRACE_SECONDS);
    }

    /** For pilots and learning: stops when half of the time is up, so that the samples which count get the rest. */
    public Control setUpControl() {
        return control(setUp, timeLimit / 2);
    }

    /** How many checks of {@link #setUpControl} passed before it stopped; the largest long if it never did. */
    public long setUpChecks() {
        return setUp.checks();
    }

    /** Stops when the run is this many seconds old. */
    public Control controlUntil(double age) {
        return control(() -> isOver(age), age);
    }

    /** Notes how the sampling of a magnitude stands, for the next report of progress. NaN is for what is not known. */
    public void sampledMagnitude(long samples, double lnEstimate, double error) {
        meter.sampled(samples, Double.NaN, lnEstimate, error, seconds());
    }

    /** The same for a mean or a probability. */
    public void sampled(long samples, double estimate, double error) {
        meter.sampled(samples, estimate, Double.NaN, error, seconds());
    }

    /** Says that the samples from now on are to reach this number, whatever the budgets. */
    public void aimFor(long samples) {
        meter.aimFor(samples);
    }

    /** Makes this thread the one that hears of the progress, and whose interruption cancels. */
    public void continueOnThisThread() {
        caller.moveToThisThread();
    }

    /** Has the calling thread run an action about ten times a second, when it checks a control. */
    public void onPulse(Runnable action) {
        caller.onPulse(action);
    }

    /** Does the periodic actions that are due, for a caller that checks no control of this run. */
    public void pulse() {
        caller.pulse();
    }

    /** What the progress callback threw, which a plugin that was running at the time is not to be blamed for. */
    public Optional<RuntimeException> callbackFailure() {
        return caller.failure();
    }

    private Control control(BooleanSupplier stop, double deadline) {
        return new Control(
                settings.threads(), stop, share -> meter.advanced(share, seconds()), () -> deadline - seconds());
    }

    private boolean isOver(double age) {
        caller.pulse();
        return caller.hasCancelled() || seconds() >= age;
    }
}
