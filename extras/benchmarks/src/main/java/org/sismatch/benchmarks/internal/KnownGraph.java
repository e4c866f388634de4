package org.sismatch.benchmarks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.api.GraphFamily;
import org.sismatch.api.MatchingRules;
import org.sismatch.internal.numeric.Permanent;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.plugin.Families;
import org.sismatch.internal.plugin.Selection;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;

/** A graph whose permanent is known from a formula, or else from an exact method that shares no code with a sampler. */
record KnownGraph(String name, Graph graph, double lnPermanent) {
    private static final List<String> FAMILIES = List.of(
            "fibonacci:n=30",
            "fibonacci:n=300",
            "fibonacci:n=100,t=2",
            "distance:n=60,d=2",
            "band:n=80,below=3,above=6",
            "derangement:n=40",
            "menage:n=30",
            "cards:ranks=13,copies=4",
            "grid:width=8,height=8",
            "grid:width=16,height=16",
            "grid:width=22,height=22",
            "aztec:n=8",
            "aztec:n=14",
            "aztec:n=20",
            "aztec:n=40",
            "band:n=2000,below=1,above=4",
            "hexagon:a=6,b=6,c=6",
            "hexagon:a=11,b=11,c=11",
            "regular:n=70,degree=3,seed=1",
            "regular:n=100,degree=3,seed=1",
            "regular:n=40,degree=6,seed=1",
            "random:n=28,p=0.5,seed=1",
            "random:n=30,p=0.2,seed=2");

    static List<KnownGraph> all() {
        List<KnownGraph> graphs = new ArrayList<>();
        try (Catalog catalog = Catalog.load(KnownGraph.class.getClassLoader(), List.of())) {
            for (String spec : FAMILIES) {
                Selection<GraphFamily> family = catalog.select(GraphFamily.class, spec);
                Graph graph = Families.graph(family);
                graphs.add(Families.count(family)
                        .map(count ->
                                new KnownGraph(spec, graph, Permanent.of(count).log()))
                        .orElseGet(() -> counted(spec, graph)));
            }
        }
        RandomGenerator random = new SplittableRandom(1);
        graphs.add(counted("dense, uniform weights", dense(29, 29, (row, column) -> random.nextDouble())));
        graphs.add(counted(
                "dense, log-normal weights", dense(24, 24, (row, column) -> Math.exp(3 * random.nextGaussian()))));
        graphs.add(counted(
                "dense, weights 1e-100 to 1e100",
                dense(16, 16, (row, column) -> Math.pow(10, random.nextDouble(-100, 100)))));
        graphs.add(counted("heavy diagonal", dense(22, 22, (row, column) -> row == column ? 30 : random.nextDouble())));
        graphs.add(counted("wide, 12 x 20", dense(12, 20, (row, column) -> Math.exp(2 * random.nextGaussian()))));
        graphs.add(hexagonChain(40));
        graphs.add(new Torus(12, 12).known());
        graphs.add(new Torus(16, 16).known());
        graphs.add(new Torus(32, 32).known());
        graphs.add(new Torus(6, 200).known());
        graphs.add(counted("cubic circulant, 1,000 rows", circulant(1000, (row, offset) -> 1, 0, 1, 5)));
        // These are made to trap a chain: long cycles that turn only as a whole, and wells among random weights.
        graphs.add(new KnownGraph("cycle of 600", circulant(300, (row, offset) -> 1, 0, 1), Math.log(2)));
        graphs.add(counted(
                "cycle of 200, log-normal weights",
                circulant(100, (row, offset) -> Math.exp(random.nextGaussian()), 0, 1)));
        graphs.add(counted(
                "ring of 400, log-normal weights",
                circulant(400, (row, offset) -> Math.exp(3 * random.nextGaussian()), 0, 1, 2, 3)));
        graphs.add(hexagonChain(200));
        graphs.add(new LineGraph(40).known());
        graphs.add(new LineGraph(200).known());
        graphs.add(counted(
                "dense, costs 0 to 100", dense(26, 26, (row, column) -> Math.exp(-100 * random.nextDouble()))));
        graphs.add(counted("pairs in even clusters", clusters(4, 6, random)));
        // One vertex of each cluster must leave it, by an edge that a scaling takes for negligible.
        graphs.add(counted("pairs in odd clusters", clusters(4, 5, random)));
        return graphs;
    }

    private static KnownGraph counted(String name, Graph graph) {
        try (Sis sis = Sis.load()) {
            return new KnownGraph(
                    name,
                    graph,
                    sis.count(graph, Settings.defaults().withMethod(Method.EXACT))
                            .lnEstimate());
        }
    }

    private interface Entry {
        double at(int row, int column);
    }

    private static Graph dense(int rows, int columns, Entry entry) {
        GraphBuilder builder = Graph.builder(rows, columns);
        for (int cell = 0; cell < rows * columns; cell++) {
            builder.add(cell / columns, cell % columns, entry.at(cell / columns, cell % columns));
        }
        return builder.build();
    }

    /** Row i has the columns i + offset, modulo the size. */
    private static Graph circulant(int size, Entry ofRowAndOffset, int... offsets) {
        GraphBuilder builder = Graph.builder(size, size);
        for (int row = 0; row < size; row++) {
            for (int offset : offsets) {
                builder.add(row, (row + offset) % size, ofRowAndOffset.at(row, offset));
            }
        }
        return builder.build();
    }

    /** Points in clusters along a line, where a pair's weight falls with its distance. */
    private static Graph clusters(int count, int size, RandomGenerator random) {
        double[][] points = new double[count * size][];
        Arrays.setAll(points, point ->
                new double[] {6.0 * Math.floorDiv(point, size) + random.nextGaussian(), random.nextGaussian()});
        return dense(
                        points.length,
                        points.length,
                        (one, other) -> one == other
                                ? 0
                                : Math.exp(-Math.hypot(
                                        points[one][0] - points[other][0], points[one][1] - points[other][1])))
                .withRules(MatchingRules.PERFECT.withPairs());
    }

    /** Hexagons fused in a line. They have only one matching more than their number, which local rules cannot see. */
    private static KnownGraph hexagonChain(int hexagons) {
        int length = 2 * hexagons + 1;
        GraphBuilder builder = Graph.builder(length, length);
        for (int place = 0; place < length; place++) {
            if (place % 2 == 0) {
                builder.add(place, place);
            }
            if (place > 0) {
                builder.add(place, place - 1).add(place - 1, place);
            }
        }
        return new KnownGraph("chain of " + hexagons + " hexagons", builder.build(), Math.log(hexagons + 1));
    }
}
