package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sismatch.internal.task.count.LongRuns.FIBONACCI;
import static org.sismatch.internal.task.count.LongRuns.RANDOM_ORDER;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sismatch.internal.montecarlo.TracePoint;
import org.sismatch.request.Progress;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;
import org.sismatch.testing.Bundled;

@Timeout(120)
class WatchingTest {
    private static final Settings ENDLESS =
            RANDOM_ORDER.withSamples(1_000_000_000_000L).withThreads(4);
    private static final String ENDLESS_LEARNING = "adaptive:rounds=10000,samples=10000000";

    @AfterEach
    void noThreadOutlivesACall() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("sis-"));
    }

    @Test
    void theCallbackHearsOnTheCallingThreadAndMayCancel() {
        Thread caller = Thread.currentThread();
        List<Progress> heard = new ArrayList<>();
        AtomicBoolean enough = new AtomicBoolean();
        Count count =
                LongRuns.count(FIBONACCI, ENDLESS.withCancellation(enough::get).withProgress(progress -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    heard.add(progress);
                    enough.set(progress.samples() > 20_000 && progress.samplesPerSecond() > 0);
                }));
        Progress last = heard.get(heard.size() - 1);

        assertThat(heard).extracting(Progress::samples).isSorted();
        assertThat(count.interrupted()).isTrue();
        assertThat(count.samples()).isEqualTo(last.samples());
        assertThat(count.lnEstimate()).isEqualTo(last.lnEstimate());
        assertThat(count.relativeError()).isEqualTo(last.error());
        assertThat(last.secondsLeft()).isCloseTo(1e12 / last.samplesPerSecond(), withinPercentage(1));
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Count count = LongRuns.count(FIBONACCI, ENDLESS.withProgress(progress -> {
            if (progress.samples() > 0) {
                Thread.currentThread().interrupt();
            }
        }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(count.interrupted()).isTrue();
        assertThat(count.samples()).isPositive();
    }

    @Test
    void whatTheCallbackThrowsEndsTheCall() {
        RuntimeException thrown = new IllegalStateException("enough");
        Settings sampling = ENDLESS.withProgress(progress -> {
            if (progress.samples() > 0) {
                throw thrown;
            }
        });
        Settings learning = ENDLESS.withProposal(ENDLESS_LEARNING).withProgress(progress -> {
            if (progress.seconds() > 0.2) {
                throw thrown;
            }
        });

        assertThatThrownBy(() -> LongRuns.count(FIBONACCI, sampling)).isSameAs(thrown);
        assertThatThrownBy(() -> LongRuns.count(FIBONACCI, learning)).isSameAs(thrown);
    }

    @Test
    void exactWorkReportsItsShareAndSaysWhenItIsCutOff() {
        AtomicBoolean begun = new AtomicBoolean();
        Count count = LongRuns.count(
                Bundled.family("random:n=40,p=0.5,seed=1"),
                LongRuns.EXACT
                        .withTime(Duration.ofDays(30))
                        .withCancellation(begun::get)
                        .withProgress(progress -> begun.set(progress.exactShare() > 0
                                && progress.exactSharePerSecond() > 0
                                && progress.secondsLeft() > 0)));

        assertThat(count.interrupted()).isTrue();
        assertThat(count.exact()).isFalse();
        assertThat(count.warnings())
                .singleElement()
                .asString()
                .matches("The exact count was interrupted after [0-9.]+% of its work.*");
    }

    @Test
    void theClockEndsLearningWithoutMarkingTheRunInterrupted() {
        assertThat(LongRuns.count(
                                FIBONACCI,
                                ENDLESS.withProposal(ENDLESS_LEARNING).withTime(Duration.ofMillis(200)))
                        .interrupted())
                .isFalse();
    }

    @Test
    void aCancelledComparisonGivesWhatItHasAndNoRanks() {
        AtomicBoolean enough = new AtomicBoolean();
        Settings settings = LongRuns.SEEDED
                .withSamples(Long.MAX_VALUE)
                .withCancellation(enough::get)
                .withProgress(progress -> enough.set(progress.samples() > 0));
        Comparison comparison = new CompareTask(
                        Bundled.CATALOG,
                        FIBONACCI,
                        Samplers.defaults().withOrders(List.of("fixed", "random")),
                        settings)
                .finish();

        assertThat(comparison.interrupted()).isTrue();
        assertThat(comparison.ranking())
                .anyMatch(entry -> entry.count().samples() > 0)
                .allMatch(entry -> entry.rank().isEmpty());
        // The cancellation may come in either sampler's turn.
        assertThat(comparison.warnings())
                .hasSize(2 - comparison.ranking().size())
                .allMatch(warning -> warning.contains("random") && warning.contains("interrupted"));
    }

    @Test
    void theTraceHoldsWhatShorterRunsGiveAndTheHistogramEverySample() {
        CountResult count = LongRuns.count(FIBONACCI, RANDOM_ORDER.withSamples(50_001));
        TracePoint middle = count.trace().get(7);
        Count shorter = LongRuns.count(FIBONACCI, RANDOM_ORDER.withSamples(middle.samples()));

        assertThat(middle.lnEstimate()).isEqualTo(shorter.lnEstimate());
        assertThat(middle.lnInterval()).isEqualTo(shorter.lnInterval());
        assertThat(count.trace())
                .hasSizeLessThan(20)
                .extracting(TracePoint::samples)
                .isSorted()
                .endsWith(50_001L);
        assertThat(Arrays.stream(count.histograms().get(0).counts()).sum()).isEqualTo(50_001);
    }
}
