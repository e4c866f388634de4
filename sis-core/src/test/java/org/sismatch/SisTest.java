package org.sismatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.Parameter;
import org.sismatch.request.GraphSource;
import org.sismatch.request.Observation;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.result.Analysis;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;
import org.sismatch.result.Parsed;
import org.sismatch.result.PluginInfo;
import org.sismatch.result.Result;
import org.sismatch.testing.Bundled;

/** Each method of the facade, on a matrix whose two matchings weigh 4 and 6. */
class SisTest {
    private static final Graph GRAPH = Graph.of(new double[][] {{1, 2}, {3, 4}});
    private static final Settings SEEDED = Settings.defaults().withSeed(1);

    @Test
    void countsMatricesFamiliesAndFiles(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "1,2,0\n3,4,0\n0,0,2\n");
        try (Sis sis = Sis.load()) {
            assertThat(sis.count(GRAPH)).hasToString("10");
            assertThat(sis.count(sis.family("menage:n=8"))).hasToString("4738");
            assertThat(sis.count(sis.read(file))).hasToString("20");
            assertThat(sis.count(
                            sis.read(GraphSource.of(file).withFormat("table").asPattern())))
                    .hasToString("2");
        }
    }

    @Test
    void resultsReadWellAndACellWithoutAnEdgeHasNoChance() {
        Graph triangle = Graph.of(new double[][] {{1, 1}, {0, 1}});

        assertThat(Bundled.SIS
                        .marginals(triangle, SEEDED)
                        .probability(triangle.edge(1, 0))
                        .value())
                .isZero();
        assertThat(Bundled.SIS.sample(GRAPH, 3, SEEDED)).hasToString("3 exact draws");
    }

    @Test
    void readsAStreamAndTellsWhatItAssumed() {
        byte[] table = "Shifts in May\n\n,a,b\nx,1,-2\ny,3,4\n".getBytes(StandardCharsets.UTF_8);
        List<String> notes = new ArrayList<>();

        Graph graph = Bundled.SIS.read(
                GraphSource.of(new ByteArrayInputStream(table)).asPattern().withNotes(notes::add));

        assertThat(Bundled.SIS.count(graph)).hasToString("2");
        assertThat(notes).anyMatch(note -> note.contains("title"));
        assertThatThrownBy(() -> Bundled.SIS.read(GraphSource.of(new ByteArrayInputStream(table))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("negative");
    }

    @Test
    void tellsWhichFormatReadAStream() {
        byte[] market =
                "%%MatrixMarket matrix coordinate pattern general\n1 1 1\n1 1\n".getBytes(StandardCharsets.UTF_8);

        Parsed<Graph> parsed = Bundled.SIS.parse(GraphSource.of(new ByteArrayInputStream(market)));

        assertThat(parsed.format()).isEqualTo("matrix-market");
        assertThat(parsed.value().edges()).isOne();
    }

    @Test
    void listsPluginsByKindAndKnowsAFamilysFormula() {
        assertThat(Bundled.SIS.plugins()).containsKeys("families", "orderings", "proposals", "statistics", "formats");
        assertThat(Bundled.SIS.plugins("ordering")).containsOnlyKeys("orderings");
        assertThat(Bundled.SIS.plugins("families").get("families"))
                .filteredOn(family -> family.spec().equals("fibonacci"))
                .flatMap(PluginInfo::parameters)
                .extracting(Parameter::name)
                .containsExactly("n", "t");
        assertThatThrownBy(() -> Bundled.SIS.plugins("famlies")).hasMessageContaining("did you mean 'families'");
        assertThat(Bundled.SIS.knownCount("menage:n=8")).contains(BigInteger.valueOf(4738));
        assertThat(Bundled.SIS.knownCount("random:n=8,p=0.5")).isEmpty();
    }

    @Test
    void aFamilysGraphThatTheCallerHoldsIsNotBuiltAgain() {
        try (Sis sis = Sis.load()) {
            Graph held = sis.family("fibonacci:n=5");
            assertThat(sis.analyze("fibonacci:n=5", SEEDED).exact()).isTrue();
            assertThat(sis.family("fibonacci:n=5")).isSameAs(held);
            assertThat(sis.family("fibonacci:n=5,t=2").edges()).isNotEqualTo(held.edges());
        }
    }

    @Test
    void comparesEachOrderingWithEachProposal() {
        Samplers samplers = Samplers.defaults()
                .withOrders(List.of("fixed", "random"))
                .withProposals(List.of("uniform", "sinkhorn"));

        Comparison comparison = Bundled.SIS.compare(GRAPH, samplers, SEEDED.withSamples(2000));

        assertThat(comparison.ranking())
                .allSatisfy(entry -> assertThat(entry.count().lnEstimate()).isCloseTo(Math.log(10), within(0.05)))
                .map(entry ->
                        entry.order().orElseThrow() + " " + entry.proposal().orElseThrow())
                .containsExactlyInAnyOrder("fixed uniform", "fixed sinkhorn", "random uniform", "random sinkhorn");
    }

    @Test
    void everyUnreliableResultListsItsFailedDiagnosticsAndOneWarningQuotesThem() {
        Graph graph = Bundled.SIS.family("random:n=60,p=0.4,seed=1");
        Settings few = SEEDED.withOrder("fixed").withSamples(20);
        List<Result> results = List.of(
                Bundled.SIS.count(graph, few),
                Bundled.SIS.marginals(graph, few),
                Bundled.SIS.expect(graph, "cycles", few),
                Bundled.SIS.analyze(graph, few));

        assertThat(results).allSatisfy(result -> {
            assertThat(result.reliable()).isFalse();
            assertThat(result.failedDiagnostics()).isNotEmpty();
            assertThat(result.warnings())
                    .filteredOn(warning -> result.failedDiagnostics().stream().allMatch(warning::contains))
                    .hasSize(1);
        });
        assertThat(Bundled.SIS.count(GRAPH, few.withSamples(2000)).failedDiagnostics())
                .isEmpty();
    }

    @Test
    void aGracePeriodLeavesAStuckRunBehindAndKeepsTheInterruptStatus() {
        AtomicBoolean released = new AtomicBoolean();
        Thread caller = Thread.currentThread();
        Settings stuck = SEEDED.withOrder("fixed")
                .withGracePeriod(Duration.ZERO)
                .withProgress(progress -> {
                    caller.interrupt();
                    while (!released.get()) {
                        Thread.onSpinWait();
                    }
                });
        try {
            Count count = Bundled.SIS.count(GRAPH, stuck);

            assertThat(Thread.interrupted()).isTrue();
            assertThat(count.interrupted()).isTrue();
        } finally {
            released.set(true);
        }
    }

    @Test
    void streamsDrawsOfATallGraphWithoutHoldingABatchOfThem() {
        int rows = 2_000_000;
        Graph tall = Graph.builder(rows, 1).add(0, 0).add(rows - 1, 0).build();
        try (Sis sis = Sis.load()) {
            long delivered = sis.sample(tall, 100_000, SEEDED).deliver(draw -> {
                assertThat(draw.columns().length).isEqualTo(rows);
                assertThat(List.of(draw.columns()[0], draw.columns()[rows - 1])).containsExactlyInAnyOrder(0, -1);
                return false;
            });
            assertThat(delivered).isEqualTo(1);
        }
    }

    @Test
    void answersQuestionsAboutRandomMatchings() {
        try (Sis sis = Sis.load()) {
            assertThat(sis.marginals(GRAPH, SEEDED)
                            .probability(GRAPH.edge(0, 1))
                            .value())
                    .isCloseTo(0.6, within(1e-12));
            assertThat(sis.expect(GRAPH, "fixed-points", SEEDED).distribution().mean())
                    .isCloseTo(0.8, within(1e-12));
            assertThat(sis.expect(GRAPH, "fixed-points", 2, SEEDED)
                            .pGreater()
                            .orElseThrow()
                            .value())
                    .isCloseTo(0.4, within(1e-12));
            List<Integer> firstColumns = new ArrayList<>();
            sis.sample(GRAPH, 2000, SEEDED).deliver(draw -> firstColumns.add(draw.columns()[0]));
            assertThat(Collections.frequency(firstColumns, 1)).isBetween(1100, 1300);
            List<Long> weights = new ArrayList<>();
            sis.sampleWeighted(GRAPH, 50, SEEDED.withOrder("fixed"))
                    .deliver(draw -> weights.add(Math.round(Math.exp(draw.logWeight()))));
            assertThat(weights).containsOnly(8L, 12L);
        }
    }

    @Test
    void analysesASampler() {
        try (Sis sis = Sis.load()) {
            Analysis analysis = sis.analyze("fibonacci:n=10", SEEDED.withOrder("fixed"));
            assertThat(analysis.value(Analysis.Quantity.MEAN_LOG_T)).isCloseTo(4.672902341, within(1e-8));
            assertThat(sis.analyze(sis.family("fibonacci:n=10"), SEEDED).value(Analysis.Quantity.MEAN_LOG_T))
                    .isCloseTo(4.672902341, within(1e-8));
        }
    }

    @Test
    void testsTruncatedData() {
        List<Observation> rising = IntStream.range(0, 4)
                .mapToObj(row -> new Observation(row, 0, 9, row, true))
                .toList();
        try (Sis sis = Sis.load()) {
            assertThat(sis.independence(rising, SEEDED).pGreater().value()).isCloseTo(1.0 / 24, within(1e-12));
        }
    }
}
