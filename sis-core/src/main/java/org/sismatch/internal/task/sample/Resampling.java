package org.sismatch.internal.task.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.sismatch.internal.montecarlo.Accuracy;
import org.sismatch.internal.montecarlo.Pilot;
import org.sismatch.internal.montecarlo.SampleSource;
import org.sismatch.internal.montecarlo.Sampler;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.numeric.Magnitudes;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Run;
import org.sismatch.internal.solve.Offer;
import org.sismatch.internal.solve.Plan;
import org.sismatch.internal.task.JointSampler;

/**
 * Turns weighted matchings into nearly exact ones: each draw is one of m fresh candidates, picked in proportion to
 * weight. By Jensen's inequality a matching of relative weight w then has at least m / (m - 1 + w) of its due, so with
 * weights of relative variance V the total variation distance is at most (V + sqrt(V) / 2) / m. Blocks are resampled
 * apart, so their distances add where their variances would multiply.
 */
final class Resampling {
    /** A pilot that has not found its weights reliable gives up after this share of the time. */
    private static final double PILOT_SHARE = 1 / 6.0;
    /** The default time only steers the quality, and never cuts the work of one draw below this. */
    private static final double LEAST_WORK_PER_DRAW = 1e7;
    /** A pilot's variance reads low more often than high. */
    private static final double MARGIN = 1.5;
    /** Used where the pilot saw no matching at all. */
    private static final double UNKNOWN_SPREAD = 1e6;

    /** The share of the time that the draws are planned for, which leaves room for a slow machine. */
    private static final double DRAWING_SHARE = 1 / 3.0;

    /** Draws that may be further than this from their law are not reliable, unless no better was asked for. */
    private static final double LARGEST_DISTANCE = 0.1;

    private final long draws;
    private final double target;
    private final Run run;

    Resampling(long draws, Run run) {
        this.draws = draws;
        this.run = run;
        boolean onlySamples = run.errorTarget() == 0 && run.settings().samples().isPresent();
        target = onlySamples ? 0 : run.plannedError();
    }

    /** Adds these blocks of a plan to a sampler, and says how good its draws then are. */
    Accuracy addTo(JointSampler joint, Plan<?> plan, List<Plan.Sampled> parts) {
        List<Part> blocks = parts.stream()
                .map(part -> new Part(
                        part.source(),
                        plan.reduction().rows(part.index()).length,
                        picker -> joint.add(plan.reduction(), part.index(), picker)))
                .toList();
        return resample(blocks, 1.0 / plan.sampled().size(), plan.methods());
    }

    /** A source of matchings with so many rows, and who takes the sampler of its resampled draws. */
    record Part(SampleSource source, int rows, Consumer<Sampler> receiver) {}

    /** Resamples each part apart, with this share of the budgets. */
    Accuracy resample(List<Part> parts, double share, List<String> methods) {
        List<Tally> tallies = new ArrayList<>();
        List<String> failed = List.of();
        double pilotWork = PILOT_SHARE * run.plannedSeconds() * Offer.WORK_PER_SECOND;
        double distance = 0;
        long most = 0;
        for (Part part : parts) {
            SampleSource source = part.source();
            double before = run.seconds();
            Pilot pilot = source.pilot(share * pilotWork, tallies.size(), run);
            double secondsPerSample = (run.seconds() - before) / pilot.tally().samples();
            double spread = spread(pilot.tally());
            long candidates =
                    Math.min(candidates(spread, pilot.workPerSample(), share), inTimeLeft(secondsPerSample, share));
            part.receiver.accept(control -> new Picker(source.sampler(), candidates, part.rows, control));
            tallies.add(pilot.tally());
            failed = failed.isEmpty() ? source.failedDiagnostics(pilot.tally()) : failed;
            distance = Math.min(1, distance + spread / candidates);
            most = Math.max(most, candidates);
        }
        String quality;
        if (failed.isEmpty()) {
            quality = "The probability of any event is off by at most about " + Magnitudes.percent(distance)
                    + " (total variation), to judge by the weights of a pilot run.";
            if (distance > Math.max(LARGEST_DISTANCE, target)) {
                failed = List.of("the samples are too few");
                quality += " So they are not reliable. Allow more --samples or --time, or ask for fewer draws.";
            }
        } else {
            quality = "They are not reliable and may be far from the right distribution, since in a pilot run "
                    + String.join("; ", failed) + ". Try a longer --time, or another sampler.";
        }
        return Accuracy.sampled(distance, tallies, failed, methods, run)
                .withWarnings(List.of("The draws are approximate: each is picked by weight from " + most
                        + (most == 1 ? " sample. " : " samples. ") + quality));
    }

    /** The distance times the number of candidates, with room for a weight that the pilot did not meet. */
    private static double spread(Tally tally) {
        double variance = MARGIN * tally.relativeVariance() + 1.0 / tally.samples();
        return Double.isNaN(variance) ? UNKNOWN_SPREAD : variance + Math.sqrt(variance) / 2;
    }

    private long candidates(double spread, double workPerSample, double share) {
        double workPerDraw = DRAWING_SHARE * run.timeLimit() * Offer.WORK_PER_SECOND / draws;
        if (run.settings().time().isEmpty()) {
            workPerDraw = Math.max(LEAST_WORK_PER_DRAW, workPerDraw);
        }
        double allowed = Math.min((double) run.sampleLimit() / draws, share * workPerDraw / workPerSample);
        return (long) Math.max(1, Math.min(Math.ceil(spread / (share * target)), allowed));
    }

    /** The candidates that fit the time left. So that a seed repeats, any number does unless the set-up took half of --time. */
    private long inTimeLeft(double secondsPerSample, double share) {
        if (run.settings().time().isEmpty() || run.seconds() < run.timeLimit() / 2) {
            return Long.MAX_VALUE;
        }
        double usable = share * (run.timeLimit() - run.seconds()) / 2;
        return Math.max(1, (long)
                (usable / secondsPerSample / Math.max(draws, run.settings().threads())));
    }

    /** Keeps one candidate as they go by. If all of them are dead ends, it goes on to the first that is not. */
    private static final class Picker implements Sampler.Worker {
        private final Sampler.Worker worker;
        private final long candidates;
        private final Control control;
        private final int[] kept;

        Picker(Sampler sampler, long candidates, int rows, Control control) {
            worker = sampler.newWorker(control);
            this.candidates = candidates;
            this.control = control;
            kept = new int[rows];
        }

        @Override
        public double draw(RandomGenerator random) {
            // The largest log weight plus Gumbel noise falls on each candidate in proportion to its weight.
            double best = Double.NEGATIVE_INFINITY;
            for (long seen = 0; seen < candidates || best == Double.NEGATIVE_INFINITY; seen++) {
                double key = worker.draw(random) - Math.log(-Math.log(random.nextDouble()));
                if (key > best) {
                    best = key;
                    System.arraycopy(worker.columns(), 0, kept, 0, kept.length);
                }
                control.check();
            }
            return 0;
        }

        @Override
        public int[] columns() {
            return kept;
        }

        @Override
        public long work() {
            return worker.work();
        }
    }
}
