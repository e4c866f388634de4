package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sismatch.request.Method;
import org.sismatch.request.Settings;

class ExitCodeTest {
    @Test
    void anExactCountThatWasAskedForAndCutOffIsNoSuccess() {
        Settings exact = Settings.defaults().withMethod(Method.EXACT);

        assertThat(ExitCode.of(exact, Double.NaN, false)).isEqualTo(3);
        assertThat(ExitCode.of(exact, 0, true)).isZero();
        assertThat(ExitCode.of(Settings.defaults(), 0.5, false)).isZero();
    }
}
