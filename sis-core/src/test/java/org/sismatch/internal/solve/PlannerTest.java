package org.sismatch.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.method.sequential.SequentialEstimator;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.BipartiteReduction;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.request.Method;
import org.sismatch.request.Observation;
import org.sismatch.request.Settings;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.TestGraphs;

/** The rules of planning, for every question. A made-up method sets the prices, so that nothing depends on the machine. */
class PlannerTest {
    private static final double SECOND = Offer.WORK_PER_SECOND;
    private static final Settings SEEDED = Settings.defaults().withSeed(1).withThreads(1);
    private static final Settings EXACT = SEEDED.withMethod(Method.EXACT).withTime(Duration.ofSeconds(100));

    static Stream<Named<Question<?>>> questions() {
        return Stream.of(
                Named.of("count", Question.count(0.01)),
                Named.of("marginals", Question.marginals(0.005)),
                Named.of("sample", Question.draws(10)));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void oneBudgetCoversAllBlocksAndARefusalGivesTheTotal(Question<?> question) {
        ExactMethod method = priced(40 * SECOND, 0, 1);

        assertThat(plan(method, EXACT, 2, question).waiting()).hasSize(2);
        assertThatThrownBy(() -> plan(method, EXACT, 3, question))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "3 blocks of up to 4 x 4 are together predicted to cost 2 min, and 100 s is allowed");
    }

    @ParameterizedTest
    @MethodSource("questions")
    void aMethodIsCreditedOnlyWithTheThreadsThatItUses(Question<?> question) {
        assumeTrue(Runtime.getRuntime().availableProcessors() >= 2);
        Settings two = EXACT.withThreads(2);

        assertThat(plan(priced(110 * SECOND, 0, 2), two, 1, question).waiting()).hasSize(1);
        assertThatThrownBy(() -> plan(priced(110 * SECOND, 0, 1), two, 1, question))
                .hasMessageContaining("predicted to cost 110 s");
    }

    @ParameterizedTest
    @MethodSource("questions")
    void withOnlyATimeExactAnswersThatFitItWin(Question<?> question) {
        ExactMethod method = priced(20 * SECOND, 0, 1);
        Settings time = SEEDED.withTime(Duration.ofSeconds(100));

        assertThat(plan(method, time, 2, question).sampled()).isEmpty();
        assertThat(plan(method, time, 3, question).sampled()).hasSize(3);
        assertThat(plan(method, time.withError(0.01), 2, question).sampled()).hasSize(2);
    }

    @ParameterizedTest
    @MethodSource("questions")
    void whereMemoryIsShortTheRefusalNamesAHeapThatWouldDo(Question<?> question) {
        assertThatThrownBy(() -> plan(priced(15 * SECOND, 0x1p40, 1), EXACT, 1, question))
                .hasMessageContainingAll("memory is short", "need 1024.0 GB", "JAVA_OPTS=-Xmx2356g", "cost 15 s");
    }

    @Test
    void withOnlyATimeAnEnumerationThatFitsItWins() {
        Graph graph = Bundled.family("fibonacci:n=29");
        Settings time = SEEDED.withTime(Duration.ofMinutes(10));

        assertThat(Bundled.SIS.expect(graph, "fixed-points", time).exact()).isTrue();
        assertThat(Bundled.SIS
                        .expect(graph, "fixed-points", time.withError(0.05))
                        .exact())
                .isFalse();
    }

    @Test
    void aBlockThatIsExactAnywayIsGivenMoreWorkForItsDigits() {
        ExactMethod method = new ExactMethod() {
            @Override
            public Optional<Offer<Permanent>> count(Block block, Limit limit) {
                return Optional.of(
                        limit.work() < SECOND
                                ? Offer.of("logarithm", 1e6, 0, control -> Permanent.ofLog(0))
                                        .withoutDigits()
                                : Offer.of("digits", SECOND, 0, control -> Permanent.ONE));
            }
        };

        assertThat(List.of(SEEDED, EXACT, SEEDED.withTime(Duration.ofSeconds(1))))
                .map(settings -> plan(method, settings, 1, Question.count(0.01))
                        .waiting()
                        .get(0)
                        .offer()
                        .method())
                .containsExactly("digits", "digits", "logarithm");
    }

    @Test
    void aReplicateOfManyStatesIsOneMatching() {
        Graph graph = Bundled.family("fibonacci:n=60");
        Settings forty = SEEDED.withStates(64).withSamples(40);
        List<Observation> data = IntStream.range(0, 30)
                .mapToObj(row -> new Observation(row, row - 2, row + 2, row % 7, true))
                .toList();

        assertThat(List.of(
                        Bundled.SIS.expect(graph, "fixed-points", forty),
                        Bundled.SIS.marginals(graph, forty),
                        Bundled.SIS.independence(data, forty)))
                .allSatisfy(result -> assertThat(result.failedDiagnostics())
                        .containsExactly("the effective sample size is 40, and 200 are needed"));
        assertThat(Bundled.SIS.sample(graph, 1, forty).samples()).isGreaterThanOrEqualTo(200);
        assertThat(Bundled.SIS
                        .count(Bundled.family("grid:width=10,height=10"), forty)
                        .reliable())
                .isTrue();
    }

    @Test
    void aParameterOfAnotherMethodIsRefused() {
        Graph graph = Bundled.family("fibonacci:n=5");

        assertThatThrownBy(() -> Bundled.SIS.count(graph, EXACT.withOrder("fixed")))
                .hasMessage("--order goes with --method sis or merged, not with --method exact");
        assertThatThrownBy(() -> Bundled.SIS.count(graph, SEEDED.withMethod("sis:plugins=true")))
                .hasMessageContaining("'plugins' goes with --method auto");
        assertThatThrownBy(() -> Bundled.SIS.count(graph, SEEDED.withMethod("auto:speed=9")))
                .hasMessage("--method auto has no parameter 'speed'");
        assertThatThrownBy(() -> Bundled.SIS.count(graph, SEEDED.withMethod("auto:plugins=1")))
                .hasMessageContaining("true or false");
    }

    private static Plan<?> plan(ExactMethod method, Settings settings, int blocks, Question<?> question) {
        Graph graph = TestGraphs.of(4 * blocks, 4 * blocks, (row, column) -> row / 4 == column / 4, () -> 1);
        Methods methods = new Methods(List.of(method), List.of(new SequentialEstimator()));
        return new Planner(methods, Bundled.CATALOG, new Run(settings, 0.01), 0)
                .plan(BipartiteReduction.of(graph, true, Control.unlimited(1)), question);
    }

    private static ExactMethod priced(double work, double bytes, int threads) {
        return new ExactMethod() {
            @Override
            public Optional<Offer<Permanent>> count(Block block, Limit limit) {
                return offer();
            }

            @Override
            public Optional<Offer<double[]>> marginals(Block block, Limit limit) {
                return offer();
            }

            @Override
            public Optional<Offer<Sampler>> draws(Block block, long draws, Limit limit) {
                return offer();
            }

            private <T> Optional<Offer<T>> offer() {
                return Optional.of(Offer.<T>of("made-up", work, bytes, control -> {
                            throw new AssertionError("planning carries out no dear offer");
                        })
                        .withThreads(threads));
            }
        };
    }
}
