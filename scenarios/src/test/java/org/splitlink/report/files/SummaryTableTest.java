package org.splitlink.report.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableText;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.UserResult;

class SummaryTableTest {
    @Test
    void showsEachUsersFiguresAndTheSums() {
        RunResult result = InventedRun.numbered(2).result();
        UserResult user = result.total().users().get(1);
        ReceptionResult.Measured measured = user.privateStream().measured();

        List<String> lines = summary(result);

        assertThat(lines.stream()
                        .filter(line -> line.startsWith("ue2"))
                        .findFirst()
                        .orElseThrow()
                        .split(" +"))
                .hasSize(10)
                .startsWith("ue2", "33.0", three(user.commonStream().boundSe()))
                .endsWith(
                        three(user.privateStream().boundSe()),
                        three(measured.se()) + "±" + three(0.05 * measured.se()),
                        "0.125",
                        three(user.boundSe()),
                        three(user.deliveredSe()));
        assertThat(String.join("\n", lines))
                .contains("Too weak to carry anything: the private stream of ue1")
                .contains("(75.0% of the bound)")
                .contains(
                        "Without splitting  bound " + three(result.total().sum().boundSeWithoutSplitting()))
                .contains("agrees", "0123456789abcdef");
    }

    @Test
    void longAndWideNamesKeepTheColumnsAlignedWithin100() {
        List<String> lines =
                summary(InventedRun.named(InventedRun.AWKWARD_NAMES).inEpochs(3).result());

        assertThat(lines).allMatch(line -> columns(line) <= 100).anyMatch(line -> line.matches("a-very.*….*r-7 .*"));
        assertThat(lines.subList(3, 11).stream().map(SummaryTableTest::columns).distinct())
                .hasSize(1);
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        StringWriter text = new StringWriter();

        TableText.print(new Table<>(List.of("a\033[2Jb\r\n")).text("user", name -> name), new PrintWriter(text));

        assertThat(text.toString().lines()).containsExactly("user", "a\\u001b[2Jb\\u000d\\u000a");
    }

    @Test
    void manyEpochsAreCondensedToTheEndsAndTheEvents() {
        List<String> lines = summary(InventedRun.numbered(2).inEpochs(50).result());

        assertThat(lines).contains("12 of 50 epochs (all are in epochs.csv): agrees in 50");
        assertThat(lines).filteredOn(line -> line.matches(" *\\d+:\\d+ .*")).hasSize(12);
        assertThat(lines).filteredOn(line -> line.contains("does thing")).hasSize(7);
        assertThat(String.join("\n", lines)).contains(" 0:200 ", "9800:10000 ");
    }

    private static long columns(String line) {
        return line.codePoints()
                .map(letter -> Character.isIdeographic(letter) || letter > 0xffff ? 2 : 1)
                .sum();
    }

    private static String three(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    private static List<String> summary(RunResult result) {
        StringWriter text = new StringWriter();
        SummaryTable.print(
                new PrintWriter(text),
                ScenarioSource.parse("drop: {users: 2}", Path.of("")).load().scenario(),
                result);
        return text.toString().lines().toList();
    }
}
