package org.sismatch.internal.task.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;
import org.sismatch.result.PluginException;

/**
 * The outcome of a comparison. The samplers that no other {@linkplain Forecast#beats beats} tie for the first rank, and the
 * rest are ranked after them in the same way.
 */
record Ranking(List<Entry> ranking, List<String> warnings, List<PluginException> failures, boolean interrupted)
        implements Comparison {
    /** A sampler's count and its time to a 1% error. */
    record Outcome(ComparedSampler sampler, Count count, Forecast forecast) {
        boolean hasForecast() {
            return !Double.isNaN(forecast.seconds());
        }
    }

    /**
     * Sorts the outcomes, and ranks them if every sampler has had its chance.
     *
     * @param complete whether none was left out for lack of time
     */
    static List<Entry> of(List<Outcome> outcomes, boolean complete) {
        List<Outcome> left = new ArrayList<>(outcomes);
        left.sort(Comparator.comparingDouble(outcome -> outcome.forecast.seconds()));
        List<Entry> rows = new ArrayList<>();
        boolean fair = complete && outcomes.stream().allMatch(outcome -> hasStarted(outcome.count));
        while (fair && !left.isEmpty() && left.get(0).hasForecast()) {
            OptionalInt rank = OptionalInt.of(rows.size() + 1);
            List<Outcome> tied = left.stream()
                    .filter(own ->
                            own.hasForecast() && left.stream().noneMatch(other -> other.forecast.beats(own.forecast)))
                    .toList();
            tied.forEach(outcome -> rows.add(new Row(outcome, rank)));
            left.removeAll(tied);
        }
        left.forEach(outcome -> rows.add(new Row(outcome, OptionalInt.empty())));
        return List.copyOf(rows);
    }

    static boolean hasStarted(Count count) {
        return count.exact() || count.samples() > 0;
    }

    /** From the variance of the samples, which tells nothing unless they are reliable. */
    static double samplesToOnePercent(Count count) {
        if (!count.reliable()) {
            return Double.NaN;
        }
        return count.exact() ? 0 : Math.max(1, count.samples() * Math.pow(count.relativeError() / 0.01, 2));
    }

    private record Row(Outcome outcome, OptionalInt rank) implements Entry {
        @Override
        public String method() {
            return outcome.sampler.method();
        }

        @Override
        public Optional<String> order() {
            return outcome.sampler.order();
        }

        @Override
        public Optional<String> proposal() {
            return outcome.sampler.proposal();
        }

        @Override
        public Count count() {
            return outcome.count;
        }

        @Override
        public double samplesToOnePercent() {
            return Ranking.samplesToOnePercent(outcome.count);
        }

        @Override
        public double secondsToOnePercent() {
            return outcome.forecast.seconds();
        }

        @Override
        public String toString() {
            return outcome.sampler.toString();
        }
    }
}
