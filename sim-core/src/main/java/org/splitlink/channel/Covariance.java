package org.splitlink.channel;

import org.splitlink.algebra.Lazy;
import org.splitlink.algebra.Matrix;
import org.splitlink.algebra.SemidefiniteRoot;
import org.splitlink.settings.Setup;
import org.splitlink.settings.User;
import org.splitlink.signal.LinearMap;

/** One user's R over the noise power, in its cell's working basis. */
abstract sealed class Covariance {
    private final Lazy<LinearMap> root = new Lazy<>() {
        @Override
        protected LinearMap compute() {
            return SemidefiniteRoot.of(matrix()).toLinearMap();
        }
    };

    static Covariance of(User.Fading fading, Setup setup, boolean realForm) {
        double noiseDbm = setup.power().noiseDbm();
        if (fading instanceof User.Clustered clustered) {
            Toeplitz lags = Toeplitz.ofClusters(
                    setup.array(),
                    setup.angularSpreadDeg(),
                    clustered.anglesDeg(),
                    Decibels.toLinear(clustered.gainDb() - noiseDbm));
            return realForm ? new RealForm(lags) : new General(lags.antennaForm());
        }
        Matrix imported = hermitianPart((User.Imported) fading, setup.array().antennas(), Decibels.toLinear(-noiseDbm));
        return new General(SemidefiniteRoot.clipped(imported));
    }

    private static Matrix hermitianPart(User.Imported imported, int size, double scale) {
        Matrix matrix = new Matrix(size, size, true);
        for (int m = 0; m < size; m++) {
            for (int n = 0; n < size; n++) {
                matrix.set(
                        m,
                        n,
                        scale * (imported.real()[m * size + n] + imported.real()[n * size + m]) / 2,
                        scale * (imported.imaginary()[m * size + n] - imported.imaginary()[n * size + m]) / 2);
            }
        }
        return matrix;
    }

    abstract Matrix matrix();

    abstract Matrix inAntennaBasis();

    /** E|h_m|² at an antenna. */
    abstract double gain(int antenna);

    /** L with L·Lᴴ = R, which turns white noise into this user's channel. */
    final LinearMap root() {
        return root.get();
    }

    static final class RealForm extends Covariance {
        final Toeplitz lags;

        RealForm(Toeplitz lags) {
            this.lags = lags;
        }

        @Override
        Matrix matrix() {
            return lags.realForm();
        }

        @Override
        Matrix inAntennaBasis() {
            return lags.antennaForm();
        }

        @Override
        double gain(int antenna) {
            return lags.diagonal();
        }
    }

    static final class General extends Covariance {
        private final Matrix matrix;

        General(Matrix matrix) {
            this.matrix = matrix;
        }

        @Override
        Matrix matrix() {
            return matrix;
        }

        @Override
        Matrix inAntennaBasis() {
            return matrix.scaled(1);
        }

        @Override
        double gain(int antenna) {
            return matrix.real(antenna, antenna);
        }
    }
}
