package org.sismatch.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.result.Interval;

class RoundedTest {
    @ParameterizedTest
    @CsvSource({
        "6.03971, 0.0042, 6.040 +- 0.004",
        "0.29, 0.013, 0.290 +- 0.013",
        "0.2282, 0.0099, 0.228 +- 0.010",
        "-1.83, 0.87, -1.8 +- 0.9",
        "0.003, 0.4, 0.0 +- 0.4",
        "41234.5, 470, 41200 +- 500",
        "3.14159e-7, 4e-9, 3.14e-7 +- 4e-9",
        "6.02214e23, 1.2e21, 6.022e23 +- 1.2e21",
        "0.125, 0, 0.125",
        "NaN, NaN, unknown"
    })
    void aValueEndsWhereItsErrorDoes(double value, double error, String text) {
        assertThat(Rounded.withError(value, error)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "4.5397e41, 0.001, 4.540e41",
        "4.5397e41, 0.01, 4.54e41",
        "4.5397e41, 0.1, 4.5e41",
        "4.5397e41, NaN, 5e41",
        "4.5397e41, 3, 1e42",
        "9.97e8, 0.05, 1.0e9",
        "10946, 0.032, 10900",
        "0.0123, 0.1, 0.0123",
        "59, 0, 59"
    })
    void soDoesAMagnitude(double value, double relativeError, String text) {
        assertThat(Rounded.magnitude(Math.log(value), relativeError)).isEqualTo(text);
    }

    @Test
    void printedBoundsHoldTheTrueOnesAndARoughEstimate() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 500; trial++) {
            double lower = random.nextDouble(-30, 30);
            Interval bounds = new Interval(lower, lower + Math.exp(random.nextDouble(-5, 2)));
            String[] ends = Rounded.bounds(bounds).split(" to ", 2);
            double least = Double.parseDouble(ends[0]);
            double most = Double.parseDouble(ends[1]);

            assertThat(Math.exp(bounds.lower())).isBetween(least, 1.01 * least);
            assertThat(Math.exp(bounds.upper())).isBetween(most / 1.01, most);
            assertThat(Double.parseDouble(Rounded.rough(random.nextDouble(lower, bounds.upper()), bounds)))
                    .isBetween(least, most);
        }
        assertThat(Rounded.bounds(new Interval(-1e-9, 1e6))).isEqualTo("1.00 to 3.04e434294");
    }
}
