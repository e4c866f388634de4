package org.sismatch.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.option.Typed;
import org.sismatch.cli.internal.output.CheckReport;
import org.sismatch.cli.internal.output.Logging;
import org.sismatch.cli.internal.output.Platform;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.PluginFiles;
import org.sismatch.internal.plugin.authoring.CheckResult;
import org.sismatch.internal.plugin.authoring.ContractCheck;
import org.sismatch.internal.plugin.authoring.Scaffold;
import org.sismatch.internal.plugin.authoring.Unregistered;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for a plugin's author. They load no plugin but the one named. */
@Command(
        name = "plugins",
        header = "How do I add my own? Starts a plugin project, or checks its jar.",
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        footer = {
            "",
            "Example:",
            "  sis plugins new mine",
            "  mvn -f mine package",
            "  sis plugins check mine/target/mine.jar"
        })
final class PluginsCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    private final Terminal terminal;

    PluginsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Command(
            name = "new",
            header = "Writes a Maven project with a family, an ordering, an estimator and their tests.",
            footer = {"", "Example:", "  sis plugins new mine"})
    int create(@Parameters(paramLabel = "DIR", description = "A new or an empty folder.") String folder) {
        if (folder.isBlank()) {
            throw new InputException("DIR needs the name of a folder");
        }
        Path project = Typed.path(folder);
        String jar = Scaffold.ofThisInstallation().write(project).toString();
        terminal.out()
                .println(
                        "Wrote a project with the family ring, the ordering bottom-up and the estimator rasmussen. Next:\n");
        Stream.of(
                        List.of("mvn", "-f", project.resolve("pom.xml").toString(), "package"),
                        List.of("sis", "plugins", "check", jar),
                        List.of("sis", "count", "--plugins", jar, "--family", "ring:n=20", "--order", "bottom-up"),
                        List.of("sis", "count", "--plugins", jar, "--family", "ring:n=20", "--method", "rasmussen"))
                .forEach(command ->
                        terminal.out().println("  " + Platform.current().commandLine(command)));
        return ExitCode.RESULT;
    }

    @Command(
            name = "check",
            header = "Runs each provider in a jar through its contract on small graphs.",
            description = "A failure shows the smallest graph that fails, and the exit code is then 1. This runs the"
                    + " jar's code with your rights.",
            footer = {"", "Example:", "  sis plugins check mine/target/mine.jar"})
    int check(
            @Parameters(paramLabel = "JAR", description = "A jar, or a folder with a jar and its libraries.")
                    String jar,
            @Option(
                            names = "--sample",
                            paramLabel = "FILE",
                            description = "A small file for the jar's format to read; repeatable.")
                    @Nullable
                    List<Path> samples,
            @Option(names = "--json", description = "Print one JSON object in place of text.") boolean json,
            @Option(
                            names = {"-v", "--verbose"},
                            description = "Log what is going on to standard error.")
                    boolean verbose) {
        Logging.start(verbose);
        Path location = Typed.path(jar);
        if (jar.isBlank() || !Files.exists(location)) {
            throw new InputException("there is no file '" + jar + "'");
        }
        if (PluginFiles.jarsOf(location).isEmpty()) {
            throw new InputException(jar + " is neither a jar nor a folder with one");
        }
        try (Catalog catalog = Catalog.of(Catalog.class.getClassLoader(), List.of(location))) {
            List<CheckResult> results = new ContractCheck(catalog, samples == null ? List.of() : samples).ofJars();
            CheckReport report = new CheckReport(results, catalog.problems());
            terminal.out().println(json ? report.json() : report.text());
            Unregistered.in(catalog, location).forEach(terminal::warn);
            return report.passed() ? ExitCode.RESULT : ExitCode.FAULT;
        }
    }
}
