package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splitlink.config.scenario.Scenarios.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.matrices.Capacity;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

class LimitsTest {
    private static final long MEBIBYTE = 1 << 20;
    private static final String LARGE = "{array: {antennas: 1024}, drop: {users: 256}}";

    @Test
    void theLargestScenarioLoads() {
        Setup setup = Scenarios.setup(
                "{array: {antennas: 2048}, drop: {users: 1024}, blocks: 2e9, coherence: {samples: 1e5}}");
        assertThat(setup.users()).hasSize(1024);
        assertThat(setup.array().antennas()).isEqualTo(2048);
    }

    @Test
    void boundsFitWhereASimulationDoesNot() {
        Scenario scenario = source(LARGE).load().scenario();
        assertThatNoException().isThrownBy(() -> Limits.requireFits(scenario, 2, false, 256 * MEBIBYTE));
        assertThatThrownBy(() -> Limits.requireFits(scenario, 2, true, 256 * MEBIBYTE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("but has 256 MiB", "JAVA_OPTS=-Xmx");
    }

    @Test
    void theNumberOfBlocksCostsNothingButLongFramesDo() {
        ScenarioSource source = source("{drop: {}, blocks: 2e9}");
        assertThatNoException()
                .isThrownBy(() -> Limits.requireFits(source.load().scenario(), 8, true, 256 * MEBIBYTE));
        Scenario longFrames =
                source.withSetting("link.frame_blocks=10000").load().scenario();
        assertThatThrownBy(() -> Limits.requireFits(longFrames, 8, true, 256 * MEBIBYTE))
                .hasMessageEndingWith("lower link.frame_blocks or --threads");
    }

    @Test
    void epochsCountTowardsTheHeap() {
        ScenarioSource source = source("{array: {antennas: 4}, blocks: 1e5, mobility: {refresh_blocks: 1},"
                + " users: [{x_m: 50, y_m: 0, velocity_mps: [0, 1]}, {x_m: 60, y_m: 0}]}");
        for (boolean simulate : new boolean[] {true, false}) {
            assertThatThrownBy(() -> Limits.requireFits(source.load().scenario(), 1, simulate, 100 * MEBIBYTE))
                    .hasMessageContainingAll("JAVA_OPTS=-Xmx", "raise mobility.refresh_blocks");
        }
        Scenario fewer =
                source.withSetting("mobility.refresh_blocks=100").load().scenario();
        assertThatNoException().isThrownBy(() -> Limits.requireFits(fewer, 1, true, 100 * MEBIBYTE));
    }

    @Test
    void gaussianSymbolsCountWithTheLongerFramesOfLargeArrays() {
        ScenarioSource source = source("{drop: {}, coherence: {samples: 1e4}, link: {symbols: gaussian}}");
        Scenario small = source.withSetting("array.antennas=255").load().scenario();
        Scenario large = source.withSetting("array.antennas=256").load().scenario();
        assertThatNoException().isThrownBy(() -> Limits.requireFits(small, 1, true, 200 * MEBIBYTE));
        assertThatThrownBy(() -> Limits.requireFits(large, 1, true, 200 * MEBIBYTE))
                .hasMessageEndingWith("lower coherence.samples");
    }

    @Test
    void aLaterSetupCountsIfItIsReached() {
        ScenarioSource source = source(LARGE, "timeline=[{block: 50, set: {scheme.precoder: rzf}}]");
        assertThatThrownBy(() -> Limits.requireFits(source.load().scenario(), 1, false, 256 * MEBIBYTE))
                .isInstanceOf(BadInputException.class);
        assertThatNoException()
                .isThrownBy(() -> Limits.requireFits(
                        source.withSetting("blocks=50").load().scenario(), 1, false, 256 * MEBIBYTE));
    }

    @Test
    void matricesAreRefusedByTheirDeclaredSize() throws IOException {
        for (String file : List.of("odd-array.mat", "odd-array.npy")) {
            byte[] bytes = Files.readAllBytes(Scenarios.COVARIANCES.resolve(file));
            assertThatThrownBy(() -> DamageTest.readCovariances(file, bytes, new Capacity(16, 8, 1, MEBIBYTE)))
                    .hasMessageStartingWith(
                            file + ": holds 3 users, 17 antennas and 1 sites, but the limits are 8, 16 and 1");
            assertThatThrownBy(() -> DamageTest.readCovariances(file, bytes, new Capacity(17, 3, 1, 10_000)))
                    .hasMessageContaining("too much for a Java heap");
        }
    }

    @Test
    void aCommandRefusesBeforeItMakesAFolder(@TempDir Path folder) {
        Invocation refused = Invocation.of(
                "bounds",
                Scenarios.EXAMPLES.resolve("paper.yaml"),
                "--out",
                folder.resolve("out"),
                "--set",
                "array.antennas=2048",
                "--set",
                "drop.users=1024",
                "--set",
                "scheme.precoder=rzf");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("needs a Java heap of about").hasLineCount(1);
        assertThat(folder).isEmptyDirectory();
    }
}
