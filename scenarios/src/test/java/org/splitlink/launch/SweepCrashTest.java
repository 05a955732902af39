package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;
import org.splitlink.config.study.Studies;
import org.splitlink.sweep.Journal;

/** A sweep in a process of its own, ended in the ways that real ones are. As a long test it is larger, and coded. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(1800)
class SweepCrashTest {
    private static final boolean LONG = Boolean.getBoolean("splitlink.long");
    private static final int KILLS = LONG ? 10 : 2;

    private static final String STUDY = """
            scenario: {blocks: %d, array: {antennas: %d}, link: {symbols: %s}, drop: {users: 2}, scheme: {allocation: equal}}
            drops: 30
            vary: {power.downlink_dbm: [20, 40], scheme.rate_splitting: [false, true]}
            """.formatted(LONG ? 400 : 200, LONG ? 16 : 8, LONG ? "coded" : "gaussian");

    @TempDir
    Path folder;

    private Path study;
    private Path out;
    private long journalBytes;
    private ResumableCommand sweep;

    @BeforeEach
    void sweepUninterrupted() throws IOException {
        study = Studies.write(folder, STUDY);
        out = folder.resolve("out");
        assertThat(Invocation.of("sweep", study, "--no-report", "--out", folder.resolve("whole"))
                        .status())
                .isZero();
        journalBytes = Files.size(folder.resolve("whole").resolve(Journal.FILE_NAME));
        sweep = new ResumableCommand(folder, "sweep", study);
    }

    @AfterEach
    void endProcess() {
        sweep.close();
    }

    @Test
    void killedAgainAndAgainItEndsWithTheSameFingerprints() throws Exception {
        List<Integer> saved = new ArrayList<>();
        for (int moment = 0; moment < KILLS; moment++) {
            sweep.start();
            // Of many kills, the first follows the making of the folder, and the last falls among the result files.
            if (LONG && (moment == 0 || moment == KILLS - 1)) {
                Path awaited = moment == 0 ? out : out.resolve("results.json");
                sweep.await(() -> Files.exists(awaited));
            } else {
                awaitJournal(LONG ? moment / (KILLS - 1.0) : (moment + 1) / 4.0);
            }
            sweep.kill();
            saved.add(Journal.existsIn(out) ? Journal.read(out).outcomes().all().size() : 0);
        }
        System.out.println("Rows saved at each kill: " + saved);
        assertThat(saved).isSorted().doesNotHaveDuplicates();
        resumesToTheSameResults();
    }

    @Test
    void ctrlCPrintsWhatIsKnown() throws Exception {
        sweep.start();
        awaitJournal(0.3);

        Invocation stopped = sweep.interrupt();

        assertThat(stopped.out() + stopped.err())
                .contains(LONG ? "sum delivered" : "sum measured", "Stopped with", "--resume")
                .doesNotContain("failed");
        assertThat(out.resolve("results.csv")).doesNotExist();
        resumesToTheSameResults();
    }

    @Test
    void aFullDiskEndsItWithOneLine() throws Exception {
        Invocation full = sweep.startWithRoomFor(journalBytes / 2).finish();

        assertThat(full.status()).isEqualTo(4);
        assertThat(full.err()).hasLineCount(1).contains(Journal.FILE_NAME, "--resume");
        assertThat(Journal.read(out).outcomes().all()).hasSizeBetween(30, 90);
        resumesToTheSameResults();
    }

    private void awaitJournal(double fraction) throws Exception {
        sweep.await(() -> out.resolve(Journal.FILE_NAME).toFile().length() >= fraction * journalBytes);
    }

    private void resumesToTheSameResults() throws Exception {
        sweep.start().succeed();
        assertThat(Studies.rows(out.resolve("results.csv")))
                .hasSize(120)
                .noneMatch(row -> row.get("fingerprint").isEmpty());
        assertThat(out.resolve("results.csv")).hasSameBinaryContentAs(folder.resolve("whole/results.csv"));
    }
}
