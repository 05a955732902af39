package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splitlink.config.scenario.Scenarios.COVARIANCES;
import static org.splitlink.config.scenario.Scenarios.setup;
import static org.splitlink.config.scenario.Scenarios.source;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.Design;
import org.splitlink.fixtures.PaperCell;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.Fading;
import org.splitlink.network.User;

/** On the files that write_fixtures.py wrote with SciPy and NumPy. */
class CovariancesFileTest {
    private static final int NPY_HEADER_BYTES = 128;

    static Stream<String> forms() throws IOException {
        try (Stream<Path> files = Files.list(COVARIANCES)) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("(complex|real|first-user)-.*"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            odd array, short block | odd-array.mat              | 1e-9
            odd array, short block | odd-array.npy              | 1e-9
            small cell             | complex-double-v6.mat      | 1e-9
            small cell             | complex-double-fortran.npy | 1e-9
            small cell             | complex-single-v7.mat      | 1e-6
            small cell             | complex-single-c.npy       | 1e-6
            """)
    void savedCovariancesGiveTheReferenceBounds(String name, String file, double tolerance) {
        Document reference = Scenarios.referenceCase("bounds.json", name);
        Design design = Scenarios.design(ScenarioSource.of(reference.get("scenario"), COVARIANCES)
                .withSetting("users=null")
                .withSetting("array=null")
                .withSetting("covariances_file=" + file)
                .load()
                .scenario());
        JsonNode expected = reference.get("expected").json();
        for (int k = 0; k < expected.get("common_sinr").size(); k++) {
            assertThat(new PaperCell(design).commonSinr(k)
                            / expected.get("common_sinr").get(k).asDouble())
                    .isCloseTo(1, within(tolerance));
            assertThat(new PaperCell(design).privateSinr(k)
                            / expected.get("private_sinr").get(k).asDouble())
                    .isCloseTo(1, within(tolerance));
        }
        assertThat(SpanResult.of(design).sum().boundSe()
                        / expected.get("sum_se").asDouble())
                .isCloseTo(1, within(tolerance));
    }

    /** Bounds are the same for conjugated matrices, so only the entries show a transposed read. */
    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheEntriesOfTheModel(String file) {
        List<User> users = setup("covariances_file: " + file).users();
        assertThat(users).hasSize(file.startsWith("first-user") ? 1 : 2);
        JsonNode written = Scenarios.referenceCase("bounds.json", "small cell")
                .at("scenario.users")
                .json();
        for (int k = 0; k < users.size(); k++) {
            Fading.Imported matrix = (Fading.Imported) users.get(k).fading();
            double gain = Math.pow(10, written.get(k).get("gain_db").asDouble() / 10);
            double tolerance = gain * (file.contains("single") ? 1e-7 : 1e-14);
            for (int entry = 0; entry < 16; entry++) {
                int lag = entry / 4 - entry % 4;
                double real = 0;
                double imaginary = 0;
                for (JsonNode degrees : written.get(k).get("cluster_angles_deg")) {
                    double angle = Math.toRadians(degrees.asDouble());
                    double size =
                            gain / 6 * Math.exp(-Math.pow(Math.toRadians(10) * Math.PI * lag * Math.cos(angle), 2) / 2);
                    real += size * Math.cos(Math.PI * lag * Math.sin(angle));
                    imaginary += size * Math.sin(Math.PI * lag * Math.sin(angle));
                }
                assertThat(matrix.real()[entry]).isCloseTo(real, within(tolerance));
                assertThat(matrix.imaginary()[entry])
                        .isCloseTo(file.startsWith("real") ? 0 : imaginary, within(tolerance));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            two-arrays.mat     | before (4x4x2 numeric), after (4x4x2 numeric); name one with covariances_variable
            users-first.mat    | covariances_axes: [user, antenna, antenna]
            sparse.mat         | save full(R)
            cells.mat          | covariances_axes: [antenna, antenna, user, cell, site]
            struct.mat         | R = channel.FIELD; save(
            pickled.npy        | holds pickled Python objects, such as a dict or a list of arrays; save
            users-last.npy     | covariances_axes: [antenna, antenna, user]
            half-precision.npy | has the dtype "<f2"
            write_fixtures.py  | is neither a MAT-file nor a .npy file, or is cut short; save the array with
            """)
    void otherFormsSayHowToSaveAgain(String file, String message) {
        assertThatThrownBy(() -> setup("covariances_file: " + file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file, message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xHDF", "# Created by Octave 8.4.0"})
    void hdf5AndOctaveTextSayHowToSaveAgain(String start, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("R.mat"), start + " ".repeat(600));
        assertThatThrownBy(() ->
                        ScenarioSource.parse("covariances_file: R.mat", folder).load())
                .hasMessageEndingWith("save('R.mat', 'R', '-v7')");
    }

    @Test
    void hdf5IsKnownByItsSignatureToo(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("R.mat"), "%-513sHDF".formatted("MATLAB 7.0 MAT-file"));
        assertThatThrownBy(() ->
                        ScenarioSource.parse("covariances_file: R.mat", folder).load())
                .hasMessageContaining("version 7.3");
    }

    @Test
    void theLastOfAnAppendedVariableIsTaken() {
        List<User> users = setup("covariances_file: appended.mat").users();
        assertThat(users).extracting(user -> Math.round(user.gainDb())).containsExactly(-100L, -102L, -104L);
    }

    @Test
    void aNamedVariableIsTakenAndReadOnce() {
        ScenarioSource before = source("{covariances_file: two-arrays.mat, covariances_variable: before}");
        User first = before.load().scenario().setup().users().get(0);
        assertThat(before.withSetting("covariances_variable=after")
                        .load()
                        .scenario()
                        .setup()
                        .users()
                        .get(0)
                        .gainDb())
                .isCloseTo(first.gainDb() + 10 * Math.log10(2), within(1e-9));
        assertThat(before.withSetting("seed=2")
                        .load()
                        .scenario()
                        .setup()
                        .users()
                        .get(0)
                        .fading())
                .isSameAs(first.fading());
    }

    @Test
    void roundingIsRepairedAndSingularMatricesPass(@TempDir Path folder) throws IOException {
        User user = withSecondMatrix(folder, 1e-11, (row, column) -> row == 0 && column == 1 ? 1 + 1e-7 : 1)
                .scenario()
                .setup()
                .users()
                .get(1);
        double[] real = ((Fading.Imported) user.fading()).real();
        assertThat(real[1]).isEqualTo(real[4]).isCloseTo(1e-11 * (1 + 5e-8), within(1e-24));
    }

    @Test
    void anythingWorseIsRefusedNamingTheUser(@TempDir Path folder) {
        Map<String, Entries> faults = Map.of(
                "is not Hermitian: row 2, column 1", (row, column) -> row == 0 && column == 1 ? 1.0001 : 1,
                "is not positive semi-definite", (row, column) -> row == column ? 0.9999 : 1,
                "has NaN or an infinity in row 3, column 1", (row, column) -> row == 2 ? Double.NaN : 1,
                "is all zero", (row, column) -> 0);
        faults.forEach((message, entries) -> assertThatThrownBy(() -> withSecondMatrix(folder, 1e-11, entries))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("R.npy: the covariance of user ue2, R[1], " + message));
    }

    @Test
    void normalisedGainsGetAWarning(@TempDir Path folder) throws IOException {
        assertThat(withSecondMatrix(folder, 1, (row, column) -> row == column ? 1 : 0)
                        .warnings())
                .singleElement()
                .asString()
                .contains("user ue2 has a gain of 0.0 dB", "SNR of 114.0 dB", "look normalised");
    }

    private interface Entries {
        double at(int row, int column);
    }

    private static LoadedScenario withSecondMatrix(Path folder, double gain, Entries entries) throws IOException {
        byte[] bytes = Files.readAllBytes(COVARIANCES.resolve("real-double-c.npy"));
        ByteBuffer numbers =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(NPY_HEADER_BYTES + 16 * Double.BYTES);
        for (int entry = 0; entry < 16; entry++) {
            numbers.putDouble(gain * entries.at(entry / 4, entry % 4));
        }
        Files.write(folder.resolve("R.npy"), bytes);
        return ScenarioSource.parse("covariances_file: R.npy", folder).load();
    }
}
