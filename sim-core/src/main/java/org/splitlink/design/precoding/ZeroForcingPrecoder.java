package org.splitlink.design.precoding;

import java.util.List;
import java.util.Optional;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** The columns of the pseudo-inverse of Ĥᴴ. */
public final class ZeroForcingPrecoder implements CentralPrecoder {
    @Override
    public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
        double[] powers = UnitEstimates.powers(estimation, served, 1);
        return new UnitEstimates(estimation, served)
                .inverted(
                        () -> RegularisedInverse.pseudoInverse(estimation.site().antennas(), powers));
    }

    @Override
    public StackedDirections stacked(Setup setup, List<Estimation> sites) {
        return new StackedInverse(setup, sites, StackedInverse.Loading.NONE, false);
    }

    @Override
    public boolean dependsOnPower() {
        return false;
    }

    @Override
    public Optional<String> conflict(Setup setup) {
        if (setup.scheme().normalisation() != Scheme.Normalisation.AVERAGE) {
            return Optional.empty();
        }
        int antennas = setup.array().antennas();
        if (setup.precodesCentrally()) {
            for (ServingCluster cluster : ServingCluster.of(setup, false, false)) {
                if (cluster.users().size() >= cluster.sites().size() * antennas) {
                    return tooFewAntennas(
                            "the sites of "
                                    + setup.users().get(cluster.owners().get(0)).name() + " have",
                            cluster.sites().size() * antennas,
                            cluster.users());
                }
            }
            return Optional.empty();
        }
        for (int site = 0; site < setup.sites().size(); site++) {
            Ids served = setup.network().servedBy(site);
            if (served.size() >= antennas) {
                return tooFewAntennas("site " + setup.sites().get(site).name() + " has", antennas, served);
            }
        }
        return Optional.empty();
    }

    private static Optional<String> tooFewAntennas(String who, int antennas, Ids users) {
        return Optional.of("scheme.precoder is zf, whose mean power is finite only with more antennas than users, but "
                + who + " " + antennas + " for " + users.size() + "; set scheme.normalisation: per-block, or use rzf");
    }
}
