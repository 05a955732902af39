package org.splitlink.design.precoding;

import java.util.List;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.network.settings.Setup;

/** A precoder that also works on the stacked antennas of each stream's sites. */
public interface CentralPrecoder extends Precoder {
    /** Prepares the rule for all private streams, from each site's estimation. */
    StackedDirections stacked(Setup setup, List<Estimation> sites);

    /** Whether a stream's precoder uses its owner's estimates alone. If not, sites estimate all users that they hear. */
    default boolean usesOwnEstimatesOnly() {
        return false;
    }
}
