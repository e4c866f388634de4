package org.sismatch.internal.task.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Arguments;
import org.sismatch.api.Estimator;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Problem;
import org.sismatch.api.Weighting;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Listed;
import org.sismatch.internal.plugin.PluginKind;
import org.sismatch.internal.task.marginals.MarginalsTask;
import org.sismatch.internal.task.sample.SampleTask;
import org.sismatch.request.Method;
import org.sismatch.request.Samplers;
import org.sismatch.request.Settings;
import org.sismatch.result.Comparison;
import org.sismatch.result.Count;
import org.sismatch.result.PluginException;
import org.sismatch.testing.BruteForce;
import org.sismatch.testing.Rasmussen;
import org.sismatch.testing.TestGraphs;

class PluginEstimatorTest {
    private static final Graph BAND = TestGraphs.band(6, 2, 2);
    private static final Settings NAMED =
            LongRuns.SEEDED.withMethod("rasmussen:states=1").withSamples(4000);
    private static final Settings SCRIPTED = NAMED.withMethod("scripted");

    private static URLClassLoader host;
    private static Catalog catalog;
    private static volatile Function<Graph, Estimator.Worker> script;

    /** Does what the running test says. */
    public static final class Scripted extends Rasmussen {
        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public Plan prepare(Problem problem, Arguments arguments) {
            Worker worker = script.apply(problem.graph());
            return () -> worker;
        }
    }

    public static final class Namesake extends Rasmussen {
        @Override
        public String name() {
            return "sis";
        }
    }

    @BeforeAll
    static void install(@TempDir Path classes) throws IOException {
        Files.write(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(Estimator.class.getName()),
                List.of(Rasmussen.class.getName(), Scripted.class.getName(), Namesake.class.getName()));
        host = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Rasmussen.class.getClassLoader());
        catalog = Catalog.of(host, List.of());
    }

    @AfterAll
    static void close() throws IOException {
        catalog.close();
        host.close();
    }

    @Test
    void itIsComparedLikeAnyMethodAndItsFaultCostsOnlyItsOwnRow() {
        script = graph -> {
            throw new IllegalStateException("broken");
        };
        Samplers samplers = Samplers.defaults()
                .withMethods(List.of("scripted", "rasmussen:states=1"))
                .withOrders(List.of("fixed"));

        Comparison comparison = new CompareTask(catalog, BAND, samplers, LongRuns.SEEDED.withSamples(4000)).finish();

        assertThat(comparison.ranking())
                .allMatch(entry -> entry.rank().isPresent() && entry.secondsToOnePercent() > 0)
                .map(Comparison.Entry::method)
                .containsExactlyInAnyOrder("rasmussen:states=1", "sis");
        assertThat(comparison.failures()).singleElement().asString().contains("scripted", "broken");
    }

    @Test
    void itCountsEveryShapeAndUnderEveryRule() {
        Random random = new Random(1);
        Graph tall = TestGraphs.of(6, 4, (row, column) -> !row.equals(column), () -> 1 + random.nextDouble());
        assertNear(BAND, BruteForce.logPermanent(BAND));
        assertNear(tall, BruteForce.logPermanent(tall));
        Graph identity = TestGraphs.band(5, 0, 0);
        assertNear(identity.withRules(MatchingRules.PERFECT.withForbidden()), Math.log(44));
        assertNear(identity.withRules(MatchingRules.PERFECT.withOptional()), Math.log(32));
    }

    @Test
    void theFactorOfScaledWeightsCountsOnce() {
        Graph logs = Graph.of(new double[][] {{1000, 1001}, {1000, 1000}}).weighted(Weighting.LOG);
        assertThat(logs.logFactor()).isPositive();
        assertNear(logs, 2000 + Math.log(1 + Math.E));
    }

    @Test
    void theResultNamesIt() {
        Count.Part part = count(BAND, NAMED).parts().get(0);
        assertThat(part.method()).isEqualTo(Method.PLUGIN);
        assertThat(part.methodName()).isEqualTo("rasmussen");
        assertThat(part.flags()).containsExactly("--method", "rasmussen:states=1");
    }

    @Test
    void threadsAndOtherProcessesChangeNoBit() {
        Settings longer = NAMED.withSamples(12_000);
        LongRuns.assertSame(
                new CountTask(catalog, LongRuns.elsewhere(catalog), BAND, longer.withThreads(3), warning -> {})
                        .finish(),
                count(BAND, longer.withThreads(1)));
    }

    @Test
    void itResumesFromACheckpointOfTheSameJobOnly(@TempDir Path folder) {
        script = graph -> random -> Rasmussen.logEstimate(graph, random);
        Settings saving = SCRIPTED.withCheckpoint(folder.resolve("run.json"));
        count(BAND, saving);
        LongRuns.assertSame(count(BAND, saving.withSamples(9000)), count(BAND, SCRIPTED.withSamples(9000)));

        assertRefused(() -> count(BAND, saving.withMethod("scripted:states=2")), "it is for --method scripted");
        script = graph -> random -> 1;
        assertRefused(() -> count(BAND, saving.withSamples(20_000)), "--method scripted drew differently");
    }

    @Test
    @Tag("slow")
    void autoNeverAsksIt() {
        script = graph -> {
            throw new AssertionError("asked");
        };
        Count count =
                count(LongRuns.BLOCKS, NAMED.withMethod("auto:plugins=true").withSamples(10));
        assertThat(count.parts()).extracting(Count.Part::method).doesNotContain(Method.PLUGIN);
        assertThat(count.samples()).isPositive();
    }

    @Test
    void aBuiltInMethodKeepsItsName() {
        List<Listed> listed = catalog.entries(PluginKind.ESTIMATOR);
        assertThat(listed).extracting(Listed::label).containsExactly("rasmussen", "scripted", "bundled/sis");
        assertThat(count(BAND, NAMED.withMethod("sis")).parts().get(0).method()).isEqualTo(Method.SIS);
        assertThat(count(BAND, NAMED.withMethod("bundled/sis")).parts().get(0).method())
                .isEqualTo(Method.PLUGIN);
    }

    @Test
    void whatItCannotAnswerIsRefused() {
        assertRefused(
                () -> new SampleTask(catalog).draws(BAND, 1, NAMED).finish(), "rasmussen only estimates the count");
        assertRefused(
                () -> new MarginalsTask(catalog).start(BAND, NAMED).finish(), "rasmussen only estimates the count");
        assertRefused(() -> count(BAND, NAMED.withOrder("fixed")), "not with --method rasmussen");
        assertRefused(() -> count(BAND, NAMED.withMethod("rasmusen")), "did you mean 'rasmussen'");
        assertRefused(() -> count(BAND, NAMED.withMethod("mreged")), "did you mean 'merged'");
        assertRefused(() -> count(BAND, NAMED.withMethod("rasmussen:states=10")), "from 0 to 9");
        assertRefused(() -> count(BAND, NAMED.withMethod("sis:estimator=rasmussen")), "no parameter 'estimator'");
        assertRefused(() -> NAMED.withMethod(Method.PLUGIN), "a plugin's own name");
        Graph complete = TestGraphs.band(4, 3, 3).withRules(MatchingRules.PERFECT.withPairs());
        assertRefused(() -> count(complete, NAMED), "--method rasmussen needs rows and columns");
        script = graph -> {
            throw new InputException("not this graph");
        };
        assertRefused(() -> count(BAND, SCRIPTED), "not this graph");
    }

    @Test
    void aFaultIsBlamedOnThePlugin() {
        List<Estimator.Worker> faulty = List.of(
                random -> Double.NaN, random -> Double.POSITIVE_INFINITY, random -> 1e40, random -> random.nextInt(0));
        for (Estimator.Worker worker : faulty) {
            script = graph -> worker;
            assertThatThrownBy(() -> count(BAND, SCRIPTED))
                    .isInstanceOf(PluginException.class)
                    .hasMessageStartingWith("the plugin 'scripted'");
        }
    }

    @Test
    void estimatesOfZeroOrPastTheProvenBoundsAreNotBelieved() {
        for (double log : new double[] {Double.NEGATIVE_INFINITY, -Double.MAX_VALUE, 100}) {
            script = graph -> random -> log;
            assertThat(count(BAND, SCRIPTED).reliable()).isFalse();
        }
    }

    @Test
    void anEndlessEstimateIsStoppedAtARandomNumber() {
        AtomicBoolean started = new AtomicBoolean();
        script = graph -> random -> {
            started.set(true);
            return random.doubles().sum();
        };
        assertThat(count(BAND, SCRIPTED.withCancellation(started::get)).interrupted())
                .isTrue();
    }

    private static CountResult count(Graph graph, Settings settings) {
        return new CountTask(catalog, Runner.THREADS, graph, settings, warning -> {}).finish();
    }

    private static void assertNear(Graph graph, double log) {
        Count count = count(graph, NAMED);
        assertThat(count.reliable()).as(count.toString()).isTrue();
        assertThat(count.relativeError()).isLessThan(0.03);
        assertThat(count.lnEstimate()).isCloseTo(log, within(4 * count.relativeError()));
    }

    private static void assertRefused(ThrowingCallable call, String words) {
        assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(words);
    }
}
