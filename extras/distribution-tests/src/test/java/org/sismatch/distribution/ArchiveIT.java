package org.sismatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the checkout in a path with spaces, and run through a link. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class ArchiveIT {
    private static final String VERSION = System.getProperty("sis.version");
    private static final Path EXAMPLE =
            Shell.CHECKOUT.resolve("extras/example-plugin/target/example-plugin-" + VERSION + ".jar");

    private static Shell shell;
    private static Path home;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        shell = new Shell(folder, Map.of("JAVA_HOME", System.getProperty("java.home"), "LC_ALL", "C"));
        home = folder.resolve("my tools/sis-" + VERSION);
        shell.run(
                        "mkdir 'my tools'; tar -xzf \"$1\" -C 'my tools'; ln -s \"$2/bin/sis\" sis; cp \"$3\" \"$2/plugins\"",
                        Shell.ARCHIVE,
                        home,
                        EXAMPLE)
                .succeeded();
    }

    @Test
    void holdsTheWindowsLauncherAndTheCompletion() {
        assertThat(home.resolve("bin/sis.cmd")).content().contains("org.sismatch.cli.internal.Main %*\r\n");
        assertThat(home.resolve("completion/sis.bash")).content().contains("complete -F", "independence", "--family");
    }

    @Test
    void holdsTheJavadocOfTheApiAndTheFacadeOnly() {
        assertThat(home.resolve("javadoc/org/sismatch/Sis.html")).content().contains("href=\"api/Graph.html\"");
        assertThat(home.resolve("javadoc/org/sismatch/api/Estimator.html"))
                .content()
                .contains("unbiased");
        assertThat(home.resolve("javadoc/org/sismatch/internal")).doesNotExist();
    }

    @Test
    void theReadmesCommandsRunThere() throws Exception {
        List<String> commands = found("(?s)```sh\\n(.*?)```", home.resolve("README.md"));
        assertThat(shell.run("cd \"$1\"\n" + String.join("", commands), home).succeeded())
                .contains("shifts.csv", "Usage");
    }

    @Test
    void everyLinkLeadsSomewhereInTheArchive() throws Exception {
        try (Stream<Path> files = Files.walk(home)) {
            List<Path> targets = new ArrayList<>();
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                found("]\\((?!https?:|#)([^)#]+)", page).forEach(link -> targets.add(page.resolveSibling(link)));
            }
            assertThat(targets).contains(home.resolve("docs/report.png")).allMatch(Files::exists);
        }
    }

    @Test
    void theNoticeNamesEachLibrary() throws Exception {
        Path notice = home.resolve("THIRD-PARTY.md");
        assertThat(found("(?m)^\\| `(.+)` \\| .+ \\| .+ \\|$", notice))
                .containsExactlyInAnyOrderElementsOf(shell.run("cd \"$1/lib\"; ls *.jar | grep -v ^sis-", home)
                        .succeeded()
                        .lines()
                        .toList());
        assertThat(found("ECharts ([\\d.]+)", notice))
                .hasSize(1)
                .isEqualTo(
                        found("echarts</artifactId>\\s*<version>([^<]+)", Shell.CHECKOUT.resolve("sis-cli/pom.xml")));
    }

    @Test
    void theExamplePluginBuildsFromItsSourceThere() throws Exception {
        assertThat(build(home.resolve("extras/example-plugin").toString())).doesNotContain("[WARNING]");
        assertThat(entries(home.resolve("extras/example-plugin/target").resolve(EXAMPLE.getFileName())))
                .contains("org/example/sis/FollowOrdering.class", "META-INF/services/org.sismatch.api.Ordering");
    }

    @Test
    void countsAFileWithANameBeyondAscii() throws Exception {
        Shell.Done count = shell.run(
                "f=$(printf 'm\\303\\251nage.txt'); printf '1 0\\n0 7\\n' >\"$f\"; ./sis count \"$f\" --format table");
        assertThat(count.succeeded()).startsWith("7 ").contains("m\u00e9nage.txt");
        assertThat(count.err()).isEmpty();
    }

    @Test
    void runsTheExamplePluginFromTheInstallation() throws Exception {
        String sampled = shell.run(
                        "./sis count --family staircase -n 8 --order follow --proposal rare-columns:power=0.5 --samples 2e4 --seed 1")
                .succeeded();
        assertThat(Double.parseDouble(sampled.substring(0, sampled.indexOf(' '))))
                .isCloseTo(128, withinPercentage(3));
        assertThat(shell.run("./sis count --family derangement:n=5 --method godsil-gutman --samples 2e5 --seed 1")
                        .succeeded())
                .matches("(?s)4[34]\\..*--method godsil-gutman.*");
        // The two derangements of three things have one descent each.
        assertThat(shell.run(
                                "printf '2 3\\n1 3\\n1 2\\n' >three.adj; ./sis expect three.adj --statistic descents --json")
                        .succeeded())
                .containsPattern("\"mean\" : 1\\.0\\b");
    }

    @Test
    void theExamplePluginKeepsTheContract() throws Exception {
        assertThat(shell.run("printf '1 2\\n2\\n' >two.adj; ./sis plugins check \"$1\" --sample two.adj", EXAMPLE)
                        .succeeded())
                .contains("7 of 7 providers passed");
    }

    @Test
    void aNewProjectBuildsIntoOneJarThatRuns() throws Exception {
        shell.run("./sis plugins new 'my plugin'").succeeded();
        Map<String, String> types = Map.of("sis-api", "org/sismatch/api/Estimator", "sis-core", "org/sismatch/Sis");
        for (String module : types.keySet()) {
            String stem = "my plugin/.sis/" + module + "-" + VERSION;
            String type = types.get(module);
            assertThat(entries(shell.folder().resolve(stem + ".jar"))).contains(type + ".class", type + ".java");
            assertThat(entries(shell.folder().resolve(stem + "-sources.jar"))).contains(type + ".java");
            assertThat(entries(shell.folder().resolve(stem + "-javadoc.jar"))).contains(type + ".html");
        }
        assertThat(build("my plugin")).contains("Tests run: 4, Failures: 0").doesNotContain("[WARNING]");
        assertThat(shell.run("cd 'my plugin/target'; ls *.jar").succeeded()).isEqualTo("my-plugin.jar\n");
        assertThat(entries(shell.folder().resolve("my plugin/target/my-plugin.jar")))
                .noneMatch(entry -> entry.startsWith("org/sismatch/"));
        assertThat(shell.run(
                                "SIS_PLUGINS='my plugin' ./sis count --family ring:n=3 --order bottom-up --proposal uniform --samples 1000")
                        .succeeded())
                .startsWith("6");
    }

    private static String build(String project) throws Exception {
        return new Shell(shell.folder().resolve(project), shell.environment())
                .run("\"$1/bin/mvn\" -B -Dmaven.repo.local=\"$2\" $4 ${3:+-s \"$3\"} package", Shell.outerMaven())
                .succeeded();
    }

    /** The first group of each match in a file. */
    private static List<String> found(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
