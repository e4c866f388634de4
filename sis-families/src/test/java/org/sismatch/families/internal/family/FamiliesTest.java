package org.sismatch.families.internal.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.InputException;

class FamiliesTest {
    @ParameterizedTest
    @CsvSource({
        "fibonacci n=12, 233",
        "fibonacci n=10 t=2, 274",
        "distance n=10 d=3, 19708",
        "band n=10 below=2 above=2, 2177",
        "derangement n=8, 14833",
        "menage n=8, 4738",
        "cards ranks=3 copies=4, 4783104",
        "grid width=6 height=6, 6728",
        "aztec n=4, 1024",
        "hexagon a=3 b=3 c=3, 980"
    })
    void graphAndFormulaGiveThePublishedCount(String spec, BigInteger expected) {
        assertThat(permanent(graph(spec))).isEqualTo(expected);
        assertThat(count(spec)).contains(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "fibonacci n=200, 453973694165307953197296969697410619233826",
        "grid width=20 height=20, 1269984011256235834242602753102293934298576249856",
        "hexagon a=12 b=12 c=12, 9085552167600874784841331542959517939562500000000"
    })
    void formulasKeepEveryDigit(String spec, BigInteger expected) {
        assertThat(count(spec)).contains(expected);
    }

    @Test
    void formulasAgreeWithEnumerationOnAllSmallParameters() {
        List<String> specs = new ArrayList<>();
        for (int i = 1; i <= 7; i++) {
            specs.addAll(List.of("derangement n=" + i, "menage n=" + i, "aztec n=" + (1 + i / 2)));
            for (int j = 0; j <= 7; j++) {
                specs.addAll(List.of("fibonacci n=" + i + " t=" + j, "distance n=" + i + " d=" + j));
                specs.add("grid width=" + i + " height=" + (j + 1));
                specs.add("cards ranks=" + (1 + i / 2) + " copies=" + (1 + j / 3));
                for (int k = 0; k <= 7; k++) {
                    specs.add("band n=" + i + " below=" + j + " above=" + k);
                    specs.add("hexagon a=" + (1 + i / 2) + " b=" + (1 + j / 2) + " c=" + (1 + k / 3));
                }
            }
        }
        for (String spec : new LinkedHashSet<>(specs)) {
            assertThat(count(spec)).as(spec).contains(permanent(graph(spec)));
        }
    }

    @Test
    void aBandLiesOnTheSideThatItsParametersName() {
        Graph graph = graph("fibonacci n=9 t=3");
        assertThat(graph.column(graph.firstEdge(4))).isEqualTo(3);
        assertThat(graph.column(graph.endEdge(4) - 1)).isEqualTo(7);
    }

    @Test
    void regularGraphsAreRegularAtEveryDegree() {
        for (int degree = 0; degree <= 11; degree++) {
            Graph graph = graph("regular n=11 degree=" + degree);
            int[] columnDegrees = new int[11];
            IntStream.range(0, graph.edges()).forEach(edge -> columnDegrees[graph.column(edge)]++);
            assertThat(columnDegrees).containsOnly(degree);
            assertThat(IntStream.range(0, 11).map(graph::degree)).containsOnly(degree);
        }
    }

    @Test
    void regularGraphsAreUniform() {
        Map<List<Integer>, Integer> seen = new HashMap<>();
        for (int seed = 0; seed < 4500; seed++) {
            seen.merge(columns(graph("regular n=4 degree=2 seed=" + seed)), 1, Integer::sum);
        }
        assertThat(seen).hasSize(90);
        double chiSquare = seen.values().stream()
                .mapToDouble(k -> (k - 50.0) * (k - 50) / 50)
                .sum();
        assertThat(chiSquare).isLessThan(140);
    }

    @Test
    void randomGraphsHaveTheirDensityAndFollowTheirSeed() {
        assertThat(graph("random n=100000 p=1e-5").edges()).isBetween(98_500, 101_500);
        assertThat(graph("random n=7 p=1").edges()).isEqualTo(49);
        assertThat(graph("random n=7 p=0").edges()).isZero();
        assertThat(columns(graph("random n=20 p=0.5")))
                .isEqualTo(columns(graph("random n=20 p=0.5 seed=1")))
                .isNotEqualTo(columns(graph("random n=20 p=0.5 seed=2")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fibonacci n=1e7 t=20",
                "distance n=1e6 d=2e9",
                "band n=1e6 below=60 above=60",
                "cards ranks=1e4 copies=1e7",
                "grid width=65536 height=65536",
                "hexagon a=4e6 b=4e6 c=4e6",
                "random n=1e6 p=0.5",
                "regular n=1e6 degree=1000"
            })
    void refusesGraphsPastTheLimitsAndDoesNotCountThem(String spec) {
        assertThatThrownBy(() -> graph(spec)).isInstanceOf(InputException.class).hasMessageContaining("limit");
        assertThat(count(spec).map(BigInteger::bitLength)).isEmpty();
    }

    /** Each is the last that gives at most 10 million rows and 100 million edges, with the others at their least. */
    @ParameterizedTest
    @CsvSource({
        "fibonacci, n, 10000000",
        "random, n, 10000000",
        "derangement, n, 10000",
        "menage, n, 10001",
        "cards, ranks, 10000",
        "cards, copies, 10000000",
        "grid, width, 20000000",
        "aztec, n, 3161",
        "hexagon, b, 4999999",
        "regular, degree, 10000"
    })
    void aDeclaredRangeEndsWhereTheLimitsDo(String family, String name, int most) {
        assertThat(FAMILIES.get(family).parameters())
                .filteredOn(parameter -> parameter.name().equals(name))
                .singleElement()
                .satisfies(parameter -> assertThat(parameter.range()).endsWith(" to " + most));
    }

    private static List<Integer> columns(Graph graph) {
        return IntStream.range(0, graph.edges()).map(graph::column).boxed().toList();
    }

    private static BigInteger permanent(Graph graph) {
        Map<Long, BigInteger> ways = Map.of(0L, BigInteger.ONE);
        for (int row = 0; row < graph.rows(); row++) {
            Map<Long, BigInteger> next = new HashMap<>();
            long later = 0;
            for (int edge = graph.endEdge(row); edge < graph.edges(); edge++) {
                later |= 1L << graph.column(edge);
            }
            for (Map.Entry<Long, BigInteger> way : ways.entrySet()) {
                for (int edge = graph.firstEdge(row); edge < graph.endEdge(row); edge++) {
                    long used = way.getKey() | 1L << graph.column(edge);
                    if (used != way.getKey() && Long.bitCount(used | later) == graph.columns()) {
                        next.merge(used, way.getValue(), BigInteger::add);
                    }
                }
            }
            ways = next;
        }
        return ways.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static Graph graph(String spec) {
        return ask(spec, GraphFamily::graph);
    }

    private static Optional<BigInteger> count(String spec) {
        return ask(spec, GraphFamily::count);
    }

    private static final Map<String, GraphFamily> FAMILIES = ServiceLoader.load(GraphFamily.class).stream()
            .map(ServiceLoader.Provider::get)
            .collect(Collectors.toMap(GraphFamily::name, family -> family));

    private static <T> T ask(String spec, BiFunction<GraphFamily, Arguments, T> question) {
        List<String> words = List.of(spec.split("[ =]", -1));
        Map<String, String> typed = new HashMap<>();
        for (int key = 1; key < words.size(); key += 2) {
            typed.put(words.get(key), words.get(key + 1));
        }
        GraphFamily family = FAMILIES.get(words.get(0));
        return question.apply(family, Arguments.of(family, typed));
    }
}
