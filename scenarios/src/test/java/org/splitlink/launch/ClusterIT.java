package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;

/** A sweep and its workers as processes on loopback. */
@Timeout(400)
@DisabledOnOs(OS.WINDOWS)
class ClusterIT {
    private static final int ANTENNAS = 128;
    private static final int USERS = 3;

    private final List<Process> started = new ArrayList<>();
    private Shell shell;

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void aWorkerKilledMidwayChangesNothingInTheResults(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.unzipInto("tools");
        Path covariances = Files.write(folder.resolve("R.npy"), covariances());
        // A worker with three threads still has a long job in hand when its first short one ends.
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                scenario: {covariances_file: R.npy, blocks: 32, link: {frame_blocks: 16}}
                drops: 4
                vary: {power.downlink_dbm: [10, 30]}
                variants: {short: {}, long: {blocks: 1600}}
                """);
        assertThat(Files.size(covariances)).as("larger than Akka's frame").isGreaterThan(256 * 1024);
        Invocation local = Invocation.of("sweep", study, "--out", folder.resolve("local"), "--no-report");
        assertThat(local.status()).as(local.err()).isZero();

        Process sweep = start("sweep", "sweep study.yaml --out spread --no-report --listen 127.0.0.1:0");
        shell.await("sweep", sweep, () -> shell.read("sweep.err").matches("(?s).*worker --join .*\n"));
        String join = Pattern.compile("worker --join \\S+")
                .matcher(shell.read("sweep.err"))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        Files.delete(covariances);
        Path journal = folder.resolve("spread/sweep.journal");
        long empty = Files.size(journal);
        Process victim = start("victim", join + " --threads 3");
        shell.await("victim", victim, () -> Files.size(journal) > empty);
        // Frozen with jobs in hand, so that the sweep cannot end before both workers are in it.
        shell.output("kill -STOP " + victim.pid());
        Process survivor = start("survivor", join + " --threads 1");
        shell.await("survivor", survivor, () -> shell.read("survivor.err").contains("Joined"));
        victim.destroyForcibly();

        Invocation spread = shell.finish("sweep", sweep);
        Invocation worked = shell.finish("survivor", survivor);
        assertThat(spread.err()).contains("was lost; its work in hand will be redone");
        assertThat(spread.status()).isZero();
        assertThat(worked.err())
                .containsPattern("The sweep has ended. Jobs done here: ([1-9]|1[0-5])\\.")
                .doesNotContain("WARN");
        assertThat(worked.status()).isZero();
        assertThat(shell.read("spread/results.csv")).hasLineCount(17).isEqualTo(shell.read("local/results.csv"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void onlyASweepThatIsToldToListens(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.unzipInto("tools");
        Files.writeString(
                folder.resolve("study.yaml"),
                "{scenario: {blocks: 20, array: {antennas: 4}, drop: {users: 2}}, drops: 5000}");

        Process local = start("local", "sweep study.yaml --out local --no-report --threads 1");
        File journal = folder.resolve("local/sweep.journal").toFile();
        shell.await("local", local, () -> journal.length() > 5000);
        assertThat(portsOf(local)).isEmpty();
        local.destroyForcibly();

        Process sweep = start("sweep", "sweep study.yaml --out spread --listen 127.0.0.1:0");
        shell.await("sweep", sweep, () -> shell.read("sweep.err").matches("(?s).*worker --join .*\n"));
        assertThat(portsOf(sweep)).singleElement().asString().matches("(0{16}FFFF0000)?0100007F:\\w+");
    }

    /** The local addresses of a process's own TCP and UDP sockets, in the kernel's hexadecimal. */
    private List<String> portsOf(Process process) throws Exception {
        String descriptors = shell.output("ls -l /proc/" + process.pid() + "/fd 2>/dev/null || true");
        assertThat(descriptors).contains("splitlink.jar");
        return shell.output("cat /proc/" + process.pid() + "/net/tcp* /proc/" + process.pid() + "/net/udp*")
                .lines()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(columns -> descriptors.contains("socket:[" + columns[9] + "]"))
                .map(columns -> columns[1])
                .toList();
    }

    private Process start(String name, String arguments) throws IOException {
        Process process = shell.start(name, "SPLITLINK_CACHE=off exec tools/bin/splitlink " + arguments);
        started.add(process);
        return process;
    }

    /** Real covariances with the entries d_m·d_n·0.7^|m−n|, as a .npy file. */
    private static byte[] covariances() {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (%d, %d, %d), }"
                .formatted(USERS, ANTENNAS, ANTENNAS);
        ByteBuffer file =
                ByteBuffer.allocate(128 + 8 * USERS * ANTENNAS * ANTENNAS).order(ByteOrder.LITTLE_ENDIAN);
        file.put("\223NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) 118);
        file.put("%-117s\n".formatted(header).getBytes(StandardCharsets.US_ASCII));
        Random random = new Random(1);
        for (int user = 0; user < USERS; user++) {
            double[] amplitudes = random.doubles(ANTENNAS, 1e-6, 1e-5).toArray();
            for (int m = 0; m < ANTENNAS; m++) {
                for (int n = 0; n < ANTENNAS; n++) {
                    file.putDouble(amplitudes[m] * amplitudes[n] * StrictMath.pow(0.7, Math.abs(m - n)));
                }
            }
        }
        return file.array();
    }
}
