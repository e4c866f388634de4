package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sismatch.cli.testing.Cli;

class AnalyzeCommandTest {
    @Test
    void anExactAnalysisHasTheFieldsOfTheContract() {
        JsonNode json = Cli.run("analyze --family fibonacci -n 200 --order greedy --json")
                .json();

        assertThat(json.get("exact").asBoolean()).isTrue();
        Map.of(
                        "ln_count", Math.log(4.539736942e41),
                        "mean_log_t", 97.92339502,
                        "var_log_t", 3.860765911,
                        "kl", 2.004537138,
                        "ln_n_star", Math.log(52.95382559),
                        "ln_n_var", Math.log(46.04753193),
                        "mu", 0.4913143517,
                        "sigma2", 0.01946819524,
                        "ln_n_star_asymptotic", Math.log(74.98162372))
                .forEach((field, value) ->
                        assertThat(json.get(field).asDouble()).as(field).isCloseTo(value, within(1e-7)));
    }

    @Test
    void theSamplesForOnePercentFollowFromTheWeightsVariance() {
        // The five matchings weigh 8, 8, 4, 4 and 4, so N^v = 28 / 25.
        JsonNode json = Cli.run("analyze --family fibonacci:n=4 --json").json();
        assertThat(Math.exp(json.get("ln_samples_to_1_percent").asDouble())).isCloseTo(1200, within(1e-6));
    }

    @Test
    void aFamilyThatGrowsFasterThanItsSizeHasNoLeadingTermsAndAWholeCountIsWhole() {
        String line = "analyze --family random:n=6,p=1 --samples 300 --seed 1";
        assertThat(Cli.run(line).out()).containsPattern("Z +720 ").doesNotContain("leading terms", "grows as");
        assertThat(Cli.run(line, "--json").json().get("mu").isNull()).isTrue();
    }

    @Test
    void aFileThatHoldsABandIsAnalysedExactly() {
        assertThat(Cli.runWithInput("1 1 0 0\n1 1 1 0\n0 1 1 1\n0 0 1 1\n", "analyze -")
                        .out())
                .startsWith("Sampling fails below about N* = 1.5 samples; a 1% error needs 1,200 (exact analysis)")
                .contains("0.501566");
    }

    @Test
    void anEstimateIsMarkedAndHasErrors() {
        String line = "analyze --family distance -n 12 --order random --samples 2000 --seed 1";

        assertThat(Cli.run(line).out()).contains("(an estimate)", "+-", "exactly uniform matchings");
        assertThat(Cli.run(line, "--json").json().at("/standard_errors/mu").asDouble())
                .isBetween(1e-4, 1e-2);
        assertThat(Cli.run(line, "--error", "0.01%").exit()).isEqualTo(3);
    }

    @Test
    void whatCannotBeAnalysedIsRefused() {
        Cli.run("analyze --family derangement -n 1").assertRefused("no perfect matching");
        Cli.run("analyze --family menage -n 8 --proposal almost-perfect").assertRefused("band", "adaptive");
    }

    @Test
    void thePaperStandsBesideThePrintedValues() {
        assertThat(Cli.run("paper").out())
                .contains("1/3 (1/3)", "193.4 (194) ", "198.7 (121) [b]", "0.0131433 (0.013143)", "4888 (4894)")
                .doesNotContain("No cause");
        assertThat(Cli.run("paper --json").json().get("samplers")).hasSize(7);
    }
}
