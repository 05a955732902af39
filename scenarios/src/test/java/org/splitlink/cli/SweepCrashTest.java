package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.study.Studies;
import org.splitlink.sweep.Journal;

/** A coded sweep in a process of its own, ended in the ways that real ones are. */
@EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
@DisabledOnOs(OS.WINDOWS)
@Timeout(1800)
class SweepCrashTest {
    private static final String STUDY = """
            scenario: {blocks: 400, array: {antennas: 16}, drop: {users: 2}, scheme: {allocation: equal}}
            drops: 30
            vary: {power.downlink_dbm: [20, 40], scheme.rate_splitting: [false, true]}
            """;

    @TempDir
    Path folder;

    private Path study;
    private Path out;
    private long journalBytes;
    private Process child;

    @BeforeEach
    void sweepUninterrupted() throws IOException {
        study = Studies.write(folder, STUDY);
        out = folder.resolve("out");
        assertThat(Invocation.of("sweep", study, "--no-report", "--out", folder.resolve("whole"))
                        .status())
                .isZero();
        journalBytes = Files.size(folder.resolve("whole").resolve(Journal.FILE_NAME));
    }

    @AfterEach
    void endChild() {
        child.destroyForcibly();
    }

    @Test
    void killedAtTenMomentsItEndsWithTheSameFingerprints() throws Exception {
        List<Integer> saved = new ArrayList<>();
        for (int moment = 0; moment < 10; moment++) {
            start("");
            // The first kill follows the making of the folder, and the last falls among the result files.
            if (moment == 0 || moment == 9) {
                Path awaited = moment == 0 ? out : out.resolve("results.json");
                await(() -> Files.exists(awaited));
            } else {
                awaitJournal(moment / 9.0);
            }
            assertThat(child.destroyForcibly().waitFor())
                    .as("killed by SIGKILL")
                    .isEqualTo(128 + 9);
            saved.add(Journal.existsIn(out) ? Journal.read(out).outcomes().all().size() : 0);
        }
        System.out.println("Rows saved at each kill: " + saved);
        assertThat(saved).isSorted().doesNotHaveDuplicates();
        resumesToTheSameResults();
    }

    @Test
    void ctrlCPrintsWhatIsKnown() throws Exception {
        start("");
        awaitJournal(0.3);

        // SIGTERM, which takes the path of SIGINT and is not ignored when the tests run in the background.
        child.toHandle().destroy();

        child.waitFor();
        assertThat(folder.resolve("log"))
                .content()
                .contains("sum delivered", "Stopped with", "--resume")
                .doesNotContain("failed");
        assertThat(out.resolve("results.csv")).doesNotExist();
        resumesToTheSameResults();
    }

    @Test
    void aFullDiskEndsItWithOneLine() throws Exception {
        start("ulimit -f " + journalBytes / 2 / 512 + "; ");

        assertThat(child.waitFor()).isEqualTo(4);
        assertThat(folder.resolve("log"))
                .content()
                .contains(Journal.FILE_NAME, "--resume")
                .doesNotContain("Exception");
        assertThat(Journal.read(out).outcomes().all()).hasSizeBetween(30, 90);
        resumesToTheSameResults();
    }

    private void start(String shellPrefix) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", shellPrefix + "exec \"$@\"", "sh"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-XX:-UsePerfData",
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(Main.class.getName(), "sweep", study.toString(), "--resume", "--out", out.toString()));
        child = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    private void awaitJournal(double fraction) throws Exception {
        await(() -> out.resolve(Journal.FILE_NAME).toFile().length() >= fraction * journalBytes);
    }

    private void await(BooleanSupplier moment) throws Exception {
        while (!moment.getAsBoolean()) {
            assertThat(child.waitFor(2, TimeUnit.MILLISECONDS))
                    .as("ended early: %s", Files.readString(folder.resolve("log")))
                    .isFalse();
        }
    }

    private void resumesToTheSameResults() throws Exception {
        start("");
        assertThat(child.waitFor()).isZero();
        assertThat(Studies.rows(out.resolve("results.csv")))
                .hasSize(120)
                .noneMatch(row -> row.get("fingerprint").isEmpty());
        assertThat(out.resolve("results.csv")).hasSameBinaryContentAs(folder.resolve("whole/results.csv"));
    }
}
