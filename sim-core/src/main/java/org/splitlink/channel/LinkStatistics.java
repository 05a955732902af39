package org.splitlink.channel;

import org.splitlink.math.algebra.Decibels;
import org.splitlink.math.algebra.Lazy;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.SemidefiniteRoot;
import org.splitlink.math.signal.LinearMap;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.settings.Scattering;

/** The covariance R of one link's scattered part, over the noise power, in its site's working basis. */
public abstract sealed class LinkStatistics {
    /** All that the statistics depend on. {@code realForm} asks for the basis in which R is real. */
    public record Key(Fading fading, AntennaArray array, Scattering scattering, double noiseDbm, boolean realForm) {}

    private final Lazy<LinearMap> root = new Lazy<>() {
        @Override
        protected LinearMap compute() {
            return SemidefiniteRoot.of(matrix()).toLinearMap();
        }
    };

    static LinkStatistics of(Key key) {
        int antennas = key.array().antennas();
        if (key.fading() instanceof Fading.Recorded recorded) {
            return new General(new Realisations(recorded, key.noiseDbm()).covariance());
        }
        if (key.fading() instanceof Fading.Imported imported) {
            return new General(
                    SemidefiniteRoot.clipped(hermitianPart(imported, antennas, Decibels.toLinear(-key.noiseDbm()))));
        }
        Toeplitz lags = key.fading() instanceof Fading.Clustered clustered
                ? LocalScattering.of(
                        key.array(),
                        key.scattering(),
                        clustered,
                        Decibels.toLinear(clustered.scatteredGainDb() - key.noiseDbm()))
                : new Toeplitz(key.array());
        return key.realForm() ? new RealForm(lags) : new General(lags.antennaForm());
    }

    private static Matrix hermitianPart(Fading.Imported imported, int size, double scale) {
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

    static final class RealForm extends LinkStatistics {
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

    static final class General extends LinkStatistics {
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
