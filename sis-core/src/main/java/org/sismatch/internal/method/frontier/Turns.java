package org.sismatch.internal.method.frontier;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.sismatch.internal.run.Control;

/**
 * Shares out numbered pieces of work, whose results each thread then commits in the order of the numbers. A piece takes well
 * under a millisecond, so a thread spins for its turn: sleeping would cost as much as the piece.
 */
final class Turns {
    private static final int FAILED = -1;
    private static final int SPINS_BETWEEN_YIELDS = 1 << 10;

    private final int pieces;
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger committed = new AtomicInteger();

    Turns(int pieces) {
        this.pieces = pieces;
    }

    /** Takes pieces until none is left, or another thread has failed. */
    void take(IntConsumer work, Runnable commit, Control control) {
        try {
            for (int piece = started.getAndIncrement(); piece < pieces; piece = started.getAndIncrement()) {
                control.check();
                work.accept(piece);
                if (!awaitTurn(piece)) {
                    return;
                }
                commit.run();
                committed.compareAndSet(piece, piece + 1);
            }
        } catch (RuntimeException | Error failure) {
            committed.set(FAILED);
            throw failure;
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // The thread whose turn it is may need this core.
    private boolean awaitTurn(int piece) {
        for (int spins = 1; committed.get() != piece; spins++) {
            if (committed.get() == FAILED) {
                return false;
            }
            if (spins % SPINS_BETWEEN_YIELDS == 0) {
                Thread.yield();
            }
            Thread.onSpinWait();
        }
        return true;
    }
}
