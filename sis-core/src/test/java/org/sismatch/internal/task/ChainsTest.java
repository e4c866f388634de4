package org.sismatch.internal.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sismatch.testing.Bundled.SIS;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.request.Method;
import org.sismatch.request.Observation;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Draws;
import org.sismatch.result.Expectation;
import org.sismatch.result.Independence;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.testing.MatchingLaw;
import org.sismatch.testing.TestGraphs;

/** The chains through the facade. */
class ChainsTest {
    private static final Graph BAND = TestGraphs.band(8, 1, 2);
    private static final Settings SHORT_LADDER = Examples.SEEDED.withMethod("worm:steps=2e4");

    @Test
    void aCountRepeatsOnAnyThreadsAndAcrossACheckpoint(@TempDir Path folder) {
        Graph grid = SIS.family("grid:width=8,height=8");
        Settings saved = SHORT_LADDER.withCheckpoint(folder.resolve("count.json"));

        Count whole = SIS.count(grid, SHORT_LADDER.withSamples(40).withThreads(1));
        Count begun = SIS.count(grid, saved.withSamples(5));
        Count resumed = SIS.count(grid, saved.withSamples(40).withThreads(3));

        assertThat(begun.reliable()).isFalse();
        assertThat(whole.reliable()).isTrue();
        assertThat(whole.rHat().orElseThrow()).isCloseTo(1, within(0.02));
        assertThat(whole.lnEstimate()).isCloseTo(Math.log(12_988_816), within(4 * whole.error()));
        assertThat(resumed.lnEstimate()).isEqualTo(whole.lnEstimate());
        assertThat(resumed.error()).isEqualTo(whole.error());
    }

    @ParameterizedTest
    @ValueSource(strings = {"worm:steps=1e4", "switch:steps=1e4"})
    void edgeProbabilitiesAndMeansAreRightAndCountAsCorrelated(String method) {
        Settings settings = Examples.SEEDED.withMethod(method).withSamples(6000);
        Marginals exact = SIS.marginals(BAND, Examples.SEEDED);

        Marginals marginals = SIS.marginals(BAND, settings);
        Expectation cycles = SIS.expect(BAND, "cycles", settings);

        for (int edge = 0; edge < BAND.edges(); edge++) {
            Probability probability = marginals.probability(edge);
            assertThat(probability.value())
                    .isCloseTo(exact.probability(edge).value(), within(4 * probability.standardError()));
        }
        assertThat(cycles.distribution().mean())
                .isCloseTo(
                        SIS.expect(BAND, "cycles", Examples.SEEDED)
                                .distribution()
                                .mean(),
                        within(4 * cycles.distribution().standardError()));
        assertThat(List.of(marginals, cycles))
                .allMatch(result ->
                        result.reliable() && !result.exact() && result.rHat().isPresent());
        assertThat(cycles.effectiveSamples()).isLessThan((double) cycles.samples());
    }

    @Test
    void aChainTooShortToMixSaysSoAndWidensItsError() {
        Expectation mean = SIS.expect(
                TestGraphs.band(200, 1, 1),
                "fixed-points",
                Examples.SEEDED.withMethod("switch:steps=400").withSamples(1000));

        assertThat(mean.failedDiagnostics()).singleElement().asString().contains("R-hat");
        assertThat(mean.distribution().standardError())
                .isGreaterThan(2 * mean.distribution().standardDeviation() / Math.sqrt(1000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"worm:steps=1e4", "switch:steps=1e4"})
    void drawsFollowTheLawAndAreCalledApproximate(String method) {
        MatchingLaw law = new MatchingLaw(BAND);

        Draws draws = SIS.sample(BAND, 1500, Examples.SEEDED.withMethod(method));
        draws.deliver(draw -> law.add(draw.columns()));

        law.assertFollowed();
        assertThat(draws.exact()).isFalse();
        assertThat(draws.warnings()).singleElement().asString().contains("approximate", "its own Markov chain");
    }

    @Test
    void theTestOfIndependenceAgreesWithEnumeration() {
        List<Observation> data = IntStream.range(0, 9)
                .mapToObj(row -> new Observation(row, row - 2.5, row + 1.5, row * 4 % 9, true))
                .toList();
        Independence exact = SIS.independence(data, Examples.SEEDED);

        Independence worm = SIS.independence(
                data, Examples.SEEDED.withMethod("worm:steps=1e4").withSamples(4000));
        Independence switched = SIS.independence(
                data, Examples.SEEDED.withMethod("switch:steps=1e4").withSamples(4000));

        for (Independence test : List.of(worm, switched)) {
            assertThat(test.pGreater().value())
                    .isCloseTo(
                            exact.pGreater().value(), within(4 * test.pGreater().standardError()));
        }
        assertThat(worm.lnPermutations())
                .isCloseTo(exact.lnPermutations(), within(4 * worm.lnPermutationsStandardError()));
        assertThat(switched.lnPermutations()).isNaN();
    }

    @Test
    void refusesWhatAChainCannotGive() {
        assertThatThrownBy(() -> SIS.count(BAND, Examples.SEEDED.withMethod(Method.SWITCH)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not count");
        assertThatThrownBy(() -> SIS.sampleWeighted(BAND, 1, SHORT_LADDER))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no weights");
        assertThatThrownBy(() -> SIS.count(BAND, Examples.SEEDED.withMethod("worm:steps=0")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("steps must be");
    }

    @Test
    @Tag("slow")
    void theRaceChoosesTheWormWhereSequentialSamplingIsHopeless() {
        int side = 70;
        Graph lattice = TestGraphs.of(
                side * side,
                side * side,
                (one, other) -> Math.abs(one / side - other / side) <= 1 && Math.abs(one % side - other % side) <= 1,
                () -> 1);

        Count count = SIS.count(lattice, Examples.SEEDED.withError(0.9));

        assertThat(count.parts()).singleElement().extracting(Count.Part::method).isEqualTo(Method.WORM);
        assertThat(count.reliable()).isTrue();
    }
}
