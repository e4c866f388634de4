package org.sismatch.result;

/**
 * Efron and Petrosian's permutation test of whether a truncated value is independent of a covariate. Its error is the
 * largest standard error of the three p-values.
 */
public interface Independence extends Result {
    /** {@return the number of rows of data} */
    int rows();

    /** {@return the concordant less the discordant comparable pairs} */
    long tau();

    /** {@return the number of comparable pairs, ties included} */
    long comparablePairs();

    /** {@return the null probability of a tau at least as far from 0} */
    Probability pTwoSided();

    /** {@return the null probability of this tau or more} */
    Probability pGreater();

    /** {@return the null probability of this tau or less} */
    Probability pLess();

    /** {@return the natural logarithm of the number of permutations that keep every value within its row's limits} */
    double lnPermutations();

    /** {@return the standard error of {@link #lnPermutations}} */
    double lnPermutationsStandardError();

    /** {@return the law of tau over those permutations} */
    Distribution nullDistribution();
}
