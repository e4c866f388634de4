package org.sismatch.internal.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.run.ForwardingResult;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.study.recurrence.Cumulants;
import org.sismatch.internal.study.recurrence.Law;
import org.sismatch.result.Analysis;
import org.sismatch.result.Analysis.Quantity;

/** Accumulates the results of analysing one sampler on one graph. */
final class Findings {
    private static final int CURVE_POINTS = 50;

    /** The sample sizes are shown at least this far, as in the paper's tables. */
    private static final int MIN_CURVE_END = 1000;

    /** Below this variance log T is a constant but for rounding. */
    private static final double NO_VARIANCE = 1e-18;

    final List<String> warnings = new ArrayList<>();
    final List<String> methods = new ArrayList<>();
    List<Analysis.Bin> distribution = List.of();
    long samples;
    double effectiveSamples;
    boolean exact;
    boolean reliable = true;
    List<String> failedDiagnostics = List.of();

    private final Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Double> errors = new EnumMap<>(Quantity.class);
    private List<Analysis.SampleSizes> sampleSizes = List.of();

    static boolean varies(double variance) {
        return variance > NO_VARIANCE;
    }

    void put(Quantity quantity, double value, double error) {
        values.put(quantity, value);
        errors.put(quantity, Double.isNaN(value) ? Double.NaN : error);
    }

    /** Puts all that follows from the cumulants, without error. */
    void put(Cumulants cumulants) {
        double variance = cumulants.variance();
        put(Quantity.LN_COUNT, cumulants.lnCount(), 0);
        put(Quantity.MEAN_LOG_T, cumulants.mean(), 0);
        put(Quantity.VAR_LOG_T, variance, 0);
        put(Quantity.KL, cumulants.kl(), 0);
        put(Quantity.LN_N_STAR, cumulants.lnNStar(), 0);
        put(Quantity.LN_N_VAR, Math.max(0, cumulants.lnNVar()), 0);
        put(Quantity.SKEWNESS, varies(variance) ? cumulants.third() / Math.pow(variance, 1.5) : Double.NaN, 0);
    }

    void putError(Quantity quantity, double error) {
        put(quantity, value(quantity), error);
    }

    /** Records the histogram of log T and its distance from the normal law. Its mean and variance must be set. */
    void put(Law law, double distanceError) {
        distribution = law.histogram();
        double variance = value(Quantity.VAR_LOG_T);
        double distance = varies(variance) ? law.normalDistance(value(Quantity.MEAN_LOG_T), variance) : Double.NaN;
        put(Quantity.NORMAL_DISTANCE, distance, distanceError);
    }

    /** Records the exact growth constants mu and sigma^2, and the asymptotic N* that they give at size n. */
    void putSlope(Cumulants slope, int n) {
        put(Quantity.MU, slope.mean(), 0);
        put(Quantity.SIGMA2, Math.max(0, slope.variance()), 0);
        put(Quantity.LN_N_STAR_ASYMPTOTIC, cumulants().lnNStarAsymptotic(slope, n), 0);
    }

    /** Records the required sample sizes as a function of the graph's size, from {@code least} to beyond n. */
    void putCurve(int least, int n, IntFunction<Cumulants> atSize) {
        sampleSizes = SampleSizesAt.curve(least, Math.max(MIN_CURVE_END, 2 * n), CURVE_POINTS, atSize);
    }

    double value(Quantity quantity) {
        return values.getOrDefault(quantity, Double.NaN);
    }

    double error(Quantity quantity) {
        return errors.getOrDefault(quantity, Double.NaN);
    }

    Cumulants cumulants() {
        double variance = value(Quantity.VAR_LOG_T);
        return new Cumulants(
                value(Quantity.LN_COUNT),
                value(Quantity.MEAN_LOG_T),
                variance,
                value(Quantity.SKEWNESS) * Math.pow(variance, 1.5),
                value(Quantity.LN_N_VAR));
    }

    private void putSamplesToOnePercent() {
        double lnNVar = value(Quantity.LN_N_VAR);
        // N^v - 1 as a share of N^v, which itself may be past a double's range.
        double share = -Math.expm1(-lnNVar);
        double log = Math.max(0, Math.log(1e4 * share) + lnNVar);
        put(Quantity.LN_SAMPLES_TO_1_PERCENT, log, log == 0 ? 0 : error(Quantity.LN_N_VAR) / share);
    }

    /** The result for a graph whose matchings weigh e^logFactor times those that were analysed. */
    Analysis result(NamedSampler sampler, Run run, double logFactor) {
        putSamplesToOnePercent();
        Map<Quantity, Double> shifted = new EnumMap<>(values);
        shifted.computeIfPresent(Quantity.LN_COUNT, (quantity, value) -> value + logFactor);
        shifted.computeIfPresent(Quantity.MEAN_LOG_T, (quantity, value) -> value + logFactor);
        return new Finished(
                Map.copyOf(shifted),
                Map.copyOf(errors),
                exact,
                reliable,
                List.copyOf(failedDiagnostics),
                run.isCancelled(),
                sampler.order().spec(),
                sampler.proposal().spec(),
                List.copyOf(methods),
                distribution.stream()
                        .<Analysis.Bin>map(bin ->
                                new ShiftedBin(bin.lower() + logFactor, bin.upper() + logFactor, bin.probability()))
                        .toList(),
                sampleSizes,
                samples,
                effectiveSamples,
                List.copyOf(warnings),
                run.seed(),
                run.seconds());
    }

    private record ShiftedBin(double lower, double upper, double probability) implements Analysis.Bin {}

    private record Finished(
            Map<Quantity, Double> values,
            Map<Quantity, Double> errors,
            boolean exact,
            boolean reliable,
            List<String> failedDiagnostics,
            boolean interrupted,
            String order,
            String proposal,
            List<String> methods,
            List<Bin> distribution,
            List<SampleSizes> sampleSizes,
            long samples,
            double effectiveSamples,
            List<String> warnings,
            long seed,
            double seconds)
            implements Analysis {
        @Override
        public double value(Quantity quantity) {
            return values.getOrDefault(quantity, Double.NaN);
        }

        @Override
        public double standardError(Quantity quantity) {
            return errors.getOrDefault(quantity, Double.NaN);
        }

        @Override
        public List<Bin> normalApproximation() {
            return distribution.isEmpty() || !varies(value(Quantity.VAR_LOG_T))
                    ? List.of()
                    : NormalCurve.of(
                            value(Quantity.MEAN_LOG_T),
                            value(Quantity.VAR_LOG_T),
                            distribution.get(0).upper() - distribution.get(0).lower());
        }

        @Override
        public String toString() {
            return "N* = " + Magnitudes.readable(value(Quantity.LN_N_STAR), 1) + ForwardingResult.remarks(this);
        }
    }
}
