package org.splitlink.design.estimation;

import java.util.Optional;
import org.splitlink.network.settings.Rule;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;

/** A linear channel estimator ĥ_k = E h_k + A_k·(y − E y). Stateless. */
public interface Estimator extends Rule {
    /** A_k, in the site's working basis, for a user who is part of this observation. */
    Filter filter(Observation observation, int user);

    /** If not, ĥ_k = A_k·y. */
    default boolean knowsMeans() {
        return true;
    }

    /** Whether A_k·Q = α_k·R_k, so that the error is independent of y. It saves work and changes no result. */
    default boolean isOrthogonal() {
        return false;
    }

    /** Whether each user's y is its true channel instead of its pilot's observation. */
    default boolean seesChannels() {
        return false;
    }

    /** Whether every A_k is a multiple of the identity, which is kept as one number. */
    default boolean isScalar() {
        return false;
    }

    @Override
    default Optional<String> conflict(Setup setup) {
        int samples = setup.coherence().pilotSamples();
        if (samples == 0) {
            return seesChannels()
                    ? Optional.empty()
                    : Optional.of("coherence.pilot_samples is 0, but scheme.estimator "
                            + setup.scheme().estimator() + " needs pilots; only perfect and gaussian-error do without");
        }
        return setup.pilotCount() <= samples
                ? Optional.empty()
                : Optional.of("the users have " + setup.pilotCount()
                        + " different pilots, but only coherence.pilot_samples (" + samples + ") can be orthogonal");
    }

    /** The two factors of each observation's covariance, and the filters. */
    @Override
    default long bytes(SiteSize site) {
        int filters = isScalar() ? 0 : site.estimated();
        return site.matrices(2L * (seesChannels() ? site.estimated() : site.pilots()))
                + (SiteFilters.areKept(this, filters, site.antennas()) ? site.matrices(filters) : 0)
                + site.sampleMaps(filters);
    }
}
