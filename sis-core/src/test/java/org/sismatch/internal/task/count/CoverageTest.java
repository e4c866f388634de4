package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.TestGraphs;

/** A small version of the coverage benchmark: good and bad samplers, many seeds. */
class CoverageTest {
    @Test
    @Tag("slow")
    void intervalsThatAreCalledReliableHoldTheTruth() {

        RandomGenerator random = new SplittableRandom(1);
        List<Graph> graphs = List.of(
                Bundled.family("fibonacci:n=30"),
                Bundled.family("fibonacci:n=60,t=2"),
                Bundled.family("aztec:n=6"),
                TestGraphs.of(10, 10, (row, column) -> true, () -> Math.exp(3 * random.nextGaussian())));
        Settings budget = Settings.defaults().withError(0.05).withSamples(1500).withThreads(1);
        int runs = 0;
        int reliable = 0;
        int held = 0;
        for (Graph graph : graphs) {
            double truth = LongRuns.count(graph, Settings.defaults()).lnEstimate();
            for (String proposal : List.of("uniform", "sinkhorn")) {
                for (int seed = 0; seed < 40; seed++) {
                    Count count =
                            LongRuns.count(graph, budget.withProposal(proposal).withSeed(runs++));
                    if (count.reliable()) {
                        reliable++;
                        held += count.lnInterval().contains(truth) ? 1 : 0;
                        assertThat(count.lnEstimate()).isCloseTo(truth, within(5 * count.relativeError()));
                    }
                }
            }
        }
        assertThat(reliable).isBetween(runs / 4, runs - runs / 5);
        assertThat((double) held / reliable).isGreaterThanOrEqualTo(0.92);
    }
}
