package org.sismatch.internal.method.sequential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.testing.TestGraphs;

class TranspositionTableTest {
    @ParameterizedTest
    @CsvSource({"14, 2, 2", "12, 1, 3", "6, 3, 3"})
    void givesTheCountAndTheWorkOfASearchInEveryState(int rows, int below, int above) {
        BandResidualGraph residual =
                new BandResidualGraph(new BandResidualGraph.Layout(TestGraphs.band(rows, below, above)));
        CycleSearch search = new CycleSearch(residual, rows);
        TranspositionTable table = new TranspositionTable(residual);
        SplittableRandom random = new SplittableRandom(1);
        int[] edges = new int[rows];
        int[] searches = {0};
        int counts = 0;
        for (int sample = 0; sample < 400; sample++) {
            residual.reset();
            table.reset();
            while (residual.settled < rows) {
                // Mostly from the top, so that both ends of a run are met.
                int row = random.nextInt(1 + random.nextInt(rows));
                if (residual.edgeOf(row) < 0) {
                    residual.work = 0;
                    int ways = search.through(row, 50, null);
                    long work = residual.work;

                    assertThat(table.count(row, 50, () -> {
                                searches[0]++;
                                return search.through(row, 50, null);
                            }))
                            .isEqualTo(ways);
                    assertThat(residual.work).isEqualTo(2 * work);
                    counts++;
                    residual.settle(row, edges[random.nextInt(residual.options(row, edges))]);
                }
            }
        }
        assertThat(searches[0]).isLessThan(counts * 3 / 4);
    }
}
