package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Line of sight, aging and hardware, as a user meets them. */
class RealisticLinkCommandsTest {
    private static final String CELL = """
            array: {antennas: 6}
            power: {downlink_dbm: 30}
            link: {symbols: gaussian}
            users:
              - {name: a, gain_db: -100, cluster_angles_deg: [-20]}
              - {name: b, gain_db: -104, cluster_angles_deg: [25], pilot_dbm: 14}
            scheme: {allocation: fixed, common_share: 0.6, private_shares: [0.2, 0.2], moment_blocks: 4000}
            """;

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("cell.yaml"), text);
    }

    @Test
    void validateMeasuresEachNewTerm() throws IOException {
        Invocation run = Invocation.of(
                "validate", file(CELL + """
                line_of_sight: {phase: random, rician_factor_db: 2}
                aging: {correlation: 0.7}
                hardware: {ue_tx: 0.9, bs_rx: 0.8, bs_tx: 0.85, ue_rx: 0.9}
                """), "--set=blocks=4000", "--tolerance=30%", "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        for (String term : List.of("power along the line of sight", "change by aging", "hardware distortion")) {
            String row = run.out()
                    .lines()
                    .filter(line -> line.startsWith(term))
                    .findFirst()
                    .orElseThrow();
            String[] figures = row.substring(term.length()).trim().split(" +", -1);
            // Five standard errors of the widest, whose prediction is sampled too.
            assertThat(Double.parseDouble(figures[1]) / Double.parseDouble(figures[0]))
                    .as(row)
                    .isCloseTo(1, within(0.08));
        }
    }

    @Test
    void aClaimThatIgnoresAgingIsToldSo() throws IOException {
        Path cell = file(CELL.replace("allocation: fixed,", "allocation: fixed, common_weights: equal,"));
        Invocation.of("bounds", cell, "--out", folder.resolve("fresh"));
        JsonNode fresh =
                new ObjectMapper().readTree(folder.resolve("fresh/result.json").toFile());
        Path claims = Files.writeString(
                folder.resolve("claims.csv"),
                "user,stream,sinr\na,private,"
                        + fresh.at("/users/0/private/bound_sinr").asDouble() + "\n");
        Invocation run = Invocation.of(
                "validate",
                cell,
                "--set=aging.correlation=0.6",
                "--set=blocks=2000",
                "--claims",
                claims,
                "--out",
                folder.resolve("out"));
        assertThat(run.out()).as(run.err()).contains("the aging of the channel");
    }

    /** Eight sites with one user's pilot distortion in common: adding the sites' variances would be far off. */
    @Test
    void theBoundAllowsForDistortionThatAllSitesHear() throws IOException {
        Path network = file("""
                blocks: 4000
                array: {antennas: 16}
                scattering: {model: iid}
                coherence: {pilot_samples: 1}
                power: {snr_db: 20}
                sites: [{name: s1}, {name: s2}, {name: s3}, {name: s4}, {name: s5}, {name: s6}, {name: s7}, {name: s8}]
                drop: {users: 1, gain_db: 0}
                serving_sites: all
                hardware: {ue_tx: 0.7}
                scheme: {rate_splitting: false, allocation: equal, moment_blocks: 4000}
                link: {symbols: gaussian}
                """);
        Invocation run = Invocation.of("run", network, "--no-report", "--out", folder.resolve("out"));
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode own = new ObjectMapper()
                .readTree(folder.resolve("out/result.json").toFile())
                .at("/users/0/private");
        // w = h·(1 + η′) + noise, where η′ has the variance 0.3/0.7 and the noise 1/70.
        double variance = 0.3 / 0.7 + (1 + 0.3 / 0.7 + 1.0 / 70) / 128;
        assertThat(own.get("bound_sinr").asDouble()).isCloseTo(1 / variance, within(0.2));
        assertThat(own.get("measured_sinr").asDouble()).isCloseTo(1 / variance, within(0.2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aging: {carrier_ghz: 2}                                    | needs aging.delay_ms
            aging: {carrier_ghz: 2, delay_ms: 1, correlation: 0.5}     | both given
            line_of_sight: {draw: always}                              | needs positions
            line_of_sight: {draw: always, rician_factor_db: 3}         | both given
            hardware: {bs_tx: 0}                                       | hardware.bs_tx
            """)
    void whatCouldMeanTwoThingsIsRefused(String line, String reason) throws IOException {
        Invocation run = Invocation.of("bounds", file(CELL + line));
        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(reason);
    }
}
