package org.sismatch.internal.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Batches;
import org.sismatch.internal.montecarlo.Pilot;
import org.sismatch.internal.montecarlo.Recording;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.internal.run.Control;
import org.sismatch.request.Settings;
import org.sismatch.result.Distribution;
import org.sismatch.result.Draws;
import org.sismatch.result.Expectation;
import org.sismatch.result.Probability;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.TestGraphs;

/** A sampler is the least likely to meet the matchings that it weighs most, and the errors must allow for that. */
class RareOutcomesTest {
    private static final int N = 30;
    private static final Graph FIBONACCI = TestGraphs.band(N, 1, 1);
    private static final Settings FIXED = Settings.defaults().withOrder("fixed").withThreads(1);

    @Test
    void samplesThatNeverVaryGiveNoReliableMean() {
        Graph heavyDiagonal = Graph.of(new double[][] {{1, 1e-6}, {1e-6, 1}});
        Settings sampled =
                Settings.defaults().withProposal("sinkhorn").withSamples(300).withSeed(1);

        Expectation constant = Bundled.SIS.expect(heavyDiagonal, "fixed-points", sampled);

        assertThat(constant.reliable()).isFalse();
        assertThat(constant.warnings())
                .singleElement()
                .asString()
                .contains(constant.failedDiagnostics().get(0), "same value");
        assertThat(Bundled.SIS
                        .expect(heavyDiagonal.pattern(), "fixed-points", sampled)
                        .warnings())
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void tailsOfHeavyMatchingsKeepToTheirBoundsAndErrors() {
        int bounds = 0;
        int misses = 0;
        for (int seed = 0; seed < 60; seed++) {
            int swaps = 2 + seed % 4;
            Probability tail = Bundled.SIS
                    .expect(
                            FIBONACCI,
                            "fixed-points",
                            N - 2 * swaps,
                            FIXED.withSeed(seed).withSamples(10_000))
                    .pGreater()
                    .orElseThrow();
            double truth = withAtMost(swaps) / withAtMost(N / 2);
            bounds += tail.below().isPresent() ? 1 : 0;
            misses += (tail.below().isPresent()
                            ? truth > tail.value()
                            : Math.abs(truth - tail.value()) > 2 * tail.standardError())
                    ? 1
                    : 0;
        }

        assertThat(bounds).isGreaterThan(15);
        assertThat(misses).isLessThanOrEqualTo(4);
    }

    @Test
    @Tag("slow")
    void tiedWeightsDoNotMakeTheVerdictPickTheRunsThatMissedHeavyOnes() {
        int n = 22;
        double truth = IntStream.rangeClosed(0, n / 2)
                        .mapToDouble(k -> k * CombinatoricsUtils.binomialCoefficientDouble(n - k, k))
                        .sum()
                / 28_657;
        List<Distribution> reliable = IntStream.range(0, 150)
                .mapToObj(seed -> Bundled.SIS.expect(
                        TestGraphs.band(n, 1, 1),
                        "transpositions",
                        FIXED.withSeed(seed).withSamples(3000)))
                .filter(Expectation::reliable)
                .map(Expectation::distribution)
                .toList();

        assertThat(reliable).hasSizeGreaterThan(140);
        assertThat(reliable.stream()
                        .filter(law -> Math.abs(law.mean() - truth) > 1.96 * law.standardError())
                        .count())
                .isLessThanOrEqualTo(12);
    }

    @Test
    void largeWholeNumbersAreNoTies() {
        assertThat(ValueSummary.tie(1e14, 1e14 + 1)).isFalse();
        assertThat(ValueSummary.tie(3, 3.0000000000000004)).isTrue();
    }

    @Test
    void equalWeightsKeepTheRuleOfThree() {
        Expectation exactDraws = Bundled.SIS.expect(
                TestGraphs.band(100, 1, 1),
                "fixed-points",
                100,
                Settings.defaults().withSeed(1).withSamples(1000));

        assertThat(exactDraws.pGreater().orElseThrow().below().orElseThrow()).isCloseTo(0.003, within(1e-9));
    }

    @Test
    void drawsThatMayBeFarFromTheirLawAreNotReliable() {
        Draws raw = Bundled.SIS.sample(FIBONACCI, 1000, FIXED.withSeed(1).withSamples(1000));

        assertThat(raw.error()).isEqualTo(1);
        assertThat(raw.reliable()).isFalse();
        assertThat(Bundled.SIS
                        .sample(FIBONACCI, 1000, FIXED.withSeed(1).withError(0.3))
                        .reliable())
                .isTrue();
    }

    @Test
    void aPilotWithoutTimeSeesNothingAndLetsTheRunGoOn() {
        Sampler sampler = Bundled.sampler(TestGraphs.band(1000, 1, 1), "fixed", "uniform");

        assertThat(Pilot.run(
                                new Batches.Part(sampler, Optional.of(Recording.NOTHING), 1),
                                1,
                                new Control(1, () -> true, share -> {}),
                                seen -> false)
                        .tally()
                        .samples())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1, 1e200})
    void aStatisticOfAnySizeHasItsSpreadAndTiesItsRoundings(double unit) {
        ValueSummary summary = new ValueSummary(() -> columns -> 0, List.of());
        double[] values = {0.3 * unit, (0.1 + 0.2) * unit, 2.3 * unit, 2.3 * unit};
        IntStream.range(0, values.length).forEach(at -> summary.add(values, at, 0));

        Distribution law = summary.distribution();

        assertThat(law.standardDeviation() / unit).isCloseTo(1, within(1e-12));
        assertThat(law.standardError() / unit).isCloseTo(Math.hypot(0.5, 0.5), within(1e-12));
        assertThat(law.bins())
                .hasSize(2)
                .allMatch(bin -> bin.values().lower() == bin.values().upper()
                        && bin.probability().value() == 0.5);
    }

    /** The matchings with at most so many swaps of neighbours. */
    private static double withAtMost(int swaps) {
        return IntStream.rangeClosed(0, swaps)
                .mapToDouble(k -> CombinatoricsUtils.binomialCoefficientDouble(N - k, k))
                .sum();
    }
}
