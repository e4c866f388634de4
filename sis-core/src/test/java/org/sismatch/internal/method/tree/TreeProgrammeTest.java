package org.sismatch.internal.method.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sismatch.internal.method.ExactChecks.ONE_THREAD;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.internal.method.ExactChecks;
import org.sismatch.internal.method.ExactChecks.Weights;
import org.sismatch.internal.method.frontier.FrontierProgramme;
import org.sismatch.internal.method.frontier.SampleGraphs;
import org.sismatch.internal.numeric.Moduli;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Stopped;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Offer;
import org.sismatch.testing.Exact;
import org.sismatch.testing.TestGraphs;

class TreeProgrammeTest {
    private static final TreeProgramme TREE = new TreeProgramme();
    private static final Limit AMPLE = Limit.of(1e10, ONE_THREAD);

    @ParameterizedTest
    @EnumSource(Weights.class)
    void agreesWithBruteForce(Weights weights) {
        for (int seed = 0; seed < 15; seed++) {
            for (Graph graph : ExactChecks.randomBlocks(seed, 5, 2, weights)) {
                Block block = Block.of(graph);
                ExactChecks.assertCount(graph, count(block).run(ONE_THREAD));
                ExactChecks.assertMarginals(
                        graph, TREE.marginals(block, AMPLE).orElseThrow().run(ONE_THREAD));
                ExactChecks.assertDraws(
                        graph, TREE.draws(block, 1, AMPLE).orElseThrow().run(ONE_THREAD));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Weights.class)
    void annealedTreesAgreeWithTheFrontierProgramme(Weights weights) {
        SplittableRandom random = new SplittableRandom(3);
        FrontierProgramme oracle = new FrontierProgramme();
        for (int spare : new int[] {0, 3}) {
            Graph graph =
                    ExactChecks.blocks(TestGraphs.matchable(18, 18 + spare, 0.22, () -> weights.next(random), random))
                            .stream()
                            .reduce((one, other) -> one.edges() > other.edges() ? one : other)
                            .orElseThrow();
            Block block = Block.of(graph);
            JoinTree tree = Rotations.anneal(tree(block), 1e6, random, ONE_THREAD);
            Permanent expected = oracle.count(block, AMPLE).orElseThrow().run(ONE_THREAD);

            assertThat(log(tree, ONE_THREAD)).isCloseTo(expected.log(), within(1e-9));
            assertThat(TreeMarginals.of(tree, ONE_THREAD))
                    .containsExactly(
                            oracle.marginals(block, AMPLE).orElseThrow().run(ONE_THREAD), within(1e-10));
            if (graph.hasWholeWeights()) {
                assertThat(Digits.inOnePass(tree, ONE_THREAD).whole()).isEqualTo(expected.whole());
                assertThat(Digits.byResidues(Census.of(tree, ONE_THREAD), 1, ONE_THREAD)
                                .whole())
                        .isEqualTo(expected.whole());
            }
        }
    }

    @Test
    void threadsChangeNoBit() {
        SplittableRandom random = new SplittableRandom(4);
        Graph torus = SampleGraphs.torus(10);
        Graph graph = TestGraphs.of(50, 50, (row, column) -> torus.edge(row, column) >= 0, random::nextDouble);
        Block block = Block.of(graph);
        JoinTree tree = tree(block);

        assertThat(Census.of(tree, ONE_THREAD).parallelShare).isGreaterThan(0.3);
        assertThat(log(tree, Control.unlimited(3)))
                .isEqualTo(log(tree, ONE_THREAD))
                .isCloseTo(
                        new FrontierProgramme()
                                .count(block, AMPLE)
                                .orElseThrow()
                                .run(ONE_THREAD)
                                .log(),
                        within(1e-10));
        assertThatThrownBy(() -> log(tree, new Control(2, () -> true, share -> {})))
                .isInstanceOf(Stopped.class);
    }

    @Test
    void threadsShareOutTheModuli() {
        Census census = Census.of(tree(Block.of(SampleGraphs.aztec(6))), ONE_THREAD);
        Moduli moduli = new Moduli(Residues.BITS, 2000);
        IntFunction<Residues> byIndex = index -> new Residues(leaf -> BigInteger.TEN.pow(10), moduli.get(index));

        assertThat(Residues.passesTogether(census, moduli.count())).isGreaterThan(3);
        assertThat(moduli.combine(Residues.sums(census, moduli.count(), byIndex, Control.unlimited(3)), Long.SIZE))
                .as("2^21 tilings of 42 dominoes")
                .isEqualTo(BigInteger.TEN.pow(420).shiftLeft(21));
    }

    @Test
    void theCensusCountsTheMultiplicationsThatAPassDoes() {
        Graph wide = TestGraphs.of(12, 15, (row, column) -> (row * column + row + 2 * column) % 5 < 2, () -> 1);
        for (Graph graph : new Graph[] {SampleGraphs.torus(6), wide}) {
            JoinTree tree = tree(Block.of(graph));
            long[] pairs = {0};
            Tile tile = new Tile(ONE_THREAD);
            new Fold<Integer>() {
                @Override
                public Integer leaf(int leaf, int usedAt) {
                    return 0;
                }

                @Override
                public Integer join(int node, Join join, Integer left, Integer right) {
                    tile.sweep(join, each -> each.forEachPair((outAt, leftAt, rightAt) -> pairs[0]++), 0, 1);
                    return 0;
                }
            }.over(tree, ONE_THREAD);

            assertThat(Census.of(tree, ONE_THREAD).pairs).isPositive().isEqualTo((double) pairs[0]);
        }
    }

    /** A cycle cover of a star with loops swaps the hub with one leaf, or none. */
    @Test
    void takesAHubOfAnyDegree() {
        GraphBuilder arrow = Graph.builder(5000, 5000).add(0, 0);
        for (int leaf = 1; leaf < 5000; leaf++) {
            arrow.add(0, leaf).add(leaf, 0).add(leaf, leaf);
        }

        assertThat(count(Block.of(arrow.build())).run(ONE_THREAD).whole()).isEqualTo(5000);
    }

    @Test
    void countsALongBandToItsLastDigit() {
        BigInteger previous = BigInteger.ONE;
        BigInteger fibonacci = BigInteger.ONE;
        for (int rows = 2; rows <= 5000; rows++) {
            fibonacci = fibonacci.add(previous);
            previous = fibonacci.subtract(previous);
        }

        assertThat(count(Block.of(TestGraphs.band(5000, 1, 1))).run(ONE_THREAD).whole())
                .isEqualTo(fibonacci);
    }

    /** The cycle's two matchings weigh the same, but half way round one is 10^-60000 of the other. */
    @Test
    void keepsAStateThatIsLighterThanADoubleCanSpan() {
        int rows = 400;
        GraphBuilder cycle = Graph.builder(rows, rows);
        for (int row = 0; row < rows; row++) {
            cycle.add(row, row, row < rows / 2 ? 0x1p-1000 : 0x1p1000).add(row, (row + 1) % rows, 1);
        }
        Block block = Block.of(cycle.build());

        assertThat(count(block).run(ONE_THREAD).log()).isCloseTo(Math.log(2), within(1e-12));
        assertThat(TREE.marginals(block, AMPLE).orElseThrow().run(ONE_THREAD)).containsOnly(0.5);
    }

    @Test
    void isChosenWhereTheFrontierIsWide() {
        Offer<Permanent> offer = Exact.count(familyTree(4000), 1e10, ONE_THREAD).orElseThrow();

        assertThat(offer.method()).isEqualTo("tree");
        assertThat(offer.run(ONE_THREAD).whole()).isNotNull();
    }

    @Test
    void givesUpOnTheDigitsOnlyWhenTheyPassTheLimit() {
        SplittableRandom random = new SplittableRandom(5);
        DoubleSupplier huge = () -> 1 + random.nextLong(1L << 50);
        Block block = Block.of(TestGraphs.of(500, 500, (row, column) -> Math.abs(row - column) < 5, huge));

        assertThat(count(block).dropsDigits()).isFalse();
        assertThat(TREE.count(block, AMPLE.withWork(1e8)).orElseThrow().dropsDigits())
                .isTrue();
    }

    /** Pricing checks its control at every 1,024th vertex, so the checks count the vertices that it has looked at. */
    @Test
    void looksAtASmallPartOfAHugeLattice() {
        AtomicInteger checks = new AtomicInteger();
        Control counting = new Control(1, () -> checks.incrementAndGet() < 0, share -> {});

        assertThat(TREE.count(Block.of(SampleGraphs.torus(300)), Limit.of(1e12, counting)))
                .isEmpty();
        assertThat(checks.get()).isBetween(1, 20);
    }

    @Test
    void declinesDenseBlocksAndExpanders() {
        SplittableRandom random = new SplittableRandom(6);

        assertThat(TREE.count(Block.of(TestGraphs.matchable(100, 100, 0.5, () -> 1, random)), AMPLE))
                .isEmpty();
        assertThat(TREE.count(Block.of(TestGraphs.matchable(200, 200, 0.03, () -> 1, random)), AMPLE))
                .isEmpty();
    }

    @Test
    void aSearchThatGoesOnEndsWhereOneCallWould() {
        Graph graph = SampleGraphs.torus(12);
        Block asked = Block.of(graph);
        double early = TREE.marginals(asked, AMPLE.withWork(1e7)).orElseThrow().work();
        Limit later = AMPLE.withWork(2e8);

        assertThat(TREE.marginals(asked, later).orElseThrow().work())
                .isLessThan(early)
                .isEqualTo(TREE.marginals(Block.of(graph), later).orElseThrow().work());
    }

    /** Vertex v is joined to v / 3 and v / 9, so the graph has small treewidth, and is not planar. */
    private static Graph familyTree(int size) {
        GraphBuilder builder = Graph.builder(size, size).add(0, 0);
        for (int vertex = 1; vertex < size; vertex++) {
            builder.add(vertex, vertex).add(vertex, vertex / 3).add(vertex / 3, vertex);
            if (vertex >= 3) {
                builder.add(vertex, vertex / 9).add(vertex / 9, vertex);
            }
        }
        return builder.build();
    }

    private static Offer<Permanent> count(Block block) {
        return TREE.count(block, AMPLE).orElseThrow();
    }

    private static JoinTree tree(Block block) {
        return new TreeSearch(block.undirected())
                .within(1, 1, ONE_THREAD)
                .orElseThrow()
                .tree();
    }

    private static double log(JoinTree tree, Control control) {
        return UpwardPass.sum(tree, new Reals(tree.leaves()), control).log();
    }
}
