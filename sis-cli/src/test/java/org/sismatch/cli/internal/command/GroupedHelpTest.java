package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sismatch.cli.testing.Cli;

class GroupedHelpTest {
    @Test
    void aCommandsOwnOptionsComeFirstAndEachIsListedOnce() {
        assertThat(Cli.run("expect --help").out())
                .containsSubsequence(
                        "--statistic=", "Output:", "--json", "When to stop:", "--error=", "Running:", "--seed=")
                .containsOnlyOnce("--statistic=")
                .containsOnlyOnce("--seed=");
        assertThat(Cli.run("analyze --help").out()).containsSubsequence("--order=", "Output:");
    }
}
