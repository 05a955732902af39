package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.actors.engine.Simulation;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.figures.ReceptionRow;
import org.splitlink.report.files.Python;

/** On files that NumPy, SciPy and h5py write. */
class ChannelsFileTest {
    private static final String RICIAN = """
            power: {snr_db: 10}
            scheme: {allocation: fixed, common_share: 0.4, private_shares: [0.3, 0.3], moment_blocks: 100000}
            """;
    private static final String NETWORK = """
            power: {snr_db: 10}
            serving_sites: all
            scheme: {allocation: equal, layers: [all], moment_blocks: 40000}
            """;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void writeFiles() throws Exception {
        Files.copy(Scenarios.COVARIANCES.resolve("mat73.py"), folder.resolve("mat73.py"));
        Python.check(folder, """
                try:
                    from mat73 import save73
                except ImportError:
                    sys.exit(77)
                rng = np.random.default_rng(1)
                def white(*shape):
                    return (rng.normal(size=shape) + 1j * rng.normal(size=shape)) / np.sqrt(2)
                rays = np.exp(1j * np.pi * np.sin(np.radians([[-10], [25]])) * np.arange(8))
                H = np.sqrt(0.8) * rays + np.sqrt(0.2) * white(20000, 2, 8)
                np.save("H.npy", H)
                np.savez_compressed("H.npz", note=np.array("text"), H=H.astype("c8"))
                scipy.io.savemat("H.mat", {"H": H.T}, do_compression=True)
                save73("H73.mat", {"H": H.T, "K": np.array([[2.0]])})
                np.save("turned.npy", np.asfortranarray(H.transpose(2, 0, 1)))
                np.save("last.npy", H[:1000].T)
                np.save("fixed.npy", np.array([[1, 1j], [2, 0]]))
                scipy.io.savemat("fixed.mat", {"H": np.array([[1, 1j], [2, 0]]).T})
                np.save("nan.npy", np.where(np.arange(2)[:, None] == 1, np.nan, H[:10]))
                # Both sites fade together, so their beams' variances do not add up.
                np.save("sites.npy", np.repeat(white(3000, 3, 1, 2) + 0.5, 2, axis=2))
                gains = np.arange(1, 19).reshape(2, 3, 3)
                scipy.io.savemat("book.mat", {"R": np.eye(4)[:, :, None, None, None] * gains})
                np.save("four.npy", gains[:, :, 0, None, None] * np.eye(4))
                np.save("square.npy", gains[0, :, :, None, None] * np.eye(4))
                """);
    }

    private static Scenario load(String text, String... settings) {
        ScenarioSource source = ScenarioSource.parse(text, folder);
        for (String setting : settings) {
            source = source.withSetting(setting);
        }
        return source.load().scenario();
    }

    private static double[] bounds(Scenario scenario) {
        return ReceptionRow.of(SpanResult.of(Scenarios.design(scenario))).stream()
                .mapToDouble(row -> row.reception().boundSe())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"H.npy", "H.npz", "H.mat", "H73.mat", "turned.npy\nchannels_axes: [antenna, block, user]"})
    void ricianRealisationsGiveTheBoundsOfTheBuiltInModel(String file) {
        double[] expected = bounds(load(RICIAN + """
                array: {antennas: 8}
                scattering: {model: iid}
                users:
                  - {gain_db: 0, rician_factor_db: 6.0206, los_angle_deg: -10}
                  - {gain_db: 0, rician_factor_db: 6.0206, los_angle_deg: 25}
                """));

        assertThat(bounds(load(RICIAN + "channels_file: " + file))).containsExactly(expected, within(0.05));
    }

    /** MR gives w₁ = (1, j)/√2 and w₂ = (1, 0), so the powers that arrive are 2 and 1 at ue1, and 2 and 4 at ue2. */
    @ParameterizedTest
    @ValueSource(strings = {"fixed.mat", "fixed.npy\nchannels_axes: [user, antenna]"})
    void aFixedChannelGivesItsSinr(String file) {
        Scenario scenario = load(
                "channels_file: " + file + "\n" + RICIAN,
                "scheme.common_share=0",
                "scheme.private_shares=[0.5, 0.5]",
                "scheme.moment_blocks=100",
                "blocks=500");

        SpanResult run = Simulation.of(scenario).run().total();

        assertThat(run.users().stream()
                        .mapToDouble(user -> user.privateStream().boundSinr())
                        .toArray())
                .containsExactly(new double[] {10.0 / 6, 20.0 / 11}, within(1e-5));
        assertThat(run.users().get(1).privateStream().measured().sinr()).isCloseTo(20.0 / 11, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seed=1",
                "scheme.precoder=mmse",
                "aging.correlation=0.8",
                "scheme.cooperation=central",
                "scheme.bound=ergodic"
            })
    void sitesThatFadeTogetherMeasureTheirBounds(String setting) {
        Scenario scenario = load(
                NETWORK + "channels_file: sites.npy\nchannels_pilots: [0, 1, 0]\nlink: {symbols: gaussian}",
                setting,
                "blocks=20000");

        RunResult run = Simulation.of(scenario).threads(2).run();

        assertThat(scenario.setup().sites()).extracting(Site::name).containsExactly("bs1", "bs2");
        assertThat(ReceptionRow.of(run.total())).allSatisfy(row -> {
            Interval interval = row.reception().measured().seCi95();
            // 4.5 standard errors, with that of moments from twice as many blocks.
            assertThat(row.reception().measured().se())
                    .isCloseTo(
                            row.reception().boundSe(),
                            within(4.5 * Math.sqrt(1.5) * (interval.high() - interval.low()) / 3.92 + 1e-12));
        });
    }

    @Test
    void covariancesKeepTheTextbooksOrders() {
        Setup cells =
                load("power: {snr_db: 0}\ncovariances_file: book.mat\ncovariances_axes: [antenna, antenna, user, cell, site]")
                        .setup();
        User user = cells.users().get(3);
        assertThat(List.of(cells.users().size(), user.cell(), user.pilot())).containsExactly(6, 1, 1);
        assertThat(user.links().get(2).gainDb()).isCloseTo(10 * Math.log10(15), within(1e-9));

        Setup free = load("power: {snr_db: 0}\ncovariances_file: four.npy\nsites: [{name: a}, {name: b}]")
                .setup();
        assertThat(free.users().get(2).links().get(1).gainDb()).isCloseTo(10 * Math.log10(16), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            channels_file: last.npy                                        | open to doubt: it would be 8 realisations of 2 users and 1000 antennas; say so with channels_axes
            channels_file: fixed.npy                                       | name them, as in channels_axes: [user, antenna]
            channels_file: nan.npy                                         | user ue2, H[:,1], has NaN
            channels_file: H.npy, channels_axes: [user, antenna]           | but channels_axes names 2 axes
            channels_file: H.npy, channels_axes: [user, user, antenna]     | each axis at most once
            channels_file: H.npy, channels_axes: [user, block, antenna]    | holds 20000 users
            channels_file: H.npy, sites: [{name: a}, {name: b}]            | links to 1 of the scenario's 2 sites
            channels_file: H.npy, array: {antennas: 4}                     | 8 or left out
            channels_file: H.npz, channels_variable: G                     | it holds note
            drop: {users: 2}, channels_pilots: [0, 1]                      | needs channels_file
            covariances_file: square.npy, sites: [{}, {}, {}]              | does not tell the 3 sites from the users
            """)
    void whatCouldMeanTwoThingsIsRefused(String keys, String message) {
        assertThatThrownBy(() -> load("{" + keys + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
