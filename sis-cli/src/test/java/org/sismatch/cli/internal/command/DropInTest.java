package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sismatch.cli.testing.PluginJars.ordering;
import static org.sismatch.cli.testing.PluginJars.provider;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.Sis;
import org.sismatch.api.Estimator;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Ordering;
import org.sismatch.api.Plugin;
import org.sismatch.api.Proposal;
import org.sismatch.api.Statistic;
import org.sismatch.cli.testing.Child;
import org.sismatch.cli.testing.Cli;
import org.sismatch.cli.testing.PluginJars;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Selection;
import org.slf4j.Logger;

/** Jars that load: their isolation, their names, and their faults during a run. */
@Tag("slow")
class DropInTest {
    private static final String COUNT = "count --family derangement:n=6 --samples 2000 --seed 1 ";

    private static PluginJars jars;
    private static PluginJars newer;

    @TempDir
    Path folder;

    @Test
    void whatAPluginPrintsStaysOutOfTheResult() throws Exception {
        Path jar = PluginJars.compile(
                        folder,
                        provider(
                                "Loud",
                                "GraphFamily",
                                "loud",
                                "public Graph graph(Arguments arguments) { System.out.println(\"chatter\");"
                                        + " return Graph.of(new double[][] {{7}}); }"))
                .jar(GraphFamily.class, "Loud")
                .writeTo(folder.resolve("loud").resolve("loud.jar"));
        try (Child child = Child.start(folder, "count --family loud --json --plugins", jar)) {
            Cli outcome = child.outcome();
            assertThat(outcome.json().get("count").asText()).isEqualTo("7");
            assertThat(outcome.err()).contains("chatter");
        }
    }

    @Test
    void anEstimatorIsListedAndNamedByMethod() throws Exception {
        Path jar = PluginJars.compile(
                        folder,
                        provider(
                                "Coin",
                                "Estimator",
                                "coin",
                                "public Plan prepare(Problem problem, Arguments arguments) {"
                                        + " return () -> random -> Math.log(random.nextBoolean() ? 260 : 270); }"))
                .jar(Estimator.class, "Coin")
                .writeTo(folder.resolve("coin.jar"));

        assertThat(Cli.run("list estimators --plugins", jar).out())
                .contains("Estimators (--method", "coin", "[coin.jar]");
        assertThat(Cli.run("list --json --plugins", jar)
                        .json()
                        .at("/estimators/0/name")
                        .asText())
                .isEqualTo("coin");
        assertThat(Cli.run(COUNT + "--method coin --plugins", jar).out())
                .startsWith("265")
                .contains("(--method coin)");
        assertThat(Cli.run(COUNT + "--method coin --json --plugins", jar).json().findValuesAsText("method"))
                .containsExactly("coin", "coin");
        Cli.run(COUNT + "--method coin").assertRefused("unknown method 'coin'", "auto, exact");
        Cli.run(COUNT + "--method coin --where cycles=1 --plugins", jar).assertRefused("coin only estimates the count");
        Cli.run("count --margins binary --row-sums 1,1 --column-sums 1,1 --method coin --plugins", jar)
                .assertRefused("--method coin is for matchings");
    }

    @Test
    void theCheckWarnsOfAProviderThatIsNotRegistered() throws Exception {
        Path jar = PluginJars.compile(folder, family("Known", "known", "1"), family("Forgotten", "forgotten", "2"))
                .library("Known", "Forgotten")
                .services(GraphFamily.class, "acme.Known")
                .writeTo(folder.resolve("mine.jar"));

        Cli check = Cli.run("plugins check", jar);
        assertThat(check.exit()).isZero();
        assertThat(check.err())
                .contains("acme.Forgotten is not registered", "org.sismatch.api.GraphFamily")
                .doesNotContain("Known");
    }

    private static String family(String type, String name, String weight) {
        return provider(
                type,
                "GraphFamily",
                name,
                "public Graph graph(Arguments arguments) { return Graph.of(new double[][] {{" + weight + "}}); }");
    }

    private static String library(int version) {
        return "public class Library { public static int version() { return " + version + "; } }";
    }

    private static String proposal(String type, String odds) {
        return provider(
                type,
                "Proposal",
                "mine",
                "public Plan prepare(Context context, Arguments arguments) { return () -> (matching, options, odds) -> { Arrays.fill(odds, 1); odds[0] = "
                        + odds + "; }; }");
    }

    private static String statistic(String type, String value) {
        return provider(
                type,
                "Statistic",
                "mine",
                "public java.util.function.Supplier<Measure> prepare(Graph graph, Arguments arguments) { return () -> columns -> "
                        + value + "; }");
    }

    @BeforeAll
    static void compile(@TempDir Path work) throws IOException {
        newer = PluginJars.compile(work, library(3));
        jars = PluginJars.compile(
                work,
                library(2),
                family("Old", "old", "Library.version()"),
                family("New", "new", "Library.version()"),
                family(
                        "Context",
                        "context",
                        "Thread.currentThread().getContextClassLoader() == getClass().getClassLoader() ? 7 : 0"),
                ordering(
                        "Mine",
                        "mine",
                        "public List<Parameter<?>> parameters() { return List.of(Parameter.real(\"c\", \"a constant\", 0, 1).withDefault(0.5)); }"),
                ordering("Fixed", "fixed", "throw new IllegalStateException(\"the impostor ran\");", ""),
                ordering("Closed", "mine", "return 0;", ""),
                ordering("Throwing", "mine", "throw new IllegalStateException(\"boom\");", ""),
                ordering("Recursive", "mine", "return deep();", "int deep() { return 1 + deep(); }"),
                statistic("Undefined", "Double.NaN"),
                statistic("Overrun", "columns[columns.length]"),
                proposal("Zero", "0"),
                proposal("Negative", "-1"),
                proposal("NotANumber", "Double.NaN"),
                family("Dividing", "mine", "1 / List.of().size()"));
    }

    private String countOf(String family) {
        return Cli.run("count --json --family " + family + " --plugins", folder)
                .json()
                .get("count")
                .asText();
    }

    @Test
    void theListShowsSourcesParametersAndDefaults() throws IOException {
        jars.jar(Ordering.class, "Mine").writeTo(folder.resolve("my plugin-1.2.jar"));
        JsonNode list = Cli.run("list ordering --json --plugins", folder).json();
        assertThat(list.fieldNames()).toIterable().containsExactly("orderings", "problems");
        JsonNode mine = list.get("orderings").get(list.get("orderings").size() - 1);
        assertThat(mine.get("source").asText()).isEqualTo("my plugin-1.2.jar");
        assertThat(mine.at("/parameters/0/default").asDouble()).isEqualTo(0.5);
        assertThat(Cli.run("list --plugins", folder).out())
                .contains(
                        "Made for a test [my plugin-1.2.jar]",
                        "c=0.5  a constant; a number from 0 to 1",
                        "n (required)");
        Cli.run("list ordrings").assertRefused("did you mean 'orderings'?");
    }

    @Test
    void twoVersionsOfOneLibraryBothWork() throws IOException {
        jars.jar(GraphFamily.class, "Old").writeTo(folder.resolve("old/plugin.jar"));
        jars.library("Library").writeTo(folder.resolve("old/library.jar"));
        jars.jar(GraphFamily.class, "New").writeTo(folder.resolve("new/plugin.jar"));
        newer.library("Library").writeTo(folder.resolve("new/lib/library.jar"));
        assertThat(countOf("old")).isEqualTo("2");
        assertThat(countOf("new")).isEqualTo("3");
    }

    @Test
    void aJarSeesTheJdkAndTakesTheApiAndSlf4jFromTheHost() throws Exception {
        PluginJars.Jar jar = jars.jar(GraphFamily.class, "Context");
        List<Class<?>> copied = List.of(GraphFamily.class, Plugin.class, Graph.class, Logger.class);
        for (Class<?> type : copied) {
            try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
                jar.with(type.getName().replace('.', '/') + ".class", in.readAllBytes());
            }
        }
        jar.writeTo(folder.resolve("fat.jar"));
        assertThat(countOf("context")).isEqualTo("7");
        try (Catalog catalog = Catalog.load(getClass().getClassLoader(), List.of(folder))) {
            ClassLoader loader = catalog.select(GraphFamily.class, "context")
                    .plugin()
                    .getClass()
                    .getClassLoader();
            for (Class<?> type : copied) {
                assertThat(loader.loadClass(type.getName())).isSameAs(type);
            }
            assertThat(loader.loadClass("java.sql.Date").getName()).isEqualTo("java.sql.Date");
            for (Class<?> hidden : List.of(Catalog.class, picocli.CommandLine.class)) {
                assertThatThrownBy(() -> loader.loadClass(hidden.getName())).isInstanceOf(ClassNotFoundException.class);
            }
        }
    }

    @Test
    void aNameThatTwoJarsClaimMustBeQualified() throws IOException {
        jars.jar(Ordering.class, "Mine").writeTo(folder.resolve("one-1.0.jar"));
        jars.jar(Ordering.class, "Throwing").writeTo(folder.resolve("two.jar"));
        Cli.run(COUNT + "--order mine --plugins", folder)
                .assertRefused("one/mine (from one-1.0.jar) or two/mine (from two.jar)");
        for (String jar : List.of("one", "one-1.0", "one-1.0.jar")) {
            assertThat(Cli.run(COUNT + "--json --order " + jar + "/mine:c=1 --plugins", folder)
                            .json()
                            .get("order")
                            .asText())
                    .isEqualTo("one/mine:c=1");
        }
        assertThat(Cli.run(COUNT + "--order two/mine --plugins", folder).err()).contains("boom");
    }

    @Test
    void aThirdPartyCannotReplaceABundledName() throws IOException {
        jars.jar(Ordering.class, "Fixed").writeTo(folder.resolve("bundled.jar"));
        Cli.run(COUNT + "--order fixed --plugins", folder)
                .assertRefused("bundled/fixed (from ", "sis-orderings", "bundled.jar/fixed (from bundled.jar)");
        JsonNode byDefault =
                Cli.run(COUNT + "--method sis --json --plugins", folder).json();
        assertThat(byDefault.get("order").asText()).isEqualTo("bundled/fixed");
        assertThat(byDefault.get("ln_estimate").asDouble()).isCloseTo(Math.log(265), within(0.05));
    }

    @Test
    void everySpecResolvesAgainAlsoFromTheLocationsAlone() throws IOException {
        Path first = jars.jar(Ordering.class, "Mine", "Fixed").writeTo(folder.resolve("a/x:y.jar"));
        Path second = jars.jar(Ordering.class, "Mine").writeTo(folder.resolve("b/x:y.jar"));
        Files.writeString(folder.resolve("a/._x.jar"), "a resource fork");
        ClassLoader host = getClass().getClassLoader();
        try (Catalog catalog = Catalog.load(host, List.of(first.getParent(), second, folder.resolve("b/../a")));
                Catalog again = Catalog.of(host, catalog.locations())) {
            assertThat(catalog.locations()).containsExactly(first, second);
            assertThat(catalog.problems()).isEmpty();
            List<Selection<Ordering>> all = catalog.all(Ordering.class);
            assertThat(all.stream().map(Selection::spec))
                    .contains("bundled/fixed")
                    .endsWith("a/x_y.jar/mine", "x_y/fixed", "b/x_y.jar/mine");
            assertThat(all).allSatisfy(one -> {
                assertThat(catalog.select(Ordering.class, one.spec()).plugin()).isSameAs(one.plugin());
                assertThat(again.select(Ordering.class, one.spec()).source()).isEqualTo(one.source());
            });
        }
    }

    @ParameterizedTest
    @CsvSource({
        "--order,Closed,not an open row",
        "--order,Throwing,IllegalStateException: boom",
        "--order,Recursive,StackOverflowError",
        "--proposal,Zero,odds of 0.0",
        "--proposal,Negative,odds of -1.0",
        "--proposal,NotANumber,odds of NaN"
    })
    void aFaultDuringARunNamesThePluginAndGivesNoNumber(String flag, String type, String fault) throws IOException {
        Path jar = jars.jar(flag.equals("--order") ? Ordering.class : Proposal.class, type)
                .writeTo(folder.resolve("faulty.jar"));
        Cli run = Cli.run(COUNT + "--threads 2 " + flag + " mine --plugins", folder);
        assertThat(run.exit()).isOne();
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("the plugin 'mine' from faulty.jar", fault)
                .hasLineCount(1);

        Cli check = Cli.run("plugins check", jar);
        assertThat(check.exit()).isOne();
        assertThat(check.out()).contains("FAILED", fault, "smallest graph", "0 of 1 provider passed");
    }

    @ParameterizedTest
    @CsvSource({"Undefined,NaN", "Overrun,ArrayIndexOutOfBounds"})
    void aFaultyStatisticIsNamedAndGivesNoNumber(String type, String fault) throws IOException {
        jars.jar(Statistic.class, type).writeTo(folder.resolve("faulty.jar"));
        for (String graph : List.of("menage:n=4", "menage:n=30 --order fixed --samples 100")) {
            Cli run = Cli.run("expect --statistic mine --family " + graph + " --plugins", folder);
            assertThat(run.exit()).isOne();
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("the plugin 'mine' from faulty.jar", fault);
        }
    }

    @Test
    void aFamilyThatThrowsIsNamed() throws IOException {
        Path jar = jars.jar(GraphFamily.class, "Dividing").writeTo(folder.resolve("faulty.jar"));
        Cli run = Cli.run("count --family mine --plugins", jar);
        assertThat(run.exit()).isOne();
        assertThat(run.err()).contains("the plugin 'mine' from faulty.jar threw java.lang.ArithmeticException");
        assertThat(Cli.run("plugins check", jar).out()).contains("(Dividing.java:2)");
    }

    @Test
    void theCheckPassesAGoodJar() throws IOException {
        JsonNode report = Cli.run(
                        "plugins check --json", jars.jar(Ordering.class, "Mine").writeTo(folder.resolve("good.jar")))
                .json();
        assertThat(report.get("providers").findValuesAsText("outcome")).containsExactly("passed");
        assertThat(report.at("/providers/0/cases").asInt()).isGreaterThan(20);
    }

    @Test
    void whatIsNotThereIsRefused() {
        Cli.run("list --plugins", folder.resolve("gone")).assertRefused("gone does not exist");
        Cli.run("plugins check", folder.resolve("gone.jar")).assertRefused("there is no file");
        Cli.run("plugins check", folder).assertRefused("neither a jar nor a folder with one");
        Cli.run("plugins").assertRefused("new", "check");
    }

    @Test
    void aNewProjectOverwritesNothing() throws IOException {
        Path pom = Files.writeString(folder.resolve("pom.xml"), "mine");
        Cli.run("plugins new", folder).assertRefused("is not empty");
        Cli.run("plugins new", pom).assertRefused("is a file");
        assertThat(pom).hasContent("mine");
    }

    @Test
    void theFacadeTakesPluginsFromAFolder() throws IOException {
        jars.jar(GraphFamily.class, "Context").writeTo(folder.resolve("mine.jar"));
        try (Sis sis = Sis.load(folder)) {
            assertThat(sis.count(sis.family("context"))).hasToString("7");
        }
    }
}
