package org.sismatch.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.run.Control;
import org.sismatch.request.Method;

class CrossCheckTest {
    /** Equal weights end a race at once, though a rival may find more. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCrossCheckExposesEqualWeightsThatReadLow(boolean isCrossCheck) {
        assertThat(race(new Constant(105, isCrossCheck, true))
                        .estimator()
                        .recipe()
                        .get("weight"))
                .hasValue(isCrossCheck ? "105" : "100");
    }

    @Test
    void oneThatMayNotWinLeavesAFloor() {
        Race.Winner winner = race(new Constant(105, true, false));
        assertThat(winner.estimator().recipe().get("weight")).hasValue("100");
        assertThat(winner.floor()).isStrictlyBetween(Math.log(104), Math.log(105));
    }

    private static Race.Winner race(Candidate rival) {
        Goal goal = new Goal(1, 0.01, Optional.empty(), 1e10, false);
        return new Race(List.of(new Constant(100, false, true), rival), goal, 1, Control.unlimited(1)).run();
    }

    private record Constant(int weight, boolean isCrossCheck, boolean mayWin) implements Candidate {
        @Override
        public double leastWork() {
            return 0;
        }

        @Override
        public PreparedEstimator sizedFor(double workPerSample, Optional<Trial> last) {
            Sampler sampler = control -> new Sampler.Worker() {
                private long work;

                @Override
                public double draw(RandomGenerator random) {
                    work += 5000;
                    return Math.log(weight);
                }

                @Override
                public int[] columns() {
                    return new int[0];
                }

                @Override
                public long work() {
                    return work;
                }
            };
            return new PreparedEstimator(
                    new Recipe(Method.SIS, Map.of("weight", Integer.toString(weight))), sampler, 1, 1);
        }
    }
}
