package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Graph;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;
import org.sismatch.testing.Bundled;

class RankingTest {
    private static final Graph GRAPH = Bundled.SIS.family("fibonacci:n=6");
    private static final Settings FIXED = Settings.defaults().withSeed(1).withOrder("fixed");
    private static final Count RELIABLE = Bundled.SIS.count(GRAPH, FIXED.withSamples(2000));

    @Test
    void timesWithinTheirErrorsAreTied() {
        List<Ranking.Outcome> outcomes = List.of(
                reliable("slow", 9, 0.05),
                reliable("vague", 3, 0.6),
                reliable("near", 1.25, 0),
                reliable("best", 1, 0),
                reliable("next", 2, 0.05));
        assertThat(ranks(outcomes, true)).containsExactly("best 1", "near 1", "vague 1", "next 4", "slow 5");
    }

    @Test
    void anUnreliableSamplerHasNoForecastAndNoRank() {
        Ranking.Outcome doubtful = outcome("doubtful", Bundled.SIS.count(GRAPH, FIXED.withSamples(5)), Forecast.NONE);
        assertThat(ranks(List.of(doubtful, reliable("sound", 1, 0)), true)).containsExactly("sound 1", "doubtful 0");
        assertThat(Ranking.samplesToOnePercent(doubtful.count())).isNaN();
    }

    @Test
    void nobodyWinsUnlessEverySamplerHadItsChance() {
        Count none = Bundled.SIS.count(GRAPH, FIXED.withCancellation(() -> true));
        Ranking.Outcome sound = reliable("sound", 1, 0);
        assertThat(ranks(List.of(outcome("starved", none, Forecast.NONE), sound), true))
                .containsExactly("sound 0", "starved 0");
        assertThat(ranks(List.of(sound), false)).containsExactly("sound 0");
    }

    @Test
    void anOrderingGoesToEachMethodThatTakesOneOrElseToSis() {
        Samplers fixed = Samplers.defaults().withOrders(List.of("fixed", "fixed"));
        assertThat(ComparedSampler.all(fixed.withMethods(List.of("merged", "worm")), Bundled.CATALOG))
                .map(Object::toString)
                .containsExactly("merged with fixed", "worm");
        assertThat(ComparedSampler.all(fixed.withMethods(List.of("worm")), Bundled.CATALOG))
                .map(Object::toString)
                .containsExactly("worm", "fixed with uniform");
    }

    private static List<String> ranks(List<Ranking.Outcome> outcomes, boolean complete) {
        return Ranking.of(outcomes, complete).stream()
                .map((Comparison.Entry entry) ->
                        entry.method() + " " + entry.rank().orElse(0))
                .toList();
    }

    private static Ranking.Outcome reliable(String name, double seconds, double error) {
        return outcome(name, RELIABLE, new Forecast(seconds, error));
    }

    private static Ranking.Outcome outcome(String name, Count count, Forecast forecast) {
        return new Ranking.Outcome(new ComparedSampler(name, Optional.empty(), Optional.empty()), count, forecast);
    }
}
