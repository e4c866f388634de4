package org.sismatch.cli.internal.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sismatch.Sis;
import org.sismatch.cli.internal.option.ReportOption;
import org.sismatch.cli.internal.output.AnalysisData;
import org.sismatch.cli.internal.output.AnalysisText;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.Rough;
import org.sismatch.cli.internal.output.Terminal;
import org.sismatch.cli.internal.output.TextTable;
import org.sismatch.cli.internal.report.PaperPage;
import org.sismatch.cli.internal.report.Report;
import org.sismatch.internal.plugin.Catalog;
import org.sismatch.internal.study.paper.Erratum;
import org.sismatch.internal.study.paper.Figure;
import org.sismatch.internal.study.paper.Paper;
import org.sismatch.internal.study.paper.Rivalry;
import org.sismatch.request.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "paper",
        header = "Do the tables and constants of Diaconis and Kolesnik come out as printed?",
        description = "Computes them now, beside the printed values. Every difference is marked and explained.",
        footer = {"", "Examples:", "  sis paper", "  sis paper --json"})
final class PaperCommand extends SisCommand {
    private static final String LEGEND = """
            The figures of Diaconis and Kolesnik: computed now (as printed).
            A letter marks a difference of a unit or more in the last digit printed.
            """;
    private static final String RIVALS =
            "Steps for one nearly uniform matching: n N* for a sampler, and as measured for the switch chain";
    private static final String WRAPPED_LINE = "(.{1,100})(?: |$)";

    @Mixin
    private final ReportOption reporting = new ReportOption();

    PaperCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(Sis sis) {
        Optional<Report> report = reporting.open(Settings.defaults(), terminal);
        Paper paper;
        try (Catalog bundled = Catalog.load(Catalog.class.getClassLoader(), List.of())) {
            paper = Paper.compute(bundled);
        }
        print(() -> json(paper), () -> text(paper));
        Map<String, TextTable> grids = new LinkedHashMap<>();
        paper.tables().forEach(table -> grids.put(table.title(), grid(table, paper.errata())));
        grids.put(RIVALS, rivals(paper));
        return report.isEmpty()
                        || report.get().paper(new PaperPage(sis, paper.curves(), grids, differences(paper.errata())))
                ? ExitCode.RESULT
                : ExitCode.FAULT;
    }

    private static JsonObject json(Paper paper) {
        return new JsonObject()
                .put(
                        "tables",
                        paper.tables().stream()
                                .map(table -> new JsonObject()
                                        .put("title", table.title())
                                        .put(
                                                "figures",
                                                table.figures().stream()
                                                        .map(PaperCommand::json)
                                                        .toList()))
                                .toList())
                .put(
                        "samplers",
                        paper.curves().stream()
                                .map(curve -> new JsonObject()
                                        .put("name", curve.sampler().label())
                                        .put("family", curve.sampler().family())
                                        .put("order", curve.sampler().order())
                                        .put("crossover", curve.crossover())
                                        .put("sample_sizes", AnalysisData.json(curve.sampleSizes())))
                                .toList())
                .put(
                        "costs",
                        paper.rivalries().stream()
                                .flatMap(rivalry -> rivalry.lnSteps().entrySet().stream()
                                        .map(cost -> new JsonObject()
                                                .put("family", rivalry.family())
                                                .put("n", rivalry.n())
                                                .put("method", cost.getKey())
                                                .put("ln_steps", cost.getValue())))
                                .toList());
    }

    private static String text(Paper paper) {
        List<Erratum> errata = paper.errata();
        StringBuilder text = new StringBuilder(LEGEND).append('\n').append(AnalysisText.notation());
        for (Paper.Table table : paper.tables()) {
            text.append('\n').append(table.title()).append('\n').append(grid(table, errata));
        }
        text.append('\n').append(RIVALS).append('\n').append(rivals(paper));
        text.append("\nDifferences\n");
        differences(errata)
                .forEach(difference -> text.append(
                        difference.replaceAll(WRAPPED_LINE, "    $1\n").stripLeading()));
        return text.toString();
    }

    /** Each explanation, led by its letter. */
    private static List<String> differences(List<Erratum> errata) {
        return errata.stream()
                .map(erratum -> mark(erratum, errata) + " " + erratum.explanation())
                .toList();
    }

    private static JsonObject json(Figure figure) {
        return new JsonObject()
                .put("row", figure.row())
                .put("column", figure.column())
                .put("printed", figure.printed())
                .put("computed", figure.computed())
                .put("ln_computed", figure.log())
                .put("relative_difference", figure.difference())
                .put("agrees", figure.agrees())
                .put("explanation", Optional.of(figure.why().explanation()).filter(why -> !figure.agrees()));
    }

    /** A line of headings, if there is one, starts with an empty cell. */
    private static TextTable grid(Paper.Table table, List<Erratum> errata) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (Figure figure : table.figures()) {
            rows.computeIfAbsent(figure.row(), name -> new ArrayList<>(List.of(name)))
                    .add(figure.computed() + " (" + figure.printed() + ")"
                            + (figure.agrees() ? "" : " " + mark(figure.why(), errata)));
        }
        TextTable grid = new TextTable();
        String[] columns = Stream.concat(Stream.of(""), table.figures().stream().map(Figure::column))
                .distinct()
                .toArray(String[]::new);
        if (columns.length > 1) {
            grid.add(columns);
        }
        rows.values().forEach(cells -> grid.add(cells.toArray(String[]::new)));
        return grid;
    }

    private static TextTable rivals(Paper paper) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (Rivalry rivalry : paper.rivalries()) {
            rivalry.lnSteps()
                    .forEach((method, log) -> rows.computeIfAbsent(
                                    rivalry.family() + ", " + method, name -> new ArrayList<>(List.of(name)))
                            .add(
                                    method.equals(Rivalry.CHAIN)
                                            ? "about " + Rough.number(log, 1)
                                            : Rough.number(log, 3)));
        }
        TextTable grid = new TextTable();
        grid.add(Stream.concat(Stream.of(""), paper.rivalries().stream().map(rivalry -> "n = " + rivalry.n()))
                .distinct()
                .toArray(String[]::new));
        rows.values().forEach(cells -> grid.add(cells.toArray(String[]::new)));
        return grid;
    }

    private static String mark(Erratum erratum, List<Erratum> errata) {
        return "[" + (char) ('a' + errata.indexOf(erratum)) + "]";
    }
}
