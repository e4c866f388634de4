package org.sismatch.internal.plugin.authoring;

import static org.sismatch.internal.plugin.authoring.Fakes.assertFails;

import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sismatch.PluginContract;
import org.sismatch.api.Estimator;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.testing.BruteForce;
import org.sismatch.testing.Rasmussen;

class EstimatorCheckTest {
    private interface Fake extends Fakes.Named, Estimator {}

    /** Declines all but the smallest graphs, which keeps these tests quick. */
    private static Fake planning(Function<Graph, Estimator.Plan> plans) {
        return (problem, arguments) -> {
            if (problem.graph().columns() > 3) {
                throw new InputException("too wide");
            }
            return plans.apply(problem.graph());
        };
    }

    private static Fake working(Function<Graph, Estimator.Worker> workers) {
        return planning(graph -> () -> workers.apply(graph));
    }

    @Test
    void anUnbiasedEstimatorPasses() {
        PluginContract.verify(working(graph -> random -> Rasmussen.logEstimate(graph, random)));
    }

    @Test
    @Tag("slow")
    void soDoesOneThatIsExactOrHasRareLargeEstimatesOrTakesALock() {
        PluginContract.verify(new Rasmussen());
        PluginContract.verify(working(graph -> {
            double log = BruteForce.logPermanent(graph);
            return random -> log;
        }));
        PluginContract.verify(working(graph -> {
            double log = BruteForce.logPermanent(graph);
            return random -> log + Math.log(random.nextInt(20_000) == 0 ? 10_000.5 : 0.5);
        }));
        PluginContract.verify(
                working(graph -> random -> Rasmussen.logEstimate(graph, random) + 3 * random.nextGaussian() - 4.5));
        PluginContract.verify(planning(graph -> {
            boolean[] used = new boolean[graph.columns()];
            return () -> random -> {
                synchronized (used) {
                    return Rasmussen.logEstimate(graph, used, random);
                }
            };
        }));
    }

    @Test
    void aBiasOfOnePercentIsFound() {
        assertFails(
                working(graph -> random -> Math.log(random.nextBoolean() ? 0.51 : 1.51)),
                "the estimate is biased",
                "brute force gives 1\n",
                "--method fake");
    }

    @Test
    @Tag("slow")
    void theUsualSlipsAreBiases() {
        assertFails(working(graph -> random -> Rasmussen.logEstimate(graph.pattern(), random)), "biased");
        assertFails(working(graph -> random -> Math.exp(Rasmussen.logEstimate(graph, random))), "Return the logarithm");
        assertFails(
                working(graph -> random -> graph.rows() == graph.columns()
                        ? Rasmussen.logEstimate(graph, random)
                        : Double.NEGATIVE_INFINITY),
                "have the mean 0,",
                "(1 x 2, ");
        assertFails(
                working(graph -> random -> {
                    double log = Double.NEGATIVE_INFINITY;
                    while (log == Double.NEGATIVE_INFINITY) {
                        log = Rasmussen.logEstimate(graph, random);
                    }
                    return log;
                }),
                "biased");
    }

    @Test
    @Tag("slow")
    void aBiasOnLargerGraphsIsFoundAndNoiseThereIsNoFault() {
        Fake biased = (problem, arguments) -> () -> random -> Rasmussen.logEstimate(problem.graph(), random)
                + (problem.graph().rows() > 8 ? 0.2 : 0);
        assertFails(biased, "biased", "(9 x 9, ");
        Fake hopeless = (problem, arguments) -> () -> random -> Rasmussen.logEstimate(problem.graph(), random)
                + (problem.graph().rows() > 8 ? 8 * random.nextGaussian() - 32 : 0);
        PluginContract.verify(hopeless);
    }

    @Test
    void randomnessOfItsOwnIsFound() {
        assertFails(working(graph -> random -> noise(ThreadLocalRandom.current())), "a seed does not repeat");
        assertFails(
                working(graph -> {
                    RandomGenerator own = new SplittableRandom(42);
                    return random -> noise(own);
                }),
                "it ignores the seed");
    }

    @Test
    void stateBetweenEstimatesIsFound() {
        assertFails(
                working(graph -> {
                    double[] chain = {0};
                    return random -> chain[0] = chain[0] / 2 + noise(random);
                }),
                "state is kept between estimates");
    }

    @Test
    void scratchSpaceThatThreadsShareIsFound() {
        assertFails(
                planning(graph -> {
                    boolean[] used = new boolean[graph.columns()];
                    return () -> random -> Rasmussen.logEstimate(graph, used, random);
                }),
                "threads share state");
    }

    @Test
    void aNegativeEstimateAndABuiltInNameAreFaults() {
        assertFails(working(graph -> random -> Math.log(-1)), "gave NaN", "must not be negative");
        assertFails(
                new Rasmussen() {
                    @Override
                    public String name() {
                        return "worm";
                    }
                },
                "means the built-in method");
    }

    private static double noise(RandomGenerator random) {
        return Math.log(2 * random.nextDouble());
    }
}
