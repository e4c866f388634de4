package org.sismatch.families.internal.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sismatch.api.Arguments;
import org.sismatch.api.Graph;
import org.sismatch.api.InputException;
import org.sismatch.api.MatchingRules;
import org.sismatch.api.Statistic;

class StatisticsTest {
    private static final List<Statistic> ALL = List.of(
            new FixedPointsStatistic(),
            new CyclesStatistic(),
            new TranspositionsStatistic(),
            new LongestCycleStatistic(),
            new InvolutionStatistic(),
            new InversionsStatistic(),
            new DisplacementStatistic());

    @Test
    void valuesOfKnownPermutations() {
        Graph graph = Graph.builder(6, 6).build();
        assertThat(all(graph, 0, 1, 2, 3, 4, 5)).containsExactly(6, 6, 0, 1, 1, 0, 0);
        assertThat(all(graph, 5, 4, 3, 2, 1, 0)).containsExactly(0, 3, 3, 2, 1, 15, 18);
        assertThat(all(graph, 1, 0, 2, 4, 5, 3)).containsExactly(1, 3, 1, 3, 0, 3, 6);
    }

    @Test
    void theSameNameIsTheSameThingInAnyOrder() {
        Graph graph = named(List.of("a", "b", "c"), List.of("c", "a", "b"));
        assertThat(all(graph, 1, 2, 0)).containsExactly(3, 3, 0, 1, 1, 0, 0);
        assertThat(all(graph, 0, 1, 2)).containsExactly(0, 1, 0, 3, 0, 2, 4);
    }

    @Test
    void unrelatedNamesGoByPosition() {
        assertThat(all(named(List.of("a", "b"), List.of("x", "y")), 0, 1)).containsExactly(2, 2, 0, 1, 1, 0, 0);
    }

    @Test
    void namesThatOnlyPartlyAgreeAreNoPermutation() {
        Graph graph = named(List.of("a", "b"), List.of("B", "a"));
        assertThat(value(new FixedPointsStatistic(), graph, 1, 0)).isOne();
        assertThatThrownBy(() -> value(new CyclesStatistic(), graph, 1, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'B'");
    }

    @Test
    void onlyTheStatisticsOfCyclesNeedASquareGraph() {
        Graph tall = Graph.builder(4, 3).build();
        assertThat(value(new FixedPointsStatistic(), tall, 2, 1, -1, 0)).isOne();
        assertThat(value(new InversionsStatistic(), tall, 2, 1, -1, 0)).isEqualTo(3);
        assertThat(value(new DisplacementStatistic(), tall, 2, 1, -1, 0)).isEqualTo(5);
        assertThatThrownBy(() -> value(new InvolutionStatistic(), tall, 2, 1, -1, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("involution", "square", "4 x 3");
    }

    @Test
    void theMissColumnMovesNoOtherColumn() {
        MatchingRules rules = MatchingRules.PERFECT.withMissColumn("miss");
        Graph byPosition = named(List.of("a", "b"), List.of("miss", "x", "y")).withRules(rules);
        assertThat(value(new FixedPointsStatistic(), byPosition, 1, 2)).isEqualTo(2);
        assertThat(value(new DisplacementStatistic(), byPosition, 1, 2)).isZero();
        Graph byName = named(List.of("a", "b"), List.of("b", "a", "miss")).withRules(rules);
        assertThat(value(new InversionsStatistic(), byName, 1, 0)).isZero();
        assertThat(value(new DisplacementStatistic(), byName, 0, -1)).isOne();
    }

    private static Graph named(List<String> rows, List<String> columns) {
        return Graph.builder(rows.size(), columns.size())
                .rowNames(rows)
                .columnNames(columns)
                .build();
    }

    private static int[] all(Graph graph, int... columns) {
        return ALL.stream()
                .mapToInt(statistic -> value(statistic, graph, columns))
                .toArray();
    }

    /** The second value from one measure, so that scratch space left over from the first would show. */
    private static int value(Statistic statistic, Graph graph, int... columns) {
        Statistic.Measure measure =
                statistic.prepare(graph, Arguments.of(statistic, Map.of())).get();
        measure.of(columns);
        return (int) measure.of(columns);
    }
}
