package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.cli.testing.Cli;

class IndependenceCommandTest {
    private static final String FLAGS = "independence - --value y --lower u --covariate z";

    @Test
    void aSmallTableIsEnumerated() {
        JsonNode json = Cli.runWithInput("Y; U ;Z\n1,5;0;1\n2,5;-Inf;2\n3,5;0;3\n", FLAGS + " --json")
                .json();
        assertThat(json.get("exact").asBoolean()).isTrue();
        assertThat(json.get("tau").asInt()).isEqualTo(3);
        assertThat(json.get("p_two_sided").asDouble()).isCloseTo(2.0 / 6, within(1e-12));
        assertThat(json.get("p_greater").asDouble()).isCloseTo(1.0 / 6, within(1e-12));
        assertThat(json.get("ln_permutations").asDouble()).isCloseTo(Math.log(6), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "TRUE,FALSE", "yes,No"})
    void aCensoredValueOpensNoPair(String yes, String no) {
        String table = "y,u,z,e\n1,0,1," + no + "\n2,0,2," + yes + "\n3,0,3," + no + "\n";
        assertThat(Cli.runWithInput(table, FLAGS + " --event e --json")
                        .json()
                        .get("comparable_pairs")
                        .asInt())
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({"170000000000000000#", "0.1000000000000000000#", "-1.0000000000000000000#e-5"})
    void numbersThatRoundToOneDoubleStayApart(String form) {
        String digits = form.startsWith("-") ? "4321" : "1234";
        StringBuilder table = new StringBuilder("y,u,z\n");
        for (int at = 0; at < digits.length(); at++) {
            String number = form.replace('#', digits.charAt(at));
            table.append(number + "," + form.replace('#', digits.charAt(0)) + "," + number + "\n");
        }
        assertThat(Cli.runWithInput(table.toString(), FLAGS + " --json")
                        .json()
                        .get("tau")
                        .asInt())
                .isEqualTo(6);
        String first = form.replace('#', digits.charAt(0));
        String second = form.replace('#', digits.charAt(1));
        Cli.runWithInput(table + first + "," + second + ",1\n", FLAGS)
                .assertRefused("line 6: the value " + first + " is below its own lower limit " + second);
    }

    @Test
    void incompleteRowsAreRefusedOrDropped() {
        String table = "y,u,z,note\n1,0,1,\n2,NA,2,a\n3,0,,b\n4,0,4,c\n";
        Cli.runWithInput(table, FLAGS).assertRefused("line 3", "'u'", "--drop-incomplete");
        Cli run = Cli.runWithInput(table, FLAGS + " --drop-incomplete --json");
        assertThat(run.json().get("rows").asInt()).isEqualTo(2);
        assertThat(run.err()).contains("2 rows", "lines 3, 4");
    }

    @Test
    void refusalsNameTheLineOrTheColumns() {
        Cli.runWithInput("y,u,z\n1,0,1\n2,3,2\n", FLAGS).assertRefused("line 3", "lower limit 3");
        Cli.runWithInput("y,u,z\n1,0,1\n2,0,big\n", FLAGS).assertRefused("line 3", "'z'", "'big'");
        Cli.runWithInput("id,y,u,z\na,1,0,1\nb,2,0,2\nTotal,3,0,3\n", FLAGS).assertRefused("line 4", "Total");
        Cli.runWithInput("y,u,z\n1,-Inf,1\nInf,0,2\n", FLAGS).assertRefused("line 3", "finite");
        Cli.runWithInput("y,u,z\n1,0,1/2\n2,0,1/3\n", FLAGS).assertRefused("line 2", "'1/2'");
        Cli.runWithInput("y,u,z\n1,0,7\n2,0,no\n", FLAGS).assertRefused("line 3", "'no'");
        Cli.runWithInput("y,u,z\n1,0,1\n2,0,2\n", FLAGS + " --event z").assertRefused("line 3", "1 or 0");
        Cli.runWithInput("y,u,age\n1,0,1\n2,0,2\n", FLAGS).assertRefused("--covariate", "'y', 'u', 'age'");
        Cli.runWithInput("y,u,z,z\n1,0,1,1\n2,0,2,2\n", FLAGS).assertRefused("more than one column");
        Cli.runWithInput("y,u,z\n1,0,1\n", FLAGS).assertRefused("at least 2 rows");
        Cli.runWithInput("y,u,z\n1,0,1\n", FLAGS + " --format edges").assertRefused("--format", "separator");
    }
}
