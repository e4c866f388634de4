package org.sismatch.internal.run;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;

/**
 * Times work as an idle machine would do it: by the thread's CPU time, which other processes do not inflate. If the
 * thread slept or waited for others, or the system's CPU clock is too coarse, it is the wall time. For one thread.
 */
public final class Stopwatch {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final long waits = waits();
    private final long wall = System.nanoTime();
    private final long cpu = cpuNanos();

    /** The time since this was made. */
    public double seconds() {
        long busy = cpuNanos() - cpu;
        long elapsed = System.nanoTime() - wall;
        return (busy > 0 && waits() == waits ? Math.min(busy, elapsed) : elapsed) / 1e9;
    }

    private static long cpuNanos() {
        return THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : 0;
    }

    private static long waits() {
        ThreadInfo info = THREADS.getThreadInfo(Thread.currentThread().getId());
        return info == null ? 0 : info.getWaitedCount();
    }
}
