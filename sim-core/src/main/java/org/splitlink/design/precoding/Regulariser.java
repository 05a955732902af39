package org.splitlink.design.precoding;

import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.Matrix;

/** Adds the noise I/p to an interference covariance. */
final class Regulariser {
    /** Noise more than 100 dB below the interference is lost in the rounding of the samples. */
    private static final double LEAST_RELATIVE_NOISE = 1e-10;

    private Regulariser() {}

    /** The factors of interference + I/p. Changes {@code interference}. */
    static Cholesky factor(Matrix interference, double powerPerUser) {
        double floor = LEAST_RELATIVE_NOISE * interference.trace() / interference.rows();
        interference.addToDiagonal(Math.max(1 / powerPerUser, floor));
        return Cholesky.of(interference);
    }
}
