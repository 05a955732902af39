package org.splitlink.design.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.Layouts;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.network.settings.Setup;

/** Against a Cholesky solve for every column. */
class ToeplitzMmseTest {
    /** At a gain that puts Σ|r(d)| of the pilot so far above its noise. */
    private static Observation pilot(int antennas, double condition, long seed) {
        Setup setup = Setups.of(antennas, 30, Layouts.clustered(4, 1, false, new Random(seed)), Setups.scheme());
        SiteStatistics site = ChannelModel.of(setup).site(0);
        double[] ones = RealArrays.filled(site.users(), 1);
        return new Observation(site, ones, site.toeplitzSum(ones).orElseThrow().normBound() / condition);
    }

    private static double distance(Matrix found, Matrix expected) {
        Matrix difference = found.scaled(1);
        difference.add(-1, expected);
        return Math.sqrt(difference.innerReal(difference) / expected.innerReal(expected));
    }

    @ParameterizedTest
    @CsvSource({"128,1e-3,1e-12", "129,10,1e-12", "200,1e3,1e-11", "255,9.9e5,1e-8", "384,9.9e5,1e-8"})
    void givesTheFilterAndTheCovariance(int antennas, double condition, double tolerance) {
        Observation pilot = pilot(antennas, condition, antennas);
        for (double[] weights : new double[][] {{1, 0, 0, 0}, {0, 0, 1, 0}, {0.3, -1, 0, 2}}) {
            CrossCovariance quick = pilot.crossCovariance(weights);
            CrossCovariance dense =
                    new CrossCovariance.Dense(pilot, pilot.site().covarianceSum(weights));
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
        assertThat(pilot(antennas, condition, 1).crossCovariance(0)).isInstanceOf(CrossCovariance.Dense.class);
    }
}
