package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sismatch.cli.testing.Cli;

class ExportCommandTest {
    /** The counts are by hand. A semicolon ends a line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80  | --family menage:n=6           |
            2   | - --pattern                   | 1,-2;3,4
            100 | - --weights squared           | 0,-2;5,4
            2   | - --weights cost --format table | 0,0;0,0
            2   | - --forbidden                 | ,a,b,c;a,0,0,0;b,0,0,0;c,0,0,0
            21  | - --optional --format table   | 1,2;3,4
            33  | - --miss-column gone          | ,gone,Mon;Ana,2,3;Bob,5,4
            10  | - --pairs                     | from,to,weight;a,b,1;b,c,2;c,d,4;d,a,3
            0   | - --pairs                     | from,to;a,b;a,c;a,d
            4   | - --pairs --optional          | from,to;a,b;a,c;a,d
            2   | - --pairs --forbidden         | from,to;a,b;c,d
            3   | - --format board              | ###;###
            """)
    void theMatrixNeedsNoOptionsToGiveTheCount(long count, String options, String input) {
        for (String form : new String[] {"", " --csv"}) {
            Cli exported = export(input == null ? "" : input, options + form);
            JsonNode again = Cli.runWithInput(
                            exported.out(), "count - --json" + (form.isEmpty() ? "" : " --format table"))
                    .json();
            assertThat(again.get("count").asLong()).as(exported.out()).isEqualTo(count);
        }
    }

    @Test
    void weightsKeepEveryDigit() {
        assertThat(export("0.1,1e-300;0.30000000000000004,0", "- --format table --csv")
                        .out())
                .isEqualTo("0.1,1.0E-300\n0.30000000000000004,0\n");
        assertThat(export("9007199254740993,0;0,2", "- --format table").out())
                .isEqualTo("%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 9007199254740993\n2 2 2\n");
        assertThat(export("18446744073709551617", "- --format table:header=no,names=no")
                        .out())
                .contains("real", " 18446744073709551617\n");
    }

    @Test
    void logarithmsBecomeTrueWeightsThoughTheyWereScaled() {
        String matrix =
                export("400,-400;-400,-399", "- --format table --weights log").out();
        assertThat(matrix).contains("2 2 4");
        assertThat(Cli.runWithInput(matrix, "count - --json")
                        .json()
                        .get("ln_estimate")
                        .asDouble())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void namesSurviveBothFormsAndStayText() {
        String table = ",\"a,\"\"b\"\"\",=1+1;\"#7\",1,2;\"two;lines \\u0041\",3,4";
        String matrix = export(table, "-").out();
        Cli again = Cli.runWithInput(matrix, "export - --csv");
        assertThat(again.out()).isEqualTo(table.replace("=", "'=").replace(';', '\n') + "\n");
        assertThat(again.err()).contains("apostrophe");
    }

    @Test
    void whatIsNoPermanentIsRefusedWithTheReason() {
        Cli.runWithInput("from,to\na,b\nb,c\nc,a\nc,d\n", "export - --pairs").assertRefused("odd length", "hafnian");
        Cli.runWithInput(",a,b,gone\na,0,1,2\nb,1,0,3\n", "export - --pairs --miss-column gone")
                .assertRefused("both sides");
        Cli.runWithInput("1000,0\n0,1\n", "export - --format table --weights cost")
                .assertRefused("row 1, column 1", "range");
        Cli.run("export --family menage:n=6 --partners 2").assertRefused("not the permanent");
        Cli.run("export --family fibonacci:n=10001 --csv").assertRefused("Matrix Market");
        Cli.run("export --family fibonacci -n 3,4").assertRefused("one graph");
    }

    private static Cli export(String lines, String options) {
        Cli exported = Cli.runWithInput(lines.replace(';', '\n') + "\n", "export " + options);
        assertThat(exported.exit()).as(exported.err()).isZero();
        return exported;
    }
}
