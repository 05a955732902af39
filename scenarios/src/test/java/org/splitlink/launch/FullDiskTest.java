package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;

@DisabledOnOs(OS.WINDOWS)
class FullDiskTest {
    @Test
    void aDiskThatFillsDuringTheReportEndsTheRunWithStatus4(@TempDir Path folder) throws Exception {
        Path scenario = Files.writeString(
                folder.resolve("cell.yaml"),
                "{blocks: 10, array: {antennas: 4}, drop: {users: 1}, link: {symbols: gaussian}}");
        try (ResumableCommand run = new ResumableCommand(folder, "run", scenario)) {
            Invocation full = run.startWithRoomFor(14_000).finish();

            assertThat(full.status()).as(full.err()).isEqualTo(4);
            assertThat(full.err()).containsPattern("plots|report\\.html");
            assertThat(folder.resolve("out/result.mat")).exists();
        }
    }
}
