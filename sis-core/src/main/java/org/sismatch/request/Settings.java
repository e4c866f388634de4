package org.sismatch.request;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;

/**
 * How a computation is to be run. Immutable: each {@code with} method returns a copy, and refuses a value out of range
 * with an {@link InputException}.
 *
 * <p>A run stops at whichever of its budgets comes first: samples, error or time. With none set, they are 60
 * seconds and the question's usual error, which is 1% for a count; exact work is cut off only by a time that was set.
 * Unless the clock ends the run or its set-up, one seed gives one result for any number of threads.
 */
public final class Settings {
    private static final int MAX_THREADS = 1024;

    private static final int MAX_STATES = 100_000_000;

    private static final double DEFAULT_GUARANTEE = 0.95;
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);
    private static final Duration LONGEST_TIME = Duration.ofDays(36_500);

    private final Values values;

    /** Never changed once a {@code Settings} holds it. */
    private static final class Values implements Cloneable {
        @Nullable
        Method method;

        @Nullable
        String methodSpec;

        @Nullable
        String order;

        @Nullable
        String proposal;

        @Nullable
        Integer states;

        @Nullable
        Double scaling;

        @Nullable
        Long samples;

        @Nullable
        Double error;

        @Nullable
        Double guarantee;

        @Nullable
        Duration time;

        @Nullable
        Long seed;

        @Nullable
        Consumer<? super Progress> progress;

        @Nullable
        BooleanSupplier cancellation;

        @Nullable
        Duration gracePeriod;

        @Nullable
        Consumer<? super String> warnings;

        @Nullable
        Path checkpoint;

        List<String> conditions = List.of();

        int threads = Runtime.getRuntime().availableProcessors();

        Values copy() {
            try {
                return (Values) super.clone();
            } catch (CloneNotSupportedException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }

    private Settings(Values values) {
        this.values = values;
    }

    /** {@return the automatic method, the default budgets, a fresh seed for each run, and all cores} */
    public static Settings defaults() {
        return new Settings(new Values());
    }

    /** {@return a copy with this built-in method} */
    public Settings withMethod(Method method) {
        require(method != Method.PLUGIN, "the method must be a built-in one, or a plugin's own name", method);
        return withMethod(method.toString());
    }

    /**
     * {@return a copy with a method as it is typed, with any parameters, such as {@code "auto:plugins=true"}} A name that
     * is not built in is that of a plugin's {@link org.sismatch.api.Estimator}, and the run refuses it if there is none.
     */
    public Settings withMethod(String spec) {
        String name = spec.split(":", 2)[0];
        Method method = Arrays.stream(Method.values())
                .filter(known -> known.toString().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElse(Method.PLUGIN);
        return with(copy -> {
            copy.method = method;
            copy.methodSpec = method == Method.PLUGIN ? spec : method + spec.substring(name.length());
        });
    }

    /** {@return a copy that samples with this ordering, such as {@code "greedy"}, and takes no exact shortcut} */
    public Settings withOrder(String spec) {
        return with(copy -> copy.order = spec);
    }

    /** {@return a copy that samples with this proposal, such as {@code "bethe:c=0.9"}, and takes no exact shortcut} */
    public Settings withProposal(String spec) {
        return with(copy -> copy.proposal = spec);
    }

    /** {@return a copy in which {@link Method#MERGED} keeps this many states} */
    public Settings withStates(int states) {
        require(states >= 1 && states <= MAX_STATES, "--states must be from 1 to " + MAX_STATES, states);
        return with(copy -> copy.states = states);
    }

    /** {@return a copy in which {@link Method#MERGED} looks ahead by this scaling, from 0 (Sinkhorn) to 1 (Bethe)} */
    public Settings withScaling(double c) {
        require(c >= 0 && c <= 1, "scaling must be from 0 to 1", c);
        return with(copy -> copy.scaling = c);
    }

    /** {@return a copy that stops after this many samples, not counting those of a pilot or of learning} */
    public Settings withSamples(long samples) {
        require(samples >= 1, "samples must be at least 1", samples);
        return with(copy -> copy.samples = samples);
    }

    /**
     * {@return a copy that stops once a reliable estimate has this error} For a count, and for an analysis's N*, that is
     * the relative standard error, such as 0.01 for 1%. The other results name their measure with their accuracy.
     */
    public Settings withError(double error) {
        require(error > 0 && error < 1, "error must be above 0 and below 1 (100%)", error);
        return with(copy -> copy.error = error);
    }

    /**
     * {@return a copy whose count is within the error of the truth with this probability, by proof} The error is then that
     * bound, and 1% unless it is set. A count that is not predicted to fit the time, or else ten minutes, is refused.
     */
    public Settings withGuarantee(double probability) {
        require(probability > 0 && probability < 1, "guarantee must be above 0 and below 1 (100%)", probability);
        return with(copy -> copy.guarantee = probability);
    }

    /** {@return a copy that stops after this time, set-up included} */
    public Settings withTime(Duration time) {
        require(
                time.compareTo(Duration.ZERO) > 0 && time.compareTo(LONGEST_TIME) <= 0,
                "time must be above 0 and at most 100 years",
                time.toSeconds() + " s");
        return with(copy -> copy.time = time);
    }

    /** {@return a copy with this seed} */
    public Settings withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** {@return a copy that uses this many threads} */
    public Settings withThreads(int threads) {
        require(threads >= 1 && threads <= MAX_THREADS, "--threads must be from 1 to " + MAX_THREADS, threads);
        return with(copy -> copy.threads = threads);
    }

    /**
     * Returns a copy that tells a callback how the run stands, up to ten times a second and on the thread that made the
     * call. What the callback throws ends the call.
     *
     * @param callback should return quickly, since the run waits for it
     * @return the copy
     */
    public Settings withProgress(Consumer<? super Progress> callback) {
        return with(copy -> copy.progress = callback);
    }

    /**
     * Returns a copy whose run ends early, with the result so far, once a condition holds. Interrupting the thread that
     * made the call does the same under any settings, and leaves that thread's interrupt status set.
     *
     * @param cancelled is asked very often and from any thread, such as {@code AtomicBoolean::get}
     * @return the copy
     */
    public Settings withCancellation(BooleanSupplier cancelled) {
        return with(copy -> copy.cancellation = cancelled);
    }

    /**
     * Returns a copy whose call returns even if a plugin is stuck. The work and the callbacks then run on a daemon
     * thread. If that goes on for this long after the time is up or the run is cancelled, it is left behind, and the
     * call returns the result so far.
     *
     * @param grace how long a run may take to stop by itself
     * @return the copy
     */
    public Settings withGracePeriod(Duration grace) {
        require(!grace.isNegative(), "the grace period must not be negative", grace);
        return with(copy -> copy.gracePeriod = grace);
    }

    /**
     * Returns a copy that tells a callback at once of trouble that does not end the run, such as a checkpoint that
     * cannot be saved. The result has these warnings too.
     *
     * @param callback takes a sentence, perhaps on another thread
     * @return the copy
     */
    public Settings withWarnings(Consumer<? super String> callback) {
        return with(copy -> copy.warnings = callback);
    }

    /**
     * Returns a copy whose count saves its state at least once a second, and goes on from that state if the file exists.
     * A file of another job, a damaged one and one of a newer format are refused and left untouched. Only a count and a
     * signed permanent take a checkpoint.
     *
     * @param file is replaced atomically; its folder must exist
     * @return the copy
     */
    public Settings withCheckpoint(Path file) {
        return with(copy -> copy.checkpoint = file);
    }

    /**
     * Returns a copy that asks only about the matchings that meet all of some conditions. Counts, draws, lists, expectations
     * and marginals of matchings take conditions, and every other question refuses them.
     *
     * @param conditions each a statistic, a relation and a number, such as {@code "cycles=1"} or {@code "fixed-points<=3"}
     * @return the copy
     */
    public Settings withConditions(List<String> conditions) {
        return with(copy -> copy.conditions = List.copyOf(conditions));
    }

    /** {@return the conditions, as they were given} */
    public List<String> conditions() {
        return values.conditions;
    }

    /** {@return the method set; or else the one that the other settings imply; or else the automatic one} */
    public Method method() {
        if (values.method != null) {
            return values.method;
        }
        if (values.states != null || values.scaling != null) {
            return Method.MERGED;
        }
        return values.order != null || values.proposal != null ? Method.SIS : Method.AUTO;
    }

    /** {@return that method as it is typed, with any parameters} */
    public String methodSpec() {
        return values.methodSpec == null ? method().toString() : values.methodSpec;
    }

    /** {@return the ordering, if one was set} */
    public Optional<String> order() {
        return Optional.ofNullable(values.order);
    }

    /** {@return the proposal, if one was set} */
    public Optional<String> proposal() {
        return Optional.ofNullable(values.proposal);
    }

    /** {@return the number of merged states, if it was set} */
    public Optional<Integer> states() {
        return Optional.ofNullable(values.states);
    }

    /** {@return the scaling of merged states, if it was set} */
    public Optional<Double> scaling() {
        return Optional.ofNullable(values.scaling);
    }

    /** {@return the budget of samples, if it was set} */
    public Optional<Long> samples() {
        return Optional.ofNullable(values.samples);
    }

    /** {@return the error to reach, if it was set} */
    public Optional<Double> error() {
        return Optional.ofNullable(values.error);
    }

    /** {@return the probability of the guarantee, if one was set; or else 95% for {@link Method#REJECTION}} */
    public Optional<Double> guarantee() {
        return Optional.ofNullable(values.guarantee)
                .or(() -> Optional.of(DEFAULT_GUARANTEE).filter(implied -> values.method == Method.REJECTION));
    }

    /** {@return the budget of time, if it was set} */
    public Optional<Duration> time() {
        return Optional.ofNullable(values.time);
    }

    /** {@return the time after which sampling stops: the one that was set, or the default if no budget was} */
    public Optional<Duration> timeLimit() {
        return values.samples == null && values.error == null && values.time == null
                ? Optional.of(DEFAULT_TIME)
                : time();
    }

    /** {@return the seed, if it was set} */
    public Optional<Long> seed() {
        return Optional.ofNullable(values.seed);
    }

    /** {@return the number of threads} */
    public int threads() {
        return values.threads;
    }

    /** {@return the callback for progress, if one was set} */
    public Optional<Consumer<? super Progress>> progress() {
        return Optional.ofNullable(values.progress);
    }

    /** {@return the condition that cancels the run, if one was set} */
    public Optional<BooleanSupplier> cancellation() {
        return Optional.ofNullable(values.cancellation);
    }

    /** {@return the grace period, if one was set} */
    public Optional<Duration> gracePeriod() {
        return Optional.ofNullable(values.gracePeriod);
    }

    /** {@return the callback for warnings, if one was set} */
    public Optional<Consumer<? super String>> warnings() {
        return Optional.ofNullable(values.warnings);
    }

    /** {@return the checkpoint's file, if one was set} */
    public Optional<Path> checkpoint() {
        return Optional.ofNullable(values.checkpoint);
    }

    private Settings with(Consumer<Values> change) {
        Values copy = values.copy();
        change.accept(copy);
        return new Settings(copy);
    }

    private static void require(boolean holds, String rule, Object value) {
        if (!holds) {
            throw new InputException(rule + ", but is " + value);
        }
    }
}
