package org.sismatch.internal.solve;

import java.util.Optional;
import java.util.function.Supplier;
import org.sismatch.internal.montecarlo.Diagnosis;

/** An estimator in the race. It prepares nothing until it is first asked to. */
public interface Candidate {
    /** About what a cold JVM loses while it compiles one more sampler. */
    double COMPILATION = 4e7;

    /** Roughly the work of its cheapest sample, so that it stays out of rounds that are too short for it. */
    double leastWork();

    /**
     * The estimator whose samples cost about so much, if it has a size to choose.
     *
     * @param last its last trial, which tells what a size costs
     * @throws InputException if it declines the block, and so leaves the race
     */
    PreparedEstimator sizedFor(double workPerSample, Optional<Trial> last);

    /** The estimator for the job itself, once it has won with this trial. */
    default PreparedEstimator sizedForJob(Goal goal, Trial last) {
        return sizedFor(goal.workPerSampleOfJob(last), Optional.of(last));
    }

    /** The work of its tables, and of compiling its code, before its first trial. */
    default double setUpWork() {
        return 0;
    }

    /** The work of the fewest samples that could pass the diagnosis. */
    default double leastJob() {
        return 0;
    }

    /** The least work-normalised variance that it can have, so that it is not tried against a leader with less. */
    default double leastCost() {
        return 0;
    }

    /** Whether it is a Markov chain, whose cost is polynomial where that of the others is exponential. */
    default boolean isChain() {
        return false;
    }

    /** Whether it is the likely winner once one rival has failed, so that it need not wait for its round. */
    default boolean isFavourite() {
        return false;
    }

    /** Whether a pilot must choose its size, even where it has no rival. */
    default boolean needsPilot() {
        return false;
    }

    /** Whether it is a costly variant, which is worth a trial only while the leader's weights vary much. */
    default boolean isFallback() {
        return false;
    }

    /**
     * Whether its trial cross-checks the winner, since it may find weight that the others miss without a sign. The race does
     * not end before that trial.
     */
    default boolean isCrossCheck() {
        return false;
    }

    /** Whether the settings allow it to win. If not, it is there for its cross-check alone. */
    default boolean mayWin() {
        return true;
    }

    /** The only candidate, as a user named it. */
    static Candidate named(Supplier<PreparedEstimator> preparation) {
        return of(0, 0, false, preparation);
    }

    /** The candidate that has one size only. */
    static Candidate of(
            double leastWork, double setUpWork, boolean isFallback, Supplier<PreparedEstimator> preparation) {
        return new Candidate() {
            @Override
            public double leastWork() {
                return leastWork;
            }

            @Override
            public double setUpWork() {
                return setUpWork;
            }

            @Override
            public double leastJob() {
                return Diagnosis.leastSamples(1) * leastWork;
            }

            @Override
            public boolean isFallback() {
                return isFallback;
            }

            @Override
            public PreparedEstimator sizedFor(double workPerSample, Optional<Trial> last) {
                return last.map(Trial::estimator).orElseGet(preparation);
            }
        };
    }
}
