package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** The distance-d graphs of Diaconis and Kolesnik. */
@AutoService(GraphFamily.class)
public final class DistanceFamily implements Banded {
    private static final Parameter<Integer> D =
            Sizes.reach("d", "the longest step").withDefault(2);

    @Override
    public String name() {
        return "distance";
    }

    @Override
    public String description() {
        return "Permutations with |pi(i) - i| <= d";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Sizes.N, D);
    }

    @Override
    public Band band(Arguments arguments) {
        return new Band(arguments.get(Sizes.N), arguments.get(D), arguments.get(D));
    }
}
