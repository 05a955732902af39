package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.report.files.ChildJvm;

/** Results with more values than a document may hold, and more bytes than a text file or the heap. */
class LargeResultTest {
    private static final String CELL =
            "{array: {antennas: 4}, drop: {users: 2}, blocks: 20, link: {symbols: gaussian}}";

    @TempDir
    Path folder;

    @Test
    void aRunsResultIsAScenarioAndReplaysInASmallHeap() throws Exception {
        Path result = inflated("run", CELL, "result.json", "epochs");

        assertThat(Invocation.of("bounds", result, "--no-report", "--out", folder.resolve("b"))
                        .status())
                .isZero();
        assertThat(Invocation.of("sweep", result, "--out", folder.resolve("s")).err())
                .contains("is the result of a run");
        Process replay = ChildJvm.of(
                        Main.class,
                        List.of("-Xmx64m"),
                        "trace",
                        "replay",
                        result,
                        "--blocks",
                        "0:2",
                        "--out",
                        folder.resolve("r"))
                .start();
        String output = new String(replay.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(replay.waitFor()).as(output).isZero();
    }

    @Test
    void aSweepsResultIsAStudy() throws IOException {
        Path result = inflated("sweep", "simulate: false\nscenario: " + CELL, "results.json", "results");

        Invocation again = Invocation.of("sweep", result, "--no-report", "--out", folder.resolve("again"));

        assertThat(again.status()).as(again.err()).isZero();
        assertThat(folder.resolve("again/results.csv")).hasSameTextualContentAs(folder.resolve("first/results.csv"));
    }

    /** A real result, with 70 MB of further rows in one table. */
    private Path inflated(String command, String input, String name, String table) throws IOException {
        Path file = Files.writeString(folder.resolve("input.yaml"), input);
        Invocation first = Invocation.of(command, file, "--no-report", "--out", folder.resolve("first"));
        assertThat(first.status()).as(first.err()).isZero();
        String opening = "\n  \"" + table + "\": [";
        String text = Files.readString(folder.resolve("first").resolve(name));
        if (!text.contains(opening)) {
            text = "{" + opening + "{}]," + text.substring(1);
        }
        int rows = text.indexOf(opening) + opening.length();
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            out.write(text, 0, rows);
            for (int row = 0; row < 2_000_000; row++) {
                out.write("{\"bound_se\": 1.2345678901234567},\n ");
            }
            out.write(text.substring(rows));
        }
        return folder.resolve(name);
    }
}
