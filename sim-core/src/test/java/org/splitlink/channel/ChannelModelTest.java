package org.splitlink.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splitlink.math.algebra.Matrices.plain;
import static org.splitlink.math.algebra.Matrices.relativeError;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.design.Layouts;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrices;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.SemidefiniteRoot;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

class ChannelModelTest {
    private static final User NEAR = Setups.user("near", 4, -100, -20.0, 3.0, 31.0);
    private static final User FAR = Setups.user("far", 9, -115, 50.0);

    private static Setup setup(int antennas, User... users) {
        return Setups.of(antennas, 20, List.of(users), Setups.scheme());
    }

    private static ChannelModel cell(int antennas, User... users) {
        return ChannelModel.of(setup(antennas, users));
    }

    private static BlockArray draw(ChannelModel model, long firstBlock, int blocks) {
        BlockArray channels =
                new BlockArray(model.site(0).users() * model.site(0).antennas(), blocks);
        model.newSampler(RandomSource.of(3)).draw(0, firstBlock, channels);
        return channels;
    }

    @Test
    void theCovarianceFollowsTheScatteringModel() {
        Matrix expected = new Matrix(9, 9, true);
        for (int m = 0; m < 9; m++) {
            for (int n = 0; n < 9; n++) {
                Complex sum = Complex.ZERO;
                for (double degrees : new double[] {-20, 3, 31}) {
                    double u = Math.PI * (m - n);
                    double width = Math.toRadians(10) * u * Math.cos(Math.toRadians(degrees));
                    sum = sum.add(new Complex(-width * width / 2, u * Math.sin(Math.toRadians(degrees))).exp());
                }
                sum = sum.multiply(Math.pow(10, -0.6) / 3);
                expected.set(m, n, sum.getReal(), sum.getImaginary());
            }
        }
        assertThat(relativeError(cell(9, NEAR).site(0).covariances().atAntennas(0), plain(expected)))
                .isLessThan(1e-14);
        assertThat(Setups.design(setup(9, NEAR)).snrDb(0)).isCloseTo(14, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void channelsInTheAntennaBasisHaveTheCovariance(boolean withImport) {
        int blocks = 20_000;
        ChannelModel cell = cell(
                7, NEAR, withImport ? Layouts.imported(1, 1, 7, new Random(2)).get(0) : FAR);
        BlockArray channels = draw(cell, 0, blocks);
        cell.site(0).basis().toAntennas(channels);
        for (int k = 0; k < 2; k++) {
            Matrix mean = new Matrix(7, 7, true);
            for (int block = 0; block < blocks; block++) {
                Matrix channel = Matrices.columns(channels.part(k, 7), 7, block);
                mean.add(1.0 / blocks, channel.times(channel.adjoint()));
            }
            Matrix covariance = cell.site(0).covariances().atAntennas(k);
            double typicalError = covariance.trace() / Math.sqrt(blocks * covariance.innerReal(covariance));
            assertThat(relativeError(mean, plain(covariance))).isLessThan(3 * typicalError);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 10})
    void rootsOfSingularCovariancesAreExactToRounding(double spreadDeg) {
        Setup setup = Setups.of(
                128, Setups.coherence(200, 10), Setups.power(20, 20, -94), spreadDeg, List.of(NEAR), Setups.scheme());
        Matrix covariance = ChannelModel.of(setup).site(0).covariances().working(0);
        Matrix root = SemidefiniteRoot.of(covariance);
        assertThat(relativeError(root.times(root.adjoint()), plain(covariance))).isLessThan(1e-11);
        assertThat(root.columns()).isLessThanOrEqualTo(spreadDeg < 1 ? 64 : 128);
    }

    @Test
    void aChannelDependsOnlyOnItsUserAndBlock() {
        Matrix inCompany = Matrices.columns(draw(cell(8, FAR, NEAR), 0, 40).part(1, 8), 8, 37);
        Matrix alone = Matrices.columns(draw(cell(8, NEAR), 35, 3), 8, 2);
        assertThat(relativeError(alone, plain(inCompany))).isZero();
    }

    @Test
    void unchangedUsersKeepTheirRoots() {
        ChannelModel before = cell(8, NEAR, FAR);
        ChannelModel after =
                before.with(Setups.of(8, 30, List.of(Setups.user("near", 4, -101, -20.0), FAR), Setups.scheme()));
        assertThat(after.site(0).link(1)).isSameAs(before.site(0).link(1));
        assertThat(after.site(0).link(0)).isNotSameAs(before.site(0).link(0));
        assertThat(after.site(0).key()).isNotEqualTo(before.site(0).key());
    }
}
