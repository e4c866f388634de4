package org.sismatch.families.internal.format;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.Parameter;
import org.sismatch.families.internal.table.Magic;
import org.sismatch.families.internal.table.NetworkxRows;
import org.sismatch.families.internal.table.Table;
import org.sismatch.families.internal.table.TableSettings;

/** The edge list of NetworkX's write_edgelist, with each edge's attributes in braces. */
@AutoService(GraphFormat.class)
public final class NetworkxFormat implements GraphFormat {

    @Override
    public String name() {
        return "networkx";
    }

    @Override
    public String description() {
        return "An edge list as NetworkX writes it, with attributes in braces";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EdgeListFormat.IDS, Repeats.RULE);
    }

    @Override
    public Fit fit(Input input) throws IOException {
        return Magic.start(input).indexOf('{') >= 0 && NetworkxRows.startsWithEdge(input) ? Fit.LIKELY : Fit.NONE;
    }

    @Override
    public Graph read(Input input, Arguments arguments) throws IOException {
        input.markAsEdgeList();
        try (Table table = Table.of(input, TableSettings.flagOf(name()), () -> new NetworkxRows(input))) {
            return new EdgeListReader(
                            input, table, "no", arguments.get(EdgeListFormat.IDS), arguments.get(Repeats.RULE))
                    .read();
        }
    }
}
