package org.splitlink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.channel.BeamMoments;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.Reception;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scattering;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Uncorrelated channels, and CSIT with an error of given size. */
class GivenErrorTest {
    private static Setup iid(int antennas, String estimator, String precoder, double... gainsDb) {
        List<User> users = new ArrayList<>();
        for (double gainDb : gainsDb) {
            users.add(Setups.user("ue" + users.size(), users.size(), gainDb));
        }
        Scheme scheme = Setups.halfCommon(estimator, precoder, "mean-gain", users.size());
        return Edits.with(
                Setups.of(antennas, Setups.coherence(200, 10), Setups.power(20, -5, 0), 10, users, scheme),
                "scattering.model",
                Scattering.Model.IID);
    }

    @Test
    void itGivesTheBoundsOfMmseEstimatesOnOrthogonalPilots() {
        Design pilots = Setups.design(iid(16, "mmse", "mr", 0, 0, 0));
        Design given = Setups.design(Edits.with(
                iid(16, "gaussian-error", "mr", 0, 0, 0), "scheme.errorVariance", 1 / (1 + 10 * Math.pow(10, -0.5))));
        for (Reception reception : pilots.layout().receptions()) {
            assertThat(given.sinr(reception)).isPositive().isCloseTo(pilots.sinr(reception), within(1e-12));
        }
    }

    @Test
    void maximumRatioHasTheTextbookSinr() {
        Setup setup = Edits.with(
                iid(16, "gaussian-error", "mr", 0, 0),
                "scheme.errorVariance",
                0.3,
                "scheme.commonShare",
                0.0,
                "coherence.pilotSamples",
                0);
        Design design = Setups.design(setup);
        assertThat(design.sinr(design.layout().privateReception(0))).isCloseTo(25 * 16 * 0.7 / (1 + 50), within(1e-12));
    }

    @Test
    void anExponentGoesByEachLinksSnr() {
        Estimation estimation = Setups.design(withExponent(iid(4, "gaussian-error", "mr", 0, -10, -25)))
                .estimation(0);
        double[] expected = {0.1, Math.sqrt(0.1), 1};
        for (int k = 0; k < expected.length; k++) {
            assertThat(estimation.errorCovariance(k).trace() / estimation.site().channelPower(k))
                    .isCloseTo(expected[k], within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mr", "zf", "rzf", "mmse"})
    void aZeroEstimateGetsAnIsotropicDirection(String precoder) {
        Design design = Setups.design(withExponent(iid(6, "gaussian-error", precoder, 0, -3, -25)));
        BeamMoments blind = design.beamMoments(2, 0);
        // 4000 blocks give a variance to about 2%.
        assertThat(blind.power()).isCloseTo(1, within(1e-9));
        assertThat(blind.variance(0)).isCloseTo(1, within(0.09));
        assertThat(blind.signal(2) / blind.variance(2)).isLessThan(0.004);
        assertThat(design.beamMoments(0, 0).signal(0)).isGreaterThan(3);
    }

    /** An M×M matrix would take 32 GB here. */
    @ParameterizedTest
    @ValueSource(strings = {"mmse", "ew-mmse", "ls", "perfect", "gaussian-error"})
    void uncorrelatedChannelsNeedNoMatrix(String estimator) {
        Design design = Setups.design(Edits.with(iid(1 << 16, estimator, "mmse", 0), "scheme.momentBlocks", 2));
        assertThat(design.beamMoments(0, 0).signal(0) / (1 << 16)).isBetween(0.7, 1.05);
    }

    private static Setup withExponent(Setup setup) {
        return Edits.with(setup, "scheme.errorVariance", null, "scheme.errorExponent", 0.5);
    }
}
