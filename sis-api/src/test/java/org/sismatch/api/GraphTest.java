package org.sismatch.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphTest {
    @Test
    void aLongKeepsItsLastDigit() {
        Graph graph = Graph.builder(1, 1).add(0, 0, 9_007_199_254_740_993L).build();

        assertThat(graph.wholeWeight(0)).hasToString("9007199254740993");
    }

    @Property(seed = "1", tries = 100)
    void edgesAddedInAnyOrderAreFoundAgain(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> cells = new ArrayList<>(IntStream.range(0, 35)
                .filter(cell -> random.nextBoolean())
                .boxed()
                .toList());
        Collections.shuffle(cells, random);
        GraphBuilder builder = Graph.builder(5, 7);
        cells.forEach(cell -> builder.add(cell / 7, cell % 7, cell + 1.0));
        Graph graph = builder.build();

        assertThat(graph.edges()).isEqualTo(cells.size());
        for (int cell = 0; cell < 35; cell++) {
            int edge = graph.edge(cell / 7, cell % 7);
            assertThat(edge < 0 ? 0 : graph.weight(edge)).isEqualTo(cells.contains(cell) ? cell + 1 : 0);
        }
    }

    @Test
    void aLargeWholeNumberKeepsItsDigitsButARoundedDoubleIsNotWhole() {
        BigInteger large = BigInteger.TEN.pow(30).add(BigInteger.ONE);
        Graph graph = Graph.builder(2, 2).add(1, 1, large).add(0, 0, 3).build();
        assertThat(graph.wholeWeight(graph.edge(1, 1))).isEqualTo(large);
        assertThat(Graph.of(new double[][] {{1e30}}).hasWholeWeights()).isFalse();
    }

    @Test
    void whatIsNoGraphIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> Graph.of(new double[][] {{1, 1}, {1, -2}})).hasMessageContaining("row 2, column 2");
        assertThatThrownBy(() -> Graph.of(new double[][] {{Double.NaN}})).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Graph.of(new double[][] {{1, 1}, {1}})).hasMessageContaining("row 2 has 1");
        assertThatThrownBy(() -> Graph.builder(2, 2).add(0, 1).add(0, 1).build())
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> Graph.builder(Graph.MAX_SIDE + 1, 1)).hasMessageContaining("limit");
    }
}
