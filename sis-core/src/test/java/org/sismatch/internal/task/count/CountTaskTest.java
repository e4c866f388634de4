package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.internal.method.frontier.SampleGraphs;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.testing.BruteForce;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.TestGraphs;

class CountTaskTest {

    private static final Settings SEEDED = Settings.defaults().withSeed(1);

    @Property(seed = "1", tries = 200)
    void aSmallGraphOfAnyShapeIsCountedExactly(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Graph graph = TestGraphs.random(
                random.nextInt(9), random.nextInt(9), random.nextDouble(0.2, 1), () -> random.nextInt(1, 1000), random);
        assertThat(LongRuns.count(graph, SEEDED).count())
                .contains(BruteForce.permanent(graph).toBigIntegerExact());
    }

    @Test
    void exactAndSampledBlocksMultiply() {
        RandomGenerator random = new SplittableRandom(1);
        // Two blocks of 50 whose entries are 1 up to a millionth, so that no exact method applies, and a band of 10.
        Graph graph = TestGraphs.renumbered(blocks(random), random);
        Count count = LongRuns.count(graph, SEEDED);

        double logFactorial =
                IntStream.rangeClosed(1, 50).mapToDouble(Math::log).sum();
        assertThat(count.parts())
                .extracting(Count.Part::method, Count.Part::blocks)
                .containsExactly(tuple(Method.SIS, 2), tuple(Method.EXACT, 1));
        assertThat(count.reliable()).isTrue();
        assertThat(count.lnEstimate())
                .isCloseTo(2 * logFactorial + Math.log(89), within(4 * count.relativeError() + 1e-4));
    }

    private static Graph blocks(RandomGenerator random) {
        GraphBuilder builder = Graph.builder(110, 110);
        for (int row = 0; row < 110; row++) {
            for (int column = 0; column < 110; column++) {
                if (row < 100 && column / 50 == row / 50) {
                    builder.add(row, column, 1 + 1e-6 * random.nextDouble());
                } else if (row >= 100 && (column < 100 || Math.abs(row - column) <= 1)) {
                    builder.add(row, column);
                }
            }
        }
        return builder.build();
    }

    @Test
    void theChoiceRepeatsUnderASeedAndByItsFlags() {
        Graph graph = Bundled.family("random:n=70,p=0.15,seed=3");
        Count first = LongRuns.count(graph, SEEDED.withError(0.03).withThreads(1));
        Count.Part choice = first.parts().get(0);

        assertThat(first.exact()).isFalse();
        assertThat(LongRuns.count(graph, SEEDED.withError(0.03).withThreads(3)).lnEstimate())
                .isEqualTo(first.lnEstimate());
        Settings named = SEEDED.withError(0.03)
                .withMethod(choice.flags().get(1))
                .withScaling(Double.parseDouble(choice.flags().get(3)));
        assertThat(LongRuns.count(graph, named).lnEstimate()).isEqualTo(first.lnEstimate());
    }

    @Test
    void aShuffledTorusIsEstimatedRightly() {
        Count count = LongRuns.count(
                TestGraphs.renumbered(SampleGraphs.torus(20), new SplittableRandom(1)), SEEDED.withError(0.04));
        assertThat(count.exact()).isFalse();
        assertThat(count.reliable()).isTrue();
        assertThat(count.lnEstimate()).isCloseTo(SampleGraphs.logTorusCount(20), within(4 * count.relativeError()));
    }

    @Test
    void theEmptyMatrixCountsOneByEveryMethod() {
        for (Method method : EnumSet.complementOf(EnumSet.of(Method.REJECTION, Method.PLUGIN))) {
            assertThat(LongRuns.count(
                                    Graph.of(new double[0][]),
                                    SEEDED.withMethod(method).withSamples(1))
                            .lnEstimate())
                    .isZero();
        }
    }

    @Test
    void statesThatAreNeverThinnedGiveTheExactCount() {
        Count count = LongRuns.count(Bundled.family("grid:width=6,height=6"), SEEDED.withStates(100));
        assertThat(count.count()).contains(BigInteger.valueOf(6728));
        assertThat(LongRuns.count(
                                Bundled.family("grid:width=6,height=6"),
                                SEEDED.withStates(3).withSamples(50))
                        .exact())
                .isFalse();
    }

    @Test
    void aNamedSamplerTakesNoShortcutAndKeepsHugeAndTinyMagnitudes() {
        Graph tiny = TestGraphs.of(40, 40, (row, column) -> true, () -> 1e-300);
        Count count = LongRuns.count(tiny, SEEDED.withOrder("random").withSamples(300));
        assertThat(count.exact()).isFalse();
        assertThat(count.lnEstimate())
                .isCloseTo(
                        IntStream.rangeClosed(1, 40)
                                .mapToDouble(k -> Math.log(k * 1e-300))
                                .sum(),
                        within(1e-8));
    }
}
