package org.sismatch.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.cli.internal.Main;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.internal.montecarlo.Job;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Families;
import org.sismatch.internal.run.Control;
import org.sismatch.internal.run.OrderedBatches;
import org.sismatch.internal.task.count.CountTask;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;

@Timeout(300)
class LocalModeIT {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String PLUGIN = System.getProperty("sis.plugin");
    private static final Settings SEEDED = Settings.defaults().withSeed(1);
    private static final Settings THIRD_PARTY = SEEDED.withOrder("follow").withProposal("rare-columns");
    private static final AtomicInteger FAILED_ATTEMPTS = new AtomicInteger();

    private static Catalog catalog;
    private static JavaSparkContext context;
    private static SparkRunner spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        catalog = Catalog.load(LocalModeIT.class.getClassLoader(), List.of(Path.of(PLUGIN)));
        // Three slots, two attempts for each task, and two settings that are no slots.
        context = SparkMain.connect(new SparkConf()
                .setMaster("local[6,2]")
                .set("spark.task.cpus", "2")
                .set("spark.default.parallelism", "2000")
                .set("spark.cores.max", "500"));
        spark = new SparkRunner(context, catalog);
    }

    @AfterAll
    static void stop() {
        spark.close();
        catalog.close();
    }

    @Test
    void oneThreadFourThreadsAndSparkAgreeToTheLastBit() {
        assertSame(spark, "fibonacci:n=30", THIRD_PARTY.withError(0.005));
        assertSame(
                spark,
                "fibonacci:n=30",
                SEEDED.withOrder("random").withProposal("adaptive:rounds=3").withSamples(20_001));
        assertSame(spark, "grid:width=12,height=12", SEEDED.withStates(16).withSamples(500));
        assertSame(spark, "menage:n=8", SEEDED.withMethod("godsil-gutman").withSamples(20_000));
        assertSame(spark, "random:n=70,p=0.15,seed=3", SEEDED.withError(0.03));
    }

    @Test
    void tasksThatAreTriedAgainChangeNeitherAnEstimateNorAnExactSum() {
        Runner failingOnce = new Runner() {
            @Override
            public <R extends Serializable> boolean run(
                    Job<R> job, long first, long end, Control control, OrderedBatches.Sink<R> sink) {
                return spark.run(new Flaky<>(job), first, end, control, sink);
            }
        };
        assertSame(failingOnce, "fibonacci:n=30", THIRD_PARTY.withSamples(40_000));
        assertThat(FAILED_ATTEMPTS.getAndSet(0)).isPositive();
        assertSame(failingOnce, "random:n=27,p=0.6,seed=1", SEEDED.withMethod(Method.EXACT));
        assertThat(FAILED_ATTEMPTS).hasPositiveValue();
    }

    @Test
    void onlyRealSlotsCount() {
        assertThat(Slots.of(context.sc())).isEqualTo(3);
        assertThat(spark.remoteCores()).isBetween(1, 3);
    }

    @Test
    void aStopKeepsTheFinishedTasksOfAJobThatNeverEnds() {
        List<Long> merged = new ArrayList<>();
        Control afterTwo = Control.unlimited(1).orWhen(() -> merged.size() == 2);

        assertThat(spark.run(new Numbers(2, false), 0, 100, afterTwo, (value, batch) -> merged.add(value)))
                .isFalse();
        assertThat(merged).containsExactly(0L, 1L);
    }

    @Test
    void aTaskThatFailsEveryAttemptFailsTheRun() {
        assertThatThrownBy(() -> spark.run(new Numbers(1, true), 0, 100, Control.unlimited(1), (value, batch) -> true))
                .isInstanceOf(Runner.Failure.class)
                .hasMessageContainingAll("Spark failed", "broken");
    }

    @Test
    void clusterModeIsRefused() throws IOException, InterruptedException {
        Process driver = new ProcessBuilder(
                        JAVA,
                        "-Dspark.submit.deployMode=cluster",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SparkMain.class.getName(),
                        "count")
                .redirectErrorStream(true)
                .start();

        assertThat(driver.getInputStream()).asString(StandardCharsets.UTF_8).contains("--deploy-mode client");
        assertThat(driver.waitFor()).isEqualTo(2);
    }

    @Test
    void theAdviceOnTheHeapIsSparks() throws IOException, InterruptedException {
        Process driver = new ProcessBuilder(
                        JAVA,
                        "-Xmx32m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SparkMain.class.getName(),
                        "count",
                        "--family",
                        "derangement:n=9000")
                .redirectErrorStream(true)
                .start();

        assertThat(driver.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .contains("--driver-memory 1")
                .doesNotContain("JAVA_OPTS");
        assertThat(driver.waitFor()).isEqualTo(2);
    }

    @Test
    void aRunThatIsCancelledOnSparkResumesOnThreads() {
        Graph graph = graph("fibonacci:n=30");
        Settings saving = THIRD_PARTY.withCheckpoint(folder.resolve("run.json"));
        AtomicBoolean enough = new AtomicBoolean();
        Count stopped = count(
                spark,
                graph,
                saving.withSamples(Long.MAX_VALUE)
                        .withCancellation(enough::get)
                        .withProgress(progress -> enough.set(progress.samples() > 0)));
        long samples = stopped.samples() + 5000;

        assertThat(stopped.interrupted()).isTrue();
        assertThat(count(Runner.THREADS, graph, saving.withSamples(samples)).lnEstimate())
                .isEqualTo(count(Runner.THREADS, graph, THIRD_PARTY.withSamples(samples))
                        .lnEstimate());
    }

    @Test
    void sparkSubmitPrintsWhatSisPrints() throws IOException, InterruptedException {
        // Reading a workbook takes every library that the jar has renamed.
        Path workbook = folder.resolve("band.xlsx");
        try (InputStream in = LocalModeIT.class.getResourceAsStream("/band.xlsx")) {
            Files.copy(in, workbook);
        }
        List<String> arguments = List.of(
                "count",
                workbook.toString(),
                "--order",
                "follow",
                "--proposal",
                "rare-columns",
                "--error",
                "1%",
                "--seed",
                "1",
                "--json",
                "--plugins",
                PLUGIN);
        String withoutSis = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar")
                        && !Path.of(entry).getFileName().toString().startsWith("sis-"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                JAVA,
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                withoutSis,
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                System.getProperty("sis.application")));
        command.addAll(arguments);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process submit = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            int exit = submit.waitFor();
            assertThat(exit).as(Files.readString(err)).isZero();
            assertThat(Files.readString(err)).doesNotContain("Lost task", "ERROR");
        } finally {
            submit.destroyForcibly();
        }

        StringWriter local = new StringWriter();
        Main.run(
                new Terminal(
                        InputStream.nullInputStream(), new PrintWriter(local), new PrintWriter(Writer.nullWriter())),
                arguments.toArray(String[]::new));
        assertThat(withoutSeconds(Files.readString(out)))
                .contains("\"reliable\" : true")
                .isEqualTo(withoutSeconds(local.toString()));
    }

    private static String withoutSeconds(String json) {
        return json.replaceFirst("\"seconds\".*", "");
    }

    private static void assertSame(Runner runner, String family, Settings settings) {
        Graph graph = graph(family);
        Count onSpark = count(runner, graph, settings);
        for (int threads : new int[] {1, 4}) {
            assertThat(onSpark)
                    .usingRecursiveComparison()
                    .ignoringFields("accuracy.seconds")
                    .isEqualTo(count(Runner.THREADS, graph, settings.withThreads(threads)));
        }
    }

    private static Count count(Runner runner, Graph graph, Settings settings) {
        return new CountTask(catalog, runner, graph, settings, warning -> {}).finish();
    }

    private static Graph graph(String family) {
        return Families.graph(catalog.select(GraphFamily.class, family));
    }

    /** Each batch is its own number, but the bad one throws, or runs until its task is killed. */
    private record Numbers(long bad, boolean throwing) implements Job<Long>, Job.Parcel<Long> {
        @Override
        public LongFunction<Long> newWorker(Control control) {
            return batch -> {
                while (batch == bad) {
                    if (throwing) {
                        throw new IllegalStateException("broken");
                    }
                    control.check();
                    LockSupport.parkNanos(1_000_000);
                }
                return batch;
            };
        }

        @Override
        public Parcel<Long> pack(Control control) {
            return this;
        }

        @Override
        public Job<Long> unpack(Catalog plugins, Control control) {
            return this;
        }
    }

    /** A job whose tasks fail on their first attempt, after they have computed a batch. */
    private record Flaky<R extends Serializable>(Job<R> job) implements Job<R> {
        @Override
        public LongFunction<R> newWorker(Control control) {
            LongFunction<R> worker = job.newWorker(control);
            return batch -> {
                R value = worker.apply(batch);
                if (batch % 3 == 1 && TaskContext.get().attemptNumber() == 0) {
                    FAILED_ATTEMPTS.incrementAndGet();
                    throw new IllegalStateException("this attempt fails on purpose");
                }
                return value;
            };
        }

        @Override
        public Parcel<R> pack(Control control) {
            Parcel<R> parcel = job.pack(control);
            return (plugins, stop) -> new Flaky<>(parcel.unpack(plugins, stop));
        }
    }
}
