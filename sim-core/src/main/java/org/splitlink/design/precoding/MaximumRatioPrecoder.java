package org.splitlink.design.precoding;

import java.util.List;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.settings.Setup;

/** w_k ∝ ĥ_k. */
public final class MaximumRatioPrecoder implements CentralPrecoder {
    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        return new UnitEstimates(estimation, served);
    }

    @Override
    public StackedDirections stacked(Setup setup, List<Estimation> sites) {
        return StackedSums.ofOwnEstimates(setup.layout(), sites);
    }

    @Override
    public boolean usesOwnEstimatesOnly() {
        return true;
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
