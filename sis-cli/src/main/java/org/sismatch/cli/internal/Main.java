package org.sismatch.cli.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.command.Commands;
import org.sismatch.cli.internal.command.ExitCode;
import org.sismatch.cli.internal.command.GroupedHelp;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.internal.montecarlo.Runner;
import org.sismatch.internal.run.Heap;
import org.sismatch.result.PluginException;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The sis command: picks the subcommand, and turns every failure into one message and an exit code. */
@Command(
        name = "sis",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        usageHelpWidth = 100,
        description = {
            "Counts and samples perfect matchings: the ways to give each row of a matrix a column of its own, using only its non-zero entries. It does the same for pairings, tables with fixed sums and graphs with given degrees.",
            ""
        },
        commandListHeading = "%nWhich command answers which question:%n",
        footer = {
            "",
            "Example:",
            "  sis count examples/shifts.csv",
            "",
            "Each command explains itself: sis COMMAND --help"
        })
public final class Main {
    private Main() {}

    /** Runs one command line as this process, and exits. */
    public static void main(String[] args) {
        Preloader.startIfACoreIsSpare();
        Terminal terminal = Terminal.system();
        Interruption interruption = new Interruption(terminal);
        Runtime.getRuntime().addShutdownHook(interruption);
        int code = run(terminal, args);
        interruption.commandFinished();
        // After a signal the process is ending already, with that signal's code.
        if (!terminal.isInterrupted()) {
            System.exit(code);
        }
    }

    /** Runs one command line and returns its exit code. */
    public static int run(Terminal terminal, String... args) {
        int code;
        try {
            String[] spelt = withHelpAsOption(args);
            code = commandLine(terminal, spelt).execute(spelt);
        } catch (Error failure) {
            code = report(failure, terminal);
        }
        terminal.endProgress();
        terminal.flush();
        Optional<String> loss = terminal.lostOutput();
        loss.ifPresent(why -> terminal.err().println("sis: cannot write to standard output: " + why));
        if (terminal.isInterrupted()) {
            terminal.err().println("sis: interrupted");
        }
        terminal.flush();
        return terminal.isInterrupted() ? ExitCode.INTERRUPTED : loss.isPresent() ? ExitCode.FAULT : code;
    }

    /** Reads {@code sis help count} as {@code sis count --help}. */
    private static String[] withHelpAsOption(String[] args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : args;
    }

    private static CommandLine commandLine(Terminal terminal, String[] args) {
        // Otherwise picocli searches every jar for Groovy, and loads most of java.time and java.sql.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(time|sql).*");
        CommandLine line = new CommandLine(new Main());
        // Building a command reflects over all its options, so only the one that was typed is built.
        List<String> wanted = args.length > 0 && Commands.NAMES.contains(args[0]) ? List.of(args[0]) : Commands.NAMES;
        for (String name : wanted) {
            line.addSubcommand(name, Commands.create(name, terminal));
        }
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setHelpFactory(GroupedHelp::new)
                .setParameterExceptionHandler((wrong, typed) -> reportUsage(wrong, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
    }

    private static int reportUsage(CommandLine.ParameterException wrong, Terminal terminal) {
        CommandLine command = wrong.getCommandLine();
        terminal.err().println("sis: " + wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        if (!command.getSubcommands().isEmpty()) {
            terminal.err()
                    .println("The commands are: "
                            + String.join(", ", command.getSubcommands().keySet()));
        }
        terminal.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.USAGE;
    }

    private static int report(Throwable failure, Terminal terminal) {
        LoggerFactory.getLogger(Main.class).debug("the run failed", failure);
        if (failure instanceof InputException) {
            terminal.err().println("sis: " + failure.getMessage());
            return ExitCode.USAGE;
        }
        if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.err()
                    .println("sis: out of memory with a heap of " + megabytes + " MB. Raise it, for example with "
                            + Heap.largerOption());
            return ExitCode.USAGE;
        }
        terminal.err()
                .println(
                        failure instanceof PluginException || failure instanceof Runner.Failure
                                ? "sis: " + failure.getMessage()
                                : "sis: internal error: " + failure
                                        + ". Please report it, with the output of the same command and -v");
        return ExitCode.FAULT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "sis " + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
