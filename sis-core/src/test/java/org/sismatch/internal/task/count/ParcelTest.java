package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.api.Margins;
import org.sismatch.internal.checkpoint.Fingerprint;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.PackedGraph;
import org.sismatch.request.Settings;
import org.sismatch.testing.Bundled;

class ParcelTest {
    private static final Runner ELSEWHERE = LongRuns.elsewhere(Bundled.CATALOG);

    @Test
    void aJobGivesTheSameBitsAfterItsJourney() {
        assertSameElsewhere(LongRuns.BLOCKS, LongRuns.SEEDED.withSamples(1000));
        assertSameElsewhere(
                LongRuns.FIBONACCI,
                LongRuns.RANDOM_ORDER
                        .withProposal("adaptive:rounds=3,samples=100")
                        .withSamples(2000));
        assertSameElsewhere(
                Bundled.family("grid:width=10,height=10"),
                LongRuns.SEEDED.withStates(8).withSamples(100));
        assertSameElsewhere(
                LongRuns.BLOCKS, LongRuns.SEEDED.withMethod("worm:steps=1e4").withSamples(10));
        assertSameElsewhere(LongRuns.dense(false), LongRuns.EXACT);
    }

    @Test
    void marginsTravelWithTheirBlock() {
        int[] sums = {3, 0, 2, 2, 1, 2};
        Graph allowed = Bundled.family("derangement:n=6");
        for (Margins.Kind kind : Margins.Kind.values()) {
            Margins free = Margins.of(kind, sums, sums);
            for (Margins margins : List.of(free, free.withAllowed(allowed))) {
                Settings settings = LongRuns.SEEDED
                        .withMethod(kind == Margins.Kind.BINARY ? "sis:by=rows" : "sis")
                        .withSamples(100)
                        .withThreads(1);
                LongRuns.assertSame(
                        CountTask.ofTables(Bundled.CATALOG, ELSEWHERE, margins, settings, warning -> {})
                                .finish(),
                        CountTask.ofTables(Bundled.CATALOG, Runner.THREADS, margins, settings, warning -> {})
                                .finish());
            }
        }
    }

    @Test
    void aGraphKeepsEveryDigitOfItsWeights() {
        BigInteger large = BigInteger.TEN.pow(30).add(BigInteger.ONE);
        Graph graph = Graph.builder(2, 3).add(0, 2, large).add(1, 0, 5.0).build();

        assertThat(LongRuns.copy(PackedGraph.of(Block.of(graph)))
                        .unpack()
                        .graph()
                        .wholeWeight(0))
                .isEqualTo(large);
        assertThat(Fingerprint.digest(PackedGraph.of(Block.of(graph)).unpack()))
                .isEqualTo(Fingerprint.digest(graph))
                .isNotEqualTo(Fingerprint.digest(Graph.builder(2, 3)
                        .add(0, 2, large.add(BigInteger.ONE))
                        .add(1, 0, 5.0)
                        .build()));
    }

    private static void assertSameElsewhere(Graph graph, Settings settings) {
        LongRuns.assertSame(
                LongRuns.start(graph, settings.withThreads(4), ELSEWHERE, warning -> {})
                        .finish(),
                LongRuns.count(graph, settings.withThreads(1)));
    }
}
