package org.sismatch.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sismatch.Sis;
import org.sismatch.api.Graph;
import org.sismatch.api.GraphBuilder;
import org.sismatch.cli.internal.Main;
import org.sismatch.cli.internal.command.Commands;
import org.sismatch.cli.internal.output.LoadedGraph;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.testing.Cli;
import org.sismatch.request.Settings;
import org.sismatch.result.Count;
import picocli.CommandLine;

class ReportTest {
    private static final int LIMIT_IN_BYTES = 3_000_000;

    @TempDir
    Path folder;

    @Test
    void theChartsOfACountHoldItsNumbersAndJsonIsUnchanged() throws IOException {
        Written page = run("count --family fibonacci:n=30 --order greedy --samples 4000 --seed 5 --json");
        JsonNode trace = page.chart(0);
        JsonNode points = trace.at("/series/1/data");
        assertThat(trace.at("/y/name").asText()).endsWith("1e6");
        assertThat(1e6 * points.get(points.size() - 1).at("/value/1").asDouble())
                .isCloseTo(Math.exp(page.outcome().json().get("ln_estimate").asDouble()), withinPercentage(1e-6));
        assertThat(sum(page.chart(1).at("/series/0/data"), "/value/2")).isEqualTo(4000);
        assertThat(page.chart(2).get("cells")).hasSize(88);
        assertThat(page.text()).contains("Reliable.", "fibonacci:n=30: 30 x 30, 88 edges");
        assertThat(page.html()).contains("Licensed to the Apache Software Foundation");
    }

    @Test
    void anUnreliableCountSaysSoOnceWithItsReasons() throws IOException {
        Written page = run("count --family aztec:n=9 --order fixed --samples 20 --seed 1 --json");
        String warning = page.outcome().json().at("/warnings/0").asText();
        assertThat(page.text())
                .contains(
                        "Not reliable.",
                        warning.substring(warning.indexOf("effective"), warning.length()),
                        "--samples");
        assertThat(page.text().toLowerCase(Locale.ROOT)).containsOnlyOnce("not reliable");
    }

    @Test
    void anEstimateBelowTheProvenBoundIsNotShown() throws IOException {
        Written page = run("count --family aztec:n=20 --order fixed --samples 5 --seed 1 --json");
        assertThat(page.text()).doesNotContain("The running estimate");
        assertThat(page.text()).contains("(proven bounds)", "none within the proven bounds");
    }

    @Test
    void samplersWithOneWarningShareIt() throws IOException {
        Written page = run(
                "compare --family fibonacci:n=60 --order fixed --order fewest --order random --samples 200 --seed 1");
        assertThat(page.text())
                .containsPattern("(fixed, fewest|fewest, fixed): The effective")
                .contains("random: The effective")
                .containsOnlyOnce("All of these: Try");
    }

    @Test
    void severalSizesArePlottedAgainstN() throws IOException {
        // At n = 2 both matchings weigh 2; at n = 4 they weigh 8, 8, 4, 4 and 4, which takes 1,200 samples.
        assertThat(run("analyze --family fibonacci -n 4,2").chart(0).at("/series/0/data"))
                .map(point -> point.at("/value/0").asInt() + " "
                        + Math.round(Math.pow(10, point.at("/value/1").asDouble())))
                .containsExactly("2 1", "4 1200");
        Written page = run("compare --family fibonacci -n 4,5,200 --order fixed --samples 1000 --seed 1");
        assertThat(page.chart(0).at("/series/0/data"))
                .map(point -> point.at("/value/0").asInt())
                .containsExactly(4, 5);
        assertThat(page.text()).contains("Partly reliable");
    }

    @Test
    void theTailsOfAnObservedValueComeFirst() throws IOException {
        // Of the 9 derangements of 4, 6 are one cycle.
        assertThat(run("expect --family derangement:n=4 --statistic cycles --observed 1")
                        .text())
                .containsPattern("P\\(value ≤ observed\\)\\s+0\\.666\\d+\\s+P\\(value ≥ observed\\)\\s+1\\s+Statistic")
                .doesNotContain("P(<=");
    }

    @Test
    void whatIsNoEdgeIsNotCalledOne() throws IOException {
        assertThat(Written.by(folder, "Ada,Bo\nBo,Cy\n", "count - --forbidden --format edges:header=no")
                        .text())
                .contains("Each exclusion is marked");
        assertThat(run("count --margins binary --row-sums 2,1 --column-sums 1,1,1")
                        .text())
                .contains("3 tables")
                .doesNotContain("edge");
        assertThat(Written.by(folder, "4,1\n2,5\n", "marginals - --margins integer --format table")
                        .text())
                .contains("each cell of a random table is above 0")
                .doesNotContain("edge");
    }

    @Test
    void aPairIsListedOnce() throws IOException {
        Written page = Written.by(folder, "Ada,Bo\nCy,Dee\n", "marginals - --pairs --format edges:header=no");

        assertThat(page.text()).containsOnlyOnce("Ada").containsOnlyOnce("Dee");
    }

    @Test
    void aCountOfZeroNamesTheCrowdedRows() throws IOException {
        Written page = Written.by(folder, ",a,b,c\nAda,1,0,0\nBo,1,0,0\nCy,1,1,1\n", "count -");
        assertThat(page.text()).contains("0 matchings", "Exact.", "Ada, Bo", "same standard input");
    }

    @Test
    void anInterruptedRunGetsItsPage() throws IOException {
        Path file = folder.resolve("page.html");
        Terminal terminal = silentTerminal();
        terminal.interrupt();
        int exit = Main.run(terminal, "count", "--family=aztec:n=20", "--order=random", "--report=" + file);
        assertThat(exit).isEqualTo(130);
        assertThat(Written.at(file, new Cli(exit, "", "")).text()).contains("Interrupted.", "No estimate");
    }

    @Test
    void theCommandHasNoPercentSignForABatchFileToDrop() throws IOException {
        assertThat(run("count --family fibonacci:n=3 --error 0.5%").command()).contains("--error 0.005 ");
    }

    @Test
    void theCommandRepeatsARunThatTheClockEnded() throws IOException {
        String family = "random:n=45,p=0.8,seed=1";
        Path file = folder.resolve("page.html");
        try (Sis sis = Sis.load()) {
            Graph graph = sis.family(family);
            Count count = sis.count(graph, Settings.defaults().withError(0.02).withSeed(7));
            // The count has outlasted this time, whatever the machine.
            Settings timed = Settings.defaults().withTime(Duration.ofNanos(1));
            Terminal terminal = silentTerminal();
            CommandLine.ParseResult typed = new CommandLine(Commands.create("count", terminal))
                    .parseArgs("--family=" + family, "--method=auto", "--time=1s", "--json");
            new Report(new ReportFile(file, Map.of()), typed, timed, terminal)
                    .count(new LoadedGraph(graph, "", Optional.empty(), List.of(), Optional.empty()), count);

            String command = Written.at(file, new Cli(0, "", "")).command();
            assertThat(command)
                    .contains("--seed 7 --samples " + count.samples(), "--proposal")
                    .doesNotContain("--time");
            assertThat(Cli.run(command.substring("sis ".length()))
                            .json()
                            .get("ln_estimate")
                            .asDouble())
                    .isEqualTo(count.lnEstimate());
        }
    }

    @Test
    void theCommandIsQuotedForAShell() throws IOException {
        Path file = Files.writeString(folder.resolve("it's $(x) & y.csv"), "1,1\n1,1\n");
        assertThat(Written.by(folder, "", "compare --seed -4 --order fixed --order=greedy --pattern --samples 9", file)
                        .command())
                .isEqualTo("sis compare '" + folder + "/it'\\''s $(x) & y.csv' --order fixed --order greedy --pattern"
                        + " --samples 9 --seed -4");
    }

    @Test
    void theOrangePartOfTheNullLawIsThePValue() throws IOException {
        Written page = run("independence ../examples/delays.csv --value delay --lower from --upper to --covariate dose"
                + " --samples 2000 --seed 1 --json");
        JsonNode series = page.chart(0).get("series");
        assertThat(sum(series.at("/1/data"), "/value/2"))
                .isCloseTo(page.outcome().json().get("p_two_sided").asDouble(), within(1e-9));
        assertThat(series.at("/2/data/0/value/0").asDouble())
                .isEqualTo(page.outcome().json().get("tau").asDouble());
    }

    @Test
    void aHeatMapHoldsEachEdgeInItsPlace() throws IOException {
        Written page = Written.by(folder, ",a,b,c\nx,1,3,0\ny,1,1,0\nz,1,0,1\n", "marginals -");
        assertThat(page.chart(0).get("cells"))
                .map(cell -> cell.get(1) + "," + cell.get(0) + "=" + cell.get(2))
                .containsExactly("0,0=0.25", "0,1=0.75", "1,0=0.75", "1,1=0.25", "2,0=0.0", "2,2=1.0");
        assertThat(page.text()).containsPattern("Probability\\s+z\\s+c\\s+1\\s+x\\s+b\\s+0.75");
    }

    @Test
    void binningLosesNoEdge() throws IOException {
        Written page = run("count --family band:n=1001,below=2,above=1 --json");
        JsonNode cells = page.chart(0).get("cells");
        assertThat(StreamSupport.stream(cells.spliterator(), false)
                        .mapToInt(cell -> Integer.parseInt(cell.get(3).asText().split(" ", -1)[0]))
                        .sum())
                .isEqualTo(page.outcome().json().get("edges").asInt());
        assertThat(cells.get(cells.size() - 1)).hasToString("[111,111,4.0,\"4 edges\"]");
        assertThat(page.chart(0).get("rows")).hasSize(112).last().hasToString("[\"1000\",\"1001\"]");
        assertThat(page.text()).contains("9 rows and 9 columns");
    }

    @Test
    void aLongNumberIsShortenedAndSaysSo() throws IOException {
        assertThat(run("count --family fibonacci:n=20000").text()).contains("…", "all 4,180 characters");
    }

    @Test
    void theWorstOfEverythingStaysUnderThreeMegabytes() {
        String endless = "&".repeat(30_000);
        List<String> names = IntStream.range(0, 240)
                .mapToObj(index -> "<".repeat(500) + index + "<")
                .toList();
        GraphBuilder dense = Graph.builder(240, 240).rowNames(names).columnNames(names);
        IntStream.range(0, 240 * 240).forEach(edge -> dense.add(edge / 240, edge % 240));
        Page page = new Page(endless, ReliabilityBanner.exact(Collections.nCopies(200, endless)))
                .facts(Collections.nCopies(200, List.of("Method", endless)))
                .chart(
                        "",
                        "",
                        new MatrixChart(dense.build()).largest(edge -> 1.23e-100, edge -> "1.23e-100 ± 1.2e-101"))
                .table("", List.of(), Collections.nCopies(200, List.of(endless, endless)));
        CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.create()
                .addPositional(CommandLine.Model.PositionalParamSpec.builder().build());
        String html = page.html("sis", new RepeatCommand(new CommandLine(command).parseArgs(endless)));
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isBetween(LIMIT_IN_BYTES / 2, LIMIT_IN_BYTES);
    }

    private Written run(String line) throws IOException {
        return Written.by(folder, "", line);
    }

    private static Terminal silentTerminal() {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return new Terminal(InputStream.nullInputStream(), nowhere, nowhere);
    }

    private static double sum(JsonNode items, String pointer) {
        return StreamSupport.stream(items.spliterator(), false)
                .mapToDouble(item -> item.at(pointer).asDouble())
                .sum();
    }
}
