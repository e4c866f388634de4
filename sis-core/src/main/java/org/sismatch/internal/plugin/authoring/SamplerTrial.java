package org.sismatch.internal.plugin.authoring;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.sismatch.api.Graph;
import org.sismatch.api.Ordering;
import org.sismatch.api.Proposal;
import org.sismatch.internal.method.sequential.SequentialSampler;
import org.sismatch.internal.method.sequential.Workspace;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.internal.problem.Support;
import org.sismatch.internal.run.Control;

/** Checks that an ordering with a proposal is unbiased, reproducible, and keeps no state between samples or threads. */
final class SamplerTrial implements GraphTrial {
    private static final int SAMPLES = 12;
    private static final int RACED_SAMPLES = 500;

    /** Learning is stopped after this many checks of the control, not by time, so that it is reproducible. */
    private static final int SHORT_LEARNING = 1;

    private static final int LONG_LEARNING = 50;

    private static final Control UNLIMITED = Control.unlimited(1);

    private final Selection<Ordering> order;
    private final Selection<Proposal> proposal;
    private final Workspace other = new Workspace(SmallGraphs.OTHER, UNLIMITED);

    SamplerTrial(Selection<Ordering> order, Selection<Proposal> proposal) {
        this.order = order;
        this.proposal = proposal;
    }

    @Override
    public String setting() {
        return "--order " + order.spec() + " --proposal " + proposal.spec();
    }

    @Override
    public Graph asPluginSeesIt(Graph graph) {
        return Support.of(graph).graph();
    }

    @Override
    public void run(Graph graph) {
        check(graph, SHORT_LEARNING);
    }

    @Override
    public void checkConcurrently(Graph graph) {
        SequentialSampler sampler = check(graph, LONG_LEARNING);
        List<Long> alone = new SampleFingerprinter(sampler).fingerprints(RACED_SAMPLES);
        Threads.checkConcurrently(
                rival -> alone.equals(new SampleFingerprinter(sampler).fingerprints(RACED_SAMPLES)),
                "threads share state: samples differ when threads draw side by side");
    }

    private SequentialSampler check(Graph graph, int learningChecks) {
        Workspace workspace = new Workspace(graph, UNLIMITED);
        TableConsistencyCheck table = new TableConsistencyCheck(proposal);
        SequentialSampler sampler = prepare(workspace, table.selection(), learningChecks);
        List<Long> fingerprints = new SampleFingerprinter(sampler).fingerprints(SAMPLES);
        ContractViolation.unless(
                fingerprints.equals(
                        new SampleFingerprinter(prepare(workspace, proposal, learningChecks)).fingerprints(SAMPLES)),
                SEED_DOES_NOT_REPEAT);
        for (int sample = 0; sample < SAMPLES; sample++) {
            ContractViolation.unless(
                    fingerprints.get(sample) == new SampleFingerprinter(sampler).fingerprint(sample),
                    "state is kept between samples: a sample changes with the samples before it. Reset it in start()");
        }
        checkInterleaved(sampler, fingerprints.get(0));
        UnbiasednessCheck.check(graph, sampler, table);
        // Counts may use the lock-step sampler, which validates the plan separately.
        sampler.newWorker(UNLIMITED).drawWeights(new SplittableRandom(1), new double[1], 1);
        if (GraphTrial.succeeds(() -> prepare(other, proposal, 0))) {
            ContractViolation.unlessStill(
                    () -> fingerprints.equals(new SampleFingerprinter(sampler).fingerprints(SAMPLES)),
                    "the provider keeps state: its samples changed when it was prepared for another graph");
        }
        return sampler;
    }

    /** Lets a second thread draw in the middle of a sample, which exposes shared state deterministically. */
    private static void checkInterleaved(SequentialSampler sampler, long alone) {
        SampleFingerprinter interrupted = new SampleFingerprinter(sampler);
        interrupted.atFirstDecision(
                () -> Threads.onAnotherThread(() -> new SampleFingerprinter(sampler).fingerprints(3)));
        ContractViolation.unlessStill(
                () -> interrupted.fingerprint(0) == alone,
                "threads share state: a sample changed when another thread drew in the middle of it. Keep what"
                        + " changes in the picker or weigher, and make a new one for each thread");
    }

    private SequentialSampler prepare(Workspace workspace, Selection<Proposal> odds, int learningChecks) {
        AtomicInteger checks = new AtomicInteger();
        return new SequentialSampler(
                workspace, order, odds, 1, UNLIMITED.orWhen(() -> checks.incrementAndGet() > learningChecks));
    }
}
