package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Fresh runs, seen only through the command line and its files, so that the pins outlast any change of the code behind
 * them. {@code pinned/README.md} says when a pin may change.
 */
class PinnedRunsTest {
    private static final Path PINNED = Invocation.ROOT.resolve("scenarios/src/test/resources/pinned");

    @TempDir
    Path out;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/pinned/pins.csv", numLinesToSkip = 1)
    void aFreshRunGivesItsPins(String name, String fingerprint, double boundSe) throws IOException {
        Invocation run =
                Invocation.of("run", PINNED.resolve(name + ".yaml"), "--no-report", "--threads=2", "--out", out);
        assertThat(run.status()).as(run.err()).isZero();

        JsonNode result = new ObjectMapper().readTree(out.resolve("result.json").toFile());
        String foundFingerprint = result.required("fingerprint").asText();
        double foundSe = result.requiredAt("/sum/bound_se").asDouble();
        String row = name + "," + foundFingerprint + "," + foundSe;
        assertThat(foundSe).as("this run's row is %s", row).isCloseTo(boundSe, within(1e-9));
        assertThat(foundFingerprint).as("this run's row is %s", row).isEqualTo(fingerprint);
        if (name.contains("harq")) {
            assertThat(result.findValues("retransmissions"))
                    .as("retransmissions, without which the pin says nothing about HARQ")
                    .anyMatch(count -> count.asLong() > 0);
        }
    }

    @Test
    void everyScenarioHasAPin() throws IOException {
        List<String> pinned = Files.readAllLines(PINNED.resolve("pins.csv")).stream()
                .skip(1)
                .map(row -> row.substring(0, row.indexOf(',')) + ".yaml")
                .toList();
        try (Stream<Path> files = Files.list(PINNED)) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(file -> file.endsWith(".yaml")))
                    .containsExactlyInAnyOrderElementsOf(pinned);
        }
    }
}
