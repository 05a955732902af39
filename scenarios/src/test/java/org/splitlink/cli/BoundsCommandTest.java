package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.report.files.ChildJvm;

class BoundsCommandTest {
    private static final Path HOTSPOT = Invocation.ROOT.resolve("scenarios/examples/hotspot.yaml");

    @TempDir
    private Path folder;

    @Test
    void givesTheBoundsAndNullForAllThatNeedsSamples() throws IOException {
        Invocation bounds = Invocation.of("bounds", HOTSPOT, "--out", folder);

        JsonNode json =
                new ObjectMapper().readTree(folder.resolve("result.json").toFile());
        assertThat(bounds.status()).isZero();
        assertThat(bounds.out()).contains("SNR dB", "Without splitting").doesNotContain("measured", "Verdict");
        assertThat(json.at("/sum/bound_se").asDouble())
                .isGreaterThan(json.at("/sum/bound_se_without_splitting").asDouble());
        assertThat(List.of(
                        "/verdict",
                        "/fingerprint",
                        "/series",
                        "/sum/measured_se",
                        "/users/0/delivered_se",
                        "/users/0/common/measured_se_ci95",
                        "/users/0/private/bler"))
                .allMatch(field -> json.at(field).isNull());
        assertThat(json.get("blocks_done").asLong()).isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("result.json", "result.csv", "result.mat", "streams.csv", ".splitlink-lock");
    }

    @Test
    void aResultRunAgainGivesTheSameBytesEvenWithoutTheImportedFile() throws IOException {
        Invocation.of("export", HOTSPOT, "--set", "array.antennas=8", "--out", folder);
        Path scenario = Files.writeString(folder.resolve("cell.yaml"), "covariances_file: covariances.mat");
        Invocation.of("bounds", scenario, "--out", folder.resolve("first"));
        Files.delete(folder.resolve("covariances.mat"));

        Invocation again =
                Invocation.of("bounds", folder.resolve("first/result.json"), "--out", folder.resolve("second"));

        assertThat(again.status()).as(again.err()).isZero();
        for (String file : List.of("result.json", "result.csv", "result.mat")) {
            assertThat(folder.resolve("second").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("first").resolve(file));
        }
    }

    @Test
    void earlierResultsGoOnlyWithOverwriteAndNeverIfTheyAreTheInput() throws IOException {
        Path result = folder.resolve("result.json");
        Invocation.of("bounds", HOTSPOT, "--out", folder);
        String first = Files.readString(result);

        assertThat(Invocation.of("bounds", HOTSPOT, "--out", folder, "--resume").status())
                .isZero();
        assertThat(Invocation.of("bounds", HOTSPOT, "--set", "seed=2", "--out", folder)
                        .status())
                .isEqualTo(2);
        assertThat(Invocation.of("bounds", HOTSPOT, "--set", "seed=2", "--out", folder, "--resume")
                        .status())
                .isEqualTo(2);
        assertThat(Invocation.of("bounds", result, "--set", "seed=2", "--out", folder, "--overwrite")
                        .err())
                .contains("is an input");
        assertThat(result).hasContent(first);
        assertThat(Invocation.of("bounds", HOTSPOT, "--set", "seed=2", "--out", folder, "--overwrite")
                        .status())
                .isZero();
        assertThat(result).content().contains("\"seed\": 2");
    }

    @Test
    void loadsNothingThatIsSlowToStart() throws Exception {
        Process bounds = ChildJvm.of(Main.class, List.of("-verbose:class"), "bounds", HOTSPOT, "--out", folder)
                .start();

        List<String> log = bounds.inputReader().lines().toList();

        assertThat(bounds.waitFor()).isZero();
        assertThat(log).anyMatch(line -> line.contains(" org.splitlink.report.files.ResultJson "));
        assertThat(log)
                .filteredOn(
                        line -> line.matches(".*\\] (akka\\.|java\\.awt\\.|jdk\\.incubator\\.|\\S*\\.ObjectMapper ).*"))
                .isEmpty();
    }
}
