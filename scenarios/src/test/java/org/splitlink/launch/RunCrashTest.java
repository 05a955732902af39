package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.cli.Invocation;
import org.splitlink.traces.format.TraceFiles;

/** A coded, traced run in a process of its own, ended in the ways that real ones are. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(1800)
class RunCrashTest {
    private static final String CELL = """
            array: {antennas: 16}
            power: {downlink_dbm: 35}
            scheme: {allocation: max-min}
            users:
              - {name: a, gain_db: -105, cluster_angles_deg: [-20, 3]}
              - {name: b, gain_db: -107, cluster_angles_deg: [-5, 25]}
            """;
    private static final String OPEN_LOOP = "blocks: 20050";
    private static final String CLOSED_LOOP = """
            blocks: 20050
            link: {frame_blocks: 20, feedback: {harq: true, rate_adaptation: true}}
            timeline:
              - {block: 3010, join: {name: c, x_m: -60, y_m: 90}}
              - {block: 9000, set: {power.downlink_dbm: 25}}
              - {block: 14005, leave: a}
            """;
    private static final String SHORT = """
            blocks: 3000
            coherence: {samples: 50, pilot_samples: 2}
            link: {frame_blocks: 20, feedback: {harq: true}}
            """;

    @TempDir
    Path folder;

    private Path cell;
    private Path out;
    private Path whole;
    private ResumableCommand run;

    private void runUninterrupted(String settings, String trace) throws IOException {
        cell = Files.writeString(folder.resolve("cell.yaml"), CELL + settings);
        out = folder.resolve("out");
        whole = folder.resolve("whole");
        Invocation done = Invocation.of("run", cell, trace, "--no-report", "--out", whole);
        assertThat(done.status()).as(done.err()).isZero();
        run = new ResumableCommand(folder, "run", cell, trace, "--no-report");
    }

    @AfterEach
    void endProcess() {
        run.close();
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(strings = {OPEN_LOOP, CLOSED_LOOP})
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void killedAtTenMomentsItEndsWithTheSameResultAndTrace(String settings) throws Exception {
        runUninterrupted(settings, "--trace");
        List<Long> resumedAt = new ArrayList<>();

        run.start().await(() -> Files.exists(out)).kill();
        run.start().await(() -> traceBytes(out) > 0).kill();
        for (int moment = 1; moment <= 7; moment++) {
            long length = Math.max(traceBytes(out) + 1, moment * traceBytes(whole) / 9);
            run.start().await(() -> traceBytes(out) >= length);
            // The trace grows just before a checkpoint is saved: some kills fall between the two, and some later.
            Thread.sleep(moment % 3 * 150L);
            run.kill();
            resumedAt.add(blocksResumed());
        }
        run.start().await(() -> Files.exists(out.resolve("result.json"))).kill();
        resumedAt.add(blocksResumed());
        run.start().succeed();

        System.out.println("Blocks done at each start: " + resumedAt);
        assertThat(resumedAt).isSorted();
        assertThat(resumedAt.stream().distinct()).hasSizeGreaterThan(3);
        assertSameAsUninterrupted();
    }

    @Test
    void itKeepsOthersOutAndSurvivesCtrlCAndAFullDisk() throws Exception {
        runUninterrupted(SHORT, "--trace=full");

        run.start().await(() -> traceBytes(out) > traceBytes(whole) / 20);
        Invocation second = Invocation.of("run", cell, "--resume", "--out", out);
        Invocation stopped = run.interrupt();

        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("another splitlink command is writing here");
        assertThat(stopped.status()).isEqualTo(128 + 15);
        assertThat(stopped.err()).isEmpty();
        assertThat(stopped.out()).contains("delivered", "of 3000 blocks", "--resume --out out");
        assertThat(out.resolve("result.json")).doesNotExist();

        Invocation full = run.startWithRoomFor(traceBytes(whole) * 9 / 10).finish();

        assertThat(stopped.out()).contains("Stopped after " + blocksResumed() + " of");
        assertThat(full.status()).isEqualTo(4);
        assertThat(full.err()).hasLineCount(2).contains(TraceFiles.STREAM, "--resume continues");
        assertThat(Invocation.of("run", cell, "--resume", "--no-report", "--out", out)
                        .status())
                .isZero();
        assertSameAsUninterrupted();
    }

    private static long traceBytes(Path results) {
        return results.resolve(TraceFiles.STREAM).toFile().length();
    }

    private long blocksResumed() throws IOException {
        Matcher notice = Pattern.compile("Resuming with (\\d+)").matcher(run.err());
        return notice.find() ? Long.parseLong(notice.group(1)) : 0;
    }

    private void assertSameAsUninterrupted() {
        assertThat(whole.resolve("result.json")).content().containsPattern("\"fingerprint\": \"\\w+\"");
        for (String file : List.of("result.json", "result.csv", "series.csv", "delays.csv")) {
            assertThat(out.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
        }
        Invocation diff = Invocation.of("trace", "diff", whole, out);
        assertThat(diff.status()).as(diff.out()).isZero();
        assertThat(diff.err()).isEmpty();
    }
}
