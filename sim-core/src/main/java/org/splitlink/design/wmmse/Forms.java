package org.splitlink.design.wmmse;

import org.splitlink.math.algebra.Matrix;

/**
 * The quadratic forms in a block's SINRs: form k is user k's wᴴ·C_k·w, and the last one is the power ‖w‖². Arrays of
 * their values hold form j of stream s at j·S + s. One for each thread.
 */
interface Forms {
    void evaluate(Candidate point, double[] values);

    /** Adds Σ_j factors[j·S + s]·F_j·w_s to each stream's part of {@code sum}, at the point last evaluated. */
    void addProducts(Candidate point, double[] factors, double[] sum);

    /** A form's mean eigenvalue. */
    double mean(int form);

    /** The same forms in the coordinates of an orthonormal basis, which is given as rows. */
    Forms within(Matrix basis);
}
