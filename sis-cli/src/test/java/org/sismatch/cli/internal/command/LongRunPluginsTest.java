package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.api.Ordering;
import org.sismatch.api.Statistic;
import org.sismatch.cli.testing.Cli;
import org.sismatch.cli.testing.PluginJars;

@Timeout(120)
@Tag("slow")
class LongRunPluginsTest {
    private static final String RELEASED = "sis.test.released";

    private static final String HANG = "while (!Boolean.getBoolean(\"" + RELEASED
            + "\")) java.util.concurrent.locks.LockSupport.parkNanos(10000000);";

    @TempDir
    Path folder;

    @Test
    void aPluginThatWasRebuiltIsAnotherJob() throws IOException {
        Path file = folder.resolve("run.json");
        Path first = jar("first", PluginJars.ordering("Mine", "mine", ""));
        Path rebuilt = jar(
                "rebuilt",
                PluginJars.ordering(
                        "Mine", "mine", "int row = 29; while (!matching.isOpen(row)) row--; return row;", ""));
        String job = "count --family band:n=30,below=1,above=2 --order mine --json --samples ";
        Cli.run(job + 5000, "--checkpoint", file, "--plugins", first).json();
        String saved = Files.readString(file);

        Cli.run(job + 9000, "--checkpoint", file, "--plugins", rebuilt)
                .assertRefused("another job", "drew differently");
        assertThat(file).hasContent(saved);
        assertThat(Cli.run(job + 9000, "--checkpoint", file, "--plugins", first)
                        .json()
                        .get("samples")
                        .asLong())
                .isEqualTo(9000);
    }

    @Test
    void theTimeHoldsWhileASetUpHangs() throws IOException {
        Path hanging = orderingThatPrepares(HANG + " return Plan.inOrder(0, 1);");
        String job = " --family fibonacci:n=2 --order mine --time 0.1s --json --plugins";

        Map<String, JsonNode> results =
                runAll(job, hanging, "count", "compare", "analyze", "sample", "marginals", "expect --statistic cycles");

        JsonNode count = results.remove("count");
        assertThat(count.get("ln_estimate").isNull()).isTrue();
        assertThat(count.get("order").asText()).isEqualTo("mine");
        assertThat(count.at("/warnings/0").asText()).contains("time ran out during the set-up");
        assertThat(results.remove("compare").at("/results/0/warnings")).isEqualTo(count.get("warnings"));
        assertThat(results.get("marginals").get("marginals")).isEmpty();
        assertThat(results.values()).hasSize(4).allSatisfy(result -> {
            assertThat(result.get("samples").asLong()).isZero();
            assertThat(result.get("reliable").asBoolean()).isFalse();
            assertThat(result.at("/warnings/0").asText()).contains("ended before its first sample");
        });
    }

    @Test
    void anOrderingThatFailsOrHangsCostsAComparisonOnlyItsOwnRow() throws IOException {
        String job = "compare --family fibonacci:n=4 --order mine --order fixed --samples 2000 --time 2s --plugins";
        Cli failed = Cli.run(job, orderingThatPrepares("throw new IllegalStateException(\"broken\");"));
        assertThat(failed.out()).startsWith("Best: --order fixed");
        assertThat(failed.err()).contains("mine with uniform was left out", "broken");
        assertThat(failed.exit()).isEqualTo(ExitCode.FAULT);

        System.clearProperty(RELEASED);
        Cli stuck;
        try {
            stuck = Cli.run(job, orderingThatPrepares(HANG + " return Plan.inOrder(0, 1, 2, 3);"));
        } finally {
            System.setProperty(RELEASED, "true");
        }
        assertThat(stuck.out())
                .startsWith("No winner")
                .containsPattern("fixed .* 2,000 ")
                .containsPattern("mine .* no sample");
    }

    @Test
    void theSamplesSoFarSurviveAPickerThatHangs() throws IOException {
        Path hanging = orderingThatPrepares("int[] picks = {0};"
                + " return () -> (matching, random) -> { if (++picks[0] > 50000) { " + HANG
                + " } return 0; };");
        String job = " --family fibonacci:n=2 --order mine --time 1.5s --threads 1 --seed 1 --json --plugins";

        Map<String, JsonNode> results =
                runAll(job, hanging, "sample --weighted --draws 1e6", "marginals", "expect --statistic cycles");

        assertThat(results.get("sample").get("draws").size()).isBetween(1, 50_000);
        assertThat(results.get("marginals").at("/marginals/0/probability").asDouble())
                .isCloseTo(0.5, within(0.03));
        assertThat(results.get("expect").get("mean").asDouble()).isCloseTo(1.5, within(0.03));
    }

    @Test
    void aStatisticTooSlowForEveryMatchingIsSampled() throws IOException {
        String source = PluginJars.provider(
                "Mine",
                "Statistic",
                "mine",
                "public java.util.function.Supplier<Measure> prepare(Graph graph, Arguments arguments) { return () -> columns -> {"
                        + " java.util.concurrent.locks.LockSupport.parkNanos(300000); return columns[0]; }; }");
        Path slow =
                PluginJars.compile(folder, source).jar(Statistic.class, "Mine").writeTo(folder.resolve("slow.jar"));

        JsonNode result = Cli.run(
                        "expect --family derangement:n=9 --statistic mine --time 2s --samples 500 --seed 1 --json --plugins",
                        slow)
                .json();

        assertThat(result.get("mean").asDouble())
                .isCloseTo(4.5, within(4 * result.get("standard_error").asDouble()));
    }

    /** Runs the commands side by side, since each only waits, and then lets the plugin go. */
    private static Map<String, JsonNode> runAll(String job, Path plugin, String... commands) {
        System.clearProperty(RELEASED);
        try {
            Map<String, CompletableFuture<JsonNode>> running = new HashMap<>();
            for (String command : commands) {
                running.put(
                        command.split(" ", 2)[0],
                        CompletableFuture.supplyAsync(
                                () -> Cli.run(command + job, plugin).json(), task -> new Thread(task).start()));
            }
            Map<String, JsonNode> results = new HashMap<>();
            running.forEach((name, result) -> results.put(name, result.join()));
            return results;
        } finally {
            System.setProperty(RELEASED, "true");
        }
    }

    private Path orderingThatPrepares(String body) throws IOException {
        return jar(
                "hanging",
                PluginJars.provider(
                        "Mine",
                        "Ordering",
                        "mine",
                        "public Plan prepare(Problem problem, Arguments arguments) { " + body + " }"));
    }

    private Path jar(String name, String source) throws IOException {
        return PluginJars.compile(folder, source)
                .jar(Ordering.class, "Mine")
                .writeTo(folder.resolve(name).resolve("mine.jar"));
    }
}
