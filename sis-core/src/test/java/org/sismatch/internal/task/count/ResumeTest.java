package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sismatch.internal.task.count.LongRuns.BLOCKS;
import static org.sismatch.internal.task.count.LongRuns.EXACT;
import static org.sismatch.internal.task.count.LongRuns.FIBONACCI;
import static org.sismatch.internal.task.count.LongRuns.RANDOM_ORDER;
import static org.sismatch.internal.task.count.LongRuns.SEEDED;
import static org.sismatch.internal.task.count.LongRuns.assertSame;
import static org.sismatch.internal.task.count.LongRuns.cancelledAfter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Graph;
import org.sismatch.internal.checkpoint.Checkpoint;
import org.sismatch.internal.checkpoint.CheckpointFile;
import org.sismatch.internal.checkpoint.SampledState;
import org.sismatch.internal.method.glynn.Glynn;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.montecarlo.Tally;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.Ongoing;
import org.sismatch.request.Settings;
import org.sismatch.testing.Bundled;

class ResumeTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("run.json");
    }

    @Test
    void aRunThatIsStoppedAgainAndAgainEndsLikeAnUnbrokenOne() {
        Settings sampler = RANDOM_ORDER.withError(0.01);
        Settings saving = sampler.withCheckpoint(file());
        CountResult first = cancelledAfter(2, FIBONACCI, saving.withThreads(4));
        CountResult second = cancelledAfter(3, FIBONACCI, saving.withThreads(1));

        assertThat(first.interrupted()).isTrue();
        assertThat(2 * second.samples()).isEqualTo(5 * first.samples());
        assertSame(LongRuns.count(FIBONACCI, saving.withThreads(4)), LongRuns.count(FIBONACCI, sampler.withThreads(1)));
    }

    @Test
    void aFinishedRunGivesItsResultAgainAndGoesOnWithALargerBudget() throws IOException {
        List<Settings> budgets =
                List.of(RANDOM_ORDER.withSamples(7), RANDOM_ORDER.withSamples(5003), RANDOM_ORDER.withError(0.015));
        for (Settings budget : budgets) {
            CountResult unbroken = LongRuns.count(FIBONACCI, budget);
            assertSame(LongRuns.count(FIBONACCI, budget.withCheckpoint(file())), unbroken);
            String saved = Files.readString(file());

            assertSame(LongRuns.count(FIBONACCI, budget.withCheckpoint(file())), unbroken);
            assertThat(file()).hasContent(saved);
        }
        assertThat(Files.size(file())).isLessThan(10_000);
    }

    @Test
    @Tag("slow")
    void blocksWithDifferentBatchSizesResumeMidRoundAndCatchUpWithALargerBudget() throws IOException {
        Path plan = planWithBatchSizes(300, 128);
        Files.copy(plan, file(), StandardCopyOption.REPLACE_EXISTING);
        Settings few = SEEDED.withSamples(1001).withCheckpoint(file());
        assertThat(cancelledAfter(3, BLOCKS, few).interrupted()).isTrue();

        CountResult unbroken = LongRuns.count(BLOCKS, few.withCheckpoint(Files.copy(plan, folder.resolve("few"))));
        assertSame(LongRuns.count(BLOCKS, few), unbroken);
        assertSame(LongRuns.count(BLOCKS, few), unbroken);

        Settings more = few.withSamples(2001);
        assertThat(cancelledAfter(1, BLOCKS, more).interrupted()).isTrue();
        CountResult continued = LongRuns.count(BLOCKS, more);
        CountResult longer = LongRuns.count(BLOCKS, more.withCheckpoint(plan));
        assertThat(continued.lnEstimate()).isEqualTo(longer.lnEstimate());
        assertThat(continued.relativeError()).isEqualTo(longer.relativeError());
    }

    /** A checkpoint of the two sampled blocks, before their first batch. */
    private Path planWithBatchSizes(int... sizes) {
        cancelledAfter(1, BLOCKS, SEEDED.withCheckpoint(file()));
        Checkpoint saved = saved();
        List<SampledState.Part> parts = new ArrayList<>();
        for (SampledState.Part part : state().sampled().parts()) {
            parts.add(new SampledState.Part(
                    part.block(),
                    part.rows(),
                    part.recipe(),
                    part.particles(),
                    sizes[parts.size()],
                    part.bounds(),
                    part.probe()));
        }
        SampledState blank = new SampledState(parts, List.of(Tally.EMPTY, Tally.EMPTY), 0, Long.MAX_VALUE, List.of());
        Path plan = folder.resolve("plan");
        Optional<Checkpoint.State> state = Optional.of(new Checkpoint.State(state().exact(), blank));
        new CheckpointFile(plan).write(new Checkpoint(saved.fingerprint(), saved.release(), 0, state));
        return plan;
    }

    @Test
    void mergedStatesResumeWithTheStatesThatThePilotChose() {
        Graph graph = Bundled.family("grid:width=26,height=26");
        Settings merged = SEEDED.withStates(64).withSamples(40);
        assertThat(cancelledAfter(2, graph, merged.withCheckpoint(file())).interrupted())
                .isTrue();

        assertSame(LongRuns.count(graph, merged.withCheckpoint(file())), LongRuns.count(graph, merged));
    }

    @Test
    void withoutASeedTheSavedOneIsTaken() {
        Settings unseeded = Settings.defaults().withOrder("random").withSamples(9000);
        long seed =
                cancelledAfter(1, FIBONACCI, unseeded.withCheckpoint(file())).seed();

        assertSame(
                LongRuns.count(FIBONACCI, unseeded.withCheckpoint(file())),
                LongRuns.count(FIBONACCI, unseeded.withSeed(seed)));
    }

    @Test
    void aRunCancelledInItsPilotSavesNoPlan() {
        AtomicInteger checks = new AtomicInteger();
        Settings budget = SEEDED.withSamples(500);
        Graph graph = Bundled.family("random:n=70,p=0.5,seed=3");
        // The pilot's workers are the first to ask from another thread.
        Thread caller = Thread.currentThread();
        CountResult stopped = LongRuns.count(
                graph,
                budget.withCheckpoint(file())
                        .withCancellation(
                                () -> !caller.equals(Thread.currentThread()) && checks.incrementAndGet() > 1));

        assertThat(stopped.interrupted()).isTrue();
        assertThat(saved().state()).isEmpty();
        assertSame(LongRuns.count(graph, budget.withCheckpoint(file())), LongRuns.count(graph, budget));
    }

    @Test
    void timeThatWasSpentCounts() {
        Settings hour = RANDOM_ORDER.withTime(Duration.ofHours(1)).withCheckpoint(file());
        CountResult before = cancelledAfter(2, FIBONACCI, hour);
        Checkpoint saved = saved();
        new CheckpointFile(file()).write(new Checkpoint(saved.fingerprint(), saved.release(), 3600, saved.state()));
        CountResult after = LongRuns.count(FIBONACCI, hour);

        assertThat(after.lnEstimate()).isEqualTo(before.lnEstimate());
        assertThat(after.interrupted()).isFalse();
        assertThat(after.seconds()).isGreaterThanOrEqualTo(3600);
    }

    @Test
    @Tag("slow")
    void learningThatTheClockCutShortIsRepeatedToTheSamePoint() {
        Settings learner = RANDOM_ORDER
                .withProposal("adaptive:rounds=10000,samples=10000000")
                .withCheckpoint(file());
        CountResult before = cancelledAfter(1, FIBONACCI, learner.withTime(Duration.ofMillis(1500)));
        assumeTrue(before.samples() > 0, "the machine was too busy to reach a sample");
        CountResult after = LongRuns.count(FIBONACCI, learner.withSamples(before.samples() + 5000));

        assertThat(state().sampled().setUpChecks()).isLessThan(Long.MAX_VALUE);
        assertThat(after.samples()).isEqualTo(before.samples() + 5000);
        assertThat(after.warnings()).noneMatch(warning -> warning.contains("drew differently"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExactSumResumesFromItsRanges(boolean whole) {
        Graph graph = LongRuns.dense(whole);
        CountResult stopped = cancelledAfter(3, graph, EXACT.withCheckpoint(file()));
        int ranges = state().exact().ranges().orElseThrow().count();
        AtomicInteger merged = new AtomicInteger();
        CountResult resumed = LongRuns.countOn(merged, graph, EXACT.withCheckpoint(file()));

        assertThat(stopped.interrupted()).isTrue();
        assertThat(stopped.lnEstimate()).isNaN();
        assertThat(stopped.warnings()).singleElement().asString().startsWith("The exact count was interrupted after");
        assertThat(merged).hasValue(ranges - 2);
        Permanent direct = Glynn.permanent(graph, Control.unlimited(2)).compute(Control.unlimited(2));
        assertThat(new Permanent(resumed.lnEstimate(), resumed.count().orElse(null), null))
                .isEqualTo(direct);
        assertSame(LongRuns.countOn(merged, graph, EXACT.withCheckpoint(file())), resumed);
        assertThat(merged).hasValue(ranges - 2);
    }

    @Test
    void aDiskThatFailsWarnsOnceAndTheRunGoesOn() throws IOException {
        Path gone = Files.createDirectory(folder.resolve("gone"));
        Settings budget = RANDOM_ORDER.withSamples(9000);
        List<String> heard = new ArrayList<>();
        Ongoing<CountResult> counting =
                LongRuns.start(FIBONACCI, budget.withCheckpoint(gone.resolve("run.json")), Runner.THREADS, heard::add);
        Files.delete(gone);
        CountResult count = counting.finish();

        assertThat(heard).singleElement().asString().contains("cannot write the checkpoint");
        assertThat(count.warnings()).containsAll(heard);
        assertThat(count.lnEstimate())
                .isEqualTo(LongRuns.count(FIBONACCI, budget).lnEstimate());
    }

    private Checkpoint saved() {
        return new CheckpointFile(file()).read(FIBONACCI).orElseThrow();
    }

    private Checkpoint.State state() {
        return saved().state().orElseThrow();
    }
}
