package org.splitlink.design.precoding;

import org.jspecify.annotations.Nullable;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Cholesky;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.math.algebra.NonNegativeQuadratic;
import org.splitlink.math.algebra.RealArrays;

/**
 * The common weights that maximise the least π_k·(E{h_kᴴw_c})²: minimise aᵀPa subject to (Ga)_k ≥ 1/√π_k.
 *
 * <p>The dual is min over λ ≥ 0 of λᵀ(G·P⁻¹·Gᵀ)λ/2 − Σ λ_k/√π_k, with a = P⁻¹·Gᵀ·λ. MMSE estimates have P = G, so a = λ.
 */
public final class MaxMinWeights {
    /** P is singular where estimates are parallel. This much on its unit diagonal picks the shortest equivalent a. */
    private static final double RIDGE = 1e-9;

    private final Ids owners;
    private final Matrix dualHessian;
    private final @Nullable Matrix weightsFromDual;

    public MaxMinWeights(Estimation estimation, Ids owners) {
        this.owners = owners;
        Matrix correlations = estimation.channelCorrelations(owners);
        if (estimation.estimator().isOrthogonal()) {
            dualHessian = correlations;
            weightsFromDual = null;
        } else {
            Matrix powers = estimation.estimateCorrelations(owners);
            for (int k = 0; k < powers.rows(); k++) {
                double power = powers.real(k, k);
                powers.set(k, k, power > 0 ? power * (1 + RIDGE) : 1, 0);
            }
            weightsFromDual = Cholesky.of(powers).solve(correlations.adjoint());
            dualHessian = correlations.timesHermitian(weightsFromDual);
        }
    }

    /** The weights by user, at no particular scale, for each user's interference plus noise 1/π_k. */
    public double[] weights(double[] interference) {
        double[] needed = new double[owners.size()];
        for (int i = 0; i < needed.length; i++) {
            needed[i] = Math.sqrt(interference[owners.get(i)]);
        }
        double[] dual = NonNegativeQuadratic.minimise(dualHessian, needed);
        double[] weights = new double[interference.length];
        for (int i = 0; i < dual.length; i++) {
            weights[owners.get(i)] =
                    weightsFromDual == null ? dual[i] : RealArrays.dot(weightsFromDual.realRow(i), dual);
        }
        return weights;
    }
}
