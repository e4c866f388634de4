package org.sismatch.internal.solve;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the trials of a {@link Race} have shown so far: which candidate leads, and which cannot catch up. */
final class Standings {
    /** A candidate is dropped once it is surely this many times worse than the leader. */
    private static final double BEATEN = 2;

    /** Costs within this ratio are as good as equal. */
    private static final double TIE = 1.1;

    /** Drop the expensive fallbacks when the leader's Var(W)/E[W]^2 is below this. */
    private static final double LOW_VARIANCE = 0.3;

    /** Independent matchings are preferred to a chain's unless those may cost so many times less. */
    private static final double FAR_CHEAPER = 10;

    /** With so many effective samples a sampler's cost is known, and another trial would tell nothing. */
    private static final double KNOWN = 300;

    private final Goal goal;
    private final Map<Candidate, Trial> trials = new LinkedHashMap<>();
    private double floor = Double.NEGATIVE_INFINITY;

    Standings(Goal goal) {
        this.goal = goal;
    }

    /** Returns this trial together with the candidate's earlier ones. */
    Trial add(Candidate candidate, Trial trial) {
        Trial all = trials.merge(candidate, trial, Trial::plus);
        if (candidate.isCrossCheck()) {
            raiseFloor(all);
        }
        return all;
    }

    void remove(Candidate candidate) {
        trials.remove(candidate);
    }

    void raiseFloor(Trial crossCheck) {
        floor = Math.max(floor, crossCheck.floor());
    }

    /** The greatest lower confidence bound that a cross-check put on the log count. */
    double floor() {
        return floor;
    }

    boolean isEmpty() {
        return trials.isEmpty();
    }

    Optional<Trial> of(Candidate candidate) {
        return Optional.ofNullable(trials.get(candidate));
    }

    /** The cheapest of those that can be believed, the trusted ones first; if there is none, the one that has found the most weight. */
    Candidate leader() {
        return trials.keySet().stream()
                .filter(candidate -> trial(candidate).hasReliableVariance()
                        && !trial(candidate).isBelow(floor)
                        && trials.values().stream().noneMatch(trial(candidate)::readsLowBeside))
                .min(Comparator.comparing((Candidate candidate) -> !isTrusted(trial(candidate)))
                        .thenComparingDouble(candidate -> goal.cost(trial(candidate))))
                .orElseGet(() -> Collections.max(
                        trials.keySet(),
                        Comparator.comparingDouble(candidate -> trial(candidate).weightFound())));
    }

    /** The leader's trial. */
    Trial best() {
        return trial(leader());
    }

    boolean hasTrustedLeader() {
        return !isEmpty() && isTrusted(best());
    }

    /** Whether another trial of it would tell nothing. */
    boolean isKnown(Candidate candidate) {
        return of(candidate)
                .filter(trial -> trial.particles() == 1
                        && (!candidate.isChain() || trial.hasReliableVariance())
                        && trial.tally().effectiveSamples() >= KNOWN)
                .isPresent();
    }

    /** Whether a rival of a trusted leader is worth no further trial. */
    boolean isBeaten(Candidate rival) {
        Candidate leader = leader();
        Trial best = trial(leader);
        boolean isEven = best.relativeVariance() < LOW_VARIANCE;
        // An independent matching costs at least one sample, which may be more than a chain's does.
        double leastCost =
                goal.matchings() && leader.isChain() && !rival.isChain() ? rival.leastWork() : rival.leastCost();
        // Even weights make a count cheap, but not a matching.
        boolean mayBeFarCheaper = goal.matchings() && rival.isChain() && FAR_CHEAPER * leastCost < goal.cost(best);
        if ((rival.isFallback() && !leader.isChain() && isEven && !mayBeFarCheaper) || leastCost > goal.cost(best)) {
            return true;
        }
        Trial trial = trials.get(rival);
        if (trial == null) {
            return !rival.isCrossCheck() && rival.leastJob() > goal.workForError(best);
        }
        // Where the weights hardly vary, a matching costs about one sample, so further trials would only break a tie.
        if (goal.matchings()
                && best.isPlain()
                && trial.isPlain()
                && isEven
                && TIE * trial.workPerSample() > goal.cost(best)) {
            return true;
        }
        // Merged states get more room, since they gain by growing.
        return trial.costLowerBound(best) > BEATEN * goal.cost(best) * (trial.particles() > 1 ? BEATEN : 1);
    }

    /** Whether its variance can be believed, and it is likely to pass the diagnosis well within the time. Draws must pass it in a pilot of their own. */
    private boolean isTrusted(Trial trial) {
        return trial.hasReliableVariance()
                && (!trial.isPlain() || trial.isLikelyReliableAfter(goal.mostWork() / (goal.matchings() ? 4 : 2)));
    }

    private Trial trial(Candidate candidate) {
        return Objects.requireNonNull(trials.get(candidate));
    }
}
