package org.sismatch.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sismatch.cli.testing.Cli;

class SweepTest {
    @Test
    void everyCombinationHasARowWithItsKnownCountAndOneSeed() {
        Cli run = Cli.run(
                "compare --family fibonacci --family menage:n=5 -n 4,5 --order fixed --method sis --method exact"
                        + " --method switch --method rejection --samples 20 --csv");
        List<Map<String, String>> rows = rows(run.out().replaceAll("\"[^\"]*\"", "text"));
        assertThat(rows)
                .map(row -> String.join(
                        " ",
                        row.get("family"),
                        row.get("n"),
                        row.get("method"),
                        row.get("known_count"),
                        row.get("rank")))
                .containsExactly(
                        "fibonacci 4 exact 5 1",
                        "fibonacci 4 sis 5 ",
                        "fibonacci 5 exact 8 1",
                        "fibonacci 5 sis 8 ",
                        "menage 5 exact 13 1",
                        "menage 5 sis 13 ");
        assertThat(rows.get(1)).containsEntry("reliable", "false").containsEntry("seconds_to_1_percent", "");
        assertThat(rows.stream().map(row -> row.get("seed")).distinct()).hasSize(1);
        assertThat(run.err()).contains("menage:n=5: switch was left out", "rejection was left out");
        assertThat(run.exit()).isZero();
    }

    @Test
    void aGraphThatFailsLosesNoOtherAndEachIsAsItIsAlone() {
        JsonNode sweep = Cli.run("analyze --family fibonacci --family derangement -n 1,4 --samples 300 --seed 3 --json")
                .json();
        assertThat(sweep.get("results"))
                .map(row -> row.get("family").asText() + row.get("n"))
                .containsExactly("fibonacci1", "fibonacci4", "derangement4");
        assertThat(sweep.at("/warnings/0").asText()).contains("derangement:n=1 was left out", "no perfect matching");
        assertThat(sweep.at("/results/2/kl"))
                .isEqualTo(Cli.run("analyze --family derangement -n 4 --samples 300 --seed 3 --json")
                        .json()
                        .get("kl"));
    }

    @Test
    void anAnalysisAsCsvHasTheNamesOfItsJson() {
        Map<String, String> row = rows(Cli.run("analyze --family fibonacci:n=4,t=1 --seed -4 --csv")
                        .out())
                .get(0);
        assertThat(row)
                .containsEntry("family", "fibonacci:t=1")
                .containsEntry("n", "4")
                .containsEntry("seed", "-4")
                .containsEntry("standard_errors.kl", "0.0");
        assertThat(Double.parseDouble(row.get("ln_n_var"))).isCloseTo(Math.log(28.0 / 25), within(1e-12));
    }

    @Test
    void marginalsAsCsvKeepFormulasAsText() {
        List<Map<String, String>> rows = rows(
                Cli.runWithInput(",=a,@b\n+x,1,1\ny,3,1\n", "marginals - --csv").out());
        assertThat(rows)
                .map(row -> row.get("row") + row.get("column"))
                .containsExactly("'+x'=a", "'+x'@b", "y'=a", "y'@b");
        assertThat(Double.parseDouble(rows.get(1).get("probability"))).isCloseTo(0.75, within(1e-12));
    }

    @Test
    void whatFitsNoGraphIsRefused() {
        Cli.run("compare --family fibonacci --family menge -n 4").assertRefused("menage");
        Cli.run("compare --family fibonacci -n 4,5 --method wrom").assertRefused("worm");
        Cli.run("analyze --family fibonacci -n 4,x").assertRefused("each number in -n");
        Cli.run("analyze --family fibonacci -n 4 --csv --json").assertRefused("not both");
        Cli.run("count --family fibonacci:n=4 --family menage:n=4").assertRefused("one graph");
    }

    private static List<Map<String, String>> rows(String csv) {
        List<String[]> lines = csv.lines().map(line -> line.split(",", -1)).toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(at -> lines.get(0)[at], at -> cells[at])))
                .toList();
    }
}
