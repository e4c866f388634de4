package org.sismatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands that the README, the docs and the help show, in the unpacked archive. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class ManualIT {
    /** A fenced block, and the file that the text before it says to save it as. */
    private static final Pattern BLOCK =
            Pattern.compile("(?s)(?:[Ss]ave\\sthis\\sas\\s`([^`]+)`[^`]*?)?```(\\w*)\\n(.*?)```");

    /** These build the checkout or need a cluster. The build itself and the Spark tests run them. */
    private static final Pattern RUN_ELSEWHERE = Pattern.compile("(mvn (verify|-Pspark)|spark-submit|extras/).*");

    /** What the commands mean here: this archive, this Java, and the Maven that runs the test. */
    private static final String PRELUDE = """
            PATH=$PWD/bin:$JAVA_HOME/bin:$PATH
            maven=$1 repository=$2 settings=$3 offline=$4
            mvn() {
              "$maven/bin/mvn" -B -q -DskipTests -Dmaven.repo.local="$repository" ${settings:+-s "$settings"} $offline "$@"
            }
            """;

    private static final Set<String> ALREADY_RUN = new HashSet<>();

    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        shell = new Shell(folder, Map.of("JAVA_HOME", System.getProperty("java.home")));
        shell.run("tar -xzf \"$1\" --strip-components 1; ln -s bin/sis sis", Shell.ARCHIVE)
                .succeeded();
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Shell.CHECKOUT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Shell.CHECKOUT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsRunAndPrintWhatIsShown(Path page) throws Exception {
        Matcher block = BLOCK.matcher(Files.readString(page));
        while (block.find()) {
            String text = block.group(3).replace("\\\n", "");
            if (block.group(1) != null) {
                Files.writeString(shell.folder().resolve(block.group(1)), text);
            } else if (block.group(2).equals("sh")) {
                for (String command : text.lines()
                        .filter(RUN_ELSEWHERE.asMatchPredicate().negate())
                        .toList()) {
                    runOnce(command);
                }
            } else if (block.group(2).equals("console")) {
                List<String> lines = text.lines().toList();
                String command = lines.get(0).substring("$ ".length());
                ALREADY_RUN.add(command);
                assertThat(run("exec 2>&1; " + command).lines().map(ManualIT::withoutTimes))
                        .containsSubsequence(lines.stream()
                                .skip(1)
                                .filter(line -> !line.equals("..."))
                                .map(ManualIT::withoutTimes)
                                .toList());
            }
        }
    }

    /** Times differ from run to run, and with them the widths of columns. */
    private static String withoutTimes(String line) {
        return line.replaceAll("[\\d.]+ s\\b", "T s").replaceAll(" +", " ");
    }

    @Test
    void everyCommandHasExamplesThatRun() throws Exception {
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(run("sis --help"))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(commands).contains("count", "plugins");
        for (String command : commands) {
            List<String> examples = run("sis " + command + " --help")
                    .lines()
                    .filter(line -> line.startsWith("  sis "))
                    .toList();
            assertThat(examples).as(command).isNotEmpty();
            // The examples of "plugins" are the first steps of its page.
            for (String example : command.equals("plugins") ? List.<String>of() : examples) {
                runOnce(example);
            }
        }
    }

    /** The pages and the help share many examples. */
    private static void runOnce(String command) throws Exception {
        if (!command.strip().startsWith("sis ") || ALREADY_RUN.add(command.strip())) {
            run(command);
        }
    }

    /** A run of hours is cut to a second. */
    private static String run(String command) throws Exception {
        return shell.run(PRELUDE + command.replaceAll("--time \\d+[mh]\\b", "--time 1s"), Shell.outerMaven())
                .succeeded();
    }
}
