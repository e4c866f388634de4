package org.sismatch.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MagnitudesTest {
    @ParameterizedTest
    @CsvSource({
        "95.918857881, 0.01, 4.54e41, 4.54e41",
        "95.918857881, 0.00001, 4.53974e41, 4.53974e41",
        "-921.0340371976183, 0, 1.00e-400, 1.00e-400",
        "6.9077, 0.01, 1.00e3, 1000",
        "1.791759469228055, 0, 6.00e0, 6",
        "-Infinity, 0, 0, 0"
    })
    void digitsFollowTheError(double log, double error, String scientific, String readable) {
        assertThat(Magnitudes.of(log, error)).isEqualTo(scientific);
        assertThat(Magnitudes.readable(log, error)).isEqualTo(readable);
    }

    @Test
    void aCountPastTheRangeOfADoubleHasItsLogarithm() {
        assertThat(Magnitudes.readable(Magnitudes.log(BigInteger.TEN.pow(1000).multiply(BigInteger.valueOf(7))), 1))
                .isEqualTo("7.00e1000");
    }

    @Test
    void aDurationTakesTheUnitThatFits() {
        assertThat(DoubleStream.of(0.354, 720, 10_800, 267_840, 3.156e17, Double.NaN)
                        .mapToObj(Magnitudes::duration))
                .containsExactly("0.35 s", "12 min", "3 hours", "3.1 days", "1e10 years", "unknown");
    }
}
