package org.sismatch.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sismatch.api.InputException;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Seeds;
import org.sismatch.internal.run.Stopped;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds the estimator with the least variance times work, in rounds of growing length. It ends once it has cost a small
 * share of the job that its leader would have, so an easy graph pays next to nothing for it. All is counted in
 * operations, so that a seed repeats.
 */
public final class Race {
    private static final Logger LOG = LoggerFactory.getLogger(Race.class);

    private static final double FIRST_ROUND = 1e7;
    private static final double GROWTH = 3;

    /** The share of the job that the race may cost; more for a short job, and while no leader can be trusted. */
    private static final double SHARE = 0.06;

    private static final double SHARE_WITHOUT_LEADER = 0.1;
    private static final double SHARE_OF_SHORT_JOB = 0.5;
    private static final double SHORT_JOB = 1.5e8;
    private static final double MOST_WORK = 5e9;

    /** A candidate is dropped once it is surely this many times worse than the leader. */
    private static final double BEATEN = 2;

    /** Costs within this ratio are as good as equal. */
    private static final double TIE = 1.1;

    /** Drop the expensive fallbacks when the leader's Var(W)/E[W]^2 is below this. */
    private static final double LOW_VARIANCE = 0.3;

    /** With so many effective samples a sampler's cost is known, and another trial would tell nothing. */
    private static final double KNOWN = 300;

    private static final int SAMPLES_PER_TRIAL = 12;

    private final Goal goal;
    private final long seed;
    private final Control control;
    private final List<Candidate> running;
    private final List<Candidate> onlyChecking;
    private final Map<Candidate, Trial> trials = new LinkedHashMap<>();
    private double spent;
    private int started;
    private double floor = Double.NEGATIVE_INFINITY;

    /** The first candidate wins if time runs out before any trial. */
    Race(List<Candidate> candidates, Goal goal, long seed, Control control) {
        this.goal = goal;
        this.seed = seed;
        this.control = control;
        running = new ArrayList<>(candidates.stream().filter(Candidate::mayWin).toList());
        onlyChecking =
                candidates.stream().filter(candidate -> !candidate.mayWin()).toList();
    }

    /**
     * An estimator with what the pilot saw of it; zeros if there was no pilot.
     *
     * @param relativeVariance Var(W)/E[W]^2 of one sample; infinite if the pilot found no estimator that works
     * @param workPerSample in operations of about a nanosecond
     * @param floor the greatest lower confidence bound that a cross-check put on the log count
     */
    public record Winner(PreparedEstimator estimator, double relativeVariance, double workPerSample, double floor) {}

    Winner run() {
        boolean contested = running.size() > 1 || running.get(0).needsPilot();
        try {
            double budget = FIRST_ROUND * Math.max(0.1, goal.share());
            for (Candidate check : onlyChecking) {
                floor = Math.max(
                        floor,
                        Trial.run(check.sizedFor(0, Optional.empty()), false, budget, nextSeed(), control)
                                .floor());
            }
            while (contested && runRound(budget)) {
                budget *= GROWTH;
            }
            if (contested) {
                untriedChain().ifPresent(chain -> runTrial(chain, 0));
            }
        } catch (Stopped outOfTime) {
            LOG.debug("the race ran out of time");
        }
        Optional<Candidate> favourite = untriedChain().filter(Candidate::isFavourite);
        if (favourite.isPresent()) {
            return new Winner(
                    favourite.get().sizedFor(goal.workPerReplicate(goal.mostWork()), Optional.empty()),
                    Double.POSITIVE_INFINITY,
                    goal.mostWork(),
                    floor);
        }
        if (trials.isEmpty()) {
            return new Winner(running.get(0).sizedFor(0, Optional.empty()), 0, 0, floor);
        }
        Candidate winner = leader();
        Trial trial = trial(winner);
        PreparedEstimator sized = winner.sizedForJob(goal, trial);
        double growth = (double) sized.particles() / trial.particles();
        LOG.debug("chose {} after {} operations", sized.recipe(), (long) spent);
        return new Winner(
                sized,
                trial.hasReliableVariance() ? trial.relativeVariance() / growth : Double.POSITIVE_INFINITY,
                trial.workPerSample() * growth,
                floor);
    }

    /** Gives each candidate one trial, the cheapest first, and tells whether another round is worth its work. */
    private boolean runRound(double budget) {
        for (Candidate candidate : running.stream()
                .sorted(Comparator.comparingDouble(Candidate::leastWork))
                .toList()) {
            if (running.contains(candidate)
                    && !isKnown(candidate)
                    && !isAhead(candidate, budget)
                    && candidate.leastWork() * SAMPLES_PER_TRIAL / GROWTH <= budget
                    && isAffordable(candidate)) {
                runTrial(candidate, candidate.isCrossCheck() ? budget : Math.min(budget, allowance() - spent));
                untriedChain().filter(Candidate::isFavourite).ifPresent(chain -> runTrial(chain, 0));
                if (!trials.isEmpty()) {
                    dropBeaten();
                    if (isDecided()) {
                        return false;
                    }
                }
            }
        }
        return budget < MOST_WORK;
    }

    /** The first chain that has had no trial, while there is no leader to believe. */
    private Optional<Candidate> untriedChain() {
        return running.stream()
                .filter(candidate ->
                        candidate.isChain() && Double.isFinite(candidate.leastWork()) && !trials.containsKey(candidate))
                .findFirst()
                .filter(chain -> trials.isEmpty() || !isTrusted(leader()));
    }

    /** On a large graph even the shortest trial may cost more than several rounds allow. */
    private boolean isAhead(Candidate candidate, double budget) {
        return trials.containsKey(candidate)
                && (double) trial(candidate).pilot().work() > budget;
    }

    /** Whether the shortest trial, with the set-up that comes before a first one, fits into what the race may still cost. */
    private boolean isAffordable(Candidate candidate) {
        double setUp = trials.containsKey(candidate) ? 0 : candidate.setUpWork();
        return trials.isEmpty()
                || candidate.isCrossCheck()
                || spent + setUp + Trial.LEAST_SAMPLES * candidate.leastWork() <= allowance();
    }

    private boolean isKnown(Candidate candidate) {
        return trials.containsKey(candidate)
                && trial(candidate).particles() == 1
                && (!candidate.isChain() || trial(candidate).hasReliableVariance())
                && trial(candidate).tally().effectiveSamples() >= KNOWN;
    }

    private void runTrial(Candidate candidate, double budget) {
        Optional<Trial> last = Optional.ofNullable(trials.get(candidate));
        PreparedEstimator estimator;
        try {
            estimator = candidate.sizedFor(goal.workPerSample(budget, SAMPLES_PER_TRIAL, last), last);
        } catch (InputException declined) {
            if (running.size() == 1) {
                throw declined;
            }
            LOG.debug("a candidate declined: {}", declined.getMessage());
            running.remove(candidate);
            trials.remove(candidate);
            return;
        }
        Trial trial = Trial.run(estimator, goal.matchings(), budget, nextSeed(), control);
        spent += (double) trial.pilot().work() + (last.isEmpty() && !trials.isEmpty() ? candidate.setUpWork() : 0);
        Trial all = trials.merge(candidate, trial, Trial::plus);
        floor = candidate.isCrossCheck() ? Math.max(floor, all.floor()) : floor;
        LOG.debug(
                "{}: {} samples, {} effective, Pareto index {}, ln {}, cost {}",
                estimator.recipe(),
                all.tally().samples(),
                (float) all.tally().effectiveSamples(),
                (float) all.tally().paretoIndex(),
                (float) all.tally().logMean(),
                (float) all.cost());
    }

    private long nextSeed() {
        return Seeds.derive(seed, Seeds.Purpose.PILOT, started++);
    }

    private void dropBeaten() {
        Candidate leader = leader();
        if (!isTrusted(leader)) {
            return;
        }
        running.removeIf(candidate -> candidate != leader && isBeaten(candidate, leader));
        // A fallback is a small gain on samplers that a chain has beaten by far.
        if (leader.isChain() && running.stream().allMatch(Candidate::isFallback)) {
            running.removeIf(candidate -> candidate != leader);
        }
    }

    private boolean isBeaten(Candidate candidate, Candidate leader) {
        Trial best = trial(leader);
        if ((candidate.isFallback() && !leader.isChain() && best.relativeVariance() < LOW_VARIANCE)
                || leastCost(candidate, leader) > goal.cost(best)) {
            return true;
        }
        if (!trials.containsKey(candidate)) {
            return !isAffordable(candidate)
                    || (!candidate.isCrossCheck() && candidate.leastJob() > goal.workForError(best));
        }
        Trial trial = trial(candidate);
        // Where the weights hardly vary, a matching costs about one sample, so further trials would only break a tie.
        if (goal.matchings()
                && best.isPlain()
                && trial.isPlain()
                && best.relativeVariance() < LOW_VARIANCE
                && TIE * trial.workPerSample() > goal.cost(best)) {
            return true;
        }
        // Merged states get more room, since they gain by growing.
        return trial.costLowerBound(best) > BEATEN * goal.cost(best) * (trial.particles() > 1 ? BEATEN : 1);
    }

    /** An independent matching costs at least one sample, which may be more than a chain's does. */
    private double leastCost(Candidate candidate, Candidate leader) {
        return goal.matchings() && leader.isChain() && !candidate.isChain()
                ? candidate.leastWork()
                : candidate.leastCost();
    }

    private boolean isDecided() {
        if (running.stream().anyMatch(candidate -> candidate.isCrossCheck() && !trials.containsKey(candidate))) {
            return false;
        }
        return spent >= allowance() || (running.size() == 1 && trial(leader()).hasReliableVariance());
    }

    /** What the whole race may cost, by what is known so far. */
    private double allowance() {
        if (trials.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Candidate leader = leader();
        double job = goal.work(trial(leader));
        double share = isTrusted(leader)
                ? Math.max(SHARE * job, Math.min(SHARE_OF_SHORT_JOB * job, SHORT_JOB * goal.share()))
                : SHARE_WITHOUT_LEADER * goal.mostWork();
        return Math.min(MOST_WORK * goal.share(), share);
    }

    /** Whether its variance can be believed, and half of the time is likely to give a count that passes the diagnosis. */
    private boolean isTrusted(Candidate candidate) {
        Trial trial = trial(candidate);
        return trial.hasReliableVariance()
                && (goal.matchings() || !trial.isPlain() || trial.isLikelyReliableAfter(goal.mostWork() / 2));
    }

    /** The cheapest of those that can be believed, the trusted ones first; if there is none, the one that has found the most weight. */
    private Candidate leader() {
        return trials.keySet().stream()
                .filter(candidate -> trial(candidate).hasReliableVariance()
                        && !trial(candidate).isBelow(floor)
                        && trials.values().stream().noneMatch(trial(candidate)::readsLowBeside))
                .min(Comparator.comparing((Candidate candidate) -> !isTrusted(candidate))
                        .thenComparingDouble(candidate -> goal.cost(trial(candidate))))
                .orElseGet(() -> Collections.max(
                        trials.keySet(),
                        Comparator.comparingDouble(candidate -> trial(candidate).weightFound())));
    }

    private Trial trial(Candidate candidate) {
        return Objects.requireNonNull(trials.get(candidate));
    }
}
