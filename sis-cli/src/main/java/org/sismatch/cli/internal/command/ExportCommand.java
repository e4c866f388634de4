package org.sismatch.cli.internal.command;

import org.jspecify.annotations.Nullable;
import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.cli.internal.option.CsvOption;
import org.sismatch.cli.internal.option.GraphOptions;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.MatrixWriter;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.output.TextTable;
import org.sismatch.cli.internal.output.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        header = "What is this graph's matrix, for another program?",
        description = "Writes Matrix Market, or with --csv a table. The matrix's permanent is what sis count gives with"
                + " the same options, such as --forbidden or --weights. Where there is no such matrix, it says why.",
        footer = {
            "",
            "Examples:",
            "  sis export --family menage -n 8",
            "  sis export examples/shifts.csv --optional --csv"
        })
final class ExportCommand extends SisCommand {
    @Mixin
    private final GraphOptions source = new GraphOptions();

    @Mixin
    private final CsvOption csv = new CsvOption();

    @Option(
            names = {"--partners", "--margins", "--degrees", "--where"},
            arity = "0..1",
            hidden = true)
    private @Nullable String otherQuestion;

    ExportCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        if (otherQuestion != null) {
            throw new InputException(
                    "--partners, --margins, --degrees and --where ask for a count that is not the permanent"
                            + " of a matrix; export the graph without them");
        }
        if (common.json()) {
            throw new InputException("export writes Matrix Market, or CSV with --csv; it has no JSON");
        }
        LoadedGraph loaded = source.load(sis, terminal);
        Graph matrix = sis.biadjacency(loaded.graph());
        TextTable details = loaded.addTo(new TextTable()).add("Matrix", matrix.toString());
        if (csv.isWanted(common)) {
            // A narrow table, or one whose names are numbers, has other readings too.
            String named = matrix.hasNames() ? "yes" : "no";
            details.add("Read with", "--format table:header=" + named + ",names=" + named + ",separator=comma");
            MatrixWriter.csv(matrix, terminal.out());
            MatrixWriter.formulaAmongNames(matrix)
                    .ifPresent(name -> terminal.warn("A spreadsheet would run a name such as " + Words.inert(name)
                            + " as a formula, so an apostrophe leads it. Matrix Market keeps it as it is."));
        } else {
            MatrixWriter.matrixMarket(matrix, terminal.out());
        }
        terminal.flush();
        terminal.err().print(details);
        return ExitCode.RESULT;
    }
}
