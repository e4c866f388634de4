package org.sismatch.internal.method.frontier;

/**
 * The capacity to which a buffer grows. New memory costs about as much as the sums in it, so the buffer of a whole
 * layer heads straight for the predicted peak.
 */
record BufferCapacity(double peakStates) {
    private static final double PEAK_MARGIN = 1.1;

    /** The prediction may be a loose bound, so it is trusted only within this factor of what is needed. */
    private static final double MAX_GROWTH = 16;

    /** Double while it is small, and a quarter more once it is large. */
    static int of(long needed) {
        return Math.toIntExact(needed + (needed < 1 << 20 ? needed : needed / 4) + 16);
    }

    int forLayer(int states) {
        double peak = PEAK_MARGIN * peakStates;
        return states > peak ? of(states) : (int) Math.min(peak, MAX_GROWTH * states);
    }
}
