package org.sismatch.cli.internal.command;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sismatch.Sis;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.option.CommonOptions;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.Logging;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.request.Settings;
import org.sismatch.result.PluginProblem;
import org.sismatch.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command that works with the plugins. It prints its result only once that is complete. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, parameterListHeading = "%n")
abstract class SisCommand implements Callable<Integer> {
    final Terminal terminal;

    @Mixin
    final CommonOptions common = new CommonOptions();

    SisCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does the work and returns the exit code. */
    abstract int run(Sis sis);

    @Override
    public final Integer call() {
        Logging.start(common.verbose());
        try (Sis sis = Sis.load(common.pluginFolders().toArray(Path[]::new))) {
            String refusal = "";
            try {
                return run(sis);
            } catch (InputException refused) {
                refusal = String.valueOf(refused.getMessage());
                throw refused;
            } finally {
                warnOfProblems(sis, refusal);
            }
        }
    }

    /** Whether the result itself tells of the jars that have a problem. */
    boolean showsProblems() {
        return false;
    }

    /** One line for each jar with a problem that the user is not told of otherwise. */
    private void warnOfProblems(Sis sis, String refusal) {
        Set<String> named = new HashSet<>();
        for (PluginProblem problem : sis.pluginProblems()) {
            if (!showsProblems() && !refusal.contains(problem.toString()) && named.add(problem.jar())) {
                terminal.warn(Words.inert(problem.toString()));
            }
        }
    }

    /** Gives each warning once, though it is heard both during a run and in its result. */
    final Consumer<String> warnOnce() {
        Set<String> told = ConcurrentHashMap.newKeySet();
        return warning -> {
            if (told.add(warning)) {
                terminal.warn(warning);
            }
        };
    }

    /** Gives a result's warnings, and returns its exit code. */
    final int conclude(Settings settings, Result result) {
        result.warnings().forEach(terminal::warn);
        return ExitCode.of(settings, result);
    }

    /** Prints the result in the form that was asked for. */
    final void print(Supplier<JsonObject> json, Supplier<?> text) {
        terminal.out()
                .println(
                        common.json()
                                ? json.get().toString()
                                : text.get().toString().stripTrailing());
    }
}
