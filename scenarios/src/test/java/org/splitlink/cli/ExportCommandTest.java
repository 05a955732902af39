package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.files.Python;

class ExportCommandTest {
    private static final String SCENARIO = """
            seed: 5
            array: {antennas: 6}
            drop: {users: 3}
            power: {downlink_dbm: 30}
            scheme: {allocation: fixed, common_share: 0.4, private_shares: [0.1, 0.2, 0.3]}
            """;

    @TempDir
    private Path folder;

    /** MR on MMSE estimates, worked out afresh from the exported covariances and the stated units. */
    @Test
    void theMomentsAndBoundsFollowFromTheCovariances() throws Exception {
        assertThat(export(SCENARIO, folder).status()).isZero();

        Python.check(folder, """
                R, about = np.load('covariances.npy'), json.load(open('export.json'))
                assert R.shape == (3, 6, 6)
                assert np.array_equal(scipy.io.loadmat('covariances.mat')['R'], R.transpose(1, 2, 0))
                mat = scipy.io.loadmat('moments.mat', simplify_cells=True)
                assert json.loads(mat['scenario']) == about['scenario'] and mat['seed'] == 5
                for name in about['units'].keys() - {'R'}:
                    assert np.array_equal(mat[name], np.load(name + '.npy')), name
                assert np.allclose(mat['power_mw'], [100, 200, 300, 400])

                R = R / about['noise_mw']
                Q = R.sum(0) + np.eye(6) / (about['pilot_samples'] * about['pilot_mw'])
                A = R @ np.linalg.inv(Q)
                for i, B in enumerate([*A, np.tensordot(about['common_weights'], A, 1)]):
                    C = B @ Q @ B.conj().T
                    for k in range(3):
                        mean, variance = np.trace(B @ R[k]) / np.trace(C) ** 0.5, np.trace(R[k] @ C) / np.trace(C)
                        assert np.isclose(mat['mean_gain'][k, i], mean, 1e-7, 0)
                        assert np.isclose(mat['gain_variance'][k, i], variance, 1e-7, 0)
                p = mat['power_mw']
                rest = mat['second_moment'][:, :3] @ p[:3] + 1 + p[3] * mat['gain_variance'][:, 3]
                assert np.allclose(mat['common_sinr'], p[3] * abs(mat['mean_gain'][:, 3]) ** 2 / rest, 1e-9, 0)
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"covariances.mat", "covariances.npy"})
    void exportedCovariancesGiveTheSameBoundsWhenImported(String file) throws IOException {
        export(SCENARIO, folder);

        List<UserResult> original = bounds(SCENARIO);
        List<UserResult> imported = bounds(importing(file));

        for (int user = 0; user < 3; user++) {
            assertThat(imported.get(user).snrDb()).isCloseTo(original.get(user).snrDb(), within(1e-9));
            assertThat(imported.get(user).boundSe())
                    .isCloseTo(original.get(user).boundSe(), withinPercentage(1e-5));
        }
    }

    @Test
    void anExportJoinsARunsResultsButNeverReplacesItsOwnInput() throws IOException {
        Files.writeString(folder.resolve("result.json"), "a run");

        assertThat(export(SCENARIO, folder).status()).isZero();
        assertThat(export(SCENARIO, folder).err()).contains("--overwrite");
        assertThat(export(SCENARIO, folder, "--overwrite").status()).isZero();
        Invocation overInput = export(importing("covariances.mat"), folder, "--overwrite");

        assertThat(overInput.status()).isEqualTo(2);
        assertThat(overInput.err()).contains("covariances.mat: is an input");
        assertThat(folder.resolve("result.json")).hasContent("a run");
    }

    private static String importing(String file) {
        return SCENARIO.replace("drop: {users: 3}", "covariances_file: " + file);
    }

    private List<UserResult> bounds(String scenario) {
        Setup setup = ScenarioSource.parse(scenario, folder).load().scenario().setup();
        return SpanResult.of(new Designer().design(setup, Rules.of(setup.scheme()), 5))
                .users();
    }

    private Invocation export(String scenario, Path out, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("cell.yaml"), scenario);
        return Invocation.of(Stream.concat(Stream.of("export", file, "--out", out), Stream.of(options))
                .toArray());
    }
}
