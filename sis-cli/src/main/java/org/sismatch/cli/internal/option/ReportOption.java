package org.sismatch.cli.internal.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.cli.internal.report.ReportFile;
import org.sismatch.request.Settings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The option of the commands that can draw their result. Without it, no class of the report is loaded. */
public final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with the result and its charts, which works offline.")
    private @Nullable String file;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** To be called before the run, since it refuses a place where the page cannot go. */
    public Optional<Report> open(Settings settings, Terminal terminal) {
        if (file == null) {
            return Optional.empty();
        }
        if (file.isBlank() || file.equals("-") || file.endsWith("/")) {
            throw new InputException("--report needs the name of a file, such as report.html");
        }
        ParseResult typed = Objects.requireNonNull(command).commandLine().getParseResult();
        ReportFile place = new ReportFile(Typed.path(file), filesInUse(typed, settings));
        return Optional.of(new Report(place, typed, settings, terminal));
    }

    private static Map<String, Path> filesInUse(ParseResult typed, Settings settings) {
        Map<String, Path> files = new LinkedHashMap<>();
        String input = typed.matchedPositionalValue(0, "");
        if (!input.isEmpty()) {
            files.put("the input", Typed.path(input.equals("-") ? "/dev/stdin" : input));
        }
        settings.checkpoint().ifPresent(checkpoint -> files.put("the checkpoint", checkpoint));
        files.put("standard output", Path.of("/dev/stdout"));
        return files;
    }
}
