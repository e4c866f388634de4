package org.sismatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.api.Graph;
import org.sismatch.api.Margins;
import org.sismatch.api.Margins.Kind;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.TableStatistic;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.margins.PackedTable;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import org.sismatch.result.Distribution;
import org.sismatch.result.Expectation;
import org.sismatch.result.Marginals;
import org.sismatch.result.Result;
import org.sismatch.testing.Bundled;

/** Tables and degrees through the facade, against published values and the statistics' definitions. */
class MarginsTest {
    private static final Sis SIS = Bundled.SIS;
    private static final Settings SEEDED = Settings.defaults().withSeed(1).withThreads(1);
    private static final Margins FINCHES =
            Margins.of(Kind.BINARY, new int[] {14, 13, 14, 10, 12, 2, 10, 1, 10, 11, 6, 2, 17}, new int[] {
                4, 4, 11, 10, 10, 8, 9, 10, 8, 9, 3, 10, 4, 7, 9, 3, 3
            });

    @Test
    void countsAreThoseOfTheLiterature() {
        assertThat(SIS.count(FINCHES, SEEDED).count()).hasValue(new BigInteger("67149106137567626"));
        assertThat(SIS.count(regular(Kind.GRAPH, 8, 3), SEEDED).count()).hasValue(BigInteger.valueOf(19355));
        assertThat(SIS.count(regular(Kind.HYPERGEOMETRIC, 4, 3), SEEDED).count())
                .hasValue(BigInteger.valueOf(2008));
        assertThat(SIS.count(SIS.partners(SIS.family("derangement:n=5"), 2), SEEDED)
                        .count())
                .hasValue(BigInteger.valueOf(216));
        Graph everyone = Graph.builder(8, 8)
                .build()
                .withRules(MatchingRules.PERFECT.withPairs().withForbidden());
        assertThat(SIS.count(SIS.partners(everyone, 2), SEEDED).count()).hasValue(BigInteger.valueOf(3507));
    }

    @Test
    void groupsWithMoreWaysThanADoubleHoldsKeepTheirDigits() {
        Margins halves =
                Margins.of(Kind.BINARY, IntStream.generate(() -> 1).limit(1200).toArray(), new int[] {600, 600});
        BigInteger ways = BigInteger.ONE;
        for (int taken = 1; taken <= 600; taken++) {
            ways = ways.multiply(BigInteger.valueOf(600 + taken)).divide(BigInteger.valueOf(taken));
        }
        assertThat(SIS.count(halves, SEEDED).count()).hasValue(ways);
        assertThat(SIS.count(
                                halves,
                                SEEDED.withMethod("sis:by=columns,weighting=dense")
                                        .withSamples(20))
                        .lnEstimate())
                .isCloseTo(Permanent.of(ways).log(), within(1e-9));
    }

    /** The finches have nearly full and nearly empty columns, on many of which the Gale-Ryser conditions bear. */
    @ParameterizedTest
    @CsvSource({"rows", "columns"})
    void aNestedTableIsEstimatedWithoutBias(String by) {
        Count count = SIS.count(
                FINCHES, SEEDED.withMethod("sis:weighting=entropy,by=" + by).withSamples(20_000));
        assertAgree(count, SIS.count(FINCHES, SEEDED));
        assertThat(count.error()).isLessThan(0.005);
    }

    /** So many rows are drawn in groups, and the Gale-Ryser conditions bear on the long ones. */
    @Test
    void aTallTableIsEstimatedWithoutBias() {
        int[] rows = IntStream.concat(
                        IntStream.of(5, 4, 4, 3, 2, 2),
                        IntStream.generate(() -> 1).limit(280))
                .toArray();
        Margins tall = Margins.of(Kind.BINARY, rows, new int[] {150, 100, 40, 5, 3, 2});
        assertAgree(
                SIS.count(
                        tall,
                        SEEDED.withMethod("sis:by=columns,weighting=entropy").withSamples(5000)),
                SIS.count(tall, SEEDED.withMethod("exact")));
    }

    /** Few ones among many rows are picked by rejection, which the smallest tables never reach. */
    @Test
    void aSparseTableIsEstimatedWithoutBias() {
        Margins sparse = Margins.of(
                Kind.BINARY,
                IntStream.range(0, 90).map(row -> 1 + row % 2).toArray(),
                IntStream.range(0, 45).map(column -> 2 + column % 3).toArray());
        assertAgree(
                SIS.count(
                        sparse,
                        SEEDED.withMethod("sis:by=columns,weighting=sparse").withSamples(3000)),
                SIS.count(sparse, SEEDED.withMethod("exact")));
    }

    /** The first columns need no search for a dead end. With one partner each the count is a permanent. */
    @Test
    void aTableWithFewStructuralZerosIsEstimatedWithoutBias() {
        Graph allowed = SIS.family("menage:n=14");
        assertAgree(
                SIS.count(
                        SIS.partners(allowed, 1),
                        SEEDED.withMethod("sis:by=columns").withSamples(2000)),
                SIS.count(allowed, SEEDED));
    }

    /** The samplers then rescale their sums, or take counts in bins. */
    @Test
    void largeSumsAreEstimatedWithoutBias() {
        int[] uneven = IntStream.range(0, 800).map(row -> row < 400 ? 1 : 3).toArray();
        Margins tall = Margins.of(Kind.BINARY, uneven, new int[] {400, 400, 400, 400});
        assertAgree(
                SIS.count(
                        tall,
                        SEEDED.withMethod("sis:by=columns,weighting=entropy").withSamples(100)),
                SIS.count(tall, SEEDED.withMethod("sis:by=rows,weighting=dense").withSamples(100)));
        int each = 1_000_000;
        Margins huge = Margins.of(Kind.INTEGER, new int[] {each, 5 * each}, new int[] {2 * each, 2 * each, 2 * each});
        Count count = SIS.count(huge, SEEDED.withMethod("sis:by=rows").withSamples(400));
        assertThat(count.lnEstimate())
                .isCloseTo(Math.log((each + 1.0) * (each + 2) / 2), within(4 * count.relativeError()));
        assertThat(count.relativeError()).isLessThan(0.03);
    }

    /** On the instance of Bezáková et al. this weighting gives equal weights, and hardly ever sees a part of the tables. */
    @Test
    void aNamedWeightingThatReadsLowIsNotReliable(@TempDir Path folder) {
        Margins margins = Margins.of(Kind.BINARY, oneLongLine(60, 100), oneLongLine(80, 80));
        Settings named = SEEDED.withMethod("sis:by=rows,weighting=dense")
                .withSamples(1000)
                .withSeed(4);
        Settings saved = named.withCheckpoint(folder.resolve("count.json"));
        for (Result result : List.of(SIS.count(margins, saved), SIS.count(margins, saved))) {
            assertThat(result.reliable()).isFalse();
            assertThat(result.warnings().get(0)).contains("another sampler found a greater count");
        }
    }

    @Test
    void aPartHasTheRowsOfTheTable() {
        for (String method : List.of("exact", "sis")) {
            assertThat(SIS.count(
                                    regular(Kind.BINARY, 5, 2),
                                    SEEDED.withMethod(method).withSamples(10))
                            .parts()
                            .get(0)
                            .rows())
                    .isEqualTo(5);
        }
    }

    /** The instance of Bezáková et al., too large for the exact programme and for any table of odds. */
    @Test
    @Tag("slow")
    void oneLongRowAndOneLongColumnAreCounted() {
        Count count = SIS.count(
                Margins.of(Kind.BINARY, oneLongLine(18_000, 30_000), oneLongLine(24_000, 24_000)),
                SEEDED.withMethod("sis"));
        assertThat(count.lnEstimate()).isCloseTo(32446.738174 * Math.log(10), within(0.03));
    }

    @Test
    void fishersTestIsExactOnATableWithTooManyToVisit() {
        Graph table = Graph.of(new double[][] {
            {1088, 126, 342, 516, 594, 578, 528, 378, 272, 160, 68, 40, 22, 4, 2},
            {12, 1, 5, 4, 5, 1, 2, 1, 0, 0, 0, 0, 0, 0, 0}
        });
        Expectation test = SIS.expect(Margins.of(Kind.HYPERGEOMETRIC, table), "probability", SEEDED);
        assertThat(test.exact()).isTrue();
        assertThat(test.pLess().orElseThrow().value()).isCloseTo(0.36333818, within(1e-8));
    }

    @Test
    void theLadyTastesTea() {
        Margins cups = Margins.of(Kind.HYPERGEOMETRIC, Graph.of(new double[][] {{3, 1}, {1, 3}}));
        Expectation test = SIS.expect(cups, "probability", SEEDED);
        assertThat(test.observed().orElseThrow()).isCloseTo(Math.log(16.0 / 70), within(1e-12));
        assertThat(test.pLess().orElseThrow().value()).isCloseTo(34.0 / 70, within(1e-12));
    }

    @Test
    void theMeanChiSquareOfHypergeometricDrawsIsHaldanes() {
        for (int sum : new int[] {3, 400_000}) {
            Distribution law = SIS.expect(regular(Kind.HYPERGEOMETRIC, 9, sum), "chi-square", SEEDED.withSamples(500))
                    .distribution();
            assertThat(law.mean()).isCloseTo(64 * 9.0 * sum / (9 * sum - 1), within(4 * law.standardError()));
        }
    }

    @ParameterizedTest
    @CsvSource({"12, 0.5", "150, 0.01"})
    void statisticsOfZeroOneTablesFollowTheirDefinitions(int size, double density) {
        SplittableRandom random = new SplittableRandom(size);
        double[][] table = new double[size][size + 3];
        double[][] transpose = new double[size + 3][size];
        for (int row = 1; row < size; row++) {
            for (int column = 1; column < size + 3; column++) {
                table[row][column] = random.nextDouble() < density ? 1 : 0;
                transpose[column][row] = table[row][column];
            }
        }
        double[] rows = overPairs(table);
        double[] columns = overPairs(transpose);
        assertThat(observed(Kind.BINARY, table, "c-score")).isCloseTo(rows[1] / rows[0], within(1e-10));
        assertThat(observed(Kind.BINARY, table, "co-occurrence")).isCloseTo(rows[2] / rows[0], within(1e-10));
        assertThat(observed(Kind.BINARY, table, "nodf"))
                .isCloseTo(100 * (rows[3] + columns[3]) / (rows[0] + columns[0]), within(1e-10));
    }

    @Test
    void theOtherStatisticsFollowTheirs() {
        double[][] counts = {{10, 20, 0}, {0, 0, 0}, {30, 40, 0}};
        assertThat(observed(Kind.INTEGER, counts, "chi-square"))
                .isCloseTo(4.0 / 12 + 4.0 / 18 + 4.0 / 28 + 4.0 / 42, within(1e-10));
        double g = 10 * Math.log(10.0 / 12)
                + 20 * Math.log(20.0 / 18)
                + 30 * Math.log(30.0 / 28)
                + 40 * Math.log(40.0 / 42);
        assertThat(observed(Kind.INTEGER, counts, "likelihood-ratio")).isCloseTo(2 * g, within(1e-10));
        double[][] paw = {{0, 1, 1, 1}, {1, 0, 1, 0}, {1, 1, 0, 0}, {1, 0, 0, 0}};
        assertThat(observed(Kind.GRAPH, paw, "triangles")).isEqualTo(1);
        assertThat(observed(Kind.GRAPH, paw, "assortativity")).isCloseTo(-5.0 / 7, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"BINARY, sis", "BINARY, switch", "GRAPH, sis", "GRAPH, switch", "INTEGER, sis"})
    @Tag("slow")
    void sampledCellProbabilitiesAgreeWithExactOnes(Kind kind, String method) {
        int[] sums = {3, 0, 2, 2, 1, 2};
        Margins margins = Margins.of(kind, sums, sums);
        Marginals exact = SIS.marginals(margins, SEEDED);
        Marginals sampled = SIS.marginals(margins, SEEDED.withMethod(method).withError(0.01));
        assertThat(exact.exact()).isTrue();
        for (int cell = 0; cell < exact.allowed().orElseThrow().edges(); cell++) {
            assertThat(sampled.probability(cell).value())
                    .isCloseTo(
                            exact.probability(cell).value(),
                            within(5 * sampled.probability(cell).standardError()));
        }
    }

    @Test
    void aCheckpointResumesItsOwnMarginsOnly(@TempDir Path folder) {
        Settings sampled = SEEDED.withMethod("sis:by=rows,weighting=dense");
        Settings saved = sampled.withCheckpoint(folder.resolve("count.json"));
        SIS.count(FINCHES, saved.withSamples(700));
        assertThat(SIS.count(FINCHES, saved.withSamples(2000).withThreads(3)).lnEstimate())
                .isEqualTo(SIS.count(FINCHES, sampled.withSamples(2000)).lnEstimate());
        assertThatThrownBy(() -> SIS.count(Margins.of(Kind.INTEGER, FINCHES.rowSums(), FINCHES.columnSums()), saved))
                .hasMessageContaining("another job");
    }

    private static Margins regular(Kind kind, int size, int sum) {
        int[] sums = IntStream.generate(() -> sum).limit(size).toArray();
        return Margins.of(kind, sums, sums);
    }

    private static int[] oneLongLine(int sum, int others) {
        return IntStream.rangeClosed(0, others).map(line -> line == 0 ? sum : 1).toArray();
    }

    private static void assertAgree(Count one, Count other) {
        assertThat(one.lnEstimate()).isCloseTo(other.lnEstimate(), within(4 * Math.hypot(one.error(), other.error())));
        assertThat(one.error() + other.error()).isLessThan(0.2);
    }

    private static double observed(Kind kind, double[][] table, String statistic) {
        Margins margins = Margins.of(kind, Graph.of(table));
        Selection<TableStatistic> selected = Bundled.CATALOG.select(TableStatistic.class, statistic);
        return selected.plugin()
                .prepare(margins, selected.arguments())
                .get()
                .of(new PackedTable(margins).read(Graph.of(table)));
    }

    /** Over pairs of rows that are not empty: their number, and their checkerboards, squared overlaps and nested shares. */
    private static double[] overPairs(double[][] table) {
        List<double[]> rows =
                Stream.of(table).filter(row -> DoubleStream.of(row).sum() > 0).toList();
        double[] sums = new double[4];
        for (int at = 0; at < rows.size(); at++) {
            double[] row = rows.get(at);
            for (double[] other : rows.subList(0, at)) {
                double own = Arrays.stream(row).sum();
                double theirs = Arrays.stream(other).sum();
                double shared = IntStream.range(0, row.length)
                        .mapToDouble(column -> row[column] * other[column])
                        .sum();
                sums[0]++;
                sums[1] += (own - shared) * (theirs - shared);
                sums[2] += shared * shared;
                sums[3] += own == theirs ? 0 : shared / Math.min(own, theirs);
            }
        }
        return sums;
    }
}
