package org.sismatch.internal.montecarlo.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChainTallyTest {
    private static final int TRIALS = 100;
    private static final LadderTally.Formula TWO_RUNGS =
            new LadderTally.Formula(-4 * Math.log(TRIALS * LadderTally.SEGMENTS), new double[] {1, 3});

    private final RandomGenerator random = new SplittableRandom(1);

    @Test
    void independentEventsGiveTheBinomialError() {
        LadderTally tally = ladder(100, replicate -> replicate(0.2, 0.2));
        double error = Math.sqrt((1 + 9) * 0.8 / 0.2 / (100 * 2 * TRIALS * LadderTally.SEGMENTS));

        assertThat(tally.replicates()).isEqualTo(100);
        assertThat(tally.failedDiagnostics()).isEmpty();
        assertThat(tally.rHat()).isCloseTo(1, within(0.02));
        assertThat(tally.standardError()).isCloseTo(error, within(0.3 * error));
        assertThat(tally.logEstimate()).isCloseTo(4 * Math.log(0.2), within(3 * error));
    }

    @Test
    void directionsThatDifferAreALag() {
        assertThat(ladder(40, replicate -> replicate(0.193, 0.207)).failedDiagnostics())
                .singleElement()
                .asString()
                .contains("has not mixed");
    }

    @Test
    void replicatesThatDifferRaiseRHat() {
        LadderTally tally = ladder(16, replicate -> replicate % 2 == 0 ? replicate(0.15, 0.15) : replicate(0.25, 0.25));

        assertThat(tally.failedDiagnostics()).singleElement().asString().contains("R-hat");
    }

    @Test
    void aRungWithFewEventsIsNotTrusted() {
        assertThat(ladder(8, replicate -> replicate(1e-4, 1e-4)).failedDiagnostics())
                .anyMatch(clause -> clause.contains("too short"));
    }

    @Test
    void oneFrozenRowAmongManyShows() {
        assertThat(mixing((replicate, row) -> random.nextInt(3)).failedDiagnostics())
                .isEmpty();
        assertThat(mixing((replicate, row) -> row == 77 ? replicate % 3 : random.nextInt(3))
                        .failedDiagnostics())
                .singleElement()
                .asString()
                .contains("R-hat");
    }

    @Test
    void repeatedMatchingsAreWorthFewer() {
        int[] calls = {0};
        MixingTally eightfold =
                mixing((replicate, row) -> new SplittableRandom(calls[0]++ / 800 * 100L + row).nextInt(3));

        assertThat(eightfold.autocorrelationTime()).isBetween(8.0, 16.0);
    }

    @Test
    void aChainThatNeverMovesIsWorthItsStartsAlone() {
        assertThat(mixing((replicate, row) -> row).effectiveSamples(12 * 64)).isEqualTo(2 * 12);
    }

    private static MixingTally mixing(IntBinaryOperator columnOfReplicateAndRow) {
        return IntStream.range(0, 12)
                .mapToObj(replicate -> {
                    MixingTally.Trace trace = new MixingTally.Trace(64);
                    for (int draw = 0; draw < 64; draw++) {
                        trace.add(IntStream.range(0, 100)
                                .map(row -> columnOfReplicateAndRow.applyAsInt(replicate, row))
                                .toArray());
                    }
                    return trace.tally();
                })
                .reduce(MixingTally::plus)
                .orElseThrow();
    }

    private static LadderTally ladder(int replicates, IntFunction<LadderTally> replicate) {
        return IntStream.range(0, replicates)
                .mapToObj(replicate)
                .reduce(LadderTally::plus)
                .orElseThrow();
    }

    private LadderTally replicate(double down, double up) {
        return LadderTally.of(
                TWO_RUNGS, new double[][] {pass(down), pass(down)}, new double[][] {pass(up), pass(up)}, false);
    }

    private double[] pass(double rate) {
        return IntStream.range(0, LadderTally.SEGMENTS)
                .mapToDouble(segment -> (double)
                        random.doubles(TRIALS).filter(uniform -> uniform < rate).count())
                .toArray();
    }
}
