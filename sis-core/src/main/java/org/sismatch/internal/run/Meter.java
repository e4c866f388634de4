package org.sismatch.internal.run;

import org.sismatch.request.Progress;

/** Keeps how far a run has come, and predicts the rest from the pace so far. Thread-safe. */
final class Meter {
    private long sampleLimit;
    private double errorTarget;
    private double timeLimit;
    private final double exactTimeLimit;
    private final Pace exact = new Pace();
    private final Pace sampling = new Pace();
    private long samples;
    private double estimate = Double.NaN;
    private double lnEstimate = Double.NaN;
    private double error = Double.NaN;

    Meter(long sampleLimit, double errorTarget, double timeLimit, double exactTimeLimit) {
        this.sampleLimit = sampleLimit;
        this.errorTarget = errorTarget;
        this.timeLimit = timeLimit;
        this.exactTimeLimit = exactTimeLimit;
    }

    synchronized void advanced(double share, double seconds) {
        exact.mark(share < 1 ? share : Double.NaN, seconds);
    }

    synchronized void sampled(long samples, double estimate, double lnEstimate, double error, double seconds) {
        this.estimate = estimate;
        this.samples = samples;
        this.lnEstimate = lnEstimate;
        this.error = error;
        sampling.mark((double) samples, seconds);
    }

    /** Only a time that the user set cuts such samples short. */
    synchronized void aimFor(long wanted) {
        sampleLimit = wanted;
        errorTarget = 0;
        timeLimit = exactTimeLimit;
    }

    synchronized Progress at(double seconds) {
        double left = samples > 0 ? sampling.secondsTo(samplesNeeded(), seconds) : exact.secondsTo(1, seconds);
        double allowed = (samples == 0 && !Double.isNaN(exact.amount) ? exactTimeLimit : timeLimit) - seconds;
        double soonest = Double.isNaN(left) ? allowed : Math.min(left, allowed);
        return new Snapshot(
                seconds,
                Double.isFinite(soonest) ? Math.max(0, soonest) : Double.NaN,
                samples > 0 ? Double.NaN : exact.amount,
                exact.rate(),
                samples,
                sampling.rate(),
                estimate,
                lnEstimate,
                error);
    }

    private double samplesNeeded() {
        double limit = sampleLimit == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : (double) sampleLimit;
        return errorTarget > 0 && error > errorTarget
                ? Math.min(limit, (double) samples * Math.pow(error / errorTarget, 2))
                : limit;
    }

    /** The growth of an amount since it was first seen, so that set-up and resumed work do not distort the rate. */
    private static final class Pace {
        private double firstAmount = Double.NaN;
        private double firstSeconds;
        private double amount = Double.NaN;
        private double seconds;

        void mark(double newAmount, double newSeconds) {
            if (!(newAmount >= amount)) {
                firstAmount = newAmount;
                firstSeconds = newSeconds;
            }
            amount = newAmount;
            seconds = newSeconds;
        }

        double rate() {
            return amount > firstAmount ? (amount - firstAmount) / (seconds - firstSeconds) : Double.NaN;
        }

        double secondsTo(double goal, double now) {
            return (goal - amount) / rate() - (now - seconds);
        }
    }

    private record Snapshot(
            double seconds,
            double secondsLeft,
            double exactShare,
            double exactSharePerSecond,
            long samples,
            double samplesPerSecond,
            double estimate,
            double lnEstimate,
            double error)
            implements Progress {}
}
