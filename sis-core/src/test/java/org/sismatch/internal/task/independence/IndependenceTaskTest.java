package org.sismatch.internal.task.independence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sismatch.api.Graph;
import org.sismatch.internal.montecarlo.Diagnosis;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.run.Control;
import org.sismatch.request.Observation;
import org.sismatch.request.Settings;
import org.sismatch.result.Independence;
import org.sismatch.result.Probability;
import org.sismatch.testing.BruteForce;
import org.sismatch.testing.Bundled;
import org.sismatch.testing.MatchingLaw;
import org.sismatch.testing.TestGraphs;

class IndependenceTaskTest {
    private static final Settings SEEDED = Settings.defaults().withSeed(1).withThreads(1);
    private static final double NONE = Double.POSITIVE_INFINITY;

    enum Sides {
        LOWER,
        UPPER,
        BOTH
    }

    @Property(seed = "1", tries = 150)
    void bothWaysToTauFollowTheDefinition(@ForAll long seed, @ForAll Sides sides) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Observation> data = nullData(2 + random.nextInt(140), sides, 1 + random.nextInt(60), random);
        long[] expected = tauAndPairs(data, IntStream.range(0, data.size()).toArray());
        RankedData ranked = RankedData.of(data);

        assertThat(ranked.isOneSided() || sides == Sides.BOTH).isTrue();
        assertThat(new BitSetTau(ranked, ranked.rank).get().of(ranked.observed)).isEqualTo((double) expected[0]);
        assertThat(new BitSetTau(ranked, ranked.observed).get().of(ranked.observed) + (double) ranked.tiedPairs())
                .isEqualTo((double) expected[1]);
        if (ranked.isOneSided()) {
            Sampler.Worker worker = new IntervalSampler(ranked).newWorker(Control.unlimited(1));
            FenwickTau fenwick = new FenwickTau(ranked, ranked.rank);
            assertThat(fenwick.of(ranked.observed)).isEqualTo((double) expected[0]);
            worker.draw(random);
            assertThat(fenwick.of(worker.columns()))
                    .isEqualTo(new BitSetTau(ranked, ranked.rank).get().of(worker.columns()));
        }
    }

    @Property(seed = "2", tries = 25)
    void pValuesAgreeWithBruteForce(@ForAll long seed, @ForAll Sides sides) {
        List<Observation> data = nullData(7, sides, 8, new SplittableRandom(seed));
        Graph graph = TestGraphs.of(
                7,
                7,
                (row, at) -> data.get(row).lower() <= data.get(at).value()
                        && data.get(at).value() <= data.get(row).upper(),
                () -> 1);
        long[] taus = BruteForce.matchings(graph).stream()
                .mapToLong(taken -> tauAndPairs(data, taken)[0])
                .toArray();

        for (Settings settings : List.of(SEEDED, SEEDED.withOrder("random").withSamples(1000))) {
            Independence test = Bundled.SIS.independence(data, settings);
            assertThat(test.exact()).isEqualTo(settings.order().isEmpty());
            assertShare(test.pTwoSided(), taus, tau -> Math.abs(tau) >= Math.abs(test.tau()));
            assertShare(test.pGreater(), taus, tau -> tau >= test.tau());
            assertShare(test.pLess(), taus, tau -> tau <= test.tau());
            assertThat(test.lnPermutations())
                    .isCloseTo(Math.log(taus.length), within(4 * test.lnPermutationsStandardError() + 1e-9));
        }
    }

    @Property(seed = "3", tries = 30)
    void theIntervalSamplerIsUnbiasedAndMeetsNoDeadEnd(@ForAll long seed, @ForAll Sides sides) {
        RandomGenerator random = new SplittableRandom(seed);
        RankedData ranked = RankedData.of(nullData(12, sides, 30, random));
        Sampler.Worker worker = new IntervalSampler(ranked).newWorker(Control.unlimited(1));
        double[] logWeights = new double[3000];
        worker.drawWeights(random, logWeights, logWeights.length);

        assertThat(Arrays.stream(logWeights).allMatch(Double::isFinite)).isTrue();
        assertThat(worker.columns()).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 12))
                .allMatch(row -> ranked.low[row] <= worker.columns()[row] && worker.columns()[row] <= ranked.high[row]);
        Tally tally = Tally.of(logWeights, logWeights.length);
        double error = ranked.isOneSided() ? 1e-10 : Diagnosis.relativeError(tally, 1);
        assertThat(tally.logMean()).isCloseTo(BruteForce.logPermanent(ranked.graph()), within(4.5 * error));
    }

    @Test
    void oneSidedDrawsAreUniform() {
        RankedData ranked = RankedData.of(nullData(6, Sides.UPPER, 30, new SplittableRandom(4)));
        Sampler.Worker worker = new IntervalSampler(ranked).newWorker(Control.unlimited(1));
        RandomGenerator random = new SplittableRandom(1);
        MatchingLaw law = new MatchingLaw(ranked.graph());
        for (int draw = 0; draw < 10_000; draw++) {
            worker.draw(random);
            law.add(worker.columns());
        }
        law.assertFollowed();
    }

    /** The covariate is a limit, so the values do rise with it, and a test that ignored truncation would reject. */
    @ParameterizedTest
    @EnumSource(Sides.class)
    @Tag("slow")
    void theTestHoldsItsLevel(Sides sides) {
        RandomGenerator random = new SplittableRandom(1);
        double[] pValues = new double[200];
        for (int trial = 0; trial < pValues.length; trial++) {
            List<Observation> data = nullData(36, sides, 1000, random).stream()
                    .map(row -> new Observation(
                            row.value(),
                            row.lower(),
                            row.upper(),
                            sides == Sides.UPPER ? row.upper() : row.lower(),
                            true))
                    .toList();
            pValues[trial] = Bundled.SIS
                    .independence(data, SEEDED.withSeed(trial).withSamples(200))
                    .pTwoSided()
                    .value();
        }
        assertThat(Arrays.stream(pValues).filter(p -> p <= 0.05).count()).isBetween(2L, 19L);
        assertThat(Arrays.stream(pValues).filter(p -> p <= 0.5).count()).isBetween(75L, 120L);
    }

    @Test
    void manyRowsWithOneLimitNeedNoGraph() {
        int size = 30_000;
        List<Observation> rising = IntStream.range(0, size)
                .mapToObj(row -> new Observation(row, -1, NONE, row, true))
                .toList();
        Independence test = Bundled.SIS.independence(rising, SEEDED.withSamples(10));

        assertThat(test.tau()).isEqualTo(size * (size - 1L) / 2).isEqualTo(test.comparablePairs());
        assertThat(test.pGreater().below()).isPresent();
        assertThatThrownBy(() -> Bundled.SIS.independence(rising, SEEDED.withOrder("fixed")))
                .hasMessageContaining("past the limit");
    }

    @Test
    void theOrderOfTheRowsDoesNotMatter() {
        List<Observation> data = new ArrayList<>(nullData(40, Sides.BOTH, 20, new SplittableRandom(1)));
        Independence before = Bundled.SIS.independence(data, SEEDED.withSamples(500));
        Collections.reverse(data);
        assertThat(Bundled.SIS
                        .independence(data, SEEDED.withSamples(500).withThreads(3))
                        .nullDistribution())
                .isEqualTo(before.nullDistribution());
    }

    private static void assertShare(Probability found, long[] taus, LongPredicate inTail) {
        double expected = (double) Arrays.stream(taus).filter(inTail).count() / taus.length;
        assertThat(found.value()).isCloseTo(expected, within(4 * found.standardError() + 1e-12));
    }

    /** Values that are independent of all else, seen only within their limits. Few levels make many ties. */
    private static List<Observation> nullData(int size, Sides sides, int levels, RandomGenerator random) {
        List<Observation> data = new ArrayList<>();
        while (data.size() < size) {
            int value = random.nextInt(levels) - levels / 2;
            int middle = random.nextInt(levels) - levels / 2;
            double lower = sides == Sides.UPPER ? -NONE : middle - random.nextInt(levels / 2 + 1);
            double upper = sides == Sides.LOWER ? NONE : middle + random.nextInt(levels / 2 + 1);
            if (lower <= value && value <= upper) {
                data.add(new Observation(value, lower, upper, random.nextInt(levels), random.nextInt(4) > 0));
            }
        }
        return data;
    }

    /** Straight from the definition, where row i has the value and the flag of row {@code taken[i]}. */
    private static long[] tauAndPairs(List<Observation> data, int[] taken) {
        long[] sums = new long[2];
        for (int i = 0; i < taken.length; i++) {
            for (int j = 0; j < i; j++) {
                Observation a = data.get(taken[i]);
                Observation b = data.get(taken[j]);
                boolean within = data.get(j).lower() <= a.value()
                        && a.value() <= data.get(j).upper()
                        && data.get(i).lower() <= b.value()
                        && b.value() <= data.get(i).upper();
                if (within && ((a.value() <= b.value() && a.event()) || (b.value() <= a.value() && b.event()))) {
                    sums[0] += (long) Math.signum((a.value() - b.value())
                            * (data.get(i).covariate() - data.get(j).covariate()));
                    sums[1]++;
                }
            }
        }
        return sums;
    }
}
