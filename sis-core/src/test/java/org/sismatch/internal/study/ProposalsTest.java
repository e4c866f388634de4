package org.sismatch.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.problem.Support;
import org.sismatch.internal.run.Control;
import org.sismatch.testing.BruteForce;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.DecisionPaths;
import org.sismatch.testing.TestGraphs;

/** The almost perfect and the adaptive proposal, run by the real engine. */
class ProposalsTest {
    private static final double PHI = (1 + Math.sqrt(5)) / 2;

    static Stream<String> orderings() {
        return Stream.concat(Bundled.orderings().stream(), Stream.of("random-cycle:cap=3", "greedy-cycle:cap=3"));
    }

    @ParameterizedTest
    @MethodSource("orderings")
    @Tag("slow")
    void bothAreUnbiased(String order) {
        RandomGenerator random = new SplittableRandom(1);
        DoubleSupplier weights = () -> Math.exp(random.nextDouble(-5, 5));
        Graph weightedBand = TestGraphs.of(5, 5, (row, column) -> column >= row - 2 && column <= row + 1, weights);
        Graph wide =
                Support.of(TestGraphs.matchable(3, 5, 0.6, weights, random)).graph();
        for (Graph band :
                List.of(TestGraphs.band(5, 1, 1), TestGraphs.band(5, 2, 2), TestGraphs.band(3, 0, 0), weightedBand)) {
            assertUnbiased(band, order, "almost-perfect");
        }
        for (Graph graph : List.of(TestGraphs.band(5, 1, 2), weightedBand, wide, Graph.of(new double[0][]))) {
            assertUnbiased(graph, order, "adaptive:rounds=4,samples=30");
        }
    }

    @Test
    void thePapersProbabilitiesComeOut() {
        assertThat(firstDecision("fibonacci:n=50", "fixed"))
                .containsExactly(new double[] {1 / PHI, Math.pow(PHI, -2)}, within(1e-10));
        assertThat(firstDecision("fibonacci:n=50", "greedy"))
                .containsExactly(new double[] {Math.pow(PHI, -2), Math.pow(PHI, -2), Math.pow(PHI, -3)}, within(1e-10));
        double tribonacci = 1.839286755214161;
        assertThat(firstDecision("fibonacci:n=50,t=2", "fixed"))
                .containsExactly(
                        new double[] {1 / tribonacci, Math.pow(tribonacci, -2), Math.pow(tribonacci, -3)},
                        within(1e-10));
        double gamma = 2.3335;
        double second = 0.3213;
        assertThat(firstDecision("distance:n=50", "fixed"))
                .containsExactly(
                        new double[] {1 / gamma, second, second / gamma + Math.pow(gamma, -3) + Math.pow(gamma, -4)},
                        within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "distance:n=100000 fixed almost-perfect 12",
                "fibonacci:n=100000 greedy almost-perfect 12",
                "fibonacci:n=2000,t=2 greedy-cycle almost-perfect 30",
                "fibonacci:n=300,t=100 fixed almost-perfect 100",
                "distance:n=100,d=6 fixed almost-perfect 200",
                "distance:n=200 random almost-perfect 50",
                "distance:n=500 fixed adaptive 500",
                "fibonacci:n=100,t=2 greedy-cycle adaptive 500"
            })
    @Tag("slow")
    void theWeightsHardlyVary(String family, String order, String proposal, int samples) {
        assertThat(tally(Bundled.family(family), order, proposal, samples).relativeVariance())
                .isLessThan(0.2);
    }

    @Test
    @Tag("slow")
    void adaptiveBeatsUniformWhereNothingRepeats() {
        RandomGenerator random = new SplittableRandom(2);
        Graph graph = Support.of(TestGraphs.matchable(14, 16, 0.3, () -> Math.exp(random.nextGaussian()), random))
                .graph();
        Tally learnt = tally(graph, "fixed", "adaptive:samples=500", 5000);
        assertThat(learnt.relativeVariance())
                .isLessThan(tally(graph, "fixed", "uniform", 5000).relativeVariance() / 10)
                .isLessThan(tally(graph, "fixed", "sinkhorn", 5000).relativeVariance());
        assertThat(learnt.logMean()).isCloseTo(BruteForce.logPermanent(graph), within(0.05));
        assertThat(tally(graph, "fixed", "adaptive:samples=500", 5000).logMean())
                .isEqualTo(learnt.logMean());
    }

    @ParameterizedTest
    @ValueSource(strings = {"menage:n=8", "distance:n=50,d=11"})
    void almostPerfectDeclinesAndNamesAnother(String family) {
        assertThatThrownBy(() -> Bundled.sampler(Bundled.family(family), "fixed", "almost-perfect"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--proposal adaptive");
    }

    private static void assertUnbiased(Graph graph, String order, String proposal) {
        List<DecisionPaths.Outcome> paths = DecisionPaths.of(Bundled.sampler(graph, order, proposal));
        assertThat(paths.stream()
                        .mapToDouble(path -> path.probability() * path.weight())
                        .sum())
                .isCloseTo(BruteForce.permanent(graph).doubleValue(), withinPercentage(1e-7));
    }

    private static double[] firstDecision(String family, String order) {
        List<double[]> decisions = new ArrayList<>();
        Bundled.sampler(Bundled.family(family), order, "almost-perfect")
                .newWorker(
                        (options, odds, total, random) -> {
                            decisions.add(Arrays.stream(odds, 0, options.count())
                                    .map(each -> each / total)
                                    .toArray());
                            return 0;
                        },
                        Control.unlimited(1))
                .draw(new SplittableRandom(1));
        return decisions.get(0);
    }

    private static Tally tally(Graph graph, String order, String proposal, int samples) {
        double[] logWeights = new double[samples];
        Bundled.sampler(graph, order, proposal)
                .newWorker(Control.unlimited(1))
                .drawWeights(new SplittableRandom(3), logWeights, samples);
        return Tally.of(logWeights, samples);
    }
}
