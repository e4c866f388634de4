package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.api.Ordering;
import org.sismatch.cli.testing.Cli;
import org.sismatch.cli.testing.PluginJars;

/**
 * Scripts rely on the JSON, so a field is never removed and never changes its type. json-fields.txt has a line for each
 * field of a release, with its command and its type. New fields pass, and are added there when they are released.
 */
class JsonFieldsTest {
    private static final String TABLE = "Shifts in May\n\n,a,b,c\nx,1,2,0\ny,3,4,1\nz,0,1,1\n";
    private static final String NO_MATCHING = ",a,b\nx,1,0\ny,1,0\n";
    private static final String DATA = "Delays in May\n\nv,from,c\n1,0,2\n2,0,1\n3,1,4\n4,1,3\n";
    private static final String SAMPLED = " --family derangement:n=12 --order fixed --samples 300 --seed 1";

    private static final String CHAIN = " --family derangement:n=5 --method worm:steps=5000 --error 20% --seed 1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "count",
                "permanent",
                "compare",
                "analyze",
                "paper",
                "sample",
                "enumerate",
                "expect",
                "marginals",
                "independence",
                "list",
                "plugins"
            })
    void everyReleasedFieldIsThereWithItsType(String command) throws IOException {
        Set<String> released;
        try (InputStream in = JsonFieldsTest.class.getResourceAsStream("json-fields.txt")) {
            released = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(command + "."))
                    .collect(Collectors.toSet());
        }
        Set<String> paths = released.stream().map(JsonFieldsTest::path).collect(Collectors.toSet());

        assertThat(released).isNotEmpty();
        assertThat(fields(command))
                .filteredOn(field -> paths.contains(path(field)))
                .containsExactlyInAnyOrderElementsOf(released);
    }

    Set<String> fields(String command) throws IOException {
        Set<String> fields = new TreeSet<>();
        for (Cli run : runs(command)) {
            assertThat(run.out()).as(run.err()).startsWith("{");
            new Cli(0, run.out(), "")
                    .json()
                    .properties()
                    .forEach(field -> collect(command + "." + field.getKey(), field.getValue(), fields));
        }
        return fields;
    }

    /** Between them, a command's runs give each field a value. */
    private List<Cli> runs(String command) throws IOException {
        return switch (command) {
            case "count" ->
                List.of(
                        json(TABLE, "count -"),
                        json(NO_MATCHING, "count -"),
                        json("", "count" + SAMPLED),
                        json(TABLE, "count - --method rejection --error 20% --seed 1"),
                        json("", "count" + CHAIN),
                        json(TABLE, "count - --margins integer"));
            case "permanent" ->
                List.of(
                        json(TABLE, "permanent -"),
                        json(NO_MATCHING, "permanent -"),
                        json("0.1,0.7\n0.3,-2.1\n", "permanent -"));
            case "compare" ->
                List.of(
                        json(TABLE, "compare - --order fixed --order random-cycle --samples 20 --seed 1"),
                        json(TABLE, "compare - --order fixed --samples 2000 --seed 1"),
                        json("", "compare --family fibonacci -n 4,5 --order fixed --samples 20 --seed 1"),
                        json(NO_MATCHING, "compare - --order fixed"));
            case "analyze" ->
                List.of(
                        json(TABLE, "analyze - --order random --samples 20 --seed 1"),
                        json("", "analyze --family fibonacci -n 4,5"),
                        json("", "analyze --family fibonacci:n=12"));
            case "sample" ->
                List.of(
                        json(TABLE, "sample -"),
                        json("", "sample" + CHAIN),
                        json(TABLE, "sample - --margins integer"),
                        json("", "sample --degree-sequence 1,1,2 --weighted"),
                        json(TABLE, "sample - --margins binary --weighted"),
                        json("", "sample" + SAMPLED),
                        json("", "sample --weighted --family derangement:n=12 --order fixed"));
            case "enumerate" ->
                List.of(
                        json(TABLE, "enumerate -"),
                        json(TABLE, "enumerate - --best 2"),
                        json(NO_MATCHING, "enumerate -"));
            case "expect" ->
                List.of(
                        json(TABLE, "expect - --statistic inversions"),
                        json("", "expect --statistic cycles" + CHAIN),
                        json(TABLE, "expect - --margins integer --statistic chi-square"),
                        json("", "expect --family derangement:n=500 --statistic inversions --samples 8000 --seed 1"),
                        json(
                                "",
                                "expect --statistic cycles --observed 2 --family derangement:n=12 --order fixed --samples 20 --seed 1"));
            case "marginals" ->
                List.of(
                        json(TABLE, "marginals -"),
                        json("", "marginals" + CHAIN),
                        json(TABLE, "marginals - --margins integer"),
                        json("", "marginals --family derangement:n=12 --order fixed --samples 5 --seed 1"));
            case "independence" ->
                List.of(
                        json(DATA, "independence - --value v --lower from --covariate c"),
                        json(
                                DATA,
                                "independence - --value v --lower from --covariate c --method worm --samples 400 --seed 1"),
                        json(
                                DATA,
                                "independence - --value v --lower from --covariate c --order fixed --samples 20 --seed 1"));
            case "list" -> List.of(Cli.run("list --json --plugins", jarWithAProblem()));
            case "plugins" -> List.of(Cli.run("plugins check --json", jarWithAProblem()));
            default -> List.of(json("", command));
        };
    }

    private Path jarWithAProblem() throws IOException {
        return PluginJars.compile(folder, PluginJars.ordering("Mine", "mine", ""))
                .library("Mine")
                .services(Ordering.class, "acme.Mine", "acme.Gone")
                .writeTo(folder.resolve("mine.jar"));
    }

    private static Cli json(String input, String line) {
        return Cli.runWithInput(input, line + " --json");
    }

    /** A null, which any field may be, adds nothing. */
    private static void collect(String path, JsonNode value, Set<String> fields) {
        if (value.isArray()) {
            value.forEach(item -> collect(path + "[]", item, fields));
        } else {
            value.properties().forEach(field -> collect(path + "." + field.getKey(), field.getValue(), fields));
        }
        if (!value.isNull()) {
            String type = value.isIntegralNumber()
                    ? "integer"
                    : value.getNodeType().name().toLowerCase(Locale.ROOT);
            // A default has the type of its parameter.
            fields.add(path + " " + (path.endsWith(".default") && value.isValueNode() ? "scalar" : type));
        }
    }

    private static String path(String field) {
        return field.substring(0, field.indexOf(' '));
    }
}
