package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sismatch.cli.testing.Cli;

class CountCommandTest {
    private static final double LN_FIBONACCI_200 = 95.918857881;

    @Test
    void theTextLeadsWithTheAnswer() {
        assertThat(Cli.run("count --family fibonacci -n 200 --order greedy --error 5% --seed 1")
                        .out())
                .containsPattern("^4\\.\\d\\de41 matchings \\(95% interval: [34]\\.\\d\\de41 to [45]\\.\\d\\de41\\)\n")
                .contains("200 x 200, 598 edges", "--order greedy --proposal uniform", "--seed 1");
    }

    @Test
    void theJsonHasTheContractsFields() {
        JsonNode count = Cli.run("count --family fibonacci:n=200 --order greedy --samples 2e4 --seed 1 --json")
                .json();
        assertThat(count.fieldNames())
                .toIterable()
                .contains(
                        "rows",
                        "columns",
                        "edges",
                        "method",
                        "order",
                        "proposal",
                        "exact",
                        "count",
                        "estimate",
                        "ln_estimate",
                        "relative_error",
                        "ln_interval",
                        "ln_bounds",
                        "samples",
                        "effective_samples",
                        "reliable",
                        "warnings",
                        "seed",
                        "seconds");
        assertThat(count.get("samples").asLong()).isEqualTo(20_000);
        assertThat(count.get("seed").textValue()).isEqualTo("1");
        assertThat(count.get("ln_estimate").asDouble())
                .isCloseTo(
                        LN_FIBONACCI_200, within(5 * count.get("relative_error").asDouble()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--order random --samples 30001",
                "--order greedy-cycle --error 2%",
                "--order fewest --proposal sinkhorn --error 1%"
            })
    void oneSeedGivesOneResultOnAnyThreads(String flags) {
        String line = "count --family grid:width=6,height=4 --seed 7 --json " + flags + " --threads";
        JsonNode one = Cli.run(line, 1).json();
        JsonNode four = Cli.run(line, 4).json();
        for (String field : List.of("ln_estimate", "relative_error", "samples")) {
            assertThat(four.get(field)).isEqualTo(one.get(field));
        }
    }

    @Test
    void anEstimateThatCannotBeTrustedSaysSoAndWhatToTry() {
        Cli run = Cli.run("count --family fibonacci:n=1000 --order fixed --samples 2000 --error 50% --seed 1");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out().lines().findFirst().orElseThrow()).endsWith("NOT RELIABLE");
        assertThat(run.err()).contains("effective sample size", "Try");
    }

    @Test
    void noMatchingCountsZeroAndNamesTheCrowdedRows() {
        String matrix = "1 1 0 0\n1 1 1 1\n1 1 0 0\n1 1 0 0\n";
        assertThat(Cli.runWithInput(matrix, "count - --order greedy").out())
                .startsWith("0 matchings (exact)")
                .contains("rows 1, 3, 4", "only 2 columns");
        JsonNode count = Cli.runWithInput(matrix, "count - --json").json();
        assertThat(count.get("count").textValue()).isEqualTo("0");
        assertThat(count.get("ln_estimate").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count --family fibonacci:n=5 --order gredy | greedy",
                "count --family fibonacci:n=5,t=-1 | parameter t must be a whole number from",
                "count --family fibonacci:n=5,q=1 | no parameter 'q'",
                "count --family fibonacci | parameter n",
                "count --family fibonacci:n=5 --samples 1.5 | --samples must be a whole number",
                "count --family fibonacci:n=5 --error 200% | error must be above 0 and below 1",
                "count --family fibonacci:n=5 --time soon | --time must be a time",
                "count --family fibonacci:n=5 --method exakt | auto, exact, sis, merged",
                "count --family fibonacci:n=5 --method exact --order fixed | --order goes with",
                "count --family random:n=90,p=0.5 --method exact | out of reach",
                "count | give a FILE",
                "cuont | count",
            })
    void wrongUsageIsRefusedWithItsCause(String line, String words) {
        Cli.run(line).assertRefused(words);
    }

    @Test
    void compareRanksEveryOrdering() {
        JsonNode results = Cli.run("compare --family menage:n=6 --samples 3000 --seed 1 --json")
                .json()
                .get("results");
        assertThat(results.findValuesAsText("order"))
                .containsExactlyInAnyOrder(
                        "fixed",
                        "random",
                        "greedy",
                        "random-cycle",
                        "greedy-cycle",
                        "every-third",
                        "fewest",
                        "frontier");
        assertThat(results)
                .allSatisfy(
                        count -> assertThat(count.get("ln_estimate").asDouble()).isCloseTo(Math.log(80), within(0.05)));
        assertThat(Cli.run("compare --family menage:n=6 --order fixed --order greedy")
                        .out())
                .containsPattern("^(Best: --order|Tied for best: fixed, greedy)")
                .contains("Time to 1%");
    }
}
