package org.sismatch.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sismatch.request.Progress;

class MeterTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Test
    void theTimeLeftIsThatToTheNearestBudgetAtThePaceSinceResuming() {
        assertThat(afterTwoSeconds(new Meter(10_000, 0, NONE, NONE)).samplesPerSecond())
                .isEqualTo(500);
        assertThat(afterTwoSeconds(new Meter(10_000, 0, NONE, NONE)).secondsLeft())
                .isEqualTo(12);
        assertThat(afterTwoSeconds(new Meter(Long.MAX_VALUE, 0.01, NONE, NONE)).secondsLeft())
                .isEqualTo(24);
        assertThat(afterTwoSeconds(new Meter(10_000, 0.01, 105, 105)).secondsLeft())
                .isEqualTo(3);
        assertThat(afterTwoSeconds(new Meter(Long.MAX_VALUE, 0, NONE, NONE)).secondsLeft())
                .isNaN();
    }

    @Test
    void theDefaultTimeDoesNotShortenExactWork() {
        Meter meter = new Meter(Long.MAX_VALUE, 0.01, 60, NONE);
        meter.advanced(0.25, 1);
        meter.advanced(0.5, 51);
        assertThat(meter.at(51).secondsLeft()).isEqualTo(100);

        meter.advanced(1, 52);
        assertThat(meter.at(52).exactShare()).isNaN();
        assertThat(meter.at(52).secondsLeft()).isEqualTo(8);
    }

    private static Progress afterTwoSeconds(Meter meter) {
        meter.sampled(3000, Double.NaN, 1, 0.03, 100);
        meter.sampled(4000, Double.NaN, 1, 0.02, 102);
        return meter.at(102);
    }
}
