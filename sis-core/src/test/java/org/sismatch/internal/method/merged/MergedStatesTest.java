package org.sismatch.internal.method.merged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.internal.method.frontier.FrontierOrder;
import org.sismatch.internal.method.frontier.SampleGraphs;
import org.sismatch.internal.problem.scaling.MessageScaling;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Stopped;
import org.sismatch.testing.BruteForce;
import org.sismatch.testing.TestGraphs;

class MergedStatesTest {
    private static final Control CONTROL = Control.unlimited(1);

    @Property(seed = "1", tries = 120)
    void isExactWhenNeverThinned(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double decades = random.nextBoolean() ? 300 : 1;
        Graph graph = SampleGraphs.reduced(8, () -> Math.pow(10, random.nextDouble(-decades, decades)), random);
        Replicates worker = merged(graph, random.nextBoolean() ? 0 : 0.98, 2000).newWorker(CONTROL);
        assertThat(worker.draw(random)).isCloseTo(BruteForce.logPermanent(graph), within(1e-8));
        assertThat(worker.wasExact()).isTrue();
    }

    @Property(seed = "2", tries = 25)
    void isUnbiasedWithVeryFewStates(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = SampleGraphs.reduced(9, () -> Math.exp(random.nextGaussian()), random);
        assertUnbiased(merged(graph, 0.5, 1 + random.nextInt(4)), BruteForce.logPermanent(graph), 4000, 0.05);
    }

    @Test
    void agreesWithTheFormulasForLattices() {
        assertUnbiased(merged(SampleGraphs.grid(20, 20), 0.98, 100), SampleGraphs.logGridCount(20, 20), 100, 0.03);
        assertUnbiased(merged(SampleGraphs.aztec(12), 0.98, 100), 78 * Math.log(2), 100, 0.03);
    }

    @Test
    void pairTermsTameALatticeWhoseFrontierTakesTwoWords() {
        Replicates worker = merged(SampleGraphs.grid(66, 66), 0.98, 500).newWorker(CONTROL);
        assertThat(worker.draw(new SplittableRandom(1))).isCloseTo(SampleGraphs.logGridCount(66, 66), within(1.5));
    }

    @Test
    void comparesWideStatesInFull() {
        // A path of 70 rows leaves any one column to a full row, which is settled first and so opens them all.
        int n = 70;
        Graph graph = TestGraphs.of(
                n + 1, n + 1, (row, column) -> row == n || column.equals(row) || column == row + 1, () -> 1);
        int[] lastRowFirst =
                IntStream.rangeClosed(0, n).map(step -> (step + n) % (n + 1)).toArray();
        Replicates worker = MergedStates.of(graph, lastRowFirst, new MessageScaling(graph, 0, CONTROL), 3000)
                .newWorker(CONTROL);
        assertThat(worker.draw(new SplittableRandom(1))).isCloseTo(Math.log(n + 1), within(1e-9));
        assertThat(worker.wasExact()).isTrue();
    }

    @Test
    void keepsAStateThatFallsFarBehindAndWinsLater() {
        // A ring has two matchings, and scaling cannot even out a lead that builds up so slowly.
        int n = 4000;
        GraphBuilder builder = Graph.builder(n, n);
        for (int row = 0; row < n; row++) {
            builder.add(row, row, row < n / 2 ? 14 : 1).add(row, (row + 1) % n, row < n / 2 ? 1 : 15);
        }
        Replicates worker = merged(builder.build(), 0, 10).withMatchings().newWorker(CONTROL);
        assertThat(worker.draw(new SplittableRandom(1))).isCloseTo(n * Math.log(15) / 2, within(1e-8));
        assertThat(worker.columns()).startsWith(1, 2, 3);
    }

    @Test
    void countsDenseSquareAndWideGraphs() {
        for (int columns : new int[] {70, 150}) {
            double log = IntStream.range(0, 70)
                    .mapToDouble(row -> Math.log(columns - row))
                    .sum();
            Graph graph = TestGraphs.of(70, columns, (row, column) -> true, () -> 1);
            assertUnbiased(merged(graph, 0, 10), log, 20, 0.05);
        }
    }

    @Property(seed = "3", tries = 20)
    void weighsItsMatchingsProperly(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = SampleGraphs.reduced(4, () -> random.nextDouble(1, 3), random);
        Replicates worker =
                merged(graph, 0.5, 1 + random.nextInt(4)).withMatchings().newWorker(CONTROL);
        int draws = 20_000;
        Map<String, double[]> moments = new HashMap<>();
        for (int draw = 0; draw < draws; draw++) {
            double weight = Math.exp(worker.draw(random));
            if (weight > 0) {
                double[] sums = moments.computeIfAbsent(Arrays.toString(worker.columns()), key -> new double[2]);
                sums[0] += weight;
                sums[1] += weight * weight;
            }
        }
        for (int[] matching : BruteForce.matchings(graph)) {
            double[] sums = Objects.requireNonNull(moments.remove(Arrays.toString(matching)));
            assertThat(sums[0]).isCloseTo(draws * BruteForce.weight(graph, matching), within(5 * Math.sqrt(sums[1])));
        }
        assertThat(moments).isEmpty();
    }

    @Test
    void aDrawDependsOnItsRandomStreamAlone() {
        MergedStates merged = merged(SampleGraphs.grid(12, 12), 0.98, 20).withMatchings();
        Replicates used = merged.newWorker(CONTROL);
        used.draw(new SplittableRandom(1));
        long before = used.work();
        Replicates fresh = merged.newWorker(CONTROL);
        assertThat(used.draw(new SplittableRandom(2))).isEqualTo(fresh.draw(new SplittableRandom(2)));
        assertThat(used.columns()).isEqualTo(fresh.columns());
        assertThat(used.work() - before).isEqualTo(fresh.work());
        assertThat(used.wasExact()).isFalse();
    }

    @Test
    void sizesItselfToTheHeap() {
        MergedStates merged = merged(SampleGraphs.grid(12, 12), 0.98, Integer.MAX_VALUE);

        assertThat(merged.mostStates(1000)).isLessThan(merged.mostStates(1));
        assertThat(merged.withMatchings().mostStates(1000)).isLessThan(merged.mostStates(1000));
        assertThatThrownBy(() -> merged.withStates(0)).isInstanceOf(InputException.class);
    }

    @Test
    void stopsInsideALongReplicate() {
        Replicates worker = merged(SampleGraphs.grid(20, 20), 0.98, 2000).newWorker(CONTROL.orWhen(() -> true));
        assertThatThrownBy(() -> worker.draw(new SplittableRandom(1))).isInstanceOf(Stopped.class);
    }

    private static void assertUnbiased(MergedStates merged, double logTruth, int replicates, double mostError) {
        Replicates worker = merged.newWorker(CONTROL);
        SplittableRandom random = new SplittableRandom(7);
        double sum = 0;
        double squares = 0;
        for (int replicate = 0; replicate < replicates; replicate++) {
            double deviation = Math.expm1(worker.draw(random) - logTruth);
            sum += deviation;
            squares += deviation * deviation;
        }
        double mean = sum / replicates;
        double error = Math.sqrt(Math.max(0, squares / replicates - mean * mean) / (replicates - 1));
        assertThat(error).isLessThan(mostError);
        assertThat(mean).isCloseTo(0, within(4 * error + 1e-9));
    }

    private static MergedStates merged(Graph graph, double c, int states) {
        return MergedStates.of(
                graph, FrontierOrder.of(graph, Control.unlimited(1)), new MessageScaling(graph, c, CONTROL), states);
    }
}
