package org.splitlink.channel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.AntennaArray;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Scattering;
import org.splitlink.network.settings.Setup;

/** The arrays and links that each scattering model describes. */
public final class ScatteringLimits implements Rule {
    /** Complex products for one link's covariance: about ten seconds. */
    private static final double MOST_WORK = 5e9;

    @Override
    public Optional<String> conflict(Setup setup) {
        AntennaArray array = setup.array();
        if (array.antennas() % array.rows() != 0) {
            return Optional.of("array.rows is " + array.rows() + ", which does not divide array.antennas ("
                    + array.antennas() + ")");
        }
        for (User user : setup.users()) {
            for (Fading fading : user.links()) {
                String conflict = fading instanceof Fading.Clustered link
                        ? conflict(array, setup.scattering(), user, link)
                        : null;
                if (conflict != null) {
                    return Optional.of(
                            "scattering.model is " + setup.scattering().model().label() + ", " + conflict);
                }
            }
        }
        return Optional.empty();
    }

    private static @Nullable String conflict(
            AntennaArray array, Scattering scattering, User user, Fading.Clustered link) {
        Scattering.Model model = scattering.model();
        if (model == Scattering.Model.EXPONENTIAL && scattering.correlation() == null) {
            return "which needs scattering.correlation";
        }
        if (model.isFlat()) {
            String flat = "which describes a linear array at elevation 0, but ";
            String remedy = "; use gaussian or one-ring";
            if (array.rows() > 1) {
                return flat + "array.rows is " + array.rows() + remedy;
            }
            if (scattering.elevationSpreadDeg() != 0) {
                return flat + "scattering.elevation_spread_deg is not 0" + remedy;
            }
            return link.elevationDeg() == 0 ? null : flat + "user " + user.name() + " has an elevation_deg" + remedy;
        }
        return model == Scattering.Model.IID || new AngularMean(array, scattering, link).work() <= MOST_WORK
                ? null
                : "whose integral for user " + user.name()
                        + " would take too long on an array so many wavelengths wide;"
                        + " lower array.spacing_wavelengths or the spreads, or use iid";
    }
}
