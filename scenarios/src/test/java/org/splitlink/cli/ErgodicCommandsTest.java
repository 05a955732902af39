package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.config.study.Studies;

class ErgodicCommandsTest {
    private static final String CELL = """
            array: {antennas: 4}
            power: {downlink_dbm: 30}
            users:
              - {name: a, pilot: 0, gain_db: -100, cluster_angles_deg: [10, 25]}
              - {name: b, pilot: 1, gain_db: -104, cluster_angles_deg: [15, 35]}
            scheme: {bound: ergodic, allocation: fixed, common_share: 0.8, private_shares: [0.1, 0.1]}
            link: {symbols: gaussian}
            """;

    @TempDir
    Path folder;

    private Invocation invoke(String command, String text, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("input.yaml"), text);
        return Invocation.of(Stream.concat(
                        Stream.of(command, file, "--overwrite", "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
    }

    private JsonNode result(String command, String text, Object... options) throws IOException {
        Invocation done = invoke(command, text, options);
        assertThat(done.status()).as(done.out() + done.err()).isZero();
        return new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
    }

    @Test
    void theDegreesOfFreedomAreThoseOfTheTheory() throws IOException {
        String study = Files.readString(Path.of("examples/studies/degrees-of-freedom.yaml"));
        Invocation sweep = invoke("sweep", study, "--no-report", "--set=vary={power.snr_db: [30, 40, 60]}");
        assertThat(sweep.status()).as(sweep.err()).isZero();
        List<Map<String, String>> rows = Studies.rows(folder.resolve("out/summary.csv"));
        double[] sums = rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get("sum_bound_se")))
                .toArray();

        double[] theory = {2 * 0.6, 1 + 0.6, 4 * 0.6, 1 + 3 * 0.6};
        for (int variant = 0; variant < theory.length; variant++) {
            assertThat((sums[8 + variant] - sums[4 + variant]) * Math.log(2) / Math.log(100))
                    .isCloseTo(theory[variant], within(0.1));
        }
        assertThat(sums[2]).isGreaterThan(16.1);
        assertThat(sums[3]).isGreaterThan(18.8);
    }

    @Test
    void validateConfirmsTheBoundAndNamesAClaimThatIsTheHardeningBound() throws IOException {
        JsonNode hardening = result("bounds", CELL, "--set=scheme.bound=hardening");
        Path claims = Files.writeString(
                folder.resolve("claims.csv"), "user,stream,se\na,private," + hardening.at("/streams/0/bound_se"));

        Invocation own = invoke("validate", CELL, "--tolerance=10%");
        Invocation wrong = invoke("validate", CELL, "--claims", claims);

        assertThat(own.status()).as(own.out() + own.err()).isZero();
        assertThat(wrong.status()).as(wrong.out() + wrong.err()).isOne();
        assertThat(wrong.out()).contains("seems to be the hardening bound");
    }

    /** Fades that a run may have missed would hide any error at this SINR under the hardening bound. */
    @Test
    void aWrongClaimIsRefutedAtAHighSinr() throws IOException {
        String alone = """
                blocks: 3000
                array: {antennas: 4}
                users: [{name: a, gain_db: -70, cluster_angles_deg: [10, 25]}]
                scheme: {bound: ergodic, rate_splitting: false}
                link: {symbols: gaussian}
                """;
        double bound = result("bounds", alone).at("/streams/0/bound_se").asDouble();
        Path claims = Files.writeString(folder.resolve("claims.csv"), "user,stream,se\na,private," + (bound + 1));
        assertThat(invoke("validate", alone, "--claims", claims).status()).isOne();
    }

    @Test
    void totalsHoldOverShortEpochsAndAChangeOfBound() throws IOException {
        String moving = CELL.replace("name: b,", "name: b, x_m: 80, y_m: 20, velocity_mps: [0, 1],") + """
                blocks: 4000
                mobility: {refresh_blocks: 200}
                timeline: [{block: 3000, set: {scheme.bound: hardening}}]
                """;
        JsonNode result = result("run", moving, "--set=scheme.moment_blocks=2000");
        for (JsonNode stream : result.get("streams")) {
            for (JsonNode reception : stream.get("receptions")) {
                JsonNode interval = reception.get("measured_se_ci95");
                double width = interval.get(1).asDouble() - interval.get(0).asDouble();
                assertThat(width).isBetween(0.005, 0.2);
                assertThat(reception.get("measured_se").asDouble())
                        .isCloseTo(reception.get("bound_se").asDouble(), within(width));
            }
        }
    }

    @Test
    void aResultsPortionsFollowTheWeights() throws IOException {
        JsonNode users =
                result("bounds", CELL, "--set=scheme.user_weights=[3, 1]").get("users");
        assertThat(users.at("/0/common_portion_se").asDouble()).isPositive();
        assertThat(users.at("/1/common_portion_se").asDouble(-1)).isZero();
    }
}
