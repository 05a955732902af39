package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.traces.format.Chromium;

/** Runs src/test/octave/checks.m and the examples of docs/octave.md in one session, since each starts a JVM. */
class OctaveFunctionsTest {
    private static final Path SCENARIOS = Invocation.ROOT.resolve("scenarios");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```matlab\n(.*?)```");
    private static final Pattern FUNCTION = Pattern.compile("^function \\w+ = (\\w+)");

    @Test
    void theFunctionsWorkInOctave(@TempDir Path temporary) throws IOException, InterruptedException {
        assumeTrue(Chromium.onPath("octave-cli").isPresent(), "Octave is not installed");
        Path folder = Files.createDirectory(temporary.resolve("it's a $folder; é"));
        Path exchange = Files.createDirectory(temporary.resolve("exchange"));
        Path launcher = Files.writeString(folder.resolve("launcher"), """
                exec "$TEST_JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC "-Djava.io.tmpdir=$TEST_TMP" \\
                    -cp "$TEST_CLASSES" org.splitlink.cli.Main "$@"
                """);
        writeExamples(folder);
        Path log = temporary.resolve("log");
        ProcessBuilder octave = new ProcessBuilder(
                        "octave-cli",
                        "--norc",
                        "--no-history",
                        "--quiet",
                        "--path",
                        SCENARIOS.resolve("src/main/dist/octave").toString(),
                        "--path",
                        SCENARIOS.resolve("src/test/octave").toString(),
                        "--eval",
                        "checks()")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        octave.environment()
                .putAll(Map.of(
                        "LC_ALL", "C.UTF-8",
                        "OMP_NUM_THREADS", "1",
                        "SPLITLINK_LAUNCHER", launcher.toString(),
                        "TEST_JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "TEST_CLASSES", System.getProperty("java.class.path"),
                        "TEST_TMP", exchange.toString()));

        Process session = octave.start();
        try {
            assertThat(session.waitFor(10, TimeUnit.MINUTES)).as("Octave ends").isTrue();
        } finally {
            session.destroyForcibly();
        }

        assertThat(session.exitValue()).as(Files.readString(log)).isZero();
        assertThat(log).content().contains("all checks passed");
        assertThat(exchange).isEmptyDirectory();
    }

    /** Each function gets its file, and the other examples make the script manual.m. */
    private static void writeExamples(Path folder) throws IOException {
        StringBuilder script = new StringBuilder();
        Matcher example = EXAMPLE.matcher(Files.readString(Invocation.ROOT.resolve("docs/octave.md")));
        while (example.find()) {
            Matcher function = FUNCTION.matcher(example.group(1));
            if (function.find()) {
                Files.writeString(folder.resolve(function.group(1) + ".m"), example.group(1));
            } else {
                script.append(example.group(1));
            }
        }
        Files.writeString(folder.resolve("manual.m"), script);
    }
}
