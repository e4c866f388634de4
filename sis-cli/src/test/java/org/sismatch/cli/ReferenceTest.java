package org.sismatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sismatch.cli.testing.Cli;

/** Holds the manual's links, options and JSON fields against the product. {@code ManualIT} runs its commands. */
class ReferenceTest {
    private static final Path README = Path.of("../README.md");
    private static final Path DOCS = Path.of("../docs");
    private static final Path RELEASED_FIELDS =
            Path.of("src/test/resources/org/sismatch/cli/internal/command/json-fields.txt");
    private static final String LINK = "]\\((?!https?:)([^)]+)\\)";

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : Stream.concat(Stream.of(README), pages().stream()).toList()) {
            for (String link : found(LINK, Files.readString(page))) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                if (!Files.exists(target)
                        || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        assertThat(found(LINK, Files.readString(README)).stream().map(README::resolveSibling))
                .containsAll(pages());
    }

    @Test
    void theOptionsPageListsExactlyTheCommandsAndOptionsOfTheHelp() throws IOException {
        Set<String> inHelp = new TreeSet<>();
        addFromHelp("", inHelp);
        String firstCells =
                String.join(" ", found("(?m)^\\| (`[^|]+)", Files.readString(DOCS.resolve("reference/options.md"))));
        assertThat(found("`(--?[\\w-]+|[a-z][a-z ]+)", firstCells)).containsExactlyInAnyOrderElementsOf(inHelp);
    }

    @Test
    void theJsonPageNamesEveryReleasedField() throws IOException {
        assertThat(found("`([\\w-]+)`", Files.readString(DOCS.resolve("reference/json.md"))))
                .containsAll(found("\\.([\\w-]+)", Files.readString(RELEASED_FIELDS)));
    }

    /** Adds a command's options, and its name or else those of its subcommands. */
    private static void addFromHelp(String command, Set<String> names) {
        String help = Cli.run(command + " --help").out();
        names.addAll(found("(?m)^  (-\\w)\\b", help));
        names.addAll(found("(?m)^  (?:-\\w,|   ) (--[\\w-]+)", help));
        Set<String> subcommands = found("(?m)^  ([a-z]+)  ", help);
        if (subcommands.isEmpty()) {
            names.add(command);
        }
        subcommands.forEach(name -> addFromHelp((command + " " + name).strip(), names));
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    /** The anchors that GitHub gives to a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return found("(?m)^#+ (.+)", Files.readString(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** The first group of each match. */
    private static Set<String> found(String pattern, String text) {
        Set<String> found = new TreeSet<>();
        Pattern.compile(pattern).matcher(text).results().forEach(match -> found.add(match.group(1)));
        return found;
    }
}
