package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.internal.method.SignedOracle;
import org.sismatch.internal.method.guarantee.GammaBernoulli;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.request.Matrix;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.TestGraphs;

class GuaranteeTaskTest {
    private static final Settings PROVEN = LongRuns.SEEDED.withGuarantee(0.95).withThreads(1);
    private static final Settings REJECTION = PROVEN.withMethod(Method.REJECTION);

    /** The law of the error is known exactly, so too few failures would show a wrong constant as well as too many. */
    @Test
    @Tag("slow")
    void oneRunInFiveFailsAtEightyPercent() {
        Random random = new Random(1);
        int failures = 0;
        for (int trial = 0; trial < 20; trial++) {
            Graph graph = TestGraphs.of(
                    6, 6 + trial % 3, (row, column) -> row.equals(column) || random.nextBoolean(), random::nextDouble);
            double truth = bruteForce(graph);
            Settings loose = REJECTION.withGuarantee(0.8).withError(0.3);
            failures += (int) LongStream.range(50L * trial, 50L * (trial + 1))
                    .mapToObj(seed -> count(graph, loose.withSeed(seed)))
                    .filter(count ->
                            !count.guarantee().orElseThrow().lnInterval().contains(Math.log(truth)))
                    .count();
        }
        assertThat(failures).isBetween(155, 240);
    }

    @Test
    void theSeedGivesOneEstimateOnAnyThreads() {
        Graph graph = TestGraphs.band(12, 3, 4);
        Count count = count(graph, REJECTION.withError(0.02));

        assertThat(count.guaranteed()).isTrue();
        assertThat(count.exact()).isFalse();
        assertThat(count.lnEstimate()).isCloseTo(Math.log(bruteForce(graph)), within(0.03));
        assertThat(count.effectiveSamples()).isEqualTo((double) new GammaBernoulli(1).acceptances(0.02, 0.95));
        assertThat(count(graph, REJECTION.withError(0.02).withThreads(3)).lnEstimate())
                .isEqualTo(count.lnEstimate());
    }

    @Test
    void blocksAreSampledApartBesideExactOnes() {
        Count count = count(LongRuns.BLOCKS, PROVEN.withError(0.1));

        assertThat(count.guarantee().orElseThrow().lnInterval().contains(LongRuns.LN_BLOCKS))
                .isTrue();
        assertThat(count.effectiveSamples()).isEqualTo((double) new GammaBernoulli(2).acceptances(0.1, 0.95));
        assertThat(count.parts()).extracting(Count.Part::method).contains(Method.REJECTION, Method.EXACT);
    }

    @Test
    void anExactAnswerIsGuaranteed() {
        Count count = count(LongRuns.FIBONACCI, PROVEN);
        assertThat(count.count().orElseThrow()).isEqualTo(165_580_141);
        assertThat(count.guaranteed()).isTrue();
        assertThat(count(Graph.of(new double[0][]), REJECTION).lnEstimate()).isZero();
    }

    @Test
    void aRunThatIsCutShortIsNotGuaranteed() {
        AtomicBoolean sampling = new AtomicBoolean();
        Count count = count(
                TestGraphs.band(12, 3, 4),
                REJECTION
                        .withError(1e-4)
                        .withTime(Duration.ofDays(1))
                        .withProgress(progress -> sampling.set(progress.samples() > 100))
                        .withCancellation(sampling::get));

        assertThat(count.samples()).isPositive();
        assertThat(count.guaranteed()).isFalse();
        assertThat(count.interrupted()).isTrue();
        assertThat(count.warnings()).singleElement().asString().contains("not guaranteed");
    }

    @Test
    void whatCannotBeProvenIsRefused() {
        assertThatThrownBy(() -> count(LongRuns.BLOCKS, PROVEN.withError(1e-5)))
                .isInstanceOf(InputException.class)
                .hasMessageMatching(".* is predicted to take .* days, .* could guarantee --error 0\\.\\d+%.*");
        assertThatThrownBy(() -> count(LongRuns.BLOCKS, PROVEN.withOrder("fixed")))
                .hasMessageContaining("proves no error");
        assertThatThrownBy(() -> count(LongRuns.BLOCKS, PROVEN.withCheckpoint(Path.of("unused.json"))))
                .hasMessageContaining("--checkpoint");
        assertThatThrownBy(() -> count(LongRuns.FIBONACCI, REJECTION.withSamples(5)))
                .hasMessageContaining("--samples");
    }

    private static double bruteForce(Graph graph) {
        List<Matrix.Entry> entries = new ArrayList<>();
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                entries.add(new Matrix.Entry(row, graph.column(edge), graph.weight(edge), 0));
            }
        }
        return SignedOracle.permanent(new Matrix(graph.rows(), graph.columns(), entries))
                .real()
                .doubleValue();
    }

    private static Count count(Graph graph, Settings settings) {
        return new GuaranteeTask(Bundled.CATALOG, Runner.THREADS, graph, settings, warning -> {})
                .start()
                .finish();
    }
}
