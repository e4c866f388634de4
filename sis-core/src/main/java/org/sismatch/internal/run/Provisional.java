package org.sismatch.internal.run;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** A computation that says, as it goes, what its result would be if it had to end now. */
public final class Provisional<T> implements Ongoing<T> {
    private final Run run;
    private final Work<T> work;
    private volatile Supplier<T> soFar;

    /** The computation itself. */
    @FunctionalInterface
    public interface Work<T> {
        /** Each supplier given to {@code soFar} replaces the one before, and may be called from another thread. */
        T run(Consumer<Supplier<T>> soFar);
    }

    /** {@code unstarted} gives the result of a run that ends during its set-up. */
    public Provisional(Run run, Supplier<T> unstarted, Work<T> work) {
        this.run = run;
        this.work = work;
        soFar = unstarted;
    }

    @Override
    public T finish() {
        try {
            return work.run(better -> soFar = better);
        } catch (Stopped stopped) {
            return soFar();
        } catch (RuntimeException failure) {
            throw run.callbackFailure().orElse(failure);
        }
    }

    @Override
    public boolean isOverdue() {
        return run.exactControl().shouldStop();
    }

    @Override
    public T soFar() {
        return soFar.get();
    }
}
