package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** Band matrices of ones. */
@AutoService(GraphFamily.class)
public final class BandFamily implements Banded {
    private static final Parameter<Integer> BELOW = Sizes.reach("below", "the diagonals below the main one");
    private static final Parameter<Integer> ABOVE = Sizes.reach("above", "the diagonals above the main one");

    @Override
    public String name() {
        return "band";
    }

    @Override
    public String description() {
        return "Permutations with -below <= pi(i) - i <= above";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Sizes.N, BELOW, ABOVE);
    }

    @Override
    public Band band(Arguments arguments) {
        return new Band(arguments.get(Sizes.N), arguments.get(BELOW), arguments.get(ABOVE));
    }
}
