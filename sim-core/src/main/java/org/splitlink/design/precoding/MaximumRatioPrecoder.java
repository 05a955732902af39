package org.splitlink.design.precoding;

import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;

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

    @Override
    public boolean hasClosedForm() {
        return true;
    }
}
