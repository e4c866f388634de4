package org.sismatch.families.internal.format;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.Parameter;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;

/** A table with one edge on each line. */
@AutoService(GraphFormat.class)
public final class EdgeListFormat implements GraphFormat {
    static final String NAME = "edges";

    private static final Parameter<String> HEADER =
            TableSettings.choice("header", "whether the first line is a header", "yes", "no");
    static final Parameter<String> IDS = TableSettings.choice(
            "ids", "whether rows and columns are given by names or by numbers", "names", "from-0", "from-1");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "An edge list: on each line a row, a column and perhaps a weight";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TableSettings.after(HEADER, IDS, Repeats.RULE);
    }

    @Override
    public Fit fit(Input input) throws IOException {
        Guess guess = Guess.of(input);
        return guess == Guess.EDGES || guess == Guess.EITHER ? Fit.POSSIBLE : Fit.NONE;
    }

    @Override
    public Graph read(Input input, Arguments arguments) throws IOException {
        input.markAsEdgeList();
        try (Table table = Table.ofGraph(input, TableSettings.of(this, arguments))) {
            return table == null
                    ? Graph.builder(0, 0).build()
                    : new EdgeListReader(
                                    input,
                                    table,
                                    arguments.get(HEADER),
                                    arguments.get(IDS),
                                    arguments.get(Repeats.RULE))
                            .read();
        }
    }
}
