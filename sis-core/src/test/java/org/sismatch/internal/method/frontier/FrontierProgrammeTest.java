package org.sismatch.internal.method.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.Support;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Stopped;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;
import org.sismatch.testing.BruteForce;
import org.sismatch.testing.TestGraphs;

class FrontierProgrammeTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Control CONTROL = Control.unlimited(1);

    @Property(seed = "1", tries = 300)
    void countsWholeWeightsToTheLastDigit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long heaviest = 1L << random.nextInt(53);
        Graph graph = SampleGraphs.reduced(9, () -> 1 + random.nextLong(heaviest), random);
        assertThat(count(graph).whole()).isEqualTo(BruteForce.permanent(graph).toBigIntegerExact());
    }

    @Test
    void countsWeightsOfHundredsOfDigits() {
        Random random = new Random(1);
        GraphBuilder builder = Graph.builder(8, 9);
        for (int cell = 0; cell < 72; cell++) {
            builder.add(cell / 9, cell % 9, new BigInteger(1 + random.nextInt(1000), random).add(BigInteger.ONE));
        }
        Graph graph = builder.build();
        assertThat(count(graph).whole()).isEqualTo(BruteForce.permanent(graph).toBigIntegerExact());
    }

    @Property(seed = "2", tries = 300)
    void losesNothingToBadScaling(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double decades = random.nextBoolean() ? 300 : 1;
        Graph graph = SampleGraphs.reduced(9, () -> Math.pow(10, random.nextDouble(-decades, decades)), random);
        assertThat(count(graph).log()).isCloseTo(BruteForce.logPermanent(graph), within(1e-10));
    }

    @Test
    void keepsAStateThatFallsFarBehindAndWinsLater() {
        // A ring has two matchings. The diagonal leads by 10^2500 half way round, and ends behind.
        int n = 100;
        GraphBuilder builder = Graph.builder(n, n);
        for (int row = 0; row < n; row++) {
            builder.add(row, row, row < n / 2 ? 1e50 : 1e-51).add(row, (row + 1) % n, 1);
        }
        assertThat(count(builder.build()).log()).isCloseTo(0, within(1e-9));
    }

    @Test
    void countsLattices() {
        Graph aztec = TestGraphs.renumbered(SampleGraphs.aztec(12), new SplittableRandom(1));
        assertThat(count(aztec).whole()).isEqualTo(BigInteger.TWO.pow(78));
        assertThat(count(SampleGraphs.grid(400, 8)).log()).isCloseTo(SampleGraphs.logGridCount(400, 8), within(1e-9));
        assertThat(count(Graph.builder(0, 0).build()).whole()).isEqualTo(BigInteger.ONE);
    }

    @Test
    void countsInSlicesOnAnyNumberOfThreads() {
        // The permanent of a matrix of rank one is n! times the factors of all rows and columns.
        int n = 18;
        GraphBuilder whole = Graph.builder(n, n);
        GraphBuilder real = Graph.builder(n, n);
        BigInteger expected = BigInteger.ONE;
        for (int row = 0; row < n; row++) {
            expected = expected.multiply(BigInteger.valueOf((row + 1L) * (100 + row)));
            for (int column = 0; column < n; column++) {
                // The high columns are heavy, so that later slices need more limbs than earlier ones.
                whole.add(row, column, (100 + row) << column);
                real.add(row, column, (100 + row) * Math.scalb(1.0, 50 * (column - 9)));
            }
        }
        Offer<Permanent> digits = countOffer(whole.build(), NO_LIMIT).orElseThrow();
        Offer<Permanent> logarithm = countOffer(real.build(), NO_LIMIT).orElseThrow();

        for (int threads : new int[] {1, 3}) {
            assertThat(digits.run(Control.unlimited(threads)).whole()).isEqualTo(expected.shiftLeft(n * (n - 1) / 2));
        }
        assertThat(logarithm.run(Control.unlimited(3)).log())
                .isEqualTo(logarithm.run(CONTROL).log())
                .isCloseTo(Permanent.of(expected).log() - 450 * Math.log(2), within(1e-10));
    }

    @Test
    void givesTheLogarithmAloneOnlyWhereTheDigitsAreFarOff() {
        Graph band = TestGraphs.band(30_000, 1, 1);
        BigInteger before = BigInteger.ONE;
        BigInteger fibonacci = BigInteger.ONE;
        for (int n = 2; n <= band.rows(); n++) {
            BigInteger next = fibonacci.add(before);
            before = fibonacci;
            fibonacci = next;
        }
        assertThat(count(band).whole()).isEqualTo(fibonacci);
        Permanent hurried = countOffer(band, 1e7).orElseThrow().run(CONTROL);
        assertThat(hurried.whole()).isNull();
        assertThat(hurried.log()).isCloseTo(Permanent.of(fibonacci).log(), within(1e-8));
    }

    @Test
    void turnsAWideGraphOnItsSide() {
        Graph graph = TestGraphs.of(4, 200, (row, column) -> true, () -> 1);
        assertThat(count(graph).whole()).isEqualTo(BigInteger.valueOf(200L * 199 * 198 * 197));
        for (double marginal : marginals(graph)) {
            assertThat(marginal).isCloseTo(1.0 / 200, within(1e-14));
        }
        Sampler.Worker worker = draws(graph);
        SplittableRandom random = new SplittableRandom(1);
        double sum = 0;
        for (int draw = 0; draw < 2000; draw++) {
            worker.draw(random);
            assertThat(worker.columns()).doesNotHaveDuplicates();
            sum += worker.columns()[1];
        }
        assertThat(sum / 2000).isCloseTo(99.5, within(5.0));
    }

    @Test
    void declinesWhatIsPastTheLimitOrTheMemory() {
        assertThat(countOffer(SampleGraphs.grid(16, 16), 1e4)).isEmpty();
        assertThat(countOffer(TestGraphs.band(50, 50, 50), NO_LIMIT)).isEmpty();
        assertThat(drawsOffer(TestGraphs.band(100, 100, 100), NO_LIMIT)).isEmpty();
    }

    @Test
    void stopsWhenAsked() {
        Offer<Permanent> priced =
                countOffer(SampleGraphs.grid(20, 20), NO_LIMIT).orElseThrow();
        assertThatThrownBy(() -> priced.run(CONTROL.orWhen(() -> true))).isInstanceOf(Stopped.class);
    }

    @Test
    void givesUpRatherThanOutgrowItsMemory() {
        Layers layers = new Layers(
                PathDecomposition.of(SampleGraphs.grid(20, 20), NO_LIMIT, Control.unlimited(1))
                        .orElseThrow(),
                0.1,
                CONTROL);
        assertThatThrownBy(() -> {
                    while (layers.advance()) {
                        assertThat(layers.links().children()).isLessThan(100_000);
                    }
                })
                .isInstanceOf(InputException.class)
                .hasMessageContaining("memory");
    }

    @Property(seed = "3", tries = 10)
    void predictsTheNumberOfStates(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int columns = random.nextBoolean() ? 50 : 53;
        Graph graph = Support.of(TestGraphs.matchable(50, columns, 0.05, () -> 1, random))
                .graph();
        PathDecomposition plan =
                PathDecomposition.of(graph, NO_LIMIT, Control.unlimited(1)).orElseThrow();
        double states = 0;
        for (Layers layers = new Layers(plan, NO_LIMIT, CONTROL); layers.advance(); ) {
            states += layers.links().children();
        }
        assertThat(plan.size().states()).isBetween(states / 3, 3 * states + 3e5);
    }

    @Property(seed = "4", tries = 150)
    void givesEachEdgesProbability(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = SampleGraphs.reduced(6, () -> Math.exp(3 * random.nextGaussian()), random);
        double[] expected = new double[graph.edges()];
        double total = BruteForce.permanent(graph).doubleValue();
        for (int[] matching : BruteForce.matchings(graph)) {
            for (int row = 0; row < matching.length; row++) {
                expected[graph.edge(row, matching[row])] += BruteForce.weight(graph, matching) / total;
            }
        }
        assertThat(marginals(graph)).containsExactly(expected, within(1e-12));
        assertThat(marginals(withRowsScaledApart(graph))).containsExactly(expected, within(1e-12));
    }

    @Property(seed = "5", tries = 25)
    void drawsInProportionToWeight(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = SampleGraphs.reduced(4, () -> random.nextDouble(1, 3), random);
        Graph scaled = withRowsScaledApart(graph);
        Sampler.Worker worker = draws(scaled);
        assertThat(worker.draw(random)).isCloseTo(BruteForce.logPermanent(scaled), within(1e-10));
        int draws = 20_000;
        Map<String, Integer> seen = new HashMap<>();
        for (int draw = 0; draw < draws; draw++) {
            worker.draw(random);
            seen.merge(Arrays.toString(worker.columns()), 1, Integer::sum);
        }
        double total = BruteForce.permanent(graph).doubleValue();
        for (int[] matching : BruteForce.matchings(graph)) {
            double expected = draws * BruteForce.weight(graph, matching) / total;
            assertThat((double) Objects.requireNonNullElse(seen.remove(Arrays.toString(matching)), 0))
                    .isCloseTo(expected, within(5 * Math.sqrt(expected)));
        }
        assertThat(seen).isEmpty();
    }

    private static Graph withRowsScaledApart(Graph graph) {
        GraphBuilder builder = Graph.builder(graph.rows(), graph.columns());
        for (int row = 0; row < graph.rows(); row++) {
            for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                builder.add(row, graph.column(edge), graph.weight(edge) * (row % 3 == 0 ? 1e290 : 1e-290));
            }
        }
        return builder.build();
    }

    private static Permanent count(Graph graph) {
        return countOffer(graph, NO_LIMIT).orElseThrow().run(CONTROL);
    }

    private static double[] marginals(Graph graph) {
        return marginalsOffer(graph, NO_LIMIT).orElseThrow().run(CONTROL);
    }

    private static Sampler.Worker draws(Graph graph) {
        return drawsOffer(graph, NO_LIMIT).orElseThrow().run(CONTROL).newWorker(CONTROL);
    }

    private static Optional<Offer<Permanent>> countOffer(Graph graph, double work) {
        Limit limit = Limit.of(work, Control.unlimited(1));
        return new FrontierProgramme().count(Block.of(graph), limit).filter(limit::admits);
    }

    private static Optional<Offer<double[]>> marginalsOffer(Graph graph, double work) {
        Limit limit = Limit.of(work, Control.unlimited(1));
        return new FrontierProgramme().marginals(Block.of(graph), limit).filter(limit::admits);
    }

    private static Optional<Offer<Sampler>> drawsOffer(Graph graph, double work) {
        Limit limit = Limit.of(work, Control.unlimited(1));
        return new FrontierProgramme().draws(Block.of(graph), 1, limit).filter(limit::admits);
    }
}
