package org.splitlink.validate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in bounds under {@code validate}, at the default tolerance. */
class BuiltInBoundsTest {
    private static final List<String> ESTIMATORS = List.of("mmse", "ew-mmse", "ls", "perfect");
    private static final List<String> PRECODERS = List.of("optimal-bilinear", "rzf", "mmse", "mr");
    private static final List<String> CANCELLERS = List.of("mean-gain", "data-aided");

    @TempDir
    private Path folder;

    /** Each estimator, precoder and canceller at least once, or every combination with -Dsplitlink.long=true. */
    static List<Arguments> schemes() {
        List<Arguments> schemes = new ArrayList<>();
        for (int e = 0; e < ESTIMATORS.size(); e++) {
            for (int p = 0; p < PRECODERS.size(); p++) {
                for (int c = 0; c < CANCELLERS.size(); c++) {
                    if (Validated.LONG || (e == p && c == e % 2)) {
                        schemes.add(Arguments.of(ESTIMATORS.get(e), PRECODERS.get(p), CANCELLERS.get(c)));
                    }
                }
            }
        }
        return schemes;
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void everySchemeAgrees(String estimator, String precoder, String sic) throws IOException {
        Validated validated = Validated.of(
                Files.writeString(folder.resolve("cell.yaml"), Validated.SMALL_CELL),
                "--set=scheme.estimator=" + estimator,
                "--set=scheme.precoder=" + precoder,
                "--set=scheme.sic=" + sic);

        assertThat(validated.status()).as(validated.text()).isZero();
        assertTermsMatch(validated);
    }

    @Test
    void importedCovariancesThatAreNotToeplitzAgree() throws IOException {
        Files.write(folder.resolve("R.npy"), randomCovariances(3, 6, 4));

        Validated validated = Validated.of(Files.writeString(folder.resolve("cell.yaml"), """
                covariances_file: R.npy
                coherence: {samples: 24, pilot_samples: 4}
                scheme: {allocation: fixed, common_share: 0.4, private_shares: [0.2, 0.2, 0.2]}
                link: {symbols: gaussian}
                """));

        assertThat(validated.status()).as(validated.text()).isZero();
        assertTermsMatch(validated);
    }

    /** A .npy file of matrices A·Aᴴ, where A has independent complex entries and {@code rank} columns. */
    private static byte[] randomCovariances(int users, int antennas, int rank) {
        String header = "{'descr': '<c16', 'fortran_order': False, 'shape': (%s, %s, %s), }\n"
                .formatted(users, antennas, antennas);
        ByteBuffer file = ByteBuffer.allocate(10 + header.length() + 16 * users * antennas * antennas)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\223NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
        Random random = new Random(1);
        for (int user = 0; user < users; user++) {
            double[] real = random.doubles((long) antennas * rank, -1e-5, 1e-5).toArray();
            double[] imaginary =
                    random.doubles((long) antennas * rank, -1e-5, 1e-5).toArray();
            for (int m = 0; m < antennas; m++) {
                for (int n = 0; n < antennas; n++) {
                    file.putDouble(dot(real, m, real, n, rank) + dot(imaginary, m, imaginary, n, rank));
                    file.putDouble(dot(imaginary, m, real, n, rank) - dot(real, m, imaginary, n, rank));
                }
            }
        }
        return file.array();
    }

    private static double dot(double[] left, int leftRow, double[] right, int rightRow, int columns) {
        double sum = 0;
        for (int column = 0; column < columns; column++) {
            sum += left[leftRow * columns + column] * right[rightRow * columns + column];
        }
        return sum;
    }

    /** Within five standard errors of the difference, to which Monte Carlo moments add their own error. */
    private static void assertTermsMatch(Validated validated) {
        boolean sampled = validated.text().contains("Monte Carlo");
        double momentBlocks =
                validated.result().at("/scenario/scheme/moment_blocks").asDouble();
        double allowedWidths = 1.25 * Math.sqrt(1 + (sampled ? (double) validated.blocks() / momentBlocks : 0));
        assertThat(validated.get("terms")).hasSizeGreaterThanOrEqualTo(28);
        for (JsonNode term : validated.get("terms")) {
            double width = figure(term, "measured_ci95_high") - figure(term, "measured_ci95_low");
            assertThat(Math.abs(figure(term, "measured") - figure(term, "closed_form")))
                    .as(term.toString())
                    .isLessThanOrEqualTo(allowedWidths * width);
        }
    }

    /** The error of a squared mean is that of the mean, so such terms are compared as amplitudes. */
    private static double figure(JsonNode term, String field) {
        boolean squaredMean = List.of("signal", "coherent_interference")
                .contains(term.get("term").asText());
        return squaredMean
                ? Math.sqrt(term.get(field).asDouble())
                : term.get(field).asDouble();
    }
}
