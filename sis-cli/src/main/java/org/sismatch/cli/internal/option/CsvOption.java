package org.sismatch.cli.internal.option;

import org.sismatch.api.InputException;
import picocli.CommandLine.Option;

/** The option of the commands whose result is a table. */
public final class CsvOption {
    @Option(names = "--csv", description = "Print a table as CSV.")
    private boolean csv;

    /** To be called before the run, since it refuses two forms at once. */
    public boolean isWanted(CommonOptions common) {
        if (csv && common.json()) {
            throw new InputException("give --csv or --json, not both");
        }
        return csv;
    }
}
