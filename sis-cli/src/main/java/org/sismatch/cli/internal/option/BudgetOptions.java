package org.sismatch.cli.internal.option;

import org.jspecify.annotations.Nullable;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.output.Words;
import org.sismatch.request.Settings;
import picocli.CommandLine.Option;

/** When to stop, from which seed, on how many threads. */
public final class BudgetOptions {
    /** From here a bare error is more likely a percentage that has lost its sign. */
    private static final double SUSPICIOUS_ERROR = 0.1;

    @Option(names = "--samples", paramLabel = "N", description = "Stop after this many samples, such as 1e6.")
    private @Nullable String samples;

    @Option(names = "--error", paramLabel = "E", description = "Stop at this standard error, such as 1%% or 0.01.")
    private @Nullable String error;

    @Option(
            names = "--time",
            paramLabel = "T",
            description =
                    "Stop after this time, such as 20s, 5m or 2h. The first limit reached ends the run. With none given, it stops at the default error or after 60s.")
    private @Nullable String time;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description =
                    "The random seed, which repeats a run on any number of threads. Default: a fresh one, which is printed.")
    private @Nullable String seed;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use. Default: all cores.")
    private @Nullable String threads;

    /** The settings of a run that has the terminal's progress line and its Ctrl-C. */
    public Settings settings(Terminal terminal) {
        Settings settings = terminal.watch(Settings.defaults());
        settings =
                samples == null ? settings : settings.withSamples(Typed.whole("--samples", samples, 1, Long.MAX_VALUE));
        settings = error == null ? settings : settings.withError(error(error, terminal));
        settings = seed == null
                ? settings
                : settings.withSeed(Typed.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE));
        return limited(settings, time, threads);
    }

    /** The settings with a time and threads as they were typed, if they were. */
    static Settings limited(Settings settings, @Nullable String time, @Nullable String threads) {
        Settings timed = time == null ? settings : settings.withTime(Typed.duration("--time", time));
        return threads == null ? timed : timed.withThreads(Typed.integer("--threads", threads));
    }

    private static double error(String typed, Terminal terminal) {
        double error = Typed.error("--error", typed);
        if (error >= SUSPICIOUS_ERROR && !typed.endsWith("%")) {
            terminal.warn("--error " + typed.strip() + " means " + Words.significant(100 * error, 15) + "%. For "
                    + typed.strip() + "%, write " + Words.significant(error / 100, 15)
                    + ": a Windows batch file drops the % sign.");
        }
        return error;
    }
}
