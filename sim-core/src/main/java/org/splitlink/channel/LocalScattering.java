package org.splitlink.channel;

import java.util.List;
import org.splitlink.network.AntennaArray;

/** The covariance of a linear array's channel, when it arrives from around some clusters. */
final class LocalScattering {
    /** Below e^−46 = 1e-20 a cluster's correlation is lost in rounding. */
    private static final double NEGLIGIBLE_DECAY = 46;

    private LocalScattering() {}

    /** r(d) = gain · mean over clusters of exp(j·u·sin φ − (σ·u·cos φ)²/2), with u = 2πδd. */
    static Toeplitz smallAngle(AntennaArray array, double spreadDeg, List<Double> anglesDeg, double gain) {
        double[] real = new double[array.antennas()];
        double[] imaginary = new double[array.antennas()];
        for (double angleDeg : anglesDeg) {
            double sine = StrictMath.sin(Math.toRadians(angleDeg));
            double width = Math.toRadians(spreadDeg) * StrictMath.cos(Math.toRadians(angleDeg));
            for (int lag = 0; lag < real.length; lag++) {
                double u = 2 * Math.PI * array.spacingWavelengths() * lag;
                double decay = width * u * width * u / 2;
                if (decay > NEGLIGIBLE_DECAY) {
                    break;
                }
                double magnitude = gain / anglesDeg.size() * StrictMath.exp(-decay);
                real[lag] += magnitude * StrictMath.cos(u * sine);
                imaginary[lag] += magnitude * StrictMath.sin(u * sine);
            }
        }
        return Toeplitz.ofLags(real, imaginary);
    }
}
