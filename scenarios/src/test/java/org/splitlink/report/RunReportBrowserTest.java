package org.splitlink.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.splitlink.report.files.InventedRun;
import org.splitlink.traces.format.Chromium;

class RunReportBrowserTest {
    /** Lists the plots' texts that leave their drawing or, where they are level, run into one another. */
    private static final String MISPLACED_TEXTS = """
            const faults = [];
            for (const svg of document.querySelectorAll('svg')) {
              const edge = svg.getBoundingClientRect(), level = [];
              for (const text of svg.querySelectorAll('text')) {
                const box = text.getBoundingClientRect();
                if (box.left < edge.left - 2 || box.right > edge.right + 2 || box.top < edge.top - 2
                    || box.bottom > edge.bottom + 2) faults.push('outside: ' + text.textContent);
                if (text.hasAttribute('transform')) continue;
                if (level.some(o => box.left < o.right - 1 && o.left < box.right - 1 && box.top < o.bottom - 4
                    && o.top < box.bottom - 4)) faults.push('overlaps: ' + text.textContent);
                level.push(box);
              }
            }
            const page = document.documentElement;
            return page.scrollWidth > page.clientWidth ? [...faults, 'the page scrolls sideways'] : faults;
            """;

    private static Chromium chromium;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start() {
        chromium = Chromium.start(1200, 900);
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @Test
    void namesStayTextOnThePageAndInSavedPlots() {
        ChromeDriver page = show(InventedRun.named(InventedRun.AWKWARD_NAMES).inEpochs(20));

        assertThat(page.findElements(By.cssSelector("img, b, script, iframe, link")))
                .isEmpty();
        assertThat(texts(page, "td")).containsAll(InventedRun.AWKWARD_NAMES);
        assertThat(texts(page, "svg text")).contains("=1+1", "</title></svg><b>&amp;", "=1+1 does thing 1");
        assertThat(new ObjectMapper()
                        .convertValue(
                                page.executeScript("return JSON.parse(document.querySelector('pre').textContent)"),
                                JsonNode.class)
                        .at("/users/1/name")
                        .asText())
                .isEqualTo(InventedRun.AWKWARD_NAMES.get(1));

        ChromeDriver plot = chromium.open(folder.resolve("plots/private-sinr-over-time.svg"));
        assertThat(plot.findElements(By.cssSelector("parsererror, img, b"))).isEmpty();
        assertThat(texts(plot, "text")).contains("<img src=x onerror=alert(1)>", "Private SINR (dB)");
    }

    @Test
    void longNamesStayInPlaceInAFontWiderThanHelvetica() {
        ChromeDriver page = show(InventedRun.named(InventedRun.AWKWARD_NAMES).inEpochs(20));

        page.executeScript("for (const svg of document.querySelectorAll('svg'))"
                + " svg.setAttribute('font-family', 'DejaVu Sans, Verdana, sans-serif')");

        assertThat((List<?>) page.executeScript(MISPLACED_TEXTS)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 256})
    void everyPlotIsThereForOneUserOrACrowd(int users) {
        ChromeDriver page = show(InventedRun.numbered(users));

        assertThat(texts(page, "figure:has(svg) h3"))
                .hasSize(users == 1 ? 11 : 12)
                .contains("Rate of each user", "Convergence", "Power split");
        assertThat(texts(page, "td")).contains("ue" + users);
    }

    private ChromeDriver show(InventedRun run) {
        assertThat(RunReport.write(folder, run.loaded(), run.result())).allMatch(warning -> warning.contains("PNG"));
        return open(folder.resolve("report.html"));
    }

    /** Opens a page, which must fetch nothing, log no error and have its lettering in order. */
    private static ChromeDriver open(Path report) {
        ChromeDriver page = chromium.open(report);
        assertThat(chromium.errors()).isEmpty();
        assertThat(page.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        assertThat((List<?>) page.executeScript(MISPLACED_TEXTS)).isEmpty();
        return page;
    }

    private static List<String> texts(ChromeDriver page, String selector) {
        Object found = page.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) found).stream().map(Object::toString).toList();
    }
}
