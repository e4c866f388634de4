package org.sismatch.families.internal.family;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sismatch.api.Arguments;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.Parameter;

/** The t-Fibonacci graphs of Diaconis and Kolesnik. */
@AutoService(GraphFamily.class)
public final class FibonacciFamily implements Banded {
    private static final Parameter<Integer> T =
            Sizes.reach("t", "the longest step up").withDefault(1);

    @Override
    public String name() {
        return "fibonacci";
    }

    @Override
    public String description() {
        return "Permutations with -1 <= pi(i) - i <= t";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Sizes.N, T);
    }

    @Override
    public Band band(Arguments arguments) {
        return new Band(arguments.get(Sizes.N), 1, arguments.get(T));
    }
}
