package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes each cause of a failed decode on purpose, and reads the trace as a user would. */
class DiagnosisTest {
    private static final String ALONE = """
            blocks: 200
            array: {antennas: 1}
            scattering: {model: iid}
            coherence: {samples: 210, pilot_samples: 10}
            power: {snr_db: 8}
            users: [{name: a, gain_db: 0}]
            scheme: {rate_splitting: false, estimator: perfect, normalisation: per-block, allocation: equal, moment_blocks: 1000}
            link: {frame_blocks: 2, receiver: known-gain, mcs: {private: {bits_per_symbol: 2, code_rate: 0.5}}}
            """;
    private static final String STEADY = "users=[{name: a, gain_db: 0, rician_factor_db: 60, los_angle_deg: 0}]";

    @TempDir
    Path dir;

    private Path run;
    private int runs;

    private List<JsonNode> diagnoses(String... settings) throws IOException {
        run = dir.resolve("run" + ++runs);
        List<Object> words = new ArrayList<>(List.of(
                "run", Files.writeString(dir.resolve("s.yaml"), ALONE), "--trace", "--no-report", "--out", run));
        for (String setting : settings) {
            words.add(setting.startsWith("--") ? setting : "--set=" + setting);
        }
        Invocation done = Invocation.of(words.toArray());
        assertThat(done.status()).as(done.err()).isZero();
        List<JsonNode> found = lines("--type=diagnosis");
        assertThat(found).hasSameSizeAs(lines("--failed")).hasSizeGreaterThan(3);
        return found;
    }

    private List<JsonNode> lines(String filter) throws IOException {
        String out = Invocation.of("trace", "show", run, "--json", filter).out();
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out)
                .readAll();
    }

    private static List<JsonNode> where(List<JsonNode> lines, String field, String value) {
        return lines.stream()
                .filter(line -> line.path(field).asText().equals(value))
                .toList();
    }

    private static void assertCause(List<JsonNode> lines, String cause) {
        assertThat(lines).isNotEmpty().map(line -> line.get("cause").asText()).containsOnly(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"known-gain", "downlink-pilots"})
    void aFade(String receiver) throws IOException {
        List<JsonNode> found = diagnoses("link.receiver=" + receiver, "power.snr_db=6");

        assertCause(found, "fade");
        Map<Long, Double> sinrs = new HashMap<>();
        lines("--type=report")
                .forEach(line -> sinrs.put(
                        line.get("block").asLong(), line.get("private_sinr").asDouble()));
        for (JsonNode line : found) {
            long block = line.get("block").asLong();
            assertThat(sinrs.get(block + line.get("worst1_offset").asLong()))
                    .isLessThan(
                            0.2 + sinrs.get(block + line.get("worst2_offset").asLong()));
        }
    }

    /** Two users in one direction, and a third in another. */
    @Test
    void interferenceAndWhose() throws IOException {
        List<JsonNode> found = diagnoses(
                "blocks=20",
                "array.antennas=8",
                "power.snr_db=20",
                "link.mcs.private=12",
                "users=[{name: a, gain_db: 0, rician_factor_db: 30, los_angle_deg: 0},"
                        + " {name: b, gain_db: 0, rician_factor_db: 30, los_angle_deg: 30},"
                        + " {name: c, gain_db: 0, rician_factor_db: 30, los_angle_deg: 1}]");

        assertCause(found, "interference");
        assertThat(found)
                .map(line -> line.get("from").asText() + " by "
                        + line.get("interferer").asText())
                .containsOnly("a by c", "c by a");
        assertThat(Invocation.of("trace", "summary", run).out())
                .containsPattern("a +private +interference from c +10 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean-gain", "tracking", "known-gain", "downlink-pilots"})
    void anEarlierStreamThatWasNotCancelled(String receiver) throws IOException {
        List<JsonNode> found = diagnoses(
                STEADY,
                "blocks=10",
                "power.snr_db=12",
                "scheme={rate_splitting: true, allocation: fixed, common_share: 0.7, private_shares: [0.3]}",
                "link.receiver=" + receiver,
                "link.mcs.common=27");

        assertCause(where(found, "stream", "common"), "rate-too-high");
        assertCause(where(found, "stream", "private"), "uncancelled");
        assertThat(Invocation.of("trace", "show", run, "--failed").out())
                .contains("crc_ok=0", "private failed: common not cancelled", "worst blocks: ");
    }

    /** The same frames all decode at a receiver that knows its gains. */
    @Test
    void aPoorGainEstimate() throws IOException {
        String[] cell = {
            "blocks=40", "array.antennas=4", "power.snr_db=25", "link.mcs.private=16", "link.receiver=mean-gain"
        };

        assertCause(diagnoses(cell), "gain-estimate");
        cell[4] = "link.receiver=known-gain";
        assertThatThrownBy(() -> diagnoses(cell)).isInstanceOf(AssertionError.class);
        assertThat(lines("--type=decode"))
                .hasSize(20)
                .allMatch(line -> line.get("crc_ok").asInt() == 1);
    }

    /** QPSK carries 0.486 bit in each coded bit at 0 dB. */
    @Test
    void aRateSetTooHigh() throws IOException {
        List<JsonNode> found = diagnoses(
                STEADY, "blocks=100", "link.frame_blocks=20", "power.snr_db=0", "link.mcs.private.code_rate=0.7");

        assertCause(found, "rate-too-high");
        for (JsonNode line : found) {
            assertThat(line.get("code_rate").asDouble()).isCloseTo(0.7, within(0.01));
            assertThat(line.get("information").asDouble()).isCloseTo(0.486, within(0.03));
        }
    }

    /** A long frame meets every gain, so no fade is to blame, although a steady channel would carry the rate. */
    @Test
    void aRateAboveTheErgodicOneIsNoFade() throws IOException {
        assertCause(
                diagnoses(
                        "blocks=500",
                        "link.frame_blocks=100",
                        "coherence.samples=40",
                        "power.snr_db=6",
                        "link.mcs.private.code_rate=0.8"),
                "rate-too-high");
    }

    @Test
    void distortionTakesItsOwnPartOfTheMargin() throws IOException {
        List<JsonNode> found =
                diagnoses(STEADY, "blocks=10", "power.snr_db=40", "hardware.ue_rx=0.9", "link.mcs.private=20");

        assertCause(found, "rate-too-high");
        assertThat(found)
                .allMatch(line -> line.get("margin").asDouble()
                                + line.get("distortion_cost").asDouble()
                        > 0.2);
    }

    /** Each attempt brings 0.29 bit for each coded bit at −3 dB. */
    @Test
    void earlierAttemptsCountAlsoIfTheyWereNotTraced() throws IOException {
        String[] cell = {
            STEADY,
            "blocks=120",
            "link.frame_blocks=5",
            "power.snr_db=-3",
            "link.mcs.private.code_rate=0.75",
            "link.feedback={harq: true, delay_blocks: 0}",
            "--trace-blocks=0:"
        };
        List<JsonNode> found = diagnoses(cell);

        assertThat(where(found, "attempt", "1")).isNotEmpty().allSatisfy(line -> {
            assertThat(line.get("earlier_information").asDouble()).isCloseTo(0.29, within(0.07));
            assertThat(line.get("information").asDouble()).isCloseTo(0.58, within(0.08));
        });
        cell[6] = "--trace-blocks=5:";
        assertThat(diagnoses(cell)).isEqualTo(found.subList(1, found.size()));
    }
}
