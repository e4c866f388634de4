package org.sismatch.families.internal.format;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.InputException;
import org.sismatch.api.Parameter;
import org.sismatch.families.internal.table.DataTable;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;

/** A matrix written out in full, as text or in a workbook. */
@AutoService(GraphFormat.class)
public final class TableFormat implements GraphFormat {
    static final String NAME = "table";

    private static final Parameter<String> HEADER =
            TableSettings.choice("header", "whether the first row names the columns", "yes", "no");
    private static final Parameter<String> NAMES =
            TableSettings.choice("names", "whether the first column names the rows", "yes", "no");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "A matrix, row by row: CSV, TSV, spaces, bits, a nested list or xlsx";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TableSettings.after(HEADER, NAMES);
    }

    @Override
    public Fit fit(Input input) throws IOException {
        Guess guess = Guess.of(input);
        return guess == Guess.MATRIX || guess == Guess.EITHER ? Fit.POSSIBLE : Fit.NONE;
    }

    @Override
    public List<DataRow> readRows(Input input, Arguments arguments) throws IOException {
        if (!arguments.get(HEADER).equals(TableSettings.AUTO)
                || !arguments.get(NAMES).equals(TableSettings.AUTO)) {
            throw new InputException(
                    "header and names are for a matrix; for a table of data, --format table takes the keys separator, decimal, encoding, sheet");
        }
        return DataTable.read(input, TableSettings.of(this, arguments));
    }

    @Override
    public Graph read(Input input, Arguments arguments) throws IOException {
        try (Table table = Table.ofGraph(input, TableSettings.of(this, arguments))) {
            if (table == null) {
                return Graph.builder(0, 0).build();
            }
            if (table.arrayName().isPresent() && Guess.of(table) == Guess.EITHER) {
                input.note("the list of lists was read as a matrix; if it lists edges, use --format "
                        + EdgeListFormat.NAME);
            }
            return new MatrixReader(input, table, arguments.get(HEADER), arguments.get(NAMES)).read();
        }
    }
}
