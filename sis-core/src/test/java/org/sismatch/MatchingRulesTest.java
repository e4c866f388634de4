package org.sismatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Weighting;
import org.sismatch.request.GraphSource;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Distribution;
import org.sismatch.result.Marginals;
import org.sismatch.result.Probability;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.RuledMatchings;

/** Every rule, and every combination of them with every kind of weight, against their definitions. */
class MatchingRulesTest {
    private static final Sis SIS = Bundled.SIS;
    private static final Settings SEEDED = Settings.defaults().withSeed(1).withThreads(1);
    private static final MatchingRules PAIRS = MatchingRules.PERFECT.withPairs();

    @TempDir
    Path folder;

    @Property(seed = "1", tries = 600)
    void countsProbabilitiesAndDrawsFollowTheRules(@ForAll long seed) {
        Graph graph = random(new SplittableRandom(seed));
        RuledMatchings all = new RuledMatchings(graph);
        Count count = SIS.count(graph, SEEDED);

        assertThat(count.exact()).isTrue();
        if (all.logWeights.isEmpty()) {
            assertThat(count.obstacle()).isPresent();
            return;
        }
        assertThat(count.lnEstimate()).isCloseTo(all.logTotal(), within(1e-8));
        if (graph.hasWholeWeights() || count.count().isPresent()) {
            assertThat(count.count()).contains(BigInteger.valueOf(Math.round(Math.exp(all.logTotal()))));
        }
        assertProbabilities(graph, all);
        SIS.sampleWeighted(graph, 5, SEEDED).deliver(draw -> {
            assertThat(all.logWeights)
                    .containsKey(Arrays.stream(draw.columns()).boxed().toList());
            assertThat(draw.logWeight()).isCloseTo(all.logTotal(), within(1e-8));
            return true;
        });
    }

    @Property(seed = "2", tries = 40)
    void expectationsFollowTheRules(@ForAll long seed) {
        Graph graph = random(new SplittableRandom(seed));
        RuledMatchings all = new RuledMatchings(graph);
        int miss = graph.rules().missColumn().isPresent() ? graph.columns() - 1 : -1;
        if (!all.logWeights.isEmpty()) {
            Distribution law =
                    SIS.expect(graph, "unmatched", SEEDED.withSamples(4000)).distribution();

            assertThat(law.mean())
                    .isCloseTo(
                            all.mean(columns -> Collections.frequency(columns, miss)),
                            within(4 * law.standardError() + 1e-9));
        }
    }

    @Test
    void aCountOfZeroNamesTuttesSet() {
        assertThat(SIS.count(read("hub,a\nhub,b\nhub,c", PAIRS)).obstacle().orElseThrow())
                .contains("without hub", "3 groups", "{a}");
        assertThat(SIS.count(read("a,b\nb,c", PAIRS)).obstacle().orElseThrow()).contains("3, is odd");
    }

    @Test
    void anAsymmetricTableIsRefusedWithItsCell() {
        Graph table = Graph.of(new double[][] {{0, 1, 0}, {1, 0, 2}, {0, 3, 0}}).withRules(PAIRS);

        assertThatThrownBy(() -> SIS.count(table))
                .hasMessageContaining("row 2, column 3 differs from that in row 3, column 2");
        assertThatThrownBy(() -> read("a,b,1\nb,a,2", PAIRS)).hasMessageContaining("two weights");
    }

    @Test
    void aTablesColumnsAreFoundByName() {
        Graph table = Graph.builder(4, 4)
                .add(0, 0)
                .add(1, 3)
                .add(2, 1)
                .add(3, 2)
                .rowNames(List.of("a", "b", "c", "d"))
                .columnNames(List.of("b", "d", "c", "a"))
                .build();

        SIS.sample(table.withRules(PAIRS), 1, SEEDED)
                .deliver(draw -> assertThat(draw.columns()).containsExactly(0, 3, 1, 2) != null);
        assertThat(SIS.count(table.withRules(PAIRS)).count()).contains(BigInteger.ONE);
    }

    @Test
    void aListOfExclusionsIsOverOneSet() {
        MatchingRules forbidden = MatchingRules.PERFECT.withForbidden();
        GraphSource couple = source("Ann Lee,Bob").withFormat("edges").withRules(forbidden);

        // Derangements of 3 and of 4 without one edge, and then permutations of 3 without three.
        assertThat(SIS.count(read("1,2\n3,3", forbidden)).count()).contains(BigInteger.ONE);
        assertThat(SIS.count(SIS.read(couple.withNames(source("name\nAnn Lee\nBob\nCy Young\nDi"))))
                        .count())
                .contains(BigInteger.valueOf(6));
        assertThat(SIS.count(read("a,b\nb,b\nc,a", forbidden.withSelfAllowed())).count())
                .contains(BigInteger.TWO);
        assertThatThrownBy(() -> SIS.read(source("Ann,Bo")
                        .withFormat("edges")
                        .withRules(forbidden)
                        .withNames(source("Ann\nBob"))))
                .hasMessageContaining("'Bo', who is not in --names");
    }

    @Test
    void aCheckpointKnowsItsRules() {
        Graph cycle = read("a,b\nb,c\nc,d\nd,a\na,c", PAIRS);
        Settings saving = SEEDED.withCheckpoint(folder.resolve("run.json"));

        assertThat(SIS.count(cycle, saving).count()).contains(BigInteger.TWO);
        assertThat(SIS.count(cycle, saving).count()).contains(BigInteger.TWO);
        assertThatThrownBy(() -> SIS.count(cycle.withRules(PAIRS.withOptional()), saving))
                .hasMessageContaining("another job");
    }

    private static void assertProbabilities(Graph given, RuledMatchings all) {
        Marginals marginals = SIS.marginals(given, SEEDED);
        Graph graph = marginals.allowed().orElse(given);
        for (int row = 0; row < graph.rows(); row++) {
            for (int column = -1; column < graph.columns(); column++) {
                int at = row;
                int taken = column;
                Optional<Probability> found = column < 0
                        ? marginals.unmatchedRow(row)
                        : Optional.of(marginals.probability(graph.edge(row, column)));
                found.ifPresent(chance -> assertThat(chance.value())
                        .isCloseTo(all.mean(columns -> columns.get(at) == taken ? 1 : 0), within(1e-8)));
            }
            assertThat(marginals.unmatchedRow(row).isPresent())
                    .isEqualTo(given.rules().isPartial()
                            && given.rules().missColumn().isEmpty());
        }
        IntStream.range(0, graph.columns())
                .forEach(column -> marginals
                        .unmatchedColumn(column)
                        .ifPresent(chance -> assertThat(chance.value())
                                .isCloseTo(all.mean(columns -> columns.contains(column) ? 0 : 1), within(1e-8))));
    }

    @Test
    void pairsNeedASymmetricTable() {
        Graph lopsided = Graph.builder(4, 4).add(0, 1).add(1, 0).add(2, 3).build();
        MatchingRules pairs = MatchingRules.PERFECT.withPairs();
        for (MatchingRules rules : List.of(pairs, pairs.withOptional(), pairs.withForbidden())) {
            assertThatThrownBy(() -> Bundled.SIS.count(lopsided.withRules(rules)))
                    .hasMessageContaining("symmetric table");
        }
    }

    /** A small graph under any rules, with any kind of weight. */
    static Graph random(RandomGenerator random) {
        MatchingRules rules = random.nextBoolean() ? PAIRS : MatchingRules.PERFECT;
        rules = random.nextInt(3) == 0 ? rules.withForbidden() : rules;
        rules = random.nextBoolean() && !rules.isPairs() ? rules.withSelfAllowed() : rules;
        rules = List.of(rules, rules, rules.withOptional(), rules.withMissColumn("missed"))
                .get(random.nextInt(4));
        int rows = random.nextInt(1, rules.isPairs() ? 9 : 6);
        int others = rules.isPairs() ? rows : random.nextInt(1, 6);
        int columns = others + (rules.missColumn().isPresent() ? 1 : 0);
        int kind = rules.isForbidden() ? 0 : random.nextInt(5);
        double density = random.nextDouble(0.2, 0.9);
        double[] potential = random.doubles(rows + columns, -1500, 1500).toArray();
        GraphBuilder builder = Graph.builder(rows, columns).weighting(kind >= 3 ? Weighting.LOG : Weighting.PLAIN);
        for (int row = 0; row < rows; row++) {
            for (int column = rules.isPairs() ? row : 0; column < columns; column++) {
                double far =
                        potential[row] + (column == others ? 0 : potential[rules.isPairs() ? column : rows + column]);
                double weight = new double[] {
                            1,
                            random.nextInt(1, 5),
                            random.nextDouble(0.1, 0.9),
                            random.nextGaussian(),
                            far + random.nextGaussian()
                        }
                        [kind];
                if (random.nextDouble() < density) {
                    builder.add(row, column, weight);
                    if (rules.isPairs() && column > row && column < others) {
                        builder.add(column, row, weight);
                    }
                }
            }
        }
        return builder.rowNames(
                        IntStream.range(0, rows).mapToObj(row -> "v" + row).toList())
                .columnNames(IntStream.range(0, columns)
                        .mapToObj(column -> column < others ? "v" + column : "missed")
                        .toList())
                .build()
                .withRules(rules);
    }

    private static Graph read(String edges, MatchingRules rules) {
        return SIS.read(source(edges).withFormat("edges:header=no").withRules(rules));
    }

    private static GraphSource source(String text) {
        return GraphSource.of(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }
}
