package org.sismatch.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The thread that made a call. It may cancel the run, and it does the run's periodic actions whenever it checks. */
final class Caller {
    private static final long PULSE_NANOS = 100_000_000;

    private volatile Thread thread = Thread.currentThread();
    private final BooleanSupplier cancellation;
    private volatile boolean cancelled;
    // Only the calling thread touches these.
    private final List<Runnable> actions = new ArrayList<>();
    private long nextPulse = System.nanoTime();
    private @Nullable RuntimeException failure;

    Caller(BooleanSupplier cancellation) {
        this.cancellation = cancellation;
    }

    /** Once true, it stays so. */
    boolean hasCancelled() {
        if (!cancelled && (thread.isInterrupted() || cancellation.getAsBoolean())) {
            cancelled = true;
        }
        return cancelled;
    }

    void moveToThisThread() {
        thread = Thread.currentThread();
    }

    void onPulse(Runnable action) {
        actions.add(action);
    }

    /** Does the actions, if they are due and this is the calling thread. */
    void pulse() {
        if (!thread.equals(Thread.currentThread()) || System.nanoTime() - nextPulse < 0) {
            return;
        }
        try {
            actions.forEach(Runnable::run);
        } catch (RuntimeException thrown) {
            failure = thrown;
            throw thrown;
        }
        nextPulse = System.nanoTime() + PULSE_NANOS;
    }

    Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }
}
