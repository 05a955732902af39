package org.splitlink.design.precoding;

import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;

/** Regularised zero forcing: the columns of Ĥ·(ĤᴴĤ + I/p)⁻¹. */
public final class RzfPrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        double[] snrs = UnitEstimates.powers(estimation, served, powerPerUser);
        return new UnitEstimates(estimation, served)
                .inverted(() -> new RegularisedInverse(estimation.site().antennas(), snrs));
    }
}
