package org.sismatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.request.GraphSource;
import org.sismatch.request.Observation;
import org.sismatch.request.Settings;
import org.sismatch.result.Analysis;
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
