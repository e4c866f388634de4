package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.cli.testing.Cli;

/** When nothing works, the output says what is known and no more. */
class UnreliableResultTest {
    private static final String FAR_TOO_LOW = "count --family fibonacci:n=3000 --order fixed --samples 1000 --seed 1";
    private static final String ALL_DEAD_ENDS =
            "count --family regular:n=1000,degree=3 --proposal sinkhorn:dead-ends=true --samples 50 --seed 1";

    @ParameterizedTest
    @ValueSource(
            strings = {ALL_DEAD_ENDS, "count --family regular:n=1000,degree=8 --order fixed --samples 20 --seed 1"})
    void aCountLeadsWithItsBoundsAndShowsNothingOutsideThem(String command) {
        JsonNode count = Cli.run(command + " --json").json();

        assertThat(Cli.run(command).out())
                .containsPattern("^\\S+ to \\S+ matchings \\(proven bounds\\)")
                .contains("the estimate is NOT RELIABLE", "none within the proven bounds");
        assertThat(List.of(count.get("ln_estimate"), count.at("/ln_interval/0"), count.at("/ln_interval/1")))
                .allSatisfy(log -> assertThat(log.asDouble())
                        .isBetween(
                                count.at("/ln_bounds/0").asDouble(),
                                count.at("/ln_bounds/1").asDouble()));
    }

    @Test
    void theAdviceIsWhatCanHelp() {
        assertThat(Cli.run(FAR_TOO_LOW).err())
                .contains("unlikely to help", "--method auto")
                .doesNotContain("--time");
        assertThat(Cli.run("count --family fibonacci:n=20 --order fixed --samples 50 --seed 1")
                        .err())
                .contains("Try more --samples")
                .doesNotContain("--time");
    }

    @Test
    void noProbabilityHasAnErrorAboveAHalf() {
        String command = "marginals --family fibonacci:n=300 --order fixed --samples 2 --seed 1";

        assertThat(Cli.run(command + " --json").json().get("marginals"))
                .isNotEmpty()
                .allSatisfy(edge ->
                        assertThat(edge.get("standard_error").asDouble()).isEqualTo(0.5));
        assertThat(Cli.run(command).out()).contains("unknown").doesNotContain("below");
    }

    @Test
    void aLargeErrorIsWordedAsAFactor() {
        String command = "count --family regular:n=300,degree=3 --method worm:steps=2e5 --samples 8 --seed 1";

        assertThat(Cli.run(command).out()).contains("matchings, to within a factor of", "in the logarithm");
        assertThat(Cli.run(command + " --json").json().get("ln_standard_error").asDouble())
                .isBetween(0.1, 1.0);
    }
}
