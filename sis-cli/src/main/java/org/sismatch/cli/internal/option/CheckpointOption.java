package org.sismatch.cli.internal.option;

import org.jspecify.annotations.Nullable;
import org.sismatch.api.InputException;
import org.sismatch.request.Settings;
import picocli.CommandLine.Option;

/** The file that a long run is saved to. */
public final class CheckpointOption {
    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the run to this file as it goes, and resume from it if it exists.")
    private @Nullable String checkpoint;

    public Settings applyTo(Settings settings) {
        if (checkpoint == null) {
            return settings;
        }
        if (checkpoint.isBlank() || checkpoint.equals("-")) {
            throw new InputException("--checkpoint needs the name of a file");
        }
        return settings.withCheckpoint(Typed.path(checkpoint));
    }
}
