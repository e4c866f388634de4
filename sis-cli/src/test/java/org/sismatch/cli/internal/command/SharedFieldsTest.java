package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.cli.testing.Cli;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;

/** What all commands about a graph have in common. */
class SharedFieldsTest {
    @ParameterizedTest
    @ValueSource(strings = {"count", "analyze --samples 100", "sample", "marginals", "expect --statistic inversions"})
    void theJsonTellsWhatWasReadAndHowFarItCanBeTrusted(String command, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "Shifts in May\n\n,a,b,c\nx,1,2,0\ny,3,4,1\n");

        JsonNode json = Cli.run(command + " --json --seed 1", file).json();

        assertThat(Stream.of("rows", "columns", "edges")
                        .map(name -> json.get(name).asInt()))
                .containsExactly(2, 3, 5);
        assertThat(json.get("format").asText()).isEqualTo("table");
        assertThat(json.get("notes").toString()).contains("title");
        assertThat(json.fieldNames())
                .toIterable()
                .contains(
                        "exact",
                        "reliable",
                        "interrupted",
                        "warnings",
                        "samples",
                        "effective_samples",
                        "seed",
                        "seconds");
    }

    @Test
    void anExactCountThatWasAskedForAndCutOffIsNoSuccess() {
        Settings cutOff = Settings.defaults().withMethod(Method.EXACT).withCancellation(() -> true);
        try (Sis sis = Sis.load()) {
            Graph graph = sis.family("fibonacci:n=3000");

            assertThat(ExitCode.of(cutOff, sis.count(graph, cutOff))).isEqualTo(3);
            assertThat(ExitCode.of(cutOff, sis.count(graph))).isZero();
        }
    }

    @Test
    void refusalsNameTheFlagAndItsTrueRange() {
        Cli.run("count --family fibonacci:n=3 --threads 0").assertRefused("--threads", "1 to 1024");
        Cli.run("count --family fibonacci:n=3 --error 5").assertRefused("--error", "5%");
    }

    @Test
    void aLargeErrorWithoutItsPercentSignIsQueried() {
        String count = "count --family fibonacci:n=3 --error ";
        assertThat(Cli.run(count + "0.5").err()).contains("--error 0.5 means 50%", "For 0.5%, write 0.005");
        assertThat(Cli.run(count + "50%").err()).isEmpty();
        assertThat(Cli.run(count + "0.05").err()).isEmpty();
    }

    @Test
    void theHelpNamesEveryMethod() {
        assertThat(Cli.run("count --help").out().replaceAll("\\s+", " "))
                .contains(Stream.of(Method.values())
                        .filter(method -> method != Method.PLUGIN)
                        .map(Method::toString)
                        .collect(Collectors.joining(", ")));
    }

    @Test
    void helpIsAlsoAWord() {
        assertThat(Cli.run("help count").out())
                .isEqualTo(Cli.run("count --help").out())
                .contains("Examples");
    }
}
