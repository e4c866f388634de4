package org.sismatch.internal.task.count;

/**
 * A projected time.
 *
 * @param lnError the standard error of its logarithm
 */
record Forecast(double seconds, double lnError) {
    static final Forecast NONE = new Forecast(Double.NaN, Double.NaN);

    /** The JIT compiler changes a sampler's pace by up to this factor between runs, which no one run shows. */
    private static final double BETWEEN_RUNS = 1.3;

    /** Whether the other would take longer in a repeated run too: by that factor and two standard errors. */
    boolean beats(Forecast other) {
        return Math.log(other.seconds / seconds) > Math.log(BETWEEN_RUNS) + 2 * Math.hypot(lnError, other.lnError);
    }
}
