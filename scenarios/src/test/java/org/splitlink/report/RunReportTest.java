package org.splitlink.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.report.files.ChildJvm;
import org.splitlink.report.files.InventedRun;

class RunReportTest {
    @TempDir
    private Path folder;

    /** Writes a report and prints its warnings. */
    static final class Writer {
        public static void main(String[] arguments) {
            InventedRun run = InventedRun.numbered(2);
            RunReport.write(Path.of(arguments[0]), run.loaded(), run.result()).forEach(System.out::println);
        }

        private Writer() {}
    }

    @Test
    void theUsersMeasuredRatesAddUpToTheMeasuredSum() {
        RunResult result = InventedRun.numbered(3).result();
        SpanResult total = result.total();

        Series measured = new RatePlots(result).totals().series().get(1);

        assertThat(Arrays.stream(measured.y()).sum()).isCloseTo(total.sum().measuredSe(), within(1e-12));
        assertThat(Arrays.stream(measured.high()).sum())
                .isCloseTo(1.05 * total.sum().measuredSe(), within(1e-12));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutFontsOnlyThePngsAreMissing() throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        ProcessBuilder child = ChildJvm.of(Writer.class, List.of("-Duser.home=" + folder), folder);
        child.environment().put("FONTCONFIG_FILE", noFonts.toString());

        Process writer = child.start();

        assertThat(writer.inputReader().lines()).singleElement().asString().startsWith("no PNG plots");
        assertThat(writer.waitFor()).isZero();
        assertThat(folder.resolve("plots").toFile().list())
                .hasSize(22)
                .allMatch(name -> name.endsWith(".svg") || name.endsWith(".pdf"));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("<svg", ">SVG</a>")
                .doesNotContain(".png");
    }

    @Test
    void aReportThatCannotBeSavedIsAFailure() {
        InventedRun run = InventedRun.numbered(1);
        assertThat(folder.resolve("report.html/in the way").toFile().mkdirs()).isTrue();

        assertThatThrownBy(() -> RunReport.write(folder, run.loaded(), run.result()))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("report.html");
    }
}
