package org.sismatch.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What every answer tells of itself: how it was obtained, and how far it can be trusted. Callers use results and do not
 * implement them. A result's {@code toString} is a line for people to read.
 */
public interface Result {
    /** {@return whether there is no sampling error} */
    boolean exact();

    /** {@return the error that was reached, in the measure that the question's target uses; NaN without samples} */
    double error();

    /** {@return whether the errors can be trusted; if not, the {@link #warnings} say why and what to try} */
    boolean reliable();

    /**
     * {@return the checks on the samples that failed, as clauses such as "one sample carries 40% of the weight"} A
     * reliable result has none. One of the {@link #warnings} quotes them, with advice.
     */
    default List<String> failedDiagnostics() {
        return List.of();
    }

    /** {@return whether the run was cancelled before it met a budget, so that this is only what it had by then} */
    boolean interrupted();

    /** {@return what a user should know about this result, as sentences} */
    List<String> warnings();

    /** {@return the number of samples; where several blocks were sampled, the least that any had} */
    long samples();

    /** {@return the effective sample size: how many independent, exact draws would tell as much} */
    double effectiveSamples();

    /**
     * {@return Gelman and Rubin's R-hat, if a Markov chain was used: near 1 if its independent replicates agree, and above
     * 1.1 if the result is not reliable for that reason}
     */
    default OptionalDouble rHat() {
        return OptionalDouble.empty();
    }

    /** {@return each method that was used on some part of the graph, in a few words} */
    List<String> methods();

    /** {@return the seed that repeats the run} */
    long seed();

    /** {@return the wall time, with set-up and pilot, and with what a checkpoint had spent} */
    double seconds();
}
