package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Chromium;
import org.splitlink.traces.format.Frames;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.query.FigureFormat;

/** The viewer in headless Chromium. Screenshots go to scenarios/target/screenshots. */
class TraceViewerTest {
    private static final String ODD = "</script><b>x";
    private static final String CELL = """
            blocks: 80
            array: {antennas: 32}
            coherence: {samples: 100, pilot_samples: 4}
            power: {downlink_dbm: 30}
            scattering: {angular_spread_deg: 2}
            users:
              - {name: near, gain_db: -100, cluster_angles_deg: [30]}
              - {name: "</script><b>x", gain_db: -104, cluster_angles_deg: [-40, -10]}
            scheme: {allocation: fixed, common_share: 0.8, private_shares: [0.1, 0.1]}
            link: {frame_blocks: 20}
            timeline: [{block: 60, leave: near, set: {scheme.private_shares: [0.2]}}]
            """;

    @TempDir
    static Path dir;

    private static Chromium chromium;
    private static Path run;
    private static Path failing;
    private static int pages;
    private ChromeDriver page;

    @BeforeAll
    static void startChromiumAndRun() throws IOException {
        chromium = Chromium.start(1400, 1200);
        run = dir.resolve("<i>it's a run");
        Invocation done = Invocation.of(
                "run", Files.writeString(dir.resolve("cell.yaml"), CELL), "--trace=full", "--no-report", "--out", run);
        assertThat(done.status()).as(done.err()).isZero();
        failing = Frames.write(dir.resolve("failing"), List.of("ue1", "ue2"), 5000, 100, false, false);
    }

    @AfterEach
    void noScriptFailedAndNothingWasFetched() {
        assertThat(chromium.errors()).isEmpty();
    }

    @AfterAll
    static void stopChromium() {
        if (chromium != null) {
            chromium.close();
        }
    }

    @Test
    void namesStayText() throws IOException {
        open(run);
        assertThat(texts("#sequence .actor text")).containsExactly("clock", "statistics", "bs", "channel", "near", ODD);
        assertThat(texts(".user h3")).containsExactly("near", ODD);
        assertThat(text("#title")).isEqualTo("<i>it's a run");
        find("#next-message").click();
        assertThat(text("#route")).isEqualTo(ODD + " → channel");
        assertThat(all("b, i")).isEmpty();
        screenshot("names");
    }

    @Test
    void namesAndChartsStayInsideTheirCards() {
        open(run);
        page.executeAsyncScript(
                "requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(arguments[0])))");
        Rectangle chart = find("#sequence").getRect();
        assertThat(all("#sequence .actor text")).allMatch(name -> name.getRect().getX() >= chart.getX());
        assertThat(find("#sinr").getRect().getWidth()).isCloseTo(chart.getWidth(), within(1));
    }

    @Test
    void aClickedMessageShowsItsFigures() {
        open(run, "--at=47");
        List<WebElement> reports = all("#sequence [data-type=report]");
        WebElement report = reports.stream()
                .filter(arrow -> script("return messages[arguments[0].dataset.number].block", arrow)
                        .equals(47L))
                .findFirst()
                .orElseThrow();
        report.click();
        assertThat(text("#route")).isEqualTo("near → statistics");
        try (Trace trace = Trace.open(run)) {
            Message stored = trace.messages(Query.ALL.in(BlockRange.parse("47")).ofTypes("report"))
                    .iterator()
                    .next();
            assertThat(text("#inspector"))
                    .contains("private_sinr " + FigureFormat.brief(stored.figure("private_sinr")));
        }
    }

    @Test
    void stepsZoomsAndFilters() {
        open(run, "--at=5");
        new Actions(page).sendKeys(Keys.ARROW_LEFT).perform();
        assertThat(block()).isEqualTo("4");
        find("#next-block").click();
        assertThat(block()).isEqualTo("5");
        assertThat(text("#route")).isEqualTo(ODD + " → statistics");

        int arrows = all(".message").size();
        find("#zoom-out").click();
        assertThat(all(".message").size()).isGreaterThan(arrows * 3 / 2);

        find("#types button[title=pilot]").click();
        find("#actors button[title=near]").click();
        assertThat(text("#count")).startsWith("60 messages");
        assertThat(all(".message:not([data-type=pilot])")).isEmpty();
        assertThat(texts("#sequence .actor text")).containsExactly("channel", "near");
    }

    @Test
    void drawsConstellationsBeforeAndAfterSicAndBeamsTowardTheUser() throws IOException {
        open(run, "--at=10");
        assertThat(all(".user canvas"))
                .hasSize(4)
                .allMatch(canvas -> canvas.getDomAttribute("data-points").equals("96"));
        // Divided by its mean gain, a stream's samples are its symbols plus noise.
        for (String stream : List.of("common", "private")) {
            Number gain = (Number) script("""
                    const options = { scaling: "mean", cancelling: "cancelled" };
                    let sum = 0;
                    for (let block = 0; block < 60; block++) {
                      const cloud = cloudOf(inBlock(messages, block), "near", arguments[0], options);
                      sum += fittedGain(cloud.samples, cloud.symbols)[0];
                    }
                    return sum / 60;
                    """, stream);
            assertThat(gain.doubleValue()).isCloseTo(1, within(0.25));
        }
        Number angle = (Number) script("""
                const [estimate] = inBlock(messages, 10).find((m) => m.form.labels.user === "near").payload("estimate");
                const angles = Array.from({ length: 181 }, (_, i) => i - 90);
                return angles.reduce((a, b) => (beamPower(estimate, b) > beamPower(estimate, a) ? b : a));
                """);
        assertThat(angle.intValue()).isBetween(24, 36);
        find("#pooling option[value='10']").click();
        assertThat(find(".user canvas").getDomAttribute("data-points")).isEqualTo("960");
        find("#sequence [data-type=transmission]").click();
        assertThat(all("#inspector canvas")).hasSize(2);
        screenshot("signals");
    }

    @Test
    void jumpsToFailedDecodesAndNamesThoseBeyondThePage() throws IOException {
        open(failing, "--at=4711");
        assertThat(block()).isEqualTo("4711");
        find("#next-failure").click();
        assertThat(block()).isEqualTo("4739");
        assertThat(text("#inspector")).contains("decode", "ue2 → statistics", "crc_ok no");
        assertThat(all(".message.failed.selected")).hasSize(1);
        find("#zoom-all").click();
        assertThat(all(".shade").size()).isGreaterThan(100);
        screenshot("overview");

        open(failing, "--blocks=100:125");
        find("#next-failure").click();
        find("#next-failure").click();
        assertThat(block()).isEqualTo("119");
        assertThat(text("#status code")).endsWith("--at 149");
    }

    @Test
    void aClickOnTheSinrChartGoesToThatBlock() {
        open(failing, "--blocks=1000:2000");
        WebElement chart = find("#sinr");
        new Actions(page)
                .moveToElement(chart, chart.getSize().getWidth() / 2 - 2, 0)
                .click()
                .perform();
        assertThat(Integer.parseInt(block())).isBetween(1990, 1999);
    }

    @Test
    void aRangeThatStartsMidFrameKnowsItsGrants() throws IOException {
        open(run, "--blocks=27:65");
        assertThat(block()).isEqualTo("27");
        assertThat(all(".message")).isNotEmpty();
        assertThat(text(".user .private"))
                .containsPattern("(QPSK|QAM), [\\d,]+ bits")
                .contains("in block 39");
        screenshot("mid-frame");
        find("#block").sendKeys(Keys.chord(Keys.CONTROL, "a"), "62", Keys.ENTER);
        assertThat(texts(".user h3")).containsExactly(ODD);
    }

    @Test
    void aFailureInAnyLayerShowsItsCauseAndItsWorstBlocks() throws IOException {
        open(traced("layers", """
            blocks: 40
            array: {antennas: 8}
            scattering: {model: iid}
            power: {snr_db: 10}
            users: [{group: g, gain_db: 0}, {group: g, gain_db: 0}, {group: h, gain_db: 0}, {group: h, gain_db: 0}]
            scheme:
              layers: [all, group]
              allocation: fixed
              powers_mw: {all: 0.3, "group:g": 0.1, "group:h": 0.1, ue1: 0.1, ue2: 0.1, ue3: 0.1, ue4: 0.1}
              moment_blocks: 1000
            link: {frame_blocks: 10, mcs: {all: 27}}
            """, "--trace=full"), "--at=15");

        assertThat(all(".user"))
                .hasSize(4)
                .allSatisfy(user -> assertThat(user.findElements(By.cssSelector(".streams > div > strong")))
                        .map(name -> name.getText().replaceAll(":.*", ""))
                        .containsExactly("common", "group", "private"));
        assertThat(text(".user .common .frame"))
                .contains("rate too high", "margin −")
                .doesNotContain("this block");
        find(".user .common .failed").click();
        assertThat(text("#diagnosis")).contains("Cause: rate too high", "code rate\n0.929", "carried");
        screenshot("diagnosis");
        String worst = text("#diagnosis .link");
        find("#diagnosis .link").click();
        assertThat("block " + block()).isEqualTo(worst).matches("block 1\\d");
    }

    @Test
    void manyUsersGetAListAndTheSummaryItsWorstRows() throws IOException {
        Path large = traced("large", """
            blocks: 10
            array: {antennas: 2}
            site_drop: {sites: 9, layout: random, side_m: 300}
            drop: {users: 30, pilots: 10}
            scheme: {rate_splitting: false, allocation: equal, moment_blocks: 1000}
            link: {frame_blocks: 5, mcs: {private: 2}}
            """, "--trace");
        open(large);

        assertThat(all(".brief")).hasSize(30);
        assertThat(text(".brief")).contains("✕");
        assertThat(text("#sinr-note")).startsWith("Over 30 users");
        String first = text(".brief .link");
        find(".brief .link").click();
        assertThat(texts(".user h3")).containsExactly(first);
        assertThat(Invocation.of("trace", "summary", large).out())
                .containsPattern("\\(all\\) +private +60 ")
                .contains("12 rows of 30");
        assertThat(Invocation.of("trace", "summary", large, "--all").out()).doesNotContain("rows of");
    }

    private static Path traced(String name, String scenario, String option) throws IOException {
        Path file = Files.writeString(dir.resolve(name + ".yaml"), scenario);
        Invocation done = Invocation.of("run", file, option, "--no-report", "--out", dir.resolve(name));
        assertThat(done.status()).as(done.err()).isZero();
        return dir.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30:30", "900:"})
    void anEmptyRangeSaysSo(String range) throws IOException {
        open(run, "--blocks", range);
        assertThat(text("#notices")).isEqualTo("No messages in this range. Recorded blocks: 0 to 79.");
        screenshot("empty");
    }

    private void open(Path trace, String... options) {
        Path file = dir.resolve("page" + ++pages + ".html");
        Invocation view =
                Invocation.of(Stream.concat(Stream.of("trace", "view", trace, "--out", file), Stream.of(options))
                        .toArray());
        assertThat(view.status()).as(view.err()).isZero();
        page = chromium.open(file);
    }

    private Object script(String source, Object... arguments) {
        return page.executeScript(source, arguments);
    }

    private WebElement find(String selector) {
        return page.findElement(By.cssSelector(selector));
    }

    private List<WebElement> all(String selector) {
        return page.findElements(By.cssSelector(selector));
    }

    private String text(String selector) {
        return find(selector).getText();
    }

    private List<String> texts(String selector) {
        return all(selector).stream().map(WebElement::getText).toList();
    }

    private String block() {
        return find("#block").getDomProperty("value");
    }

    private static void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Invocation.ROOT.resolve("scenarios/target/screenshots"));
        chromium.screenshot(folder.resolve("viewer-" + name + ".png"));
    }
}
