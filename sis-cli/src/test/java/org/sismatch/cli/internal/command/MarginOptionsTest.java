package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.cli.testing.Cli;

class MarginOptionsTest {
    private static final String ISLANDS = ",a,b,c\nx,4,1,0\n=y,0,0,2\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count --margins binary --row-sums 2,1 --column-sums 2,2 | | add up to 3 and the column sums to 4",
                "count --margins binary --row-sums 2,-1 --column-sums 1 | | row 2 is -1",
                "count --margins binary --row-sums 1 | | go together",
                "count --margins real - | | binary or integer",
                "count --margins binary --law uniform - | | --law goes with",
                "count --degree-sequence 4x1 --pairs | | do not go with a list",
                "count --degrees --partners 2 - | | different questions",
                "count --margins integer - | ,a,b;x,1,2.5;y,3,4 | row x and column b holds 2.5",
                "count --margins integer - | 1,2,3;4,5,9;2,2,4 | the last column is the sum of the others",
                "count --margins integer - | 3,1,2;9,4,5;4,2,2 | the first column is the sum of the others",
                "count --margins binary - | 7,0,3,2;0,4,1,2;1,9,1,3 | the last column counts the others",
                "count --margins binary --forbidden - | 1,0;0,1 | use --allowed",
                "count --partners 2 - | ,a,b;x,1,2;y,3,4 | takes no weights",
                "count --degree-sequence 4x1 --method switch | | does not count",
                "count --degree-sequence 4x1 --method worm | | is for matchings",
                "count --degree-sequence 4x1 --order fixed | | does not apply here",
                "count --family menage:n=5 --method sis:by=rows | | does not apply here",
                "sample --margins binary --row-sums 3,1 --column-sums 2,2 | | Gale-Ryser inequality fails for k = 1",
                "sample --degree-sequence 3,3,1,1 | | Erdős-Gallai inequality fails for k = 2",
                "expect --degree-sequence 4x1 --statistic cycles | | one of the statistics",
                "expect --margins integer --statistic nodf - | 1,2;3,5 | --margins binary"
            })
    void badInputIsRefusedWithItsCause(String line, String input, String cause) {
        Cli.runWithInput(input == null ? "" : input.replace(';', '\n') + "\n", line)
                .assertRefused(cause);
    }

    @Test
    void abundancesAreReadAsPresenceWithANote() {
        JsonNode json = Cli.runWithInput(ISLANDS, "expect - --margins binary --statistic c-score --json")
                .json();
        assertThat(json.get("notes").toString()).contains("presence");
        assertThat(json.get("observed").asDouble()).isEqualTo(2);
        assertThat(json.get("margins").asText() + json.get("law").asText()).isEqualTo("binaryuniform");
    }

    @Test
    void theEffectSizeIsInStandardDeviations() {
        JsonNode json = Cli.runWithInput("2,0\n0,2\n", "expect - --margins integer --statistic chi-square --json")
                .json();
        assertThat(json.get("standardised_effect_size").floatValue()).isEqualTo((float) Math.sqrt(0.5));
    }

    @Test
    void drawsKeepTheNamesAndTheStructuralZeros(@TempDir Path folder) throws IOException {
        Path allowed = Files.writeString(folder.resolve("allowed.csv"), ",c,b,a\n=y,1,0,0\nx,1,1,1\n");
        assertThat(Cli.runWithInput(ISLANDS, "sample - --margins integer --allowed", allowed)
                        .out()
                        .lines())
                .containsExactly("draw,row,a,b,c", "1,x,4,1,0", "1,'=y,0,0,2");
        assertThat(Cli.runWithInput(ISLANDS, "sample - --json --margins integer --allowed", allowed)
                        .json()
                        .get("draws"))
                .hasToString("[[[4,1,0],[0,0,2]]]");
        assertThat(Cli.runWithInput("from,to\nhub,p\nq,hub\n", "sample - --degrees")
                        .out()
                        .lines())
                .containsExactly("draw,from,to", "1,hub,q", "1,hub,p");
    }

    @Test
    void marginsThatNoTableHasCountZero() {
        JsonNode json = Cli.run("count --degree-sequence 3x1 --json").json();
        assertThat(json.get("count").asText()).isEqualTo("0");
        assertThat(json.get("obstacle").asText()).contains("even sum");
    }

    @Test
    void reportsSpeakOfTables(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("page.html");
        for (String command : List.of("count", "marginals", "expect --statistic c-score")) {
            Cli run = Cli.run(command + " --margins binary --row-sums 2,2x1 --column-sums 2,1,1 --report", page);
            assertThat(run.exit()).as(run.err()).isZero();
            assertThat(Files.readString(page)).contains("0/1 tables with these sums");
        }
    }
}
