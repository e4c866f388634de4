package org.sismatch.cli.internal.option;

import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.Matrix;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;
import org.sismatch.result.Parsed;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a signed or complex matrix comes from, and the time and the threads for its exact sum. */
public final class MatrixOptions {
    @Parameters(paramLabel = "FILE", description = "The matrix; - for standard input.")
    private String file = "-";

    @Option(
            names = "--format",
            paramLabel = "SPEC",
            description = "The file's format, in place of the guess from its name and content.")
    private @Nullable String format;

    @Option(
            names = "--time",
            paramLabel = "T",
            description =
                    "The time allowed, such as 20s or 2h. A job that is predicted to take longer is refused. Without this option, the prediction may be up to 10m.")
    private @Nullable String time;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use. Default: all cores.")
    private @Nullable String threads;

    public Parsed<Matrix> load(Sis sis, Terminal terminal) {
        return sis.parseMatrix(Typed.source(file, format, terminal));
    }

    public String origin() {
        return Typed.origin(file);
    }

    public Settings settings(Terminal terminal) {
        return BudgetOptions.limited(terminal.watch(Settings.defaults()), time, threads)
                .withMethod(Method.EXACT);
    }
}
