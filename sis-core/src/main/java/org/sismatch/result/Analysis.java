package org.sismatch.result;

import java.util.List;

/**
 * How many samples one sampler needs on one graph. The sampler's law q draws a matching with the importance weight T: the
 * product of its edges' weights over its probability. So E_q[T] is the count Z. The target law p is uniform, or in
 * proportion to that product. The mean, the variance and the distribution of log T are under p. Logarithms are natural.
 */
public interface Analysis extends Result {
    /** What an analysis gives. A later release may add quantities. */
    enum Quantity {
        /** The logarithm of the number of matchings, or of the permanent. */
        LN_COUNT,
        /** The mean of log T. */
        MEAN_LOG_T,
        /** The variance of log T. */
        VAR_LOG_T,
        /** The Kullback-Leibler divergence L: the mean of log T less the log count. */
        KL,
        /** The logarithm of N*, Chatterjee and Diaconis's threshold below which sampling fails: L + sd_p[log T]. */
        LN_N_STAR,
        /** The logarithm of N^v, the sample size by variance: E_q[T^2] / Z^2, which equals E_p[T] / Z. */
        LN_N_VAR,
        /** The logarithm of Brègman's bound over the count, which bounds L for the random order; NaN with weights. */
        LN_BREGMAN,
        /** The skewness of log T. */
        SKEWNESS,
        /** The largest gap between the distribution function of log T and the normal one of its mean and variance. */
        NORMAL_DISTANCE,
        /** What one more unit of the graph's size n adds to the mean of log T; NaN unless the graph grows in proportion to n. */
        MU,
        /** What one more unit of n adds to the variance of log T. */
        SIGMA2,
        /** The logarithm of N* from the leading terms alone: mu n + sigma sqrt(n) less the log count. */
        LN_N_STAR_ASYMPTOTIC,
        /** The logarithm of the samples for a relative standard error of 1%: 10,000 (N^v - 1), and at least one. */
        LN_SAMPLES_TO_1_PERCENT
    }

    /**
     * {@return a quantity's value; NaN where it has no meaning or the samples do not tell}
     *
     * @param quantity the quantity
     */
    double value(Quantity quantity);

    /**
     * {@return a quantity's standard error: 0 if it is exact, NaN if there is no value}
     *
     * @param quantity the quantity
     */
    double standardError(Quantity quantity);

    /** {@return whether all is free of sampling error, except perhaps the distribution and its normal distance} */
    @Override
    boolean exact();

    /** {@return the relative standard error of N*} */
    @Override
    default double error() {
        return standardError(Quantity.LN_N_STAR);
    }

    /** {@return the ordering} */
    String order();

    /** {@return the proposal} */
    String proposal();

    /** {@return a histogram of log T, in ascending bins of one width; empty if it was out of reach} */
    List<Bin> distribution();

    /**
     * {@return the normal law with the mean and variance of log T, to draw over the {@link #distribution}} Its bins have
     * the same width, ascend and may overlap. There are none if log T does not vary, or its histogram was out of reach.
     */
    default List<Bin> normalApproximation() {
        return List.of();
    }

    /** {@return the sample sizes at other sizes n, ascending; empty unless the graph grows along a line} */
    List<SampleSizes> sampleSizes();

    /** {@return how many matchings were drawn; where two sizes of the graph were needed, for the size asked for} */
    @Override
    long samples();

    /** One bar of a histogram. */
    interface Bin {
        /** {@return where it starts} */
        double lower();

        /** {@return where it ends} */
        double upper();

        /** {@return the probability that log T lies in it} */
        double probability();
    }

    /** The samples needed at one size of the graph. */
    interface SampleSizes {
        /** {@return the size} */
        int n();

        /** {@return the logarithm of N*} */
        double lnNStar();

        /** {@return the logarithm of N^v; NaN if the samples do not tell} */
        double lnNVar();

        /** {@return the logarithm of n^7, the general bound on a Markov chain's work} */
        double lnN7();
    }
}
