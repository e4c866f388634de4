package org.sismatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.request.Settings;
import org.sismatch.result.Expectation;
import org.sismatch.result.Matchings;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.RuledMatchings;

/** Lists of matchings, plain and by weight, under every rule, against brute force. */
class EnumerationTest {
    private static final Sis SIS = Bundled.SIS;
    private static final Settings SEEDED = Settings.defaults().withSeed(1).withThreads(1);
    private static final MatchingRules PAIRS = MatchingRules.PERFECT.withPairs();

    @Property(seed = "1", tries = 300)
    void everyRuleListsEachMatchingOnce(@ForAll long seed) {
        Graph graph = MatchingRulesTest.random(new SplittableRandom(seed));
        RuledMatchings all = new RuledMatchings(graph);
        Matchings matchings = SIS.enumerate(graph, SEEDED);
        assertThat(matchings.count().count()).contains(BigInteger.valueOf(all.logWeights.size()));
        assertLists(matchings, all);
        assertRanks(graph, all);
    }

    /** Costs that no potentials bring together, some of which stand for no edge, with ties and with nested blossoms. */
    @Property(seed = "2", tries = 60)
    void ranksWeightsOfAnyRange(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        boolean pairs = random.nextBoolean();
        int rows = pairs ? 2 * random.nextInt(3, 6) : random.nextInt(3, 6);
        int columns = pairs ? rows : random.nextInt(3, 7);
        double spread = new double[] {3, 50, 1e4}[random.nextInt(3)];
        GraphBuilder builder = Graph.builder(rows, columns).weighting(Weighting.COST);
        for (int row = 0; row < rows; row++) {
            for (int column = pairs ? row + 1 : 0; column < columns; column++) {
                double cost = random.nextInt(12) == 0 ? 1e7 : Math.floor(random.nextDouble(spread));
                if (random.nextDouble() < 0.6) {
                    builder.add(row, column, cost);
                    if (pairs) {
                        builder.add(column, row, cost);
                    }
                }
            }
        }
        MatchingRules rules = pairs ? PAIRS : MatchingRules.PERFECT;
        Graph graph = builder.build().withRules(rows < 8 && random.nextBoolean() ? rules.withOptional() : rules);
        RuledMatchings all = new RuledMatchings(graph.withNegligibleEdges());
        assertLists(SIS.enumerate(graph, SEEDED), all);
        assertRanks(graph, all);
    }

    /** A strip of triangles whose costs rise, so that the blossoms nest as deeply as it is long. */
    @Test
    void theCheapestPairingOfALongStripNeedsNoStack() {
        int vertices = 20_000;
        GraphBuilder strip = Graph.builder(vertices, vertices).weighting(Weighting.COST);
        for (int high = 1; high < vertices; high++) {
            for (int low = Math.max(0, high - 2); low < high; low++) {
                double cost = high == vertices - 1 ? 500 : high / 1024.0;
                strip.add(low, high, cost).add(high, low, cost);
            }
        }
        // Each pair costs what its higher end does, and the k-th lowest of those ends is at least 2k - 1.
        double least = 500 + Math.pow(vertices / 2.0 - 1, 2) / 1024;
        List<Double> first = new ArrayList<>();
        SIS.enumerateByWeight(strip.build().withRules(PAIRS), SEEDED)
                .deliver(matching -> !first.add(matching.logWeight()));
        assertThat(first).containsExactly(-least);
    }

    @Test
    void exclusionsThatStayImplicitAreListed() {
        int people = 1500;
        GraphBuilder neighbours = Graph.builder(people, people);
        for (int person = 0; person < people; person++) {
            for (int step : new int[] {0, 1, 2, people - 1, people - 2}) {
                neighbours.add(person, (person + step) % people);
            }
        }
        Graph excluded = neighbours.build();
        for (MatchingRules rules : List.of(MatchingRules.PERFECT, PAIRS)) {
            Set<List<Integer>> seen = new HashSet<>();
            boolean complete = SIS.enumerate(excluded.withRules(rules.withForbidden()), SEEDED)
                    .deliver(matching -> {
                        int[] columns = matching.columns();
                        assertThat(Arrays.stream(columns).distinct().count()).isEqualTo(people);
                        assertThat(IntStream.range(0, people)
                                        .allMatch(row -> excluded.edge(row, columns[row]) < 0
                                                && (!rules.isPairs() || columns[columns[row]] == row)))
                                .isTrue();
                        return seen.add(Arrays.stream(columns).boxed().toList()) && seen.size() < 50;
                    });
            assertThat(complete).isFalse();
            assertThat(seen).hasSize(50);
        }
    }

    @Test
    void anExpectationIsExactOnASmallGeneralGraph() {
        Graph complete = SIS.family("derangement:n=4").withRules(PAIRS.withOptional());
        Expectation unmatched = SIS.expect(complete, "unmatched", SEEDED);
        assertThat(unmatched.exact()).isTrue();
        // K4 has one matching without an edge, six with one and three with two.
        assertThat(unmatched.distribution().mean()).isCloseTo((4 + 6 * 2) / 10.0, within(1e-12));
    }

    private static void assertRanks(Graph graph, RuledMatchings all) {
        List<Double> logWeights = assertLists(SIS.enumerateByWeight(graph, SEEDED), all);
        for (int rank = 1; rank < logWeights.size(); rank++) {
            assertThat(logWeights.get(rank)).isLessThanOrEqualTo(logWeights.get(rank - 1) + 1e-6);
        }
    }

    private static List<Double> assertLists(Matchings matchings, RuledMatchings all) {
        Map<List<Integer>, Double> left = new HashMap<>(all.logWeights);
        List<Double> logWeights = new ArrayList<>();
        boolean complete = matchings.deliver(matching -> {
            assertThat(left.remove(Arrays.stream(matching.columns()).boxed().toList()))
                    .isCloseTo(matching.logWeight(), within(1e-6));
            return logWeights.add(matching.logWeight());
        });
        assertThat(complete).isTrue();
        assertThat(left).isEmpty();
        return logWeights;
    }
}
