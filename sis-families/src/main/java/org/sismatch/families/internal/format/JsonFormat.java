package org.sismatch.families.internal.format;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.Parameter;
import org.sismatch.families.internal.table.Literal;
import org.sismatch.families.internal.table.Magic;
import org.sismatch.families.internal.table.TableSettings;

/** A JSON object or a Python dictionary. */
@AutoService(GraphFormat.class)
public final class JsonFormat implements GraphFormat {
    private static final Parameter<String> LISTS = TableSettings.choice(
            "lists", "whether a row's list names its columns or holds its entries", "columns", "entries");

    @Override
    public String name() {
        return "json";
    }

    @Override
    public String description() {
        return "A JSON object or Python dictionary: a matrix under a key, or each row's list of columns";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LISTS, Repeats.RULE);
    }

    @Override
    public Fit fit(Input input) throws IOException {
        return Magic.start(input).indexOf('{') >= 0 && Literal.startsAsDictionary(input) ? Fit.LIKELY : Fit.NONE;
    }

    @Override
    public Graph read(Input input, Arguments arguments) throws IOException {
        return new JsonReader(input, TableSettings.flagOf(name()), arguments.get(LISTS), arguments.get(Repeats.RULE))
                .read();
    }
}
