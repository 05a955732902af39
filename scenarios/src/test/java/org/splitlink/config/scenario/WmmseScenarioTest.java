package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.config.study.Study;
import org.splitlink.design.Design;
import org.splitlink.network.settings.Scheme;

class WmmseScenarioTest {
    /** h₁[m] = 1 and h₂[m] = exp(j·m·20°), since 180°·sin 6.379° = 20°. */
    private static final String FIXED = """
            array: {antennas: 4}
            coherence: {pilot_samples: 0}
            power: {snr_db: 20}
            line_of_sight: {rician_factor_db: 100}
            users:
              - {name: ue1, gain_db: 0, cluster_angles_deg: [0]}
              - {name: ue2, gain_db: 0, cluster_angles_deg: [6.37937021]}
            scheme: {precoder: wmmse, estimator: perfect, moment_blocks: 100}
            """;

    private static final String IID = """
            array: {antennas: 4}
            coherence: {pilot_samples: 0}
            scattering: {model: iid}
            power: {snr_db: 20}
            drop: {users: 4, gain_db: 0}
            scheme: {precoder: wmmse, estimator: gaussian-error, error_exponent: 0.6, bound: ergodic, moment_blocks: 400}
            """;

    private static Design design(String text, String... settings) {
        return Scenarios.design(Scenarios.source(text, settings).load().scenario());
    }

    /** The figures are from the code of Mao, Clerckx and Li's group. */
    @Test
    void fixedChannelsGiveThePublishedSumRates() {
        Design split = design(FIXED);
        Design noma = design(FIXED, "scheme.rate_splitting=false", "scheme.noma=all");
        assertThat(split.rates().sum()).isCloseTo(11.686, within(0.005));
        assertThat(split.sumSeWithoutSplitting()).isCloseTo(9.868, within(0.005));
        assertThat(noma.rates().sum()).isCloseTo(8.647, within(0.005));
    }

    /** Both are judged on the same blocks. */
    @ParameterizedTest
    @ValueSource(ints = {5, 10, 15, 20, 25, 30})
    void isNoWorseThanRzfWithItsBestPowers(int snrDb) {
        String snr = "power.snr_db=" + snrDb;
        Design wmmse = design(IID, snr);
        for (String normalisation : List.of("average", "per-block")) {
            Design rzf = design(IID, snr, "scheme.precoder=rzf", "scheme.normalisation=" + normalisation);
            assertThat(wmmse.rates().sum()).isGreaterThan(rzf.rates().sum());
            assertThat(wmmse.sumSeWithoutSplitting()).isGreaterThan(rzf.sumSeWithoutSplitting());
        }
    }

    @Test
    void impliesTheErgodicBoundAndFewerBlocks() {
        Scheme scheme =
                Scenarios.setup(Scenarios.TWO_USERS, "scheme.precoder=wmmse").scheme();
        assertThat(scheme.ergodic()).isTrue();
        assertThat(scheme.momentBlocks()).isEqualTo(2000);
        assertThatThrownBy(() -> Scenarios.setup(IID, "scheme.bound=hardening"))
                .hasMessageContaining("scheme.bound is hardening; set it to ergodic");
    }

    @Test
    void refusesSeveralSites() {
        String network = "site_drop: {sites: 4}\ndrop: {users: 4}\nscheme: {precoder: wmmse}";
        assertThatThrownBy(() -> Scenarios.setup(network))
                .hasMessageContaining("within one site's budget, but there are 4 sites");
    }

    @Test
    void warnsOfAnIdleAllocationAndOfAReceiverThatCannotFollow() {
        assertThat(Scenarios.source(IID, "link.receiver=downlink-pilots").load().warnings())
                .isEmpty();
        assertThat(Scenarios.source(IID, "scheme.allocation=max-min", "link.symbols=coded", "link.receiver=tracking")
                        .load()
                        .warnings())
                .anyMatch(warning -> warning.contains("is max-min, which has no effect"))
                .anyMatch(warning -> warning.contains("downlink-pilots may deliver far more"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"studies/sum-rate.yaml", "studies/rate-region.yaml"})
    void theExampleStudiesReadWithoutWarnings(String name) {
        assertThat(Study.read(Scenarios.EXAMPLES.resolve(name), List.of()).warnings())
                .isEmpty();
    }
}
