package org.splitlink.network.settings;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.Fading;

/**
 * Local scattering around clusters.
 *
 * @param angularSpreadDeg the standard deviation around each cluster's azimuth, unless a link has its own
 * @param elevationSpreadDeg the same around the link's elevation
 * @param correlation between neighbouring antennas, in the exponential model
 * @param clusters how many are drawn for a user who has a position
 * @param clusterRangeDeg drawn clusters lie within this of the user's own angle, on either side
 */
public record Scattering(
        Model model,
        double angularSpreadDeg,
        double elevationSpreadDeg,
        @Nullable Double correlation,
        int clusters,
        double clusterRangeDeg) {

    /** How a cluster's angle becomes a covariance. */
    public enum Model {
        SMALL_ANGLE,
        GAUSSIAN,
        ONE_RING,
        EXPONENTIAL,
        IID;

        /** Whether it is a formula for a linear array at elevation 0. */
        public boolean isFlat() {
            return this == SMALL_ANGLE || this == EXPONENTIAL;
        }

        /** As in a scenario file. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The spread in azimuth of one link. */
    public double spreadDegOf(Fading.Clustered link) {
        return Objects.requireNonNullElse(link.angularSpreadDeg(), angularSpreadDeg);
    }
}
