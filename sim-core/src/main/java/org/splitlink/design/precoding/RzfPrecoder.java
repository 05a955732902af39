package org.splitlink.design.precoding;

import java.util.List;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.Matrix;
import org.splitlink.network.settings.Setup;

/** Regularised zero forcing: the columns of Ĥ·(ĤᴴĤ + I/p)⁻¹. */
public record RzfPrecoder(boolean severalSites) implements CentralPrecoder {
    public RzfPrecoder() {
        this(false);
    }

    @Override
    public Precoder in(Setup setup) {
        return new RzfPrecoder(setup.sites().size() > 1);
    }

    @Override
    public StackedDirections stacked(Setup setup, List<Estimation> sites) {
        return new StackedInverse(setup, sites, StackedInverse.Loading.NOISE, false);
    }

    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        Matrix noErrors = Matrix.scalar(estimation.site().antennas(), 0, false);
        if (severalSites && SmallArrayInverse.suits(estimation, served, noErrors, powerPerUser)) {
            return new SmallArrayInverse(estimation, served, served, noErrors, powerPerUser);
        }
        double[] snrs = UnitEstimates.powers(estimation, served, powerPerUser);
        return new UnitEstimates(estimation, served)
                .inverted(() -> new RegularisedInverse(estimation.site().antennas(), snrs));
    }
}
