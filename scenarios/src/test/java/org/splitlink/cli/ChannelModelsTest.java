package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.fixtures.Setups;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.network.Fading;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.timeline.Timeline;

class ChannelModelsTest {
    private static final String NORMALISED = """
            array: {antennas: 4}
            scattering: {model: iid}
            power: {snr_db: 20}
            coherence: {pilot_samples: 0}
            drop: {users: 2, gain_db: 0}
            scheme: {estimator: gaussian-error, error_exponent: 0.6}
            """;

    private static LoadedScenario load(String text, String... settings) {
        ScenarioSource source = ScenarioSource.parse(text, Path.of(""));
        for (String setting : settings) {
            source = source.withSetting(setting.strip());
        }
        return source.load();
    }

    @ParameterizedTest
    @CsvSource({"90, 10, 1.639", "60, 30, 4.134"})
    void gaussianAnglesHoldWhereTheSmallAngleFormulaWarns(int angle, int spread, double expectedSe) {
        String text = """
                power: {downlink_dbm: 35}
                scattering: {angular_spread_deg: %d}
                users: [{name: a, gain_db: -110, cluster_angles_deg: [%d]}]
                scheme: {allocation: equal, rate_splitting: false}
                """.formatted(spread, angle);
        assertThat(load(text).warnings()).singleElement().asString().contains("scattering.model: gaussian");
        LoadedScenario exact = load(text, "scattering.model=gaussian");
        assertThat(exact.warnings()).isEmpty();
        assertThat(SpanResult.of(Setups.design(exact.scenario().setup())).sum().boundSe())
                .isCloseTo(expectedSe, within(5e-4));
    }

    @Test
    void thePilotsSnrFollowsTheDownlinksAndTheCompleteScenarioLoadsAgain() {
        LoadedScenario loaded = load(NORMALISED, "timeline=[{block: 500, set: {power.snr_db: 30}}]");
        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.scenario().setups().map(Setup::power))
                .containsExactly(Setups.power(20, 20, 0), Setups.power(30, 30, 0));
        assertThat(load(loaded.complete().toString()).scenario()).isEqualTo(loaded.scenario());
        assertThat(load(NORMALISED, "power.pilot_snr_db=5").scenario().setup().power())
                .isEqualTo(Setups.power(20, 5, 0));
    }

    @Test
    void anotherEstimatorTakesTheErrorsSizeAway() {
        Scenario scenario = load(NORMALISED, "timeline=[{block: 500, set: {scheme.estimator: perfect}}]")
                .scenario();
        assertThat(scenario.setups().map(setup -> setup.scheme().errorExponent()))
                .containsExactly(0.6, null);
    }

    @Test
    void aHeightGivesAnElevationThatFollowsTheUser() {
        String text = """
                blocks: 20000
                sites: [{name: bs, x_m: 0, y_m: 0, height_m: 30}]
                users: [{x_m: 30, y_m: 0, velocity_mps: [1, 0]}]
                """;
        Timeline timeline = new Timeline(load(text, "scattering.model=gaussian").scenario());
        assertThat(elevationDeg(timeline.setupAt(0))).isCloseTo(-45, within(1e-9));
        assertThat(elevationDeg(timeline.setupAt(10_000))).isCloseTo(-Math.toDegrees(Math.atan(0.75)), within(1e-9));
        assertThat(elevationDeg(new Timeline(load(text).scenario()).setupAt(10_000)))
                .isZero();
    }

    private static double elevationDeg(Setup setup) {
        return ((Fading.Clustered) setup.users().get(0).fading()).elevationDeg();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power.noise_dbm=0 | power.noise_dbm and power.snr_db are both given
            power={pilot_snr_db: 3} | power.pilot_snr_db needs power.snr_db
            timeline=[{block: 9, set: {power.downlink_dbm: 3}}] | are both given
            power={noise_dbm: 0}; timeline=[{block: 9, set: {power.snr_db: 3}}] | the scenario's powers are in dBm
            drop.side_m=100 | have no positions
            scheme.estimator=mmse | needs pilots
            scheme.error_variance=0.1 | exactly one of
            scheme.error_exponent=null | exactly one of
            scheme={error_variance: 0.1} | needs scheme.estimator: gaussian-error
            scheme.precoder=optimal-bilinear | works on the pilots
            array.rows=3 | does not divide
            scattering.model=exponential | needs scattering.correlation
            scattering.model=small-angle; array.rows=2 | array.rows is 2; use gaussian
            scattering={elevation_spread_deg: 2} | elevation_spread_deg is not 0
            scattering=null; drop=null; users=[{gain_db: 0, cluster_angles_deg: [1], elevation_deg: 5}] | ue1 has an elevation_deg
            scattering.model=one-ring; drop=null; users=[{gain_db: 0}] | has no cluster angles
            scattering.model=gaussian; array={antennas: 1024, spacing_wavelengths: 1000} | would take too long
            """)
    void whatCannotHoldIsRefused(String settings, String reason) {
        assertThatThrownBy(() -> load(NORMALISED, settings.split(";")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
