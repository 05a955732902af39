package org.splitlink.design.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

/** Against a Cholesky solve for every column. */
class ToeplitzMmseTest {
    /** At a gain that puts Σ|r(d)| of the pilot so far above its noise. */
    private static Observation pilot(int antennas, double condition) {
        // Most directions are empty, so the noise sets the least eigenvalue. The gains span 40 dB.
        List<User> users = List.of(
                Setups.user("wide", 0, -100, 50.0, 65.0),
                Setups.user("near", 0, -90, 60.0),
                Setups.user("faint", 0, -130, 55.0),
                Setups.user("endfire", 0, -105, 89.0));
        Setup setup = Setups.of(antennas, 30, users, Setups.scheme());
        SiteStatistics site = ChannelModel.of(setup).site(0);
        double[] ones = RealArrays.filled(site.users(), 1);
        return new Observation(
                site, ones, site.covariances().toeplitzSum(ones).orElseThrow().normBound() / condition);
    }

    private static double distance(Matrix found, Matrix expected) {
        Matrix difference = found.scaled(1);
        difference.add(-1, expected);
        return Math.sqrt(difference.innerReal(difference) / expected.innerReal(expected));
    }

    @ParameterizedTest
    @CsvSource({"128,1e-3,1e-12", "129,10,1e-12", "200,1e3,1e-11", "255,9.9e5,1e-9", "384,9.9e5,1e-9"})
    void givesTheFilterAndTheCovariance(int antennas, double condition, double tolerance) {
        Observation pilot = pilot(antennas, condition);
        for (double[] weights : new double[][] {{1, 0, 0, 0}, {0, 0, 1, 0}, {0.3, -1, 0, 2}}) {
            CrossCovariance quick = pilot.crossCovariance(weights);
            CrossCovariance dense =
                    new CrossCovariance.Dense(pilot, pilot.site().covariances().sum(weights));
            assertThat(quick).isInstanceOf(CrossCovariance.OfLags.class);
            Matrix filter = dense.filter();
            assertThat(distance(quick.filter(), filter)).isLessThan(tolerance);
            assertThat(distance(quick.estimateCovariance(filter), dense.estimateCovariance(filter)))
                    .isLessThan(tolerance);
        }
    }

    @ParameterizedTest
    @CsvSource({"127,10", "128,2e6"})
    void leavesSmallArraysAndIllConditionedPilotsToTheSolver(int antennas, double condition) {
        assertThat(pilot(antennas, condition).crossCovariance(0)).isInstanceOf(CrossCovariance.Dense.class);
    }
}
