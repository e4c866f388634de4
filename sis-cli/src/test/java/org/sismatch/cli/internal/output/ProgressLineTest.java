package org.sismatch.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sismatch.request.Progress;

class ProgressLineTest {
    private static final long SECOND = 1_000_000_000;
    private static final Progress SAMPLING =
            new Told(3, 11.2, Double.NaN, Double.NaN, 1_234_567, 310_000, Double.NaN, Math.log(4.54e41), 0.012);

    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final AtomicLong clock = new AtomicLong();

    private record Told(
            double seconds,
            double secondsLeft,
            double exactShare,
            double exactSharePerSecond,
            long samples,
            double samplesPerSecond,
            double estimate,
            double lnEstimate,
            double error)
            implements Progress {}

    @Test
    void theLineTellsTheEstimateItsErrorTheTimeLeftAndTheRate() {
        assertThat(ProgressText.of(SAMPLING)).isEqualTo("4.54e41 +- 1.2%, 12 s left, 1.23e6 samples at 310000/s");
        assertThat(ProgressText.of(new Told(3, 200, 0.37, 0.02, 0, Double.NaN, Double.NaN, Double.NaN, Double.NaN)))
                .isEqualTo("exact: 37% in 3 s, 3.3 min left, 2%/s");
        assertThat(ProgressText.of(new Told(3, 5, Double.NaN, Double.NaN, 900, 300, 3.21049, Double.NaN, 0.006)))
                .isEqualTo("3.21, error 0.6%, 5 s left, 900 samples at 300/s");
        assertThat(ProgressText.of(
                        new Told(3, 5, Double.NaN, Double.NaN, 900, 300, Double.NaN, Double.NaN, Double.NaN)))
                .isEqualTo("5 s left, 900 samples at 300/s");
    }

    @Test
    void itWaitsFitsTheWidthAndLeavesNoTrace() throws IOException {
        ProgressLine line = line(20);
        line.show(SAMPLING);
        assertThat(written.size()).isZero();

        clock.set(SECOND);
        line.show(SAMPLING);
        assertThat(screen()).isEqualTo("4.54e41 +- 1.2%,");
        line.sharedWith(written).write("note\n".getBytes(StandardCharsets.UTF_8));
        line.show(SAMPLING);
        line.end();
        line.show(SAMPLING);
        assertThat(screen()).isEqualTo("note\n");
    }

    @Test
    void withoutATerminalThereIsNone() {
        ProgressLine line = line(0);
        clock.set(SECOND);
        line.show(SAMPLING);
        line.end();

        assertThat(written.size()).isZero();
    }

    private ProgressLine line(int width) {
        return new ProgressLine(new PrintStream(written, true, StandardCharsets.UTF_8), () -> width, clock::get);
    }

    /** What a terminal would show. */
    private String screen() {
        return Arrays.stream(written.toString(StandardCharsets.UTF_8).split("\n", -1))
                .map(row -> Arrays.stream(row.split("\r", -1))
                        .reduce("", (under, over) -> over + under.substring(Math.min(under.length(), over.length())))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}
