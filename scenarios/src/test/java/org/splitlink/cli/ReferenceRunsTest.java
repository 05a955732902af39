package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.report.files.Python;

/** Whole runs on inputs that other programs made. */
class ReferenceRunsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path TEXTBOOK = Invocation.ROOT.resolve("sim-core/src/test/resources/reference/textbook.json");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"mr", "rzf", "mmse"})
    void measuredRatesMatchTheTextbook(String precoder) throws IOException {
        JsonNode reference = JSON.readTree(TEXTBOOK.toFile());

        JsonNode users = run(
                        reference.get("scenario").toString(), "--set=blocks=40000", "--set=scheme.precoder=" + precoder)
                .get("users");

        assertThat(users).hasSize(4);
        double largest = 0;
        for (int k = 0; k < users.size(); k++) {
            double expected = reference.get("private_se").get(precoder).get(k).asDouble();
            largest = Math.max(
                    largest, Math.abs(users.get(k).at("/private/measured_se").asDouble() - expected));
        }
        System.out.printf(Locale.ROOT, "textbook, %s, measured: off by at most %.4f bit/s/Hz%n", precoder, largest);
        assertThat(largest).isLessThanOrEqualTo(0.03);
    }

    @Test
    void covariancesThatAreNotToeplitzAgreeWithTheirSamples() throws Exception {
        Python.check(folder, """
                random = np.random.default_rng(1)
                roots = random.normal(size=(3, 16, 6)) + 1j * random.normal(size=(3, 16, 6))
                roots *= random.uniform(0.2, 2, size=(3, 16, 1))
                np.save('R.npy', 1e-12 * roots @ roots.conj().transpose(0, 2, 1))
                """);

        JsonNode result = run("""
                blocks: 40000
                covariances_file: R.npy
                power: {downlink_dbm: 30}
                scheme: {allocation: fixed, common_share: 0.4, private_shares: [0.2, 0.2, 0.2]}
                link: {symbols: gaussian}
                """);

        assertThat(result.get("verdict").asText()).isEqualTo("agrees");
    }

    private JsonNode run(String scenario, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("cell.yaml"), scenario);
        Path out = folder.resolve("out");
        Invocation run =
                Invocation.of(Stream.concat(Stream.of("run", file, "--no-report", "--out", out), Stream.of(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return JSON.readTree(out.resolve("result.json").toFile());
    }
}
