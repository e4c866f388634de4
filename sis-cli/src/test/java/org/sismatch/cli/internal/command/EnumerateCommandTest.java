package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sismatch.cli.testing.Cli;

class EnumerateCommandTest {
    @Test
    void saysHowManyAndThenListsThem() {
        Cli run = Cli.run("enumerate --family derangement:n=3");
        assertThat(run.err()).contains("2 matchings (exact)");
        assertThat(run.out().lines()).containsExactlyInAnyOrder("2 3 1", "3 1 2");
    }

    @Test
    void anAbsurdNumberNeedsALimit() {
        Cli refused = Cli.run("enumerate --family derangement:n=15");
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("481,066,515,734", "--limit");
        assertThat(Cli.run("enumerate --family derangement:n=15 --limit 4")
                        .out()
                        .lines())
                .hasSize(4);
    }

    @Test
    void aListIsCompleteOnlyIfNothingIsLeftOut() {
        for (int limit = 1; limit <= 3; limit++) {
            assertThat(Cli.run("enumerate --family derangement:n=3 --json --limit " + limit)
                            .json()
                            .get("complete")
                            .asBoolean())
                    .isEqualTo(limit >= 2);
        }
    }

    @Test
    void theBestComeWithWeightAndProbability() {
        assertThat(Cli.runWithInput(",x,y\na,1,2\nb,3,4", "enumerate - --best 5")
                        .out()
                        .lines())
                .containsExactly("a,b,weight,probability", "y,x,6,0.6", "x,y,4,0.4");
    }

    @Test
    void aResultNamesItsConditions() {
        assertThat(Cli.run("count --family derangement:n=5 --where cycles=1 --where transpositions<=0")
                        .out())
                .contains("24 matchings (exact)", "only matchings with cycles=1 and transpositions<=0");
        assertThat(Cli.run("compare --family derangement:n=5 --where cycles=1").exit())
                .isEqualTo(2);
    }

    @Test
    void aCountThatNoDrawMeetsShowsItsBound() {
        assertThat(Cli.run("count --family derangement:n=15 --where fixed-points=1 --samples 1000 --seed 1")
                        .out())
                .startsWith("No sample found such a matching (95% interval: 0 to 2e9)")
                .contains("NOT RELIABLE");
    }

    @Test
    void tablesRefuseConditionsAndGetNoNoteAboutMatchings() {
        String table = "1,0,1,1\n0,1,1,0";
        assertThat(Cli.runWithInput(table, "count -").out()).contains("2 columns unmatched");
        assertThat(Cli.runWithInput(table, "count - --margins binary").out())
                .contains("exact")
                .doesNotContain("unmatched");
        for (String command : List.of("count", "sample", "marginals", "expect --statistic c-score")) {
            assertThat(Cli.runWithInput(table, command + " - --margins binary --where cycles=1")
                            .err())
                    .contains("--where goes only with");
        }
    }

    @Test
    void aBoardsTilingsAreDrawn() {
        assertThat(Cli.runWithInput("###\n#..", "sample - --format board --draws 2")
                        .out()
                        .lines())
                .containsExactly("^<>", "v..", "", "^<>", "v..");
    }
}
