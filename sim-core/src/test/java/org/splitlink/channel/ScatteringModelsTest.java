package org.splitlink.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.Setups;
import org.splitlink.math.algebra.Matrices;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scattering;
import org.splitlink.network.settings.Setup;

class ScatteringModelsTest {
    private static Setup setup(
            Scattering.Model model,
            int antennas,
            int rows,
            double spread,
            double elevationSpread,
            double angle,
            double elevation) {
        Fading link = Edits.with(
                (Fading.Clustered) Setups.clustered(-94, List.of(angle)),
                "elevationDeg",
                elevation,
                "angularSpreadDeg",
                spread);
        Setup setup = Setups.of(antennas, 20, List.of(User.ofOneSite("a", 0, link, null)), Setups.scheme());
        return Edits.with(
                setup,
                "array.rows",
                rows,
                "scattering.model",
                model,
                "scattering.elevationSpreadDeg",
                elevationSpread,
                "scattering.correlation",
                0.7);
    }

    /** Simpson's rule over the density itself, with the offsets in row 0 and the weights in row 1. */
    private static double[][] simpson(Scattering.Model model, double spreadDeg, int intervals) {
        if (spreadDeg == 0) {
            return new double[][] {{0}, {1}};
        }
        boolean uniform = model == Scattering.Model.ONE_RING;
        double reach = uniform ? Math.sqrt(3) : 7;
        double[][] rule = new double[2][intervals + 1];
        for (int i = 0; i <= intervals; i++) {
            double x = reach * (2.0 * i / intervals - 1);
            double density = uniform ? 1 / (2 * reach) : Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
            rule[0][i] = Math.toRadians(spreadDeg) * x;
            rule[1][i] = density * (i == 0 || i == intervals ? 1 : 2 + 2 * (i % 2)) * 2 * reach / intervals / 3;
        }
        return rule;
    }

    @ParameterizedTest
    @CsvSource({
        "GAUSSIAN, 1024, 1, 10, 0, 90, 0, 20000",
        "GAUSSIAN, 1024, 1, 60, 0, -37, 20, 100000",
        "GAUSSIAN, 1024, 1, 0.01, 0, 12, 0, 1000",
        "GAUSSIAN, 1024, 1, 1, 0.5, 88, -3, 200",
        "ONE_RING, 1024, 1, 30, 0, 75, 0, 200000",
        "ONE_RING, 1024, 1, 0, 5, 50, -10, 50000",
        "GAUSSIAN, 1024, 16, 10, 5, 80, -30, 500",
        "GAUSSIAN, 12, 3, 20, 40, 200, 70, 400",
        "ONE_RING, 24, 4, 10, 5, -25, -9, 300",
        "ONE_RING, 8, 8, 10, 10, 40, 15, 500",
        "GAUSSIAN, 2, 1, 180, 0, 40, 0, 2000",
        "GAUSSIAN, 6, 2, 0, 0, 40, 30, 0"
    })
    void entriesAreTheMeansOverTheAngles(
            Scattering.Model model,
            int antennas,
            int rows,
            double spread,
            double elevationSpread,
            double angle,
            double elevation,
            int intervals) {
        Matrix covariance = ChannelModel.of(setup(model, antennas, rows, spread, elevationSpread, angle, elevation))
                .site(0)
                .covariances()
                .atAntennas(0);
        double[][] azimuths = simpson(model, spread, intervals);
        double[][] elevations = simpson(model, elevationSpread, intervals);
        double[] sines = Arrays.stream(azimuths[0])
                .map(x -> Math.sin(Math.toRadians(angle) + x))
                .toArray();
        int columns = antennas / rows;
        int[][] entries = {
            {0, 0}, {1, 0}, {antennas - 1, 0}, {columns - 1, antennas - columns}, {antennas / 3, antennas / 2}
        };
        for (int[] entry : entries) {
            int rowLag = entry[0] / columns - entry[1] / columns;
            int columnLag = entry[0] % columns - entry[1] % columns;
            double real = 0;
            double imaginary = 0;
            for (int j = 0; j < elevations[0].length; j++) {
                double along = Math.PI * columnLag * Math.cos(Math.toRadians(elevation) + elevations[0][j]);
                double up = Math.PI * rowLag * Math.sin(Math.toRadians(elevation) + elevations[0][j]);
                for (int i = 0; i < sines.length; i++) {
                    real += azimuths[1][i] * elevations[1][j] * Math.cos(along * sines[i] + up);
                    imaginary += azimuths[1][i] * elevations[1][j] * Math.sin(along * sines[i] + up);
                }
            }
            assertThat(covariance.real(entry[0], entry[1])).isCloseTo(real, within(1e-8));
            assertThat(covariance.imaginary(entry[0], entry[1])).isCloseTo(imaginary, within(1e-8));
        }
    }

    @Test
    void aRayAndNoSpreadBothGiveTheResponseTimesItsAdjoint() {
        Setup setup = setup(Scattering.Model.GAUSSIAN, 12, 3, 0, 0, -35, 20);
        Matrix response = setup.array().response(-35, 20);
        Matrix expected = response.times(response.adjoint());
        assertSame(ChannelModel.of(setup).site(0).covariances().atAntennas(0), expected);
        assertSame(LocalScattering.ray(setup.array(), -35, 20, 1).antennaForm(), expected);
    }

    @ParameterizedTest
    @EnumSource(Scattering.Model.class)
    void theWorkingBasisIsRealAndChangesNoTrace(Scattering.Model model) {
        Setup setup = model.isFlat() ? setup(model, 15, 1, 10, 0, 25, 0) : setup(model, 15, 3, 10, 6, 25, -20);
        SiteStatistics site = ChannelModel.of(setup).site(0);
        Matrix basis = new Matrix(15, 15, true);
        basis.addToDiagonal(Math.sqrt(0.5));
        for (int m = 0; m < 15; m++) {
            basis.set(m, 14 - m, basis.real(m, 14 - m), Math.sqrt(0.5));
        }
        Matrix working = site.covariances().working(0);
        assertThat(working.isComplex()).isFalse();
        assertSame(basis.adjoint().times(site.covariances().atAntennas(0)).times(basis), working);
        Matrix any = Matrices.random(15, 15, false, new Random(1));
        assertThat(site.covariances().traces(any).real(0, 0))
                .isCloseTo(working.times(any).trace(), within(1e-11));
    }

    private static void assertSame(Matrix actual, Matrix expected) {
        Matrix difference = actual.scaled(1);
        difference.add(-1, expected);
        assertThat(Math.sqrt(difference.innerReal(difference))).isLessThan(1e-12);
    }
}
