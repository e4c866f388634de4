package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.cli.testing.Cli;

class PermanentCommandTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,-2~3,4|-2",
                "1,2j~3j,4|-2",
                "1j,2j,3j~1,2,3~4,5,6|102i",
                "1j 2 3~2j 5 6~3j 1 1|102i",
                "1,-i~i,1+i|2 + 1i",
                "1 + 2i, 3 - 4i~5 + 6i, 7|46 + 12i",
                "(1+2j) (3-4j)~(5+6j) (7+0j)|46 + 12i",
                "[[(1+2j), 3j], [-1j, (7+0j)]]|10 + 14i",
                "[[ 1. +2.j  3.-4.j]~ [ 5.+6.j  7.  +0.j]]|46 + 12i",
                "[[1.0, -2.0j], [3.0, -4.0j]]|-10i",
                "[1+2i 3; -4i 5]|5 - 2i",
                ",a,b~x,1,-2~y,3i,4|4 - 6i",
                "1 -2~3 4~5 6|32",
                "123456789012345678901234567890,-1~2,3|370370367037037036703703703668",
                "%%MatrixMarket matrix coordinate complex hermitian~2 2 3~1 1 1 0~2 1 2 3~2 2 -1 0|12",
                "%%MatrixMarket matrix array integer skew-symmetric~2 2~3|-9"
            })
    void entriesAreReadAsProgramsAndPeopleWriteThem(String lines, String value) {
        Cli run = Cli.runWithInput(lines.replace('~', '\n') + "\n", "permanent -");
        assertThat(run.out()).as(run.err()).startsWith(value + " is the permanent (exact)");
    }

    @Test
    void aWholeValueIsACountWithItsSign() {
        JsonNode json = Cli.runWithInput("1,-2\n3,4\n", "permanent - --json").json();
        assertThat(json.get("count").textValue()).isEqualTo("-2");
        assertThat(json.get("imaginary").textValue()).isEqualTo("0");
        assertThat(json.get("absolute_error").doubleValue()).isZero();
    }

    @Test
    void aValueMayPassADouble() {
        Cli run = Cli.runWithInput("1e300 -2e300\n3e300 4e300\n", "permanent - --json");
        assertThat(new BigDecimal(run.json().get("real").textValue())).isEqualByComparingTo("-2e600");
        assertThat(run.out()).containsPattern("\"absolute_error\" : \\d\\.\\dE\\+58\\d,");
        assertThat(run.json().get("count").isNull()).isTrue();
    }

    @Test
    void noiseIsNotPrinted() {
        Cli run = Cli.runWithInput("0.1 0.7\n0.3 -2.1\n", "permanent -");
        assertThat(run.out()).startsWith("0 is the permanent (rounding error at most ");
        assertThat(run.err()).contains("cannot be told from 0");
    }

    @Test
    void whatCannotBeAnsweredIsRefused() {
        Cli.runWithInput("1,-2\n3,4\n", "count -").assertRefused("negative", "sis permanent", "--weights");
        Cli.runWithInput("1,2j\n3,4\n", "count -").assertRefused("complex", "sis permanent", "--weights");
        Cli.runWithInput("1,nan\n3,-4\n", "permanent -").assertRefused("not a finite number");
        Cli.runWithInput("1,i\ni,1\n", "permanent -").assertRefused("imaginary unit");
    }

    @Test
    void aSeatSuchAs1iIsStillAName() {
        assertThat(Cli.runWithInput(",1g,1h,1i\nx,1,1,0\ny,0,1,1\nz,1,0,1\n", "count -")
                        .out())
                .startsWith("2 matchings");
    }
}
