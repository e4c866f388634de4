package org.sismatch.internal.plugin.authoring;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sismatch.api.Estimator;
import org.sismatch.api.Graph;
import org.sismatch.internal.method.plugin.PluginSampler;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Support;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Seeds;

/** Checks that an estimator is unbiased, follows its seed, and keeps no state between estimates or threads. */
record EstimatorTrial(Selection<Estimator> estimator) implements GraphTrial {
    private static final int ESTIMATES = 32;
    private static final int RACED_ESTIMATES = 500;

    /** A rival that takes longer is taken to wait for a lock, which is no fault. */
    private static final Duration BLOCKED = Duration.ofMillis(20);

    private static final Control UNLIMITED = Control.unlimited(1);

    @Override
    public String setting() {
        return "--method " + estimator.spec();
    }

    @Override
    public Graph asPluginSeesIt(Graph graph) {
        return Support.of(graph).graph();
    }

    @Override
    public void run(Graph graph) {
        Sampler sampler = prepare(graph);
        Sampler.Worker first = sampler.newWorker(UNLIMITED);
        List<Double> estimates = estimates(first, 0, ESTIMATES);
        Sampler.Worker again = prepare(graph).newWorker(UNLIMITED);
        ContractViolation.unless(estimates.equals(estimates(again, 0, ESTIMATES)), SEED_DOES_NOT_REPEAT);
        ContractViolation.unless(
                first.work() == again.work(), "work() does not repeat. Count the operations of one worker, not time");
        // Of the estimators that keep the contract, only one that is nearly constant gives the same values by chance.
        boolean ignoresSeed = estimates.equals(estimates(sampler, ESTIMATES, ESTIMATES));
        for (int index = 0; index < ESTIMATES; index++) {
            ContractViolation.unless(
                    estimates.get(index).equals(estimates(sampler, index, 1).get(0)),
                    ignoresSeed
                            ? "it ignores the seed: other seeds give the same estimates. Draw from the generator given"
                            : "state is kept between estimates: an estimate changes with those before it. Reset the"
                                    + " scratch space, and do not keep the generator");
        }
        MeanCheck.check(graph, first);
        if (GraphTrial.succeeds(() -> prepare(SmallGraphs.OTHER))) {
            ContractViolation.unlessStill(
                    () -> estimates.equals(estimates(sampler, 0, ESTIMATES)),
                    "the provider keeps state: its estimates changed when it was prepared for another graph");
        }
    }

    @Override
    public void checkConcurrently(Graph graph) {
        Sampler sampler = prepare(graph);
        List<Double> alone = estimates(sampler, 0, RACED_ESTIMATES);
        String fault = "threads share state: an estimate changed when another thread drew beside it. Keep what changes"
                + " in the worker, and make a new worker for each thread";
        for (int index = 0; index < ESTIMATES; index++) {
            int number = index;
            ContractViolation.unlessStill(() -> alone.get(number).equals(interrupted(sampler, number)), fault);
        }
        Threads.checkConcurrently(rival -> alone.equals(estimates(sampler, 0, RACED_ESTIMATES)), fault);
    }

    /** One estimate, in the middle of which a second thread draws others. That exposes shared state without a race. */
    private static double interrupted(Sampler sampler, int number) {
        int[] left = {0};
        RandomGenerator counted = stream(number);
        sampler.newWorker(UNLIMITED).draw(() -> {
            left[0]++;
            return counted.nextLong();
        });
        // From the last random number to the first, as the estimates go by.
        left[0] -= (int) ((long) left[0] * number / ESTIMATES);
        RandomGenerator random = stream(number);
        return sampler.newWorker(UNLIMITED).draw(() -> {
            if (--left[0] == 0) {
                awaitUnlessBlocked(Threads.start(() -> estimates(sampler, ESTIMATES + number, 2)));
            }
            return random.nextLong();
        });
    }

    private static void awaitUnlessBlocked(Future<?> rival) {
        try {
            Threads.await(rival, BLOCKED);
        } catch (TimeoutException blocked) {
            rival.cancel(false);
        }
    }

    private static List<Double> estimates(Sampler sampler, int from, int count) {
        return estimates(sampler.newWorker(UNLIMITED), from, count);
    }

    /** Each estimate has a random stream of its own. */
    private static List<Double> estimates(Sampler.Worker worker, int from, int count) {
        return IntStream.range(from, from + count)
                .mapToObj(number -> worker.draw(stream(number)))
                .toList();
    }

    private static RandomGenerator stream(int number) {
        return Seeds.stream(1, Seeds.Purpose.BATCH, number);
    }

    private Sampler prepare(Graph graph) {
        return new PluginSampler(estimator, graph, UNLIMITED);
    }
}
