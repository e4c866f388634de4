package org.sismatch.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    private static final int SAMPLES_PER_TRIAL = 12;

    private final Goal goal;
    private final long seed;
    private final Control control;
    private final List<Candidate> running;
    private final List<Candidate> onlyChecking;
    private final Standings standings;
    private double spent;
    private int started;

    /** The first candidate wins if time runs out before any trial. */
    Race(List<Candidate> candidates, Goal goal, long seed, Control control) {
        this.goal = goal;
        this.seed = seed;
        this.control = control;
        standings = new Standings(goal);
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
                standings.raiseFloor(
                        Trial.run(check.sizedFor(0, Optional.empty()), false, budget, nextSeed(), control));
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
                    standings.floor());
        }
        if (standings.isEmpty()) {
            return new Winner(running.get(0).sizedFor(0, Optional.empty()), 0, 0, standings.floor());
        }
        Trial trial = standings.best();
        PreparedEstimator sized = standings.leader().sizedForJob(goal, trial);
        double growth = (double) sized.particles() / trial.particles();
        LOG.debug("chose {} after {} operations", sized.recipe(), (long) spent);
        return new Winner(
                sized,
                trial.hasReliableVariance() ? trial.relativeVariance() / growth : Double.POSITIVE_INFINITY,
                trial.workPerSample() * growth,
                standings.floor());
    }

    /** Gives each candidate one trial, the cheapest first, and tells whether another round is worth its work. */
    private boolean runRound(double budget) {
        for (Candidate candidate : running.stream()
                .sorted(Comparator.comparingDouble(Candidate::leastWork))
                .toList()) {
            if (running.contains(candidate)
                    && !standings.isKnown(candidate)
                    && !isAhead(candidate, budget)
                    && candidate.leastWork() * SAMPLES_PER_TRIAL / GROWTH <= budget
                    && isAffordable(candidate)) {
                runTrial(candidate, candidate.isCrossCheck() ? budget : Math.min(budget, allowance() - spent));
                untriedChain().filter(Candidate::isFavourite).ifPresent(chain -> runTrial(chain, 0));
                if (!standings.isEmpty()) {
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
                        candidate.isChain() && Double.isFinite(candidate.leastWork()) && isUntried(candidate))
                .findFirst()
                .filter(chain -> !standings.hasTrustedLeader());
    }

    /** On a large graph even the shortest trial may cost more than several rounds allow. */
    private boolean isAhead(Candidate candidate, double budget) {
        return standings
                .of(candidate)
                .filter(trial -> (double) trial.pilot().work() > budget)
                .isPresent();
    }

    /** Whether the shortest trial, with the set-up that comes before a first one, fits into what the race may still cost. */
    private boolean isAffordable(Candidate candidate) {
        double setUp = isUntried(candidate) ? candidate.setUpWork() : 0;
        return standings.isEmpty()
                || candidate.isCrossCheck()
                || spent + setUp + Trial.leastWork(candidate) <= allowance();
    }

    private void runTrial(Candidate candidate, double budget) {
        Optional<Trial> last = standings.of(candidate);
        PreparedEstimator estimator;
        try {
            estimator = candidate.sizedFor(goal.workPerSample(budget, SAMPLES_PER_TRIAL, last), last);
        } catch (InputException declined) {
            if (running.size() == 1) {
                throw declined;
            }
            LOG.debug("a candidate declined: {}", declined.getMessage());
            running.remove(candidate);
            standings.remove(candidate);
            return;
        }
        Trial trial = Trial.run(estimator, goal.matchings(), budget, nextSeed(), control);
        spent += (double) trial.pilot().work() + (last.isEmpty() && !standings.isEmpty() ? candidate.setUpWork() : 0);
        Trial all = standings.add(candidate, trial);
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
        if (!standings.hasTrustedLeader()) {
            return;
        }
        Candidate leader = standings.leader();
        running.removeIf(candidate -> candidate != leader
                && (standings.isBeaten(candidate) || (isUntried(candidate) && !isAffordable(candidate))));
        // A fallback is a small gain on samplers that a chain has beaten by far.
        if (leader.isChain() && running.stream().allMatch(Candidate::isFallback)) {
            running.removeIf(candidate -> candidate != leader);
        }
    }

    private boolean isDecided() {
        if (running.stream().anyMatch(candidate -> candidate.isCrossCheck() && isUntried(candidate))) {
            return false;
        }
        return spent >= allowance() || (running.size() == 1 && standings.best().hasReliableVariance());
    }

    /** What the whole race may cost, by what is known so far. */
    private double allowance() {
        if (standings.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double job = goal.work(standings.best());
        double share = standings.hasTrustedLeader()
                ? Math.max(SHARE * job, Math.min(SHARE_OF_SHORT_JOB * job, SHORT_JOB * goal.share()))
                : SHARE_WITHOUT_LEADER * goal.mostWork();
        return Math.min(MOST_WORK * goal.share(), share);
    }

    private boolean isUntried(Candidate candidate) {
        return standings.of(candidate).isEmpty();
    }
}
