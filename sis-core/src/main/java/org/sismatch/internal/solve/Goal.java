package org.sismatch.internal.solve;

import java.util.Optional;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.run.Run;

/**
 * What the estimate of one block is asked to reach.
 *
 * @param share the block's share of the whole job
 * @param error its relative error; 0 if only the other budgets end the run
 * @param mostWork its share of the time, in operations
 * @param matchings whether the samples' matchings are needed, or only their weights
 */
public record Goal(double share, double error, Optional<Long> samples, double mostWork, boolean matchings) {
    /** The job is cut into at least about so many samples, for a sound error bar. */
    private static final int SAMPLES_PER_JOB = 64;

    /** A chain's job is cut into at least about so many replicates. */
    static final int REPLICATES = 16;

    /** How many times slower than its operations say a machine may be, and still get enough samples in the time. */
    private static final double SLOWEST = 3;

    static Goal of(Setup setup) {
        Run run = setup.run();
        double share = setup.share();
        double seconds = run.plannedSeconds();
        return new Goal(
                share,
                run.errorTarget() * Math.sqrt(share),
                run.settings().samples(),
                seconds * Offer.WORK_PER_SECOND * share,
                setup.matchings());
    }

    /**
     * What a sample should cost where that can be chosen. A count is best made of few large samples. But each sample
     * gives only one matching, so for those the size need only bring the weights' relative variance down to a half.
     */
    double workPerSample(double work, double samples, Optional<Trial> last) {
        double large = work / samples;
        return last.filter(trial -> matchings && trial.hasReliableVariance())
                .map(trial -> Math.min(large, 2 * trial.relativeVariance() * trial.workPerSample()))
                .orElse(large);
    }

    /** The same in the job itself, for the estimator of this trial. */
    double workPerSampleOfJob(Trial trial) {
        return workPerSample(
                Math.min(work(trial), mostWork / SLOWEST),
                (double) Math.max(SAMPLES_PER_JOB, samples.orElse(0L)),
                Optional.of(trial));
    }

    /** What one replicate of a chain may cost in a job of so much work. */
    double workPerReplicate(double job) {
        return Math.min(job, mostWork / SLOWEST) / (matchings ? 2 * REPLICATES : REPLICATES);
    }

    /** A trial's work-normalised variance, raised where the diagnosis needs more samples than the error does. */
    double cost(Trial trial) {
        double diagnosed = trial.isPlain()
                ? Diagnosis.leastSamples(1) * (1 + trial.relativeVariance()) * trial.workPerSample()
                : 0;
        return Math.max(trial.cost(), diagnosed * error * error);
    }

    /** The work until this trial's estimator reaches the error, or the time ends. */
    double workForError(Trial trial) {
        return error > 0 ? Math.min(mostWork, cost(trial) / (error * error)) : mostWork;
    }

    /** The work of the whole job with this trial's estimator. */
    double work(Trial trial) {
        return Math.min(
                workForError(trial),
                samples.map(count -> count * trial.workPerSample()).orElse(mostWork));
    }
}
