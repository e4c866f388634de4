package org.sismatch.internal.plugin.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sismatch.internal.plugin.authoring.Fakes.assertFails;
import static org.sismatch.internal.plugin.authoring.Fakes.first;
import static org.sismatch.internal.plugin.authoring.Fakes.measuring;
import static org.sismatch.internal.plugin.authoring.Fakes.openFrom;
import static org.sismatch.internal.plugin.authoring.Fakes.picking;
import static org.sismatch.internal.plugin.authoring.Fakes.weighing;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.PluginContract;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat.Fit;
import org.sismatch.api.InputException;
import org.sismatch.api.Ordering;
import org.sismatch.api.PartialMatching;
import org.sismatch.api.Proposal;
import org.sismatch.internal.plugin.Listed;
import org.sismatch.internal.plugin.PluginKind;
import org.sismatch.testing.Bundled;

class ContractCheckTest {
    private static final String ONE_BY_TWO = "(1 x 2, 2 edges):\n  1 1";

    @Test
    void aRandomOrderingThatDeclinesSomeGraphsPasses() {
        Fakes.Order squaresOnly = (problem, arguments) -> {
            if (problem.graph().rows() != problem.graph().columns()) {
                throw new InputException("not square");
            }
            return () -> (matching, random) -> openFrom(matching, (int) (10 * random.nextDouble()));
        };
        CheckResult result =
                new ContractCheck(Bundled.CATALOG, List.of()).of(PluginKind.ORDERING, Listed.alone(squaresOnly));
        assertThat(result.passed()).as(result.message()).isTrue();
        assertThat(result.declined()).isPositive().isLessThan(result.cases());
    }

    @Test
    void decliningEverythingIsNoPass() {
        Fakes.Order never = (problem, arguments) -> {
            throw new InputException("needs a million rows");
        };
        assertFails(never, "declined every case", "needs a million rows");
    }

    @Test
    void aClosedRowIsShownOnTheSmallestGraph() {
        assertFails(
                picking(() -> (matching, random) -> 0),
                "picked row 0",
                "not an open row",
                "(2 x 3, 3 edges):\n  1 0 0\n  0 1 1");
    }

    @Test
    void aFailureIsShrunkBelowTheGraphsThatWereListed() {
        Fakes.Order failsFromFive = (problem, arguments) -> () -> (matching, random) ->
                problem.graph().rows() >= 5 && problem.graph().edges() >= 9 ? -1 : openFrom(matching, 0);
        assertFails(failsFromFive, "picked row -1", "(5 x 5, 9 edges)");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void everyOptionNeedsPositiveOdds(double odds) {
        assertFails(weighing(() -> first(() -> odds)), "gave odds of " + odds, ONE_BY_TWO);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e20})
    void anOptionThatIsNeverDrawnFails(double odds) {
        assertFails(weighing(() -> first(() -> odds)), "lopsided", ONE_BY_TWO);
    }

    @Test
    void aTableMustAgreeWithItsWeigher() {
        Fakes.Odds twoFaced = (context, arguments) -> new Proposal.Plan() {
            @Override
            public Proposal.Weigher newWeigher() {
                return first(() -> 2);
            }

            @Override
            public Optional<double[]> table() {
                return Optional.of(DoubleStream.generate(() -> 1)
                        .limit(context.graph().edges())
                        .toArray());
            }
        };
        assertFails(twoFaced, "table() disagrees", ONE_BY_TWO);
    }

    @Test
    void randomnessOfItsOwnFails() {
        Random own = new Random(1);
        assertFails(picking(() -> (matching, random) -> openFrom(matching, own.nextInt(9))), "a seed does not repeat");
        assertFails(weighing(() -> first(() -> 1 + own.nextDouble())), "a seed does not repeat", ONE_BY_TWO);
    }

    @Test
    void stateKeptBetweenSamplesFails() {
        assertFails(
                picking(() -> {
                    int[] picks = {0};
                    return (matching, random) -> openFrom(matching, picks[0]++);
                }),
                "state is kept between samples",
                "(2 x 2, 4 edges)");
    }

    @Test
    void onePickerForAllThreadsFails() {
        Ordering.Picker shared = new Ordering.Picker() {
            private int picks;

            @Override
            public void start(PartialMatching matching) {
                picks = 0;
            }

            @Override
            public int pick(PartialMatching matching, RandomGenerator random) {
                return openFrom(matching, picks++);
            }
        };
        assertFails(picking(() -> shared), "threads share state");
    }

    @Test
    void aProviderThatRemembersItsLastGraphFails() {
        int[] rows = {0};
        Fakes.Order forgetful = (problem, arguments) -> {
            rows[0] = problem.graph().rows();
            return () -> (matching, random) -> openFrom(matching, rows[0] - 1);
        };
        assertFails(forgetful, "prepared for another graph");
    }

    @Test
    void aPluginThatHangsFails() {
        CountDownLatch never = new CountDownLatch(1);
        Fakes.Order hanging = (problem, arguments) -> {
            try {
                never.await();
            } catch (InterruptedException ended) {
                throw new IllegalStateException(ended);
            }
            return Ordering.Plan.inOrder();
        };
        CheckResult result = new ContractCheck(Bundled.CATALOG, List.of(), Duration.ofMillis(100))
                .of(PluginKind.ORDERING, Listed.alone(hanging));
        assertThat(result.message()).contains("did not return");
    }

    @Test
    void aWrongStatedCountFailsAtItsLeastSize() {
        Fakes.Family family = new Fakes.Family() {
            @Override
            public Graph graph(Arguments arguments) {
                return Fakes.complete(arguments.get(Fakes.N));
            }

            @Override
            public Optional<BigInteger> count(Arguments arguments) {
                return Optional.of(BigInteger.ONE.shiftLeft(arguments.get(Fakes.N) - 1));
            }
        };
        assertFails(family, "states a count of 4, but brute force gives 6", "--family fake:n=3", "  1 1 1\n");
    }

    @Test
    void aFamilyMustRepeatItsGraph() {
        AtomicInteger calls = new AtomicInteger();
        assertFails(
                (Fakes.Family) arguments -> Fakes.complete(calls.incrementAndGet()),
                "two different graphs",
                "fake:n=1");
    }

    @Test
    void aStatisticIsFiniteAndDependsOnTheMatchingAlone() {
        assertFails(measuring(() -> columns -> 1.0 / columns[0]), "gave Infinity for the matching [0]");
        assertFails(measuring(() -> columns -> columns[0]++), "changed the array");
        assertFails(measuring(() -> columns -> columns[columns[0]]), "threw java.lang.ArrayIndexOutOfBounds");
        assertFails(
                measuring(() -> {
                    int[] sum = {0};
                    return columns -> sum[0] += 1 + columns[0];
                }),
                "does not repeat",
                ONE_BY_TWO);
    }

    @Test
    void aFormatRefusesInsteadOfThrowing() {
        assertFails(
                new Fakes.Format(name -> Fit.NONE, text -> Fakes.complete(Integer.parseInt(text))),
                "threw java.lang.NumberFormat",
                "blank.txt");
        assertFails(new Fakes.Format(name -> null, text -> Fakes.complete(1)), "returned null");
    }

    @Test
    void aFormatMayNotTakeOverCommonFiles() {
        assertFails(
                new Fakes.Format(name -> Fit.CERTAIN, text -> Fakes.complete(1)),
                "claims an input that belongs to the format table");
    }

    @Test
    void aFormatIsTriedOnItsSamplesCutShort(@TempDir Path folder) throws IOException {
        Path sample = Files.writeString(folder.resolve("three.size"), "size 3");
        Fakes.Format format = new Fakes.Format(name -> name.endsWith(".size") ? Fit.LIKELY : Fit.NONE, text -> {
            if (!text.startsWith("size")) {
                throw new InputException("no size");
            }
            return Fakes.complete(text.charAt(5) - '0');
        });
        assertThat(new ContractCheck(Bundled.CATALOG, List.of())
                        .of(PluginKind.FORMAT, Listed.alone(format))
                        .message())
                .contains("read no graph");
        assertThatThrownBy(() -> PluginContract.verify(format, sample))
                .hasMessageContainingAll("IndexOutOfBounds", "'three.size' (4 bytes)");
    }
}
