package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.splitlink.config.study.Studies;
import org.splitlink.traces.format.Chromium;

class SweepReportTest {
    private static final String MARKUP = "</svg><script>document.title='run'</script><img src=x>";

    @TempDir
    Path folder;

    @Test
    void showsCurvesAndDistributionsAndNamesStayText() throws IOException {
        report(Studies.SMALL.replace("plain:", "'=1+1':").replace("split:", '"' + MARKUP + "\":")
                + "title: <b>Study</b>\n");

        assertThat(Studies.rows(folder.resolve("results.csv")).get(0)).containsEntry("variant", "'=1+1");
        assertThat(Studies.rows(folder.resolve("differences.csv")).get(0)).containsEntry("against", "'=1+1");
        assertThat(plots())
                .contains("sum_bound_se.svg", "sum_bound_se-difference.svg", "user_se-power-downlink_dbm-40.svg");
        try (Chromium chromium = Chromium.start(1300, 900)) {
            ChromeDriver page = chromium.open(folder.resolve("report.html"));

            assertThat(page.getTitle()).isEqualTo("<b>Study</b>");
            assertThat(page.findElements(By.cssSelector("script, img, b"))).isEmpty();
            assertThat(page.findElements(By.cssSelector("figure > svg"))).hasSize(8);
            assertThat(page.findElement(By.cssSelector("figure > svg")).getText())
                    .contains("=1+1", "</svg><script>", "Downlink power (dBm)", "Sum SE, bound (bit/s/Hz)");
            List<WebElement> rows = page.findElements(By.cssSelector("tbody tr"));
            assertThat(rows).hasSize(6);
            double mean = Studies.column(Studies.rows(folder.resolve("summary.csv")), "sum_bound_se")[1];
            assertThat(rows.get(1).getText()).contains(MARKUP, String.format(Locale.ROOT, "%.3f", mean));
            assertThat(chromium.errors()).isEmpty();

            assertThat(chromium.open(folder.resolve("plots/sum_bound_se.svg"))
                            .findElements(By.cssSelector("script, img, parsererror")))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{} | user_se.svg",
                "{scheme.estimator: [mmse, ls]} | sum_bound_se-difference.svg",
                "{drop.users: [1, 2], scheme.estimator: [mmse, ls], array.antennas: [2, 3, 4]} | sum_bound_se-scheme-estimator-ls.svg"
            })
    void anyShapeOfGridIsDrawn(String vary, String plot) throws IOException {
        Invocation sweep =
                report("{scenario: {array: {antennas: 4}, drop: {users: 2}}, simulate: false, vary: " + vary + "}");

        assertThat(sweep.err()).doesNotContain("could not be drawn");
        assertThat(plots()).contains(plot);
        assertThat(folder.resolve("report.html")).content().doesNotContain("NaN");
    }

    private Invocation report(String study) throws IOException {
        Invocation sweep = Invocation.of("sweep", Studies.write(folder, study), "--out", folder);
        assertThat(sweep.status()).as(sweep.err()).isZero();
        return sweep;
    }

    private List<String> plots() {
        return List.of(folder.resolve("plots").toFile().list());
    }
}
