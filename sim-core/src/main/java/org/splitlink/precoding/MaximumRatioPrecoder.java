package org.splitlink.precoding;

import org.splitlink.estimation.Estimation;

/** w_k ∝ ĥ_k. */
public final class MaximumRatioPrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, double powerPerUser) {
        return new UnitEstimates(estimation);
    }

    @Override
    public boolean dependsOnPower() {
        return false;
    }
}
