package org.sismatch.internal.run;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** Says when set-up must end, and counts the checks that it let pass, so that a cut by the clock can be repeated. */
final class SetUpDeadline implements BooleanSupplier {
    private final BooleanSupplier over;
    private final long mostChecks;
    private final AtomicLong passed = new AtomicLong();
    private volatile boolean spent;

    SetUpDeadline(BooleanSupplier over, long mostChecks) {
        this.over = over;
        this.mostChecks = mostChecks;
    }

    @Override
    public boolean getAsBoolean() {
        if (over.getAsBoolean() || passed.get() >= mostChecks) {
            spent = true;
        } else {
            passed.incrementAndGet();
        }
        return spent;
    }

    long checks() {
        return spent ? passed.get() : Long.MAX_VALUE;
    }
}
