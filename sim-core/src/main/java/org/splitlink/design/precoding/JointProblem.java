package org.splitlink.design.precoding;

import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Setup;

/** What a {@link JointPrecoder} may know, apart from each block's estimates. */
public record JointProblem(Setup setup, StreamLayout layout, Estimation estimation) {

    public int antennas() {
        return estimation.site().antennas();
    }

    /** The most that a block's precoders may use together, in mW. */
    public double budget() {
        return setup.budgetMw(0);
    }

    /** C_k = E{(h_k − ĥ_k)(h_k − ĥ_k)ᴴ} in the working basis. Computes it anew, so keep it. */
    public Matrix errorCovariance(int user) {
        return estimation.errorCovariance(user);
    }
}
