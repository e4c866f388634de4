package org.sismatch.internal.montecarlo;

import java.util.List;
import java.util.Optional;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.run.Seeds;
import org.sismatch.result.Interval;

/**
 * Weighted matchings, with what is needed to judge their weights. Each sample gives one matching, however many particles
 * its weight averages, so it is judged as a single one.
 *
 * @param isExact whether the matchings follow their law exactly, so that all weights are equal
 * @param bounds proven bounds on the logarithm of the mean weight
 * @param mostThreads how many of its workers the heap holds
 * @param methods the methods behind the sampler, in words
 * @param floor a lower confidence bound on the log mean weight, from other samplers' pilots
 * @param chains the Markov chains among its blocks, whose permanents the weights leave out
 */
public record SampleSource(
        Sampler sampler,
        boolean isExact,
        Interval bounds,
        double floor,
        int mostThreads,
        List<String> methods,
        List<Sampler> chains) {
    /** The race may have taken half of the time, and this pilot comes after it. */
    private static final double LAST_PILOT_AGE = 0.7;

    /** A sampler whose mean weight has no known bounds. */
    public static SampleSource of(Sampler sampler, boolean isExact, List<String> methods) {
        return new SampleSource(
                sampler, isExact, Diagnosis.UNBOUNDED, Double.NEGATIVE_INFINITY, Integer.MAX_VALUE, methods, List.of());
    }

    /** This source on no more than so many threads. */
    public SampleSource withAtMost(int threads) {
        return new SampleSource(sampler, isExact, bounds, floor, Math.min(mostThreads, threads), methods, chains);
    }

    /** This source as a part of a sampling loop. */
    public Batches.Part recorded(Recording recording) {
        return new Batches.Part(sampler, Optional.of(recording), mostThreads);
    }

    public List<String> failedDiagnostics(Tally tally) {
        return Diagnosis.failed(tally, 1, bounds, floor);
    }

    /**
     * Draws weights that are then thrown away, until they can be trusted or the work is spent.
     *
     * @param index tells apart the pilots of one run
     */
    public Pilot pilot(double workLimit, int index, Run run) {
        return Pilot.run(
                recorded(Recording.NOTHING),
                Seeds.derive(run.seed(), Seeds.Purpose.RESAMPLING, index),
                run.controlUntil(LAST_PILOT_AGE * run.timeLimit()),
                seen -> seen.work() >= workLimit
                        || failedDiagnostics(seen.tally()).isEmpty());
    }
}
