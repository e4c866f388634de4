package org.sismatch.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Opens every kind of report from a file in headless Chromium. */
@Tag("slow")
class BrowserTest {
    private static final int PHONE = 375;
    private static final int DESK = 1000;

    private static final List<String> HOSTILE = List.of(
            "</script><script>window.hit=1</script>",
            "<img src=data:, onerror=window.hit=1>",
            "<!--<script>",
            "{a|b} {c} ${d} %s &amp; \\u003c",
            "__proto__");

    /** Axes, labels and the grid are grey, so a pixel with a colour inside the grid is data. */
    private static final String COLOURED_PIXELS = """
            [...document.querySelectorAll('.chart')].map(place => {
              const canvas = place.querySelector('canvas');
              const grid = canvas && echarts.getInstanceByDom(place).getModel()?.getComponent('grid');
              if (!grid) return 0;
              const {x, y, width, height} = grid.coordinateSystem.getRect();
              const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
              copy.drawImage(canvas, 0, 0);
              const rgba = copy.getImageData(x, y, width, height).data;
              let pixels = 0;
              for (let at = 0; at < rgba.length; at += 4) {
                pixels += rgba[at + 3] > 200 && Math.abs(rgba[at] - rgba[at + 2]) > 25;
              }
              return pixels;
            })""";

    /** Moves the mouse to the middle of each cell on the first chart's diagonal, and reads the tooltip. */
    private static final String TOOLTIPS = """
            (async () => {
              const place = document.querySelector('.chart');
              const figure = echarts.getInstanceByDom(place);
              const tips = [];
              for (let cell = 0; cell < figure.getOption().xAxis[0].data.length; cell++) {
                const [x, y] = figure.convertToPixel('grid', [cell, cell]);
                const {left, top} = place.getBoundingClientRect();
                place.querySelector('canvas').dispatchEvent(
                    new MouseEvent('mousemove', {clientX: left + x, clientY: top + y, bubbles: true}));
                await new Promise(requestAnimationFrame);
                tips.push(place.querySelector('.tip').textContent);
              }
              return tips;
            })()""";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeEach
    void startOnce() throws Exception {
        if (browser == null) {
            browser = new Browser(Browser.executable(System.getenv()), folder.resolve("profile"));
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | count --family fibonacci:n=40 --order random --samples 5000 --seed 1
            3 | count --family aztec:n=9 --order fixed --samples 20 --seed 1
            1 | count ../examples/shifts.csv
            1 | compare --family fibonacci:n=12 --order fixed --order greedy --samples 2000 --seed 1
            2 | compare --family fibonacci -n 8,12 --order fixed --order greedy --samples 2000 --seed 1
            1 | analyze --family fibonacci -n 20,40
            2 | analyze --family fibonacci:n=40 --order greedy --seed 1
            6 | paper
            1 | marginals ../examples/shifts.csv
            1 | expect --family derangement:n=7 --statistic cycles --observed 3
            1 | independence ../examples/delays.csv --value delay --lower from --upper to --covariate dose --samples 500 --seed 1
            """)
    void everyChartDrawsAndFitsAPhone(int charts, String line) throws Exception {
        browser.open(Written.by(folder, "", line).file(), DESK);
        assertDrawn(charts);
        browser.resize(PHONE);
        browser.evaluate(
                "(async () => { for (const frame of [1, 2, 3]) await new Promise(requestAnimationFrame); })()");
        assertDrawn(charts);
        assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(PHONE);
    }

    @Test
    void aLargeMatrixHasTheSameRoundTicksOnBothSides() throws Exception {
        browser.open(Written.by(folder, "", "count --family fibonacci:n=3001").file(), DESK);
        assertDrawn(1);
        assertThat(labels("xAxis"))
                .isEqualTo(labels("yAxis"))
                .containsExactly("1", "500", "1,000", "1,500", "2,000", "2,500", "3,000");
    }

    @Test
    void hostileNamesStayText() throws Exception {
        browser.open(hostile().file(), DESK);
        assertNamesStayedText();
    }

    @Test
    void thePolicyLetsNothingLoad() throws Exception {
        browser.open(hostile().file(), DESK);
        assertThat(browser.evaluate("fetch('data:,x').then(() => 'loaded', () => 'refused')")
                        .asText())
                .isEqualTo("refused");
        assertThat(browser.complaints().toString()).contains("Content Security Policy");
    }

    @Test
    void aChartWithoutDataIsNoticed() throws Exception {
        openDamaged("type: 'heatmap', data,", "type: 'heatmap', data: [],");
        assertThatThrownBy(() -> assertDrawn(1)).hasMessageContaining("coloured pixels");
    }

    @Test
    void aConsoleErrorIsNoticed() throws Exception {
        openDamaged("const KINDS", "console.error('planted'); const KINDS");
        assertThatThrownBy(() -> assertDrawn(1)).hasMessageContaining("planted");
    }

    @Test
    void aNameThatBecameMarkupIsNoticed() throws Exception {
        openDamaged("textContent: text", "innerHTML: text");
        assertThatThrownBy(BrowserTest::assertNamesStayedText).hasMessageContaining("tooltip");
    }

    private static void assertDrawn(int charts) throws Exception {
        JsonNode pixels = browser.evaluate(COLOURED_PIXELS);
        assertThat(browser.complaints()).isEmpty();
        assertThat(pixels)
                .hasSize(charts)
                .allSatisfy(
                        chart -> assertThat(chart.asInt()).as("coloured pixels").isGreaterThan(100));
    }

    private static void assertNamesStayedText() throws Exception {
        assertThat(browser.evaluate(TOOLTIPS))
                .map(JsonNode::asText)
                .as("tooltips")
                .isEqualTo(HOSTILE.stream()
                        .map(name -> "row " + name + "\ncolumn " + name + "\n0.2")
                        .toList());
        assertThat(labels("yAxis"))
                .zipSatisfy(HOSTILE, (label, name) -> assertThat(label).startsWith(name.substring(0, 9)));
        assertThat(browser.evaluate("document.body.innerText").asText())
                .contains(HOSTILE)
                .contains("<b>&lt;'.csv");
        assertThat(browser.evaluate(
                                "[window.hit ?? 0, document.querySelectorAll('img, b').length, document.scripts.length].join()")
                        .asText())
                .isEqualTo("0,0,3");
        assertDrawn(1);
    }

    /** The labels along one axis of the first chart. */
    private static List<String> labels(String axis) throws Exception {
        return browser.evaluate("echarts.getInstanceByDom(document.querySelector('.chart')).getModel().getComponent('"
                        + axis + "').axis.getViewLabels().map(label => label.formattedLabel)")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private static Written hostile() throws IOException {
        List<String> quoted = HOSTILE.stream().map(name -> '"' + name + '"').toList();
        Path table = Files.writeString(
                folder.resolve("<b>&lt;'.csv"),
                "who," + String.join(",", quoted) + "\n" + String.join(",1,1,1,1,1\n", quoted) + ",1,1,1,1,1\n");
        return Written.by(folder, "", "marginals", table);
    }

    /** Opens a page with one fault planted, and without the policy that would refuse a changed script. */
    private static void openDamaged(String sound, String faulty) throws Exception {
        Written page = hostile();
        assertThat(page.html().contains(sound)).as(sound).isTrue();
        Files.writeString(page.file(), page.html().replace(sound, faulty).replaceFirst("<meta http-equiv[^>]*>", ""));
        browser.open(page.file(), DESK);
    }
}
