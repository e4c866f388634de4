package org.sismatch.internal.method.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sismatch.internal.method.ExactChecks.ONE_THREAD;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.InputException;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.method.ExactChecks.Weights;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.problem.UndirectedGraph;
import org.sismatch.internal.solve.Limit;
import org.sismatch.internal.solve.Question;

class GeneralGraphsTest {
    @ParameterizedTest
    @EnumSource(Weights.class)
    void agreesWithEnumeration(Weights weights) {
        SplittableRandom random = new SplittableRandom(1);
        int matchable = 0;
        for (int trial = 0; trial < 40; trial++) {
            Graph matrix = GeneralMatchings.random(8, weights, random);
            GeneralMatchings oracle = new GeneralMatchings(matrix);
            Census census = census(matrix);
            JoinTree tree = census.tree();
            if (matrix.hasWholeWeights()) {
                BigInteger sum = oracle.sum().toBigIntegerExact();
                assertThat(Digits.inOnePass(tree, ONE_THREAD).whole()).isEqualTo(sum);
                assertThat(Digits.byResidues(Census.of(tree, ONE_THREAD), 1, ONE_THREAD)
                                .whole())
                        .isEqualTo(sum);
            }
            double log =
                    UpwardPass.sum(tree, new Reals(tree.leaves()), ONE_THREAD).log();
            if (oracle.sum().signum() == 0) {
                assertThat(log).isEqualTo(Double.NEGATIVE_INFINITY);
                assertThatThrownBy(() -> new TreeDraws(census, ONE_THREAD)).isInstanceOf(InputException.class);
            } else {
                matchable++;
                assertThat(log).isCloseTo(oracle.log(), within(1e-10));
                assertMarginals(matrix, tree, oracle.probabilities());
                assertDraws(new TreeDraws(census, ONE_THREAD), oracle.probabilities());
            }
        }
        assertThat(matchable).isBetween(15, 39);
    }

    @Test
    void countsTheKekuleStructuresAndTheHosoyaIndexOfBuckminsterfullerene() {
        assertThat(count(buckyball(false))).isEqualTo(12_500);
        assertThat(count(buckyball(true))).isEqualTo(1_417_036_634_543_488L);
    }

    private static BigInteger count(Graph matrix) {
        return AllMethods.LIST
                .cheapest(Question.count(1), Block.of(Block.Kind.PAIRS, matrix), Limit.of(1e9, ONE_THREAD))
                .orElseThrow()
                .run(ONE_THREAD)
                .whole();
    }

    private static Census census(Graph matrix) {
        return new TreeSearch(UndirectedGraph.ofSymmetric(matrix))
                .within(1e10, 1, ONE_THREAD)
                .orElseThrow();
    }

    private static void assertMarginals(Graph matrix, JoinTree tree, Map<List<Integer>, Double> law) {
        double[] expected = new double[matrix.edges()];
        law.forEach((mates, probability) -> {
            for (int vertex = 0; vertex < mates.size(); vertex++) {
                expected[matrix.edge(vertex, mates.get(vertex))] += probability;
            }
        });
        assertThat(tree.leaves().graph().byEntry(TreeMarginals.of(tree, ONE_THREAD)))
                .containsExactly(expected, within(1e-10));
    }

    private static void assertDraws(Sampler sampler, Map<List<Integer>, Double> law) {
        int draws = 500;
        Sampler.Worker worker = sampler.newWorker(ONE_THREAD);
        SplittableRandom random = new SplittableRandom(2);
        Map<List<Integer>, Integer> seen = new HashMap<>();
        for (int draw = 0; draw < draws; draw++) {
            worker.draw(random);
            seen.merge(Arrays.stream(worker.columns()).boxed().toList(), 1, Integer::sum);
        }
        assertThat(law.keySet().containsAll(seen.keySet())).isTrue();
        law.forEach((mates, probability) -> assertThat((double) seen.getOrDefault(mates, 0))
                .isCloseTo(draws * probability, within(3 + 5 * Math.sqrt(draws * probability))));
    }

    /** The truncated icosahedron: its vertices are the icosahedron's arcs. */
    private static Graph buckyball(boolean optional) {
        boolean[][] near = new boolean[12][12];
        for (int at = 0; at < 5; at++) {
            int next = (at + 1) % 5;
            for (int[] edge :
                    new int[][] {{10, at}, {at, next}, {at, 5 + at}, {next, 5 + at}, {5 + at, 5 + next}, {11, 5 + at}
                    }) {
                near[edge[0]][edge[1]] = true;
                near[edge[1]][edge[0]] = true;
            }
        }
        List<int[]> arcs = new ArrayList<>();
        for (int arc = 0; arc < 144; arc++) {
            if (near[arc / 12][arc % 12]) {
                arcs.add(new int[] {arc / 12, arc % 12});
            }
        }
        GraphBuilder builder = Graph.builder(60, 60);
        for (int one = 0; one < 60; one++) {
            for (int other = 0; other < 60; other++) {
                int[] a = arcs.get(one);
                int[] b = arcs.get(other);
                if ((a[0] == b[1] && a[1] == b[0])
                        || (a[0] == b[0] && near[a[1]][b[1]])
                        || (optional && one == other)) {
                    builder.add(one, other);
                }
            }
        }
        return builder.build();
    }
}
