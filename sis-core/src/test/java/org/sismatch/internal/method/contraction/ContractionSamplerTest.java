package org.sismatch.internal.method.contraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Reductions;
import org.sismatch.internal.run.Control;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.testing.BlockOracle;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.PairGraphs;
import org.sismatch.testing.TestGraphs;

class ContractionSamplerTest {
    private static final Control CONTROL = Control.unlimited(1);
    private static final Tuning PLAIN = new Tuning(0.98, 0.05, 0, 0);

    /** Square, wide and one-sided graphs, with equal, mild and extreme weights. */
    static Stream<Block> blocks() {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.of(0, 1, 60).flatMap(spread -> {
            DoubleSupplier weights = () -> Math.exp(spread * random.nextGaussian());
            DoubleSupplier mild = () -> Math.exp(Math.min(spread, 2) * random.nextGaussian());
            return Stream.of(
                    bipartite(TestGraphs.matchable(7, 7, 0.7, weights, random)),
                    bipartite(TestGraphs.matchable(10, 10, 0.3, weights, random)),
                    bipartite(TestGraphs.matchable(4, 8, 0.7, weights, random)),
                    bipartite(TestGraphs.matchable(7, 9, 0.4, weights, random)),
                    PairGraphs.matchable(10, 0.7, 0, mild, random),
                    PairGraphs.matchable(14, 0.25, 0, mild, random),
                    PairGraphs.matchable(9, 0.5, 0.5, mild, random),
                    PairGraphs.matchable(8, 0.6, 1, mild, random));
        });
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void weighsEachEdgeOfItsMatchingsRightly(Block block) {
        new BlockOracle(block).assertUnbiased(new ContractionSampler(block, PLAIN, true, CONTROL), 1500);
    }

    @ParameterizedTest
    @MethodSource("blocks")
    void countsWithoutBiasWhenItSplitsAndSumsATail(Block block) {
        double truth = new BlockOracle(block).log();
        for (Tuning tuning : new Tuning[] {PLAIN, new Tuning(0, 1, 2, 0), new Tuning(1, 0.01, 1, 3)}) {
            assertUnbiased(weights(block, tuning, 1000), truth);
        }
    }

    @Test
    void aTailOfAllRowsIsThePermanent() {
        SplittableRandom random = new SplittableRandom(2);
        Block block = bipartite(TestGraphs.random(7, 7, 1, () -> Math.exp(5 * random.nextGaussian()), random));
        assertThat(weights(block, new Tuning(0.98, 0.05, 0, 7), 1).logMean())
                .isCloseTo(new BlockOracle(block).log(), within(1e-9));
    }

    /** A hub is joined to every second vertex of a path, and each spoke leaves the path one matching. */
    @Test
    void contractsAHubOfAnyDegreeExactly() {
        int spokes = 20_000;
        GraphBuilder fan = Graph.builder(spokes, spokes);
        for (int column = 0; column < spokes; column++) {
            fan.add(0, column);
            if (column > 0) {
                fan.add(column, column - 1).add(column, column);
            }
        }
        assertThat(new ContractionSampler(bipartite(fan.build()), PLAIN, false, CONTROL)
                        .exactLog(CONTROL)
                        .orElseThrow())
                .isCloseTo(Math.log(spokes), within(1e-6));
    }

    @Test
    void keepsWeightsInRangeAlongALongBand() {
        Block block = bipartite(TestGraphs.band(5000, 1, 1));
        double fibonacci = 5001 * Math.log((1 + Math.sqrt(5)) / 2) - Math.log(5) / 2;
        assertThat(new ContractionSampler(block, PLAIN, false, CONTROL)
                        .exactLog(CONTROL)
                        .orElseThrow())
                .isCloseTo(fibonacci, within(1e-7));
    }

    /** One option for each vertex gives a relative variance of about 1 here, and Sinkhorn's odds far more. */
    @Test
    void hasLittleVarianceOnACubicGraph() {
        Block block = bipartite(Bundled.family("regular:n=200,degree=3,seed=1"));
        assertThat(weights(block, Tuning.of(block.undirected()), 300).relativeVariance())
                .isLessThan(0.15);
    }

    @Test
    void givesOneResultOnAnyThreadsAndRepeatsFromItsFlags() {
        Graph graph = Bundled.family("regular:n=60,degree=4,seed=1");
        Settings settings = Settings.defaults().withSeed(1).withSamples(400);
        Count first =
                Bundled.SIS.count(graph, settings.withMethod(Method.CONTRACTION).withThreads(1));
        Count again = Bundled.SIS.count(
                graph,
                settings.withMethod("contraction:splits=0,tail=8,tolerance=0.08")
                        .withScaling(0.96)
                        .withThreads(3));
        assertThat(again.lnEstimate()).isEqualTo(first.lnEstimate());
    }

    @Test
    void refusesAParameterOutOfRange() {
        Settings settings = Settings.defaults().withMethod("contraction:tail=17");
        assertThatThrownBy(() -> Bundled.SIS.count(Bundled.family("menage:n=9"), settings))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("tail", "0 to 16");
    }

    @ParameterizedTest
    @EnumSource(names = {"CONTRACTION", "SIS"})
    void declinesWhereParityNeedsLightEdges(Method method) {
        assertThatThrownBy(() -> Bundled.SIS.count(
                        bridgedTriangles(1e-4), Settings.defaults().withMethod(method)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("odd set");
    }

    /** Two triangles, of which one vertex each must cross by one of three light bridges. */
    private static Graph bridgedTriangles(double bridge) {
        double[][] weights = new double[6][6];
        for (int vertex = 0; vertex < 6; vertex++) {
            weights[vertex][(vertex + 2) % 6] = 1;
            weights[vertex][(vertex + 4) % 6] = 1;
            weights[vertex][(vertex + 3) % 6] = bridge;
        }
        return Graph.of(weights).withRules(MatchingRules.PERFECT.withPairs());
    }

    private static void assertUnbiased(Tally tally, double truth) {
        double error = Math.sqrt(tally.relativeVariance() / (double) tally.samples());
        assertThat(tally.logMean()).isCloseTo(truth, within(5 * error + 2.0 / (double) tally.samples()));
    }

    private static Tally weights(Block block, Tuning tuning, int samples) {
        Sampler.Worker worker = new ContractionSampler(block, tuning, false, CONTROL).newWorker(CONTROL);
        double[] logWeights = new double[samples];
        worker.drawWeights(new SplittableRandom(3), logWeights, samples);
        return Tally.of(logWeights, samples);
    }

    private static Block bipartite(Graph graph) {
        return Reductions.explicit(graph, Method.CONTRACTION, CONTROL).block(0);
    }
}
