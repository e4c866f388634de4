package org.sismatch.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.sismatch.cli.internal.output.JsonObject;
import org.sismatch.cli.internal.output.ResultText;
import org.sismatch.cli.internal.output.Words;

/** A report from top to bottom. Whatever grows with the input is cut to a limit, which keeps a page under 3 MB. */
final class Page {
    private static final int LONGEST_UNBROKEN = 13;
    private static final int LONGEST_CELL = 200;
    private static final int LONGEST_SENTENCE = 1_500;
    private static final int LONGEST_FACT = 3_000;
    private static final int LONGEST_COMMAND = 20_000;
    private static final int MOST_WARNINGS = 20;
    private static final int MOST_FACTS = 20;
    private static final int MOST_ROWS = 100;

    private final String headline;
    private final ReliabilityBanner banner;
    private final List<Html> sections = new ArrayList<>();
    private final List<JsonObject> charts = new ArrayList<>();

    Page(String headline, ReliabilityBanner banner) {
        this.headline = typeset(headline);
        this.banner = banner;
    }

    /** A page that begins with a result's words. */
    static Page of(ResultText text, ReliabilityBanner banner) {
        return new Page(text.headline(), banner)
                .answers(text.answers().lines())
                .facts(text.details().lines());
    }

    /** Pairs of a label and a value, as large as the headline. */
    Page answers(List<List<String>> answers) {
        if (!answers.isEmpty()) {
            sections.add(Html.element(
                    "section class=\"answers\"",
                    answers.stream()
                            .map(answer -> Html.element(
                                    "div", text("p", label(answer.get(0))), text("strong", typeset(answer.get(1)))))
                            .toList()));
        }
        return this;
    }

    /** Pairs of a label and a value. */
    Page facts(List<List<String>> facts) {
        List<Html> items = new ArrayList<>();
        for (List<String> fact : firstOf(facts, MOST_FACTS, more -> List.of("", more))) {
            String value = typeset(fact.get(1));
            String cut = value.length() > LONGEST_FACT
                    ? "Shortened here: the printed result has all " + Words.counted(value.length(), "character") + "."
                    : "";
            items.add(text("dt", label(fact.get(0))));
            items.add(Html.element("dd", Html.element("div", Html.prose(value, LONGEST_FACT)), text("small", cut)));
        }
        sections.add(Html.element("section", Html.element("dl", items)));
        return this;
    }

    Page chart(String title, String caption, JsonObject chart) {
        charts.add(chart.put("title", Html.shortened(title, LONGEST_CELL)));
        return section(title, text("p", caption), Html.element("div class=\"chart\""));
    }

    Page note(String title, List<String> paragraphs) {
        return section(
                title,
                firstOf(paragraphs, MOST_WARNINGS, more -> more).stream()
                        .map(each -> text("p", each))
                        .toArray(Html[]::new));
    }

    /** A table under a row of headings, which may be empty. */
    Page table(String title, List<String> headings, List<List<String>> rows) {
        List<Html> lines = new ArrayList<>();
        lines.add(row("th", headings));
        firstOf(rows, MOST_ROWS, List::of).forEach(cells -> lines.add(row("td", cells)));
        return section(title, Html.element("div class=\"wide\"", Html.element("table", lines)));
    }

    String html(String command, RepeatCommand repeat) {
        // A line does not break inside an interval.
        List<Html> head = new ArrayList<>(List.of(
                text("p class=\"command\"", command),
                text("h1", headline.replaceAll("95% interval: (\\S+) to ", "95%\u00a0interval:\u00a0$1\u00a0to\u00a0")),
                Html.element(
                        "p class=\"banner " + banner.tone() + "\"",
                        text("strong", banner.lead()),
                        prose(banner.explanation()))));
        firstOf(banner.warnings(), MOST_WARNINGS, more -> more)
                .forEach(each -> head.add(text("p class=\"warning\"", each)));
        String version = Objects.requireNonNullElse(Page.class.getPackage().getImplementationVersion(), "(unpackaged)");
        Html body = Html.element(
                "main",
                Html.element("header", head),
                text("noscript", "The charts need JavaScript."),
                Html.element("div", sections),
                Html.element(
                        "section",
                        text("h2", "Repeat this run"),
                        Html.element("pre", Html.prose(repeat.line(), LONGEST_COMMAND)),
                        text("p", repeat.remarks())),
                text(
                        "footer",
                        "Made by sis " + version + ". Drawn with Apache ECharts, under the Apache License 2.0."));
        return Html.document(
                Html.text(command + ": " + headline, LONGEST_CELL), body, new JsonObject().put("charts", charts));
    }

    private Page section(String title, Html... content) {
        sections.add(Html.element("section", text("h2", title), Html.element("div", content)));
        return this;
    }

    private static Html row(String cellTag, List<String> cells) {
        return Html.element(
                "tr",
                cells.stream()
                        .map(cell -> Html.element(
                                cellTag,
                                Html.element(
                                        cell.length() > LONGEST_UNBROKEN ? "div class=\"long\"" : "div",
                                        Html.text(typeset(cell), LONGEST_CELL))))
                        .toList());
    }

    private static String label(String label) {
        return label.replace(" <= ", " ≤ ").replace(" >= ", " ≥ ");
    }

    /** A figure's error as a page can show it, where a terminal keeps to ASCII. */
    private static String typeset(String text) {
        return text.replaceAll("(?<=[\\d;]) \\+- ", " ± ");
    }

    private static Html text(String tag, String text) {
        return Html.element(tag, prose(text));
    }

    private static Html prose(String text) {
        return Html.prose(Words.inert(text), LONGEST_SENTENCE);
    }

    /** The first items, and one that tells of the rest. */
    private static <T> List<T> firstOf(List<T> items, int most, Function<String, T> rest) {
        if (items.size() <= most) {
            return items;
        }
        List<T> first = new ArrayList<>(items.subList(0, most));
        first.add(rest.apply(Words.grouped(items.size() - most) + " more are in the printed result."));
        return first;
    }
}
