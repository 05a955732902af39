package org.splitlink.design.estimation;

import org.splitlink.math.algebra.Matrix;

/** A_k = α_k·diag(R_k)·diag(Q)⁻¹: each antenna estimates on its own. */
public final class ElementWiseMmseEstimator implements Estimator {
    @Override
    public Filter filter(Observation observation, int user) {
        double[] gains = observation.site().antennaGains(user);
        double[] observed = observation.antennaPowers();
        boolean uniform = true;
        for (int m = 0; m < gains.length; m++) {
            gains[m] = observation.amplitude(user) * gains[m] / observed[m];
            uniform &= gains[m] == gains[0];
        }
        if (uniform) {
            return Filter.scalar(gains[0], gains.length);
        }
        // Only imported covariances differ between antennas, and with them the working basis is the antennas'.
        Matrix diagonal = new Matrix(gains.length, gains.length, false);
        for (int m = 0; m < gains.length; m++) {
            diagonal.set(m, m, gains[m], 0);
        }
        return Filter.of(diagonal);
    }
}
