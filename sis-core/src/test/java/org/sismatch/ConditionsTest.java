package org.sismatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Weighting;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Distribution;
import org.sismatch.result.Draws;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.RuledMatchings;

/** Every question under conditions, by enumeration and by rejection, against brute force and formulas. */
class ConditionsTest {
    private static final Sis SIS = Bundled.SIS;
    private static final Settings SEEDED = Settings.defaults().withSeed(1).withThreads(1);
    private static final Settings ONE_CYCLE = SEEDED.withConditions(List.of("cycles=1"));

    @TempDir
    Path folder;

    @Property(seed = "1", tries = 150)
    void enumerationFollowsEveryRule(@ForAll long seed) {
        Case asked = Case.random(seed);
        Count count = SIS.count(asked.graph, asked.settings);
        assertThat(count.exact()).isTrue();
        List<List<Integer>> listed = new ArrayList<>();
        SIS.enumerateByWeight(asked.graph, asked.settings).deliver(matching -> listed.add(boxed(matching)));
        assertThat(listed).containsExactlyInAnyOrderElementsOf(asked.passing.logWeights.keySet());
        if (listed.isEmpty()) {
            assertThat(count.count()).contains(BigInteger.ZERO);
            assertThatThrownBy(() -> SIS.sample(asked.graph, 1, asked.settings)).isInstanceOf(InputException.class);
            return;
        }
        assertThat(count.lnEstimate()).isCloseTo(asked.passing.logTotal(), within(1e-8));
        assertAverages(asked, asked.settings);
        assertThat(SIS.sample(asked.graph, 5, asked.settings).deliver(draw -> listed.contains(boxed(draw))))
                .isEqualTo(5);
    }

    @Property(seed = "2", tries = 25)
    void rejectionFollowsEveryRule(@ForAll long seed) {
        Case asked = Case.random(seed);
        if (!asked.passing.logWeights.isEmpty()
                && asked.passing.logTotal() > new RuledMatchings(asked.graph).logTotal() - 3) {
            Settings sampled = asked.settings.withMethod(Method.SIS).withSamples(3000);
            Count count = SIS.count(asked.graph, sampled);
            assertThat(count.lnEstimate())
                    .isCloseTo(asked.passing.logTotal(), within(4 * count.relativeError() + 1e-8));
            assertAverages(asked, sampled);
        }
    }

    @Test
    void drawsFollowTheConditionalLaw() {
        Graph graph = Graph.of(new double[][] {{1, 3, 1}, {1, 1, 1}, {1, 1, 1}});
        // The two cycles through all three weigh 3 and 1.
        for (Settings settings : List.of(ONE_CYCLE, ONE_CYCLE.withOrder("fixed").withError(0.02))) {
            int[] heavy = {0};
            SIS.sample(graph, 1000, settings).deliver(draw -> {
                assertThat(boxed(draw)).isIn(List.of(1, 2, 0), List.of(2, 0, 1));
                heavy[0] += draw.columns()[0] == 1 ? 1 : 0;
                return true;
            });
            assertThat(heavy[0]).isBetween(690, 810);
        }
    }

    @Test
    void aCountByRejectionResumesAsIfNeverStopped() {
        Graph derangements = SIS.family("derangement:n=20");
        Settings saving = ONE_CYCLE.withCheckpoint(folder.resolve("run.json"));
        Count unbroken = SIS.count(derangements, ONE_CYCLE.withSamples(9000));
        double cycles = IntStream.range(1, 20).mapToDouble(Math::log).sum();
        assertThat(unbroken.reliable()).isTrue();
        assertThat(unbroken.lnEstimate()).isCloseTo(cycles, within(4 * unbroken.relativeError()));
        assertThat(SIS.count(derangements, saving.withSamples(5000)).samples()).isEqualTo(5000);
        assertThat(SIS.count(derangements, saving.withSamples(9000)).lnEstimate())
                .isEqualTo(unbroken.lnEstimate());
        for (List<String> other : List.of(List.of("cycles=2"), List.<String>of())) {
            assertThatThrownBy(() -> SIS.count(derangements, saving.withConditions(other)))
                    .hasMessageContaining("another job");
        }
    }

    @Test
    void anExactCountIsSaved() {
        Settings saving = ONE_CYCLE.withCheckpoint(folder.resolve("exact.json"));
        for (int run = 0; run < 2; run++) {
            assertThat(SIS.count(SIS.family("derangement:n=5"), saving).count()).contains(BigInteger.valueOf(24));
        }
    }

    @Test
    void aCheckpointIsNotTakenForOneWhoseNamesMeanOtherMatchings() {
        Function<List<String>, Graph> diagonal = columns -> Graph.builder(2, 2)
                .add(0, 0)
                .add(1, 1)
                .rowNames(List.of("a", "b"))
                .columnNames(columns)
                .build();
        Settings saving = ONE_CYCLE.withCheckpoint(folder.resolve("names.json"));
        assertThat(SIS.count(diagonal.apply(List.of("b", "a")), saving).count()).contains(BigInteger.ONE);
        assertThatThrownBy(() -> SIS.count(diagonal.apply(List.of("a", "b")), saving))
                .hasMessageContaining("another job");
    }

    @Test
    void aConditionThatNoDrawMeetsEndsWithABound() {
        Graph derangements = SIS.family("derangement:n=20");
        Settings never = SEEDED.withConditions(List.of("fixed-points>=1")).withSamples(1000);
        Count count = SIS.count(derangements, never);
        assertThat(count.exact() || count.reliable()).isFalse();
        assertThat(count.lnInterval().upper())
                .isCloseTo(SIS.count(derangements).lnEstimate() + Math.log(0.003), within(1e-9));
        assertThatThrownBy(() -> SIS.sample(derangements, 1, never)).hasMessageContaining("below 0.003");
        assertThatThrownBy(() -> SIS.marginals(derangements, never)).hasMessageContaining("none of 1,000 draws");
    }

    @Test
    void matchingsThatScalingDropsStillMeetACondition() {
        Graph costs = Graph.builder(2, 2)
                .weighting(Weighting.COST)
                .add(0, 0, 1.0)
                .add(1, 1, 1.0)
                .add(0, 1, 5e3)
                .add(1, 0, 5e3)
                .build();
        assertThat(SIS.count(costs, ONE_CYCLE).lnEstimate()).isCloseTo(-1e4, within(1e-9));
    }

    @Test
    void otherQuestionsAndMalformedConditionsAreRefused() {
        Graph graph = SIS.family("derangement:n=4");
        assertThatThrownBy(() -> SIS.analyze(graph, ONE_CYCLE)).hasMessageContaining("--where goes only with");
        assertThatThrownBy(() -> SIS.count(graph, ONE_CYCLE.withGuarantee(0.95)))
                .hasMessageContaining("--method exact");
        for (String typed : List.of("cycles", "cycles<2", "cycles!=1", "cycles=one", "=1", "cycles=1e999", "loops=1")) {
            assertThatThrownBy(() -> SIS.count(graph, SEEDED.withConditions(List.of(typed))))
                    .isInstanceOf(InputException.class);
        }
    }

    private static void assertAverages(Case asked, Settings settings) {
        Distribution law = SIS.expect(asked.graph, "fixed-points", settings).distribution();
        assertThat(law.mean())
                .isCloseTo(asked.passing.mean(asked::fixedPoints), within(4 * law.standardError() + 1e-8));
        Marginals marginals = SIS.marginals(asked.graph, settings);
        Graph allowed = marginals.allowed().orElse(asked.graph);
        for (int edge = allowed.firstEdge(0); edge < allowed.endEdge(0); edge++) {
            int column = allowed.column(edge);
            Probability found = marginals.probability(edge);
            assertThat(found.value())
                    .isCloseTo(
                            asked.passing.mean(columns -> columns.get(0) == column ? 1 : 0),
                            within(4 * found.standardError() + 1e-8));
        }
    }

    private static List<Integer> boxed(Draws.Draw draw) {
        return Arrays.stream(draw.columns()).boxed().toList();
    }

    /** A graph with two conditions, and the matchings that meet them. */
    private record Case(Graph graph, Settings settings, RuledMatchings passing) {
        static Case random(long seed) {
            RandomGenerator random = new SplittableRandom(seed);
            Graph graph = MatchingRulesTest.random(random);
            int most = random.nextInt(3);
            int least = random.nextInt(2);
            Settings settings = SEEDED.withConditions(List.of("fixed-points<=" + most, "unmatched >= " + least));
            Case asked = new Case(graph, settings, new RuledMatchings(graph.withNegligibleEdges()));
            asked.passing
                    .logWeights
                    .keySet()
                    .removeIf(columns ->
                            asked.fixedPoints(columns) > most || Collections.frequency(columns, asked.miss()) < least);
            return asked;
        }

        int miss() {
            return graph.rules().missColumn().isPresent() ? graph.columns() - 1 : -1;
        }

        double fixedPoints(List<Integer> columns) {
            return (double) IntStream.range(0, columns.size())
                    .filter(row -> columns.get(row) == row && row != miss())
                    .count();
        }
    }
}
