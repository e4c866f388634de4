package org.sismatch.internal.solve;

import java.util.Optional;
import java.util.function.Function;
import org.sismatch.internal.run.Control;

/**
 * An exact computation that has not started, with its predicted cost.
 *
 * @param method a name for users, such as {@code frontier}
 * @param work operations of about a nanosecond each on one thread, predicted without the clock so that choices repeat
 * @param bytes the memory budget that its tables need
 * @param threads how many threads it can keep busy
 * @param dropsDigits whether it gives only the logarithm of a count of whole weights
 * @param ranges the same computation as a sum over ranges, which a checkpoint can save and a cluster can share
 */
public record Offer<T>(
        String method,
        double work,
        double bytes,
        int threads,
        boolean dropsDigits,
        Function<Control, T> computation,
        Optional<Function<Control, RangedSum<T>>> ranges) {
    public static final double WORK_PER_SECOND = 1e9;

    /** The most that the digits of a count are worth, once its logarithm is on offer. */
    public static final double DIGITS_WORK = 1e10;

    /** Digits are also worth this many times the work of the logarithm. */
    public static final double DIGITS_RATIO = 10;

    /** A computation on one thread. */
    public static <T> Offer<T> of(String method, double work, double bytes, Function<Control, T> computation) {
        return new Offer<>(method, work, bytes, 1, false, computation, Optional.empty());
    }

    /** A sum over ranges, which needs next to no memory and uses any number of threads. */
    public static <T> Offer<T> ofRanges(String method, double work, Function<Control, RangedSum<T>> sum) {
        return new Offer<>(
                method,
                work,
                0,
                Integer.MAX_VALUE,
                false,
                control -> sum.apply(control).compute(control),
                Optional.of(sum));
    }

    /** This offer for a computation that can keep so many threads busy. */
    public Offer<T> withThreads(int most) {
        return new Offer<>(method, work, bytes, most, dropsDigits, computation, ranges);
    }

    /** This offer for a count that gives up the digits. It loses to any offer within the limit that has them. */
    public Offer<T> withoutDigits() {
        return new Offer<>(method, work, bytes, threads, true, computation, ranges);
    }

    public T run(Control control) {
        return computation.apply(control);
    }
}
