package org.sismatch.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.cli.internal.output.LoadedData;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.request.GraphSource;
import org.sismatch.request.Observation;
import org.sismatch.request.ObservationColumns;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where truncated data come from: a table, and the names of its columns. */
public final class DataOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "A table with a header: CSV, TSV or a workbook; - for standard input.")
    private String file = "";

    @Option(names = "--value", paramLabel = "C", required = true, description = "The column of the values.")
    private String value = "";

    @Option(names = "--lower", paramLabel = "C", description = "The column of the lower limits. Default: none.")
    private @Nullable String lower;

    @Option(names = "--upper", paramLabel = "C", description = "The column of the upper limits. Default: none.")
    private @Nullable String upper;

    @Option(
            names = "--covariate",
            paramLabel = "C",
            required = true,
            description = "The column of the covariate. It may be that of a limit.")
    private String covariate = "";

    @Option(
            names = "--event",
            paramLabel = "C",
            description = "The column with 1, TRUE or yes for an event, and 0, FALSE or no for a censored value.")
    private @Nullable String event;

    @Option(names = "--drop-incomplete", description = "Leave out rows with a missing cell in these columns.")
    private boolean dropIncomplete;

    @Option(
            names = "--format",
            paramLabel = "SPEC",
            description =
                    "How the table was saved, if the guess is wrong, such as table:sheet=2. See: sis list formats")
    private @Nullable String format;

    public LoadedData load(Sis sis, Terminal terminal) {
        List<Long> dropped = new ArrayList<>();
        ObservationColumns columns = ObservationColumns.of(value, covariate);
        columns = lower == null ? columns : columns.withLower(lower);
        columns = upper == null ? columns : columns.withUpper(upper);
        columns = event == null ? columns : columns.withEvent(event);
        columns = dropIncomplete ? columns.withIncompleteDropped(dropped::add) : columns;

        List<String> notes = new ArrayList<>();
        GraphSource source = Typed.source(file, format, terminal);
        List<Observation> rows = sis.readObservations(source.withNotes(notes::add), columns);
        String origin = Typed.origin(file) + ", " + value + " against " + covariate;
        return new LoadedData(rows, dropped, origin, notes);
    }
}
