package org.sismatch.result;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.sismatch.request.Method;

/**
 * The number of perfect matchings of a graph, or its permanent where edges have weights. Logarithms are natural, and
 * minus infinity for zero. Its {@code toString} is a line for people to read, such as "4.54e41 +- 0.9%".
 */
public interface Count extends Result {
    /** {@return every digit, if the value is exact, the weights are whole numbers and the digits were within reach} */
    Optional<BigInteger> count();

    /**
     * {@return the logarithm of the value; NaN if the run ended before its first sample, or during exact work} An estimate
     * that is not reliable is moved within the {@link #lnBounds}.
     */
    double lnEstimate();

    /**
     * {@return one standard error over the value: 0 if exact, NaN if the samples do not tell} It is also the standard
     * error of the logarithm, and a large one is best read so.
     */
    double relativeError();

    /** {@return the {@link #relativeError}} */
    @Override
    default double error() {
        return relativeError();
    }

    /** {@return the 95% interval of the logarithm: one point if exact, and unbounded if the samples do not tell} */
    Interval lnInterval();

    /** {@return proven bounds on the logarithm: one point if exact, and unbounded if there was no time to find any} */
    Interval lnBounds();

    /** {@return how each part of the graph was counted, the sampled and the large ones first} */
    List<Part> parts();

    /** {@return why there is no perfect matching, if there is none: some rows that have too few columns} */
    Optional<String> obstacle();

    /** {@return the estimate at geometrically spaced numbers of samples, and at the end; empty without samples} */
    default List<? extends RunningEstimate> trace() {
        return List.of();
    }

    /** {@return for each sampled block, how the logarithms of its positive weights are spread} */
    default List<? extends WeightHistogram> histograms() {
        return List.of();
    }

    /** {@return whether the error is proven: the count is exact, or has a {@link #guarantee}} */
    default boolean guaranteed() {
        return exact() || guarantee().isPresent();
    }

    /** {@return what is proven of an estimate, if that was asked for and the run was not cut short} */
    default Optional<Guarantee> guarantee() {
        return Optional.empty();
    }

    /** A proven error. */
    interface Guarantee {
        /** {@return the least chance, over the seeds, that the estimate is within the error} */
        double probability();

        /** {@return the error, relative to the true value} */
        double error();

        /** {@return where the true value's logarithm lies if the estimate is within the error} */
        Interval lnInterval();
    }

    /** The estimate after some of the samples. */
    interface RunningEstimate {
        /** {@return how many samples} */
        long samples();

        /** {@return the logarithm of the estimate} */
        double lnEstimate();

        /** {@return one standard error over the estimate} */
        double relativeError();

        /** {@return the 95% interval of the logarithm} */
        Interval lnInterval();
    }

    /** Numbers of samples, in ascending bins of one width. */
    interface WeightHistogram {
        /** {@return how many bins} */
        int bins();

        /**
         * {@return the log weight at which a bin starts, and the one before it ends}
         *
         * @param bin from 0; it may lie past the last
         */
        double start(int bin);

        /**
         * {@return how many samples lie in a bin}
         *
         * @param bin from 0
         */
        long samples(int bin);
    }

    /** Independent blocks of a graph that were counted in one way. */
    interface Part {
        /** {@return how many blocks} */
        int blocks();

        /** {@return how many rows they have together} */
        int rows();

        /** {@return the method, never {@link Method#AUTO}} */
        Method method();

        /** {@return the method as it is typed, without parameters: for {@link Method#PLUGIN}, the plugin's name} */
        default String methodName() {
            return method().toString();
        }

        /** {@return the ordering, if the method has one} */
        Optional<String> order();

        /** {@return the proposal, if the method is {@link Method#SIS}} */
        Optional<String> proposal();

        /** {@return the method in a few words} */
        String description();

        /** {@return the command-line flags that make the same choice} */
        List<String> flags();
    }
}
