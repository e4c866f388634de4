package org.sismatch.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sismatch.internal.montecarlo.summary.Chance;
import org.sismatch.internal.montecarlo.summary.ValueSummary;
import org.sismatch.result.Distribution.Bin;
import org.sismatch.result.Interval;

class BarsTest {
    @Test
    void aUniformLawOnALatticeGivesBarsOfOneHeight() {
        List<Bin> bins = IntStream.range(0, 90)
                .mapToObj(step -> bin(5 + step / 45.0, 5 + step / 45.0))
                .toList();

        assertThat(Bars.joined(bins, 40)).hasSize(30).allMatch(bar -> bar.bins().size() == 3);
    }

    @Test
    void twoTailsAreNoShape() {
        assertThat(Bars.isShapeless(List.of(bin(1, 14), bin(14.3, 14.3), bin(15, 4321)), 40))
                .isTrue();
        assertThat(Bars.isShapeless(List.of(bin(2, 2)), 40)).isFalse();
    }

    private static Bin bin(double least, double greatest) {
        return new ValueSummary.Values(new Interval(least, greatest), Chance.exactly(0.01));
    }
}
