package org.sismatch.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.internal.method.AllMethods;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.problem.Block;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.testing.Bundled;

class RaceTest {
    private static final Goal ONE_PERCENT = new Goal(1, 0.01, Optional.empty(), 2e10, false);

    @Test
    void eachKindOfGraphGetsItsEstimator() {
        assertThat(winner(Bundled.family("regular:n=200,degree=3,seed=1"))).isEqualTo(Method.CONTRACTION);
        assertThat(winner(Bundled.family("random:n=80,p=0.5,seed=1"))).isEqualTo(Method.SIS);
        assertThat(winner(Bundled.family("grid:width=10,height=300"))).isEqualTo(Method.MERGED);
    }

    @Test
    void aSlowSamplerLosesIfItsFewestSamplesCostMoreThanTheRivalsJob() {
        Candidate rough = logNormal("rough", 1, 1e4, 0);
        Candidate fine = logNormal("fine", 0.01, 2e6, 0);
        assertThat(name(List.of(rough, fine), ONE_PERCENT)).isEqualTo("rough");
        assertThat(name(List.of(rough, fine), new Goal(1, 0, Optional.empty(), 2e10, false)))
                .isEqualTo("fine");
    }

    @Test
    void aShortJobDoesNotPayForARivalsSetUp() {
        Candidate first = logNormal("first", 0.5, 1e4, 0);
        assertThat(name(
                        List.of(first, logNormal("better", 0.1, 2e4, 0)),
                        new Goal(1, 0.003, Optional.empty(), 2e10, false)))
                .isEqualTo("better");
        assertThat(name(
                        List.of(first, logNormal("better", 0.1, 2e4, 1e9)),
                        new Goal(1, 0.003, Optional.empty(), 2e10, false)))
                .isEqualTo("first");
    }

    @Test
    void costsATenthOfTheTimeEvenIfNoCandidateWorks() {
        AtomicLong work = new AtomicLong();
        List<Candidate> hopeless = List.of(
                logNormal("a", 20, 1e6, 0, work), logNormal("b", 20, 3e6, 0, work), logNormal("c", 20, 1e7, 0, work));
        name(hopeless, ONE_PERCENT);
        // Threads draw a few batches ahead, which are thrown away.
        assertThat((double) work.get()).isBetween(0.05 * ONE_PERCENT.mostWork(), 0.2 * ONE_PERCENT.mostWork());
    }

    private static Method winner(Graph graph) {
        Run run = new Run(Settings.defaults().withSeed(1).withError(0.01).withTime(Duration.ofHours(1)), 0);
        return new Planner(AllMethods.LIST, Bundled.CATALOG, run, 0)
                .race(Block.of(graph), Question.count(0.01), 1)
                .estimator()
                .recipe()
                .method();
    }

    private static String name(List<Candidate> candidates, Goal goal) {
        return new Race(candidates, goal, 1, Control.unlimited(1))
                .run()
                .estimator()
                .recipe()
                .get("name")
                .orElseThrow();
    }

    private static Candidate logNormal(String name, double sigma, double sampleWork, double setUp) {
        return logNormal(name, sigma, sampleWork, setUp, new AtomicLong());
    }

    /** Weights of mean 1, which only claim their work. */
    private static Candidate logNormal(String name, double sigma, double sampleWork, double setUp, AtomicLong total) {
        Sampler sampler = control -> new Sampler.Worker() {
            private long work;

            @Override
            public double draw(RandomGenerator random) {
                work += (long) sampleWork;
                total.addAndGet((long) sampleWork);
                return sigma * random.nextGaussian() - sigma * sigma / 2;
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
        return Candidate.of(
                sampleWork,
                setUp,
                false,
                () -> new PreparedEstimator(new Recipe(Method.SIS, Map.of("name", name)), sampler, 1, 1));
    }
}
