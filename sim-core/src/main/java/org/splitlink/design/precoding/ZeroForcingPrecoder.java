package org.splitlink.design.precoding;

import java.util.Optional;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** The columns of the pseudo-inverse of Ĥᴴ. */
public final class ZeroForcingPrecoder implements Precoder {
    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        double[] powers = UnitEstimates.powers(estimation, served, 1);
        return new UnitEstimates(estimation, served)
                .inverted(
                        () -> RegularisedInverse.pseudoInverse(estimation.site().antennas(), powers));
    }

    @Override
    public boolean dependsOnPower() {
        return false;
    }

    @Override
    public Optional<String> conflict(Setup setup) {
        for (int site = 0; site < setup.sites().size(); site++) {
            int users = setup.network().servedBy(site).size();
            if (setup.scheme().normalisation() == Scheme.Normalisation.AVERAGE
                    && users >= setup.array().antennas()) {
                return Optional.of("scheme.precoder is zf, whose mean power is finite only with more antennas than"
                        + " users, but site " + setup.sites().get(site).name() + " has "
                        + setup.array().antennas()
                        + " for " + users + "; set scheme.normalisation: per-block, or use rzf");
            }
        }
        return Optional.empty();
    }
}
