package org.sismatch.result;

import java.util.Optional;

/**
 * What a statistic does on a random matching, which is uniform, or in proportion to weight. Its error is the mean's
 * standard error in standard deviations of the statistic, or a tail's if that is larger.
 */
public interface Expectation extends Result {
    /** {@return the statistic's mean and distribution} */
    Distribution distribution();

    /** {@return the probability of the observed value or less, if a value was given} */
    Optional<Probability> pLess();

    /** {@return the probability of the observed value or more, if a value was given} */
    Optional<Probability> pGreater();
}
