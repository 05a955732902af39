package org.splitlink.precoding;

import org.splitlink.algebra.Ids;
import org.splitlink.estimation.Estimation;

/** w_k ∝ ĥ_k. */
public final class MaximumRatioPrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        return new UnitEstimates(estimation, served);
    }

    @Override
    public boolean dependsOnPower() {
        return false;
    }
}
