package org.sismatch.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Computes batches 0, 1, 2, ... on several threads and hands their results to the calling thread in that order. So
 * what the caller sees, errors included, does not depend on the threads. No thread outlives the call.
 */
public final class OrderedBatches<R> {
    /** How many results of each thread may wait for their turn. */
    private static final int AHEAD_PER_THREAD = 8;

    private static final long POLL_MILLIS = 20;

    private final Function<Control, LongFunction<R>> workers;
    private final Control control;
    private final long end;

    // All guarded by this.
    private final Map<Long, Supplier<R>> finished = new HashMap<>();
    private long nextToStart;
    private long nextToDeliver;
    private volatile boolean closed;

    private OrderedBatches(Function<Control, LongFunction<R>> workers, long first, long end, Control control) {
        this.workers = workers;
        this.control = control.orWhen(() -> closed);
        this.end = end;
        nextToStart = first;
        nextToDeliver = first;
    }

    /**
     * Runs the batches from {@code first} to below {@code end}, until the sink returns false or the control stops.
     *
     * @param workers makes the function that one thread computes batches with; it should check the control given
     * @return false if the control stopped the run
     */
    public static <R> boolean run(
            Function<Control, LongFunction<R>> workers, long first, long end, Control control, Sink<R> sink) {
        OrderedBatches<R> batches = new OrderedBatches<>(workers, first, end, control);
        List<Thread> threads = new ArrayList<>();
        try {
            while (threads.size() < Math.min(control.threads(), end - first)) {
                Thread thread = new Thread(batches::work, "sis-worker-" + threads.size());
                thread.setDaemon(true);
                thread.start();
                threads.add(thread);
            }
            boolean wanted = true;
            for (long batch = first; wanted && batch < end; batch++) {
                wanted = sink.take(batches.await(batch).get(), batch);
            }
            return true;
        } catch (Stopped stopped) {
            return false;
        } finally {
            batches.close();
            threads.forEach(OrderedBatches::join);
        }
    }

    /** Runs the batches from 0 to below {@code end}, or throws {@link Stopped}. One thread is the calling thread. */
    public static <R> void runAll(
            Function<Control, LongFunction<R>> workers, long end, Control control, Consumer<R> sink) {
        if (control.threads() == 1) {
            LongFunction<R> worker = workers.apply(control);
            for (long batch = 0; batch < end; batch++) {
                control.check();
                sink.accept(worker.apply(batch));
            }
        } else if (!run(workers, 0, end, control, (result, batch) -> {
            sink.accept(result);
            return true;
        })) {
            throw new Stopped();
        }
    }

    /** Receives the batches in order, on the calling thread. */
    @FunctionalInterface
    public interface Sink<R> {
        /** Returns whether more batches are wanted. */
        boolean take(R result, long batch);
    }

    private void work() {
        LongFunction<R> worker = null;
        for (long batch = claim(); batch >= 0; batch = claim()) {
            try {
                worker = worker == null ? workers.apply(control) : worker;
                R result = worker.apply(batch);
                publish(batch, () -> result);
            } catch (RuntimeException | Error thrown) {
                publish(batch, () -> {
                    throw thrown;
                });
                return;
            }
        }
    }

    private synchronized long claim() {
        while (!closed && nextToStart - nextToDeliver >= (long) AHEAD_PER_THREAD * control.threads()) {
            pause();
        }
        return closed || nextToStart >= end ? -1 : nextToStart++;
    }

    private synchronized void publish(long batch, Supplier<R> outcome) {
        finished.put(batch, outcome);
        if (batch == nextToDeliver) {
            notifyAll();
        }
    }

    /** Checks the control outside the lock: that is when the caller reports and saves, and the workers go on meanwhile. */
    private Supplier<R> await(long batch) {
        while (true) {
            control.check();
            Supplier<R> outcome = poll(batch);
            if (outcome != null) {
                return outcome;
            }
        }
    }

    private synchronized @Nullable Supplier<R> poll(long batch) {
        nextToDeliver = batch;
        notifyAll();
        if (!finished.containsKey(batch)) {
            pause();
        }
        return finished.remove(batch);
    }

    private synchronized void close() {
        closed = true;
        notifyAll();
    }

    @SuppressWarnings("WaitNotInLoop") // It is called in loops.
    private void pause() {
        try {
            wait(POLL_MILLIS);
        } catch (InterruptedException interrupted) {
            closed = true;
            Thread.currentThread().interrupt();
        }
    }

    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
