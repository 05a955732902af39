package org.splitlink.channel;

import java.util.List;
import java.util.Objects;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.settings.Scattering;

/** The covariance of a channel that arrives from around some clusters, in each scattering model. */
final class LocalScattering {
    /** Below e^−46 = 1e-20 a cluster's correlation is lost in rounding. */
    private static final double NEGLIGIBLE_DECAY = 46;

    private LocalScattering() {}

    /** With {@code gain} on its diagonal. */
    static Toeplitz of(AntennaArray array, Scattering scattering, Fading.Clustered link, double gain) {
        return switch (scattering.model()) {
            case SMALL_ANGLE -> smallAngle(array, scattering.spreadDegOf(link), link.anglesDeg(), gain);
            case GAUSSIAN, ONE_RING -> new AngularMean(array, scattering, link).covariance(gain);
            case EXPONENTIAL ->
                exponential(array, Objects.requireNonNull(scattering.correlation()), link.anglesDeg(), gain);
            case IID -> Toeplitz.white(array, gain);
        };
    }

    /** gain·a·aᴴ, of a single ray. */
    static Toeplitz ray(AntennaArray array, double azimuthDeg, double elevationDeg, double gain) {
        Toeplitz lags = new Toeplitz(array);
        for (int row = 0; row < array.rows(); row++) {
            double up = array.phase(row * array.columns(), azimuthDeg, elevationDeg);
            for (int column = row == 0 ? 0 : 1 - array.columns(); column < array.columns(); column++) {
                double phase = up + Math.signum(column) * array.phase(Math.abs(column), azimuthDeg, elevationDeg);
                lags.addToLag(row, column, gain * StrictMath.cos(phase), gain * StrictMath.sin(phase));
            }
        }
        return lags;
    }

    /** r(d) = gain · mean over clusters of exp(j·u·sin φ − (σ·u·cos φ)²/2), with u = 2πδd. */
    static Toeplitz smallAngle(AntennaArray array, double spreadDeg, List<Double> anglesDeg, double gain) {
        Toeplitz lags = new Toeplitz(array);
        for (double angleDeg : anglesDeg) {
            double sine = StrictMath.sin(Math.toRadians(angleDeg));
            double width = Math.toRadians(spreadDeg) * StrictMath.cos(Math.toRadians(angleDeg));
            for (int lag = 0; lag < array.antennas(); lag++) {
                double u = 2 * Math.PI * array.spacingWavelengths() * lag;
                double decay = width * u * width * u / 2;
                if (decay > NEGLIGIBLE_DECAY) {
                    break;
                }
                double magnitude = gain / anglesDeg.size() * StrictMath.exp(-decay);
                lags.addToLag(0, lag, magnitude * StrictMath.cos(u * sine), magnitude * StrictMath.sin(u * sine));
            }
        }
        return lags;
    }

    /** r(d) = gain · mean over clusters of c^d·exp(j·u·sin φ). */
    private static Toeplitz exponential(AntennaArray array, double correlation, List<Double> anglesDeg, double gain) {
        Toeplitz lags = new Toeplitz(array);
        for (double angleDeg : anglesDeg) {
            for (int lag = 0; lag < array.antennas(); lag++) {
                double decayed = StrictMath.pow(correlation, lag);
                if (StrictMath.log(decayed) < -NEGLIGIBLE_DECAY) {
                    break;
                }
                double magnitude = gain / anglesDeg.size() * decayed;
                double phase = array.phase(lag, angleDeg, 0);
                lags.addToLag(0, lag, magnitude * StrictMath.cos(phase), magnitude * StrictMath.sin(phase));
            }
        }
        return lags;
    }
}
