package org.sismatch.internal.task.sample;

import java.util.ArrayList;
import java.util.List;
import org.sismatch.api.InputException;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.ChainSampler;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.montecarlo.chain.MixingTally;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Offer;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.task.JointSampler;

/**
 * Draws from Markov chains. Each is the last state of a chain of its own, so the draws are independent of each other. They
 * follow their law only as far as the chain has mixed, which a pilot's replicates suggest and nothing proves. So no
 * distance from the law is given.
 */
final class ChainDraws {
    /** A pilot whose replicates do not agree gives up after this share of the time. */
    private static final double PILOT_SHARE = 1 / 6.0;

    private ChainDraws() {}

    /** Adds these blocks of a plan to a sampler, and says how good its draws then are. */
    static Accuracy addTo(JointSampler joint, Plan<?> plan, List<Plan.Sampled> parts, Run run) {
        double pilotWork = PILOT_SHARE
                * run.plannedSeconds()
                * Offer.WORK_PER_SECOND
                / plan.sampled().size();
        List<Tally> tallies = new ArrayList<>();
        List<String> failed = List.of();
        long longest = 0;
        for (Plan.Sampled part : parts) {
            SampleSource source = part.source();
            ChainSampler sampler = (ChainSampler) source.sampler();
            Tally tally = source.pilot(pilotWork, tallies.size(), run).tally();
            if (tally.chains() instanceof MixingTally mixing && mixing.trapped() == mixing.replicates()) {
                throw new InputException(
                        "the chain was trapped in every replicate of its pilot, so it has no draw to give. Try a longer --time, or another method");
            }
            List<String> own = source.failedDiagnostics(tally);
            long steps = sampler.mixingSteps(
                    own.isEmpty() && tally.chains() instanceof MixingTally mixing
                            ? mixing.autocorrelationTime()
                            : Double.POSITIVE_INFINITY);
            joint.add(plan.reduction(), part.index(), sampler.oneChainForEachDraw(steps));
            tallies.add(tally);
            failed = failed.isEmpty() ? own : failed;
            longest = Math.max(longest, steps);
        }
        String quality = failed.isEmpty()
                ? "They are independent. In a pilot run the chain mixed in fewer steps, which is evidence but not proof."
                : "They are not reliable and may be far from the right distribution, since in a pilot run "
                        + String.join("; ", failed) + ". Try a longer --time, or another method.";
        return Accuracy.sampled(Double.NaN, tallies, failed, plan.methods(), run)
                .withWarnings(List.of(
                        "The draws are approximate: each is the last state of its own Markov chain, after about "
                                + longest + " steps. " + quality));
    }
}
