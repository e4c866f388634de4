package org.sismatch.internal.run;

import java.util.function.Function;

/** A computation that another thread may watch, and give up on if it is stuck in code that checks no control. */
public interface Ongoing<T> {
    /** Does the work, on the thread that made this object. */
    T finish();

    /** Whether the work under way has been told to stop. */
    boolean isOverdue();

    /** The result if the work were to end now. */
    T soFar();

    /** This computation with its result put in another form. */
    default <R> Ongoing<R> map(Function<T, R> form) {
        Ongoing<T> inner = this;
        return new Ongoing<>() {
            @Override
            public R finish() {
                return form.apply(inner.finish());
            }

            @Override
            public boolean isOverdue() {
                return inner.isOverdue();
            }

            @Override
            public R soFar() {
                return form.apply(inner.soFar());
            }
        };
    }
}
