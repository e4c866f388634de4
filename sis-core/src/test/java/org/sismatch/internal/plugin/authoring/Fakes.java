package org.sismatch.internal.plugin.authoring;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sismatch.PluginContract;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.GraphFormat;
import org.sismatch.api.Ordering;
import org.sismatch.api.Parameter;
import org.sismatch.api.PartialMatching;
import org.sismatch.api.Plugin;
import org.sismatch.api.Proposal;
import org.sismatch.api.Statistic;

/** Providers made of one function each. */
final class Fakes {
    static final Parameter<Integer> N = Parameter.integer("n", "the size", 1, 1000);

    private Fakes() {}

    interface Named extends Plugin {
        @Override
        default String name() {
            return "fake";
        }

        @Override
        default String description() {
            return "A fake";
        }
    }

    interface Order extends Named, Ordering {}

    interface Odds extends Named, Proposal {}

    interface Measured extends Named, Statistic {}

    interface Family extends Named, GraphFamily {
        @Override
        default List<Parameter<?>> parameters() {
            return List.of(N);
        }
    }

    static void assertFails(Plugin plugin, String... words) {
        assertThatThrownBy(() -> PluginContract.verify(plugin))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(words);
    }

    static Order picking(Supplier<Ordering.Picker> pickers) {
        return (problem, arguments) -> pickers::get;
    }

    static Odds weighing(Supplier<Proposal.Weigher> weighers) {
        return (context, arguments) -> weighers::get;
    }

    /** Gives the first option these odds, and the others 1. */
    static Proposal.Weigher first(java.util.function.DoubleSupplier given) {
        return (matching, options, odds) -> {
            Arrays.fill(odds, 0, options.count(), 1);
            odds[0] = given.getAsDouble();
        };
    }

    static Measured measuring(Supplier<Statistic.Measure> measures) {
        return (graph, arguments) -> measures;
    }

    /** The first open row from some row on, around the end. */
    static int openFrom(PartialMatching matching, int from) {
        int rows = matching.graph().rows();
        return IntStream.range(from, from + rows)
                .map(row -> row % rows)
                .filter(matching::isOpen)
                .findFirst()
                .orElseThrow();
    }

    static Graph complete(int n) {
        return Graph.of(
                Stream.generate(() -> DoubleStream.generate(() -> 1).limit(n).toArray())
                        .limit(n)
                        .toArray(double[][]::new));
    }

    record Format(Function<String, GraphFormat.Fit> judge, Function<String, Graph> reader)
            implements Named, GraphFormat {
        @Override
        public Fit fit(Input input) {
            return judge.apply(input.name());
        }

        @Override
        public Graph read(Input input, Arguments arguments) throws IOException {
            try (InputStream in = input.open()) {
                return reader.apply(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }
}
