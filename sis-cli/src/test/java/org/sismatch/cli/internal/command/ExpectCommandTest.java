package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.sismatch.cli.testing.Cli;

class ExpectCommandTest {
    @Test
    void fewMatchingsGiveAnExactLaw() {
        JsonNode json = Cli.run("expect --family derangement:n=4 --statistic cycles --observed 2 --json")
                .json();
        assertThat(json.get("exact").asBoolean()).isTrue();
        assertThat(json.get("mean").asDouble()).isCloseTo(4.0 / 3, within(1e-12));
        assertThat(json.get("p_less").asDouble()).isOne();
        assertThat(json.get("p_greater").asDouble()).isCloseTo(1.0 / 3, within(1e-12));
        assertThat(json.at("/distribution/1/value").asInt()).isEqualTo(2);
    }

    @Test
    void aTailThatNoSampleReachedIsNeverZero() {
        String line = "expect --family derangement:n=40 --statistic inversions --observed 0 --samples 1000 --seed 1";
        assertThat(Cli.run(line).out()).containsPattern("P\\(value <= observed\\) +below 0.003");
        JsonNode json = Cli.run(line, "--json").json();
        assertThat(json.get("p_less").asDouble()).isPositive();
        assertThat(json.get("p_less_is_bound").asBoolean()).isTrue();
    }

    @Test
    void refusals() {
        Cli.run("expect --family derangement:n=4 --statistic loops").assertRefused("loops", "cycles");
        Cli.run("expect --family derangement:n=4 --statistic cycles --observed many")
                .assertRefused("--observed");
        Cli.run("expect --family derangement:n=40 --statistic cycles --method exact")
                .assertRefused("out of reach");
        Cli.runWithInput("1 1 1\n1 1 1\n", "expect - --format table --statistic cycles")
                .assertRefused("square");
    }
}
