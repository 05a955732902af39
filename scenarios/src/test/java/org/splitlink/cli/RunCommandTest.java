package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    static final String CELL = """
            blocks: 205
            array: {antennas: 8}
            coherence: {samples: 40, pilot_samples: 2}
            power: {downlink_dbm: 35}
            scheme: {allocation: max-min}
            link: {frame_blocks: 20, feedback: {harq: true, rate_adaptation: true}}
            users:
              - {name: a, gain_db: -105, cluster_angles_deg: [-20, 3]}
              - {name: b, gain_db: -107, cluster_angles_deg: [-5, 25]}
            timeline:
              - {block: 90, set: {power.downlink_dbm: 30}}
            """;

    @TempDir
    Path folder;

    private Invocation run(String out, Object... options) throws IOException {
        Path cell = Files.writeString(folder.resolve("cell.yaml"), CELL);
        return Invocation.of(Stream.concat(
                        Stream.concat(Stream.of("run"), Arrays.stream(options)),
                        Stream.of(cell, "--no-report", "--out", folder.resolve(out)))
                .toArray());
    }

    private String result(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("result.json"));
    }

    @Test
    void aResultOfAnotherVersionOrOfOwnRulesIsRunAgainWithAWarning() throws IOException {
        assertDone(run("first", "--set", "blocks=100"));
        Path result = folder.resolve("first/result.json");
        assertThat(Invocation.of("bounds", result, "--out", folder.resolve("same"))
                        .err())
                .isEmpty();

        Files.writeString(result, result("first").replaceFirst("\"version\": \"[^\"]*\"", "\"version\": \"0.1\""));
        Invocation replay =
                Invocation.of("trace", "replay", result, "--blocks", "0:1", "--out", folder.resolve("replay"));
        assertDone(replay);
        assertThat(replay.err()).contains("warning: ", "version is \"0.1\"");
        assertThat(Invocation.of("validate", result, "--no-report", "--out", folder.resolve("validated"))
                        .err())
                .contains("version is \"0.1\"");

        Files.writeString(
                result, result("first").replaceFirst("\\{", "{\"replaced_by_own_code\": [\"scheme.precoder\"],"));
        assertThat(Invocation.of("bounds", result, "--out", folder.resolve("other"))
                        .err())
                .contains("the built-in ones take their place");
    }

    private static void assertDone(Invocation invocation) {
        assertThat(invocation.status()).as(invocation.err()).isZero();
    }

    private static void assertRefused(Invocation invocation, String... words) {
        assertThat(invocation.status()).isEqualTo(2);
        assertThat(invocation.err()).hasLineCount(1).contains(words);
    }

    @Test
    void theHotspotExampleCarriesDataOnItsCommonStream() throws IOException {
        Invocation run = Invocation.of(
                "run",
                Invocation.ROOT.resolve("scenarios/examples/hotspot.yaml"),
                "--set",
                "blocks=500",
                "--no-report",
                "--out",
                folder.resolve("out"));
        assertDone(run);
        JsonNode result = new ObjectMapper().readTree(result("out"));
        JsonNode sum = result.get("sum");
        assertThat(sum.get("bound_se").asDouble())
                .isGreaterThan(sum.get("bound_se_without_splitting").asDouble());
        assertThat(result.get("users")).hasSize(4).anySatisfy(user -> {
            assertThat(user.at("/private/bound_se").asDouble()).isZero();
            assertThat(user.get("delivered_se").asDouble()).isPositive();
        });
        assertThat(run.out()).contains(result.get("fingerprint").asText());
    }

    @Test
    void aResultRunsAgainToTheSameResult() throws IOException {
        assertDone(run("first", "--threads", 1));
        assertDone(Invocation.of(
                "run", folder.resolve("first/result.json"), "--no-report", "--out", folder.resolve("second")));
        assertThat(result("second")).isEqualTo(result("first"));
    }

    @Test
    void moreBlocksExtendARunAndItsTrace() throws IOException {
        assertDone(run("whole", "--set", "blocks=400", "--trace"));
        assertDone(run("extended", "--trace"));
        // The first run's last frame was cut short by its end, and is sent again whole.
        assertThat(run("extended", "--set", "blocks=400", "--resume").err()).contains("190 of 400 blocks done");
        assertThat(result("extended")).isEqualTo(result("whole"));
        assertDone(run("extended", "--set", "blocks=400", "--resume"));
        assertThat(result("extended")).isEqualTo(result("whole"));
        assertThat(Invocation.of("trace", "show", folder.resolve("extended"), "--json")
                        .out())
                .isNotEmpty()
                .isEqualTo(Invocation.of("trace", "show", folder.resolve("whole"), "--json")
                        .out());
    }

    @Test
    void earlierWorkIsNeverReplacedSilently() throws IOException {
        assertDone(run("out"));
        String before = result("out");
        assertRefused(run("out"), "--overwrite");
        assertRefused(
                run("out", "--resume", "--set", "seed=2", "--set", "array.antennas=9"),
                "seed was 1 and is 2",
                "array.antennas was 8 and is 9");
        assertRefused(run("out", "--resume", "--set", "blocks=100"), "blocks is 100, but 190 are done");
        assertRefused(run("out", "--resume", "--trace=full"), "tracing was off and is --trace=full");
        assertRefused(run("out", "--overwrite", "--trace-actor", "nobody"), "nobody");
        Files.delete(folder.resolve("out/checkpoint.bin"));
        assertRefused(run("out", "--resume"), "no checkpoint");
        assertThat(result("out")).isEqualTo(before);
    }

    @Test
    void aDamagedCheckpointGivesAClearError() throws IOException {
        assertDone(run("out"));
        Path file = folder.resolve("out/checkpoint.bin");
        byte[] whole = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 120; trial++) {
            byte[] damaged = damaged(whole, random.nextInt(trial % 3 == 0 ? 20 : whole.length), trial % 4, random);
            Files.write(file, damaged);
            assertRefused(run("out", "--resume"), "checkpoint.bin: is ", "--overwrite");
            assertThat(file).hasBinaryContent(damaged);
        }
    }

    /** Cut off, with a bit flipped, with a stretch overwritten, or with bytes added at the end. */
    private static byte[] damaged(byte[] whole, int at, int kind, SplittableRandom random) {
        byte[] bytes = Arrays.copyOf(whole, kind == 0 ? at : kind == 3 ? whole.length + 1 + at : whole.length);
        if (kind == 1) {
            bytes[at] ^= (byte) (1 << random.nextInt(8));
        } else if (kind == 2) {
            Arrays.fill(bytes, at, Math.min(bytes.length, at + 512), (byte) ~bytes[at]);
        }
        return bytes;
    }

    @Test
    void aReplayGivesTheFullTraceOfARunThatHadNone() throws IOException {
        assertDone(run("plain"));
        assertDone(run("traced", "--trace=full", "--trace-blocks", "85:115"));
        assertDone(Invocation.of(
                "trace", "replay", folder.resolve("plain"), "--blocks", "85:115", "--out", folder.resolve("replay")));
        assertDone(Invocation.of("trace", "diff", folder.resolve("traced"), folder.resolve("replay")));
        assertThat(Invocation.of("trace", "show", folder.resolve("replay"), "--json", "--type", "event")
                        .out())
                .hasLineCount(1)
                .contains("\"block\":90");
        assertRefused(Invocation.of("trace", "replay", folder.resolve("plain"), "--blocks", "300:400"), "0:205");
    }
}
