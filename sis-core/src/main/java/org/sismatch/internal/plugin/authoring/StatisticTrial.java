package org.sismatch.internal.plugin.authoring;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sismatch.api.Graph;
import org.sismatch.api.Statistic;
import org.sismatch.internal.plugin.Selection;

/** Checks that a statistic is finite, does not modify the matching, and depends on nothing else. */
record StatisticTrial(Selection<Statistic> statistic) implements GraphTrial {
    private static final int RACED_MATCHINGS = 100_000;

    @Override
    public String setting() {
        return "--statistic " + statistic.spec();
    }

    @Override
    public void run(Graph graph) {
        Supplier<Statistic.Measure> measures = prepare(graph);
        List<int[]> matchings = BruteForceOracle.matchings(graph);
        double[] alone = matchings.stream()
                .mapToDouble(columns -> values(measures, List.of(columns))[0])
                .toArray();
        ContractViolation.unless(
                Arrays.equals(alone, values(measures, matchings)),
                "a matching's value does not repeat: it depends on chance, or on the matchings before it");
        if (GraphTrial.succeeds(() -> prepare(SmallGraphs.OTHER))) {
            ContractViolation.unlessStill(
                    () -> Arrays.equals(alone, values(measures, matchings)),
                    "the provider keeps state: its values changed when it was prepared for another graph");
        }
    }

    @Override
    public void checkConcurrently(Graph graph) {
        Supplier<Statistic.Measure> measures = prepare(graph);
        List<int[]> matchings = BruteForceOracle.matchings(graph);
        double[] alone = values(measures, matchings);
        Threads.checkConcurrently(
                rival -> IntStream.rangeClosed(0, RACED_MATCHINGS / matchings.size())
                        .allMatch(round -> Arrays.equals(alone, values(measures, matchings))),
                "threads share state: values differ when measures run side by side; supply a new measure each time");
    }

    private Supplier<Statistic.Measure> prepare(Graph graph) {
        return statistic.call(() -> statistic.plugin().prepare(graph, statistic.arguments()));
    }

    /** One new measure's values, with every matching in the same array, as the engine hands them over. */
    private double[] values(Supplier<Statistic.Measure> measures, List<int[]> matchings) {
        Statistic.Measure measure = statistic.call(measures::get);
        int[] columns = new int[matchings.get(0).length];
        double[] values = new double[matchings.size()];
        for (int index = 0; index < values.length; index++) {
            int[] matching = matchings.get(index);
            System.arraycopy(matching, 0, columns, 0, columns.length);
            try {
                values[index] = measure.of(columns);
            } catch (Exception | Error thrown) {
                throw statistic.blame(thrown);
            }
            if (!Double.isFinite(values[index])) {
                throw new ContractViolation(
                        "it gave " + values[index] + " for the matching " + Arrays.toString(matching));
            }
            ContractViolation.unless(
                    Arrays.equals(columns, matching), "it changed the array of columns that it was given");
        }
        return values;
    }
}
