package org.sismatch.request;

/**
 * How a run stands, as told to the callback of {@link Settings#withProgress}. What is not known is NaN. Callers use it
 * and do not implement it.
 */
public interface Progress {
    /** {@return the wall time so far, with what a checkpoint had spent} */
    double seconds();

    /** {@return the predicted time to the end of the sampling or the exact work under way, or else to the time limit} */
    double secondsLeft();

    /** {@return the share that is done of the exact work under way, from 0 to 1} */
    double exactShare();

    /** {@return the rate at which that share grows} */
    double exactSharePerSecond();

    /** {@return the samples so far, or the draws that were delivered; 0 during set-up and exact work} */
    long samples();

    /** {@return the rate at which those grow} */
    double samplesPerSecond();

    /** {@return the running mean of a statistic, or the running two-sided p-value of a test} */
    double estimate();

    /** {@return the natural logarithm of a running count, or of an analysis's N*} */
    double lnEstimate();

    /** {@return the error so far, in the measure that the question's target uses} */
    double error();
}
