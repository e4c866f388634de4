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

    /** The share of the job that the race may cost; more for a short job, where a wrong choice is found late. */
    private static final double SHARE = 0.06;

    private static final double SHARE_OF_SHORT_JOB = 0.5;
    private static final double SHORT_JOB = 2e8;
    private static final double MOST_WORK = 5e9;

    /** A candidate is dropped once it is surely this many times worse than the leader. */
    private static final double BEATEN = 2;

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

    /** The candidates are tried in their order, and the first wins if time runs out before any trial. */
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
        Candidate winner = winner();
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

    /** Gives each candidate one trial, and tells whether another round is worth its work. */
    private boolean runRound(double budget) {
        for (Candidate candidate : List.copyOf(running)) {
            if (running.contains(candidate)
                    && !isKnown(candidate)
                    && !isAhead(candidate, budget)
                    && candidate.leastWork() * SAMPLES_PER_TRIAL / GROWTH <= budget) {
                runTrial(candidate, budget);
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
                .filter(chain -> trials.isEmpty() || !trial(leader()).hasReliableVariance());
    }

    /** On a large graph even the shortest trial may cost more than several rounds allow. */
    private boolean isAhead(Candidate candidate, double budget) {
        return trials.containsKey(candidate)
                && (double) trial(candidate).pilot().work() > budget;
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
        spent += (double) trial.pilot().work();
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
        Trial best = trial(leader);
        running.removeIf(candidate -> candidate != leader
                && candidate.isFallback()
                && best.hasReliableVariance()
                && !leader.isChain()
                && best.relativeVariance() < LOW_VARIANCE);
        running.removeIf(candidate ->
                candidate != leader && best.hasReliableVariance() && leastCost(candidate, leader) > best.cost());
        // Merged states get more room, since they gain by growing.
        running.removeIf(candidate -> candidate != leader
                && best.hasReliableVariance()
                && trials.containsKey(candidate)
                && trial(candidate).costLowerBound(best)
                        > BEATEN * best.cost() * (trial(candidate).particles() > 1 ? BEATEN : 1));
        // A fallback is a small gain on samplers that a chain has beaten by far.
        if (leader.isChain() && best.hasReliableVariance() && running.stream().allMatch(Candidate::isFallback)) {
            running.removeIf(candidate -> candidate != leader);
        }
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
        Trial best = trial(leader());
        if (!best.hasReliableVariance()) {
            return spent >= Math.min(MOST_WORK * goal.share(), 2 * SHARE * goal.mostWork());
        }
        double job = goal.work(best);
        double allowed = Math.max(SHARE * job, Math.min(SHARE_OF_SHORT_JOB * job, SHORT_JOB * goal.share()));
        return running.size() == 1 || spent >= Math.min(MOST_WORK * goal.share(), allowed);
    }

    /** The leader, unless its weights are too uneven for a reliable count in half of the time and a chain can be believed. */
    private Candidate winner() {
        Candidate leader = leader();
        boolean fallsShort = !goal.matchings()
                && !leader.isChain()
                && trial(leader).particles() == 1
                && !trial(leader).isLikelyReliableAfter(goal.mostWork() / 2);
        return trials.keySet().stream()
                .filter(chain -> fallsShort
                        && chain.isChain()
                        && trial(chain).hasReliableVariance()
                        && !trial(chain).readsLowBeside(trial(leader)))
                .findFirst()
                .orElse(leader);
    }

    /** The cheapest of those that can be believed; if there is none, the one that has found the most weight. */
    private Candidate leader() {
        return trials.keySet().stream()
                .filter(candidate -> trial(candidate).hasReliableVariance()
                        && !trial(candidate).isBelow(floor)
                        && trials.values().stream().noneMatch(trial(candidate)::readsLowBeside))
                .min(Comparator.comparingDouble(candidate -> trial(candidate).cost()))
                .orElseGet(() -> Collections.max(
                        trials.keySet(),
                        Comparator.comparingDouble(candidate -> trial(candidate).weightFound())));
    }

    private Trial trial(Candidate candidate) {
        return Objects.requireNonNull(trials.get(candidate));
    }
}
