package org.splitlink.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A single-antenna user.
 *
 * @param name unique, and the address of the user's random streams
 * @param pilot users with the same number share a pilot; the numbers need not be consecutive
 */
public record User(String name, int pilot, Fading fading) {
    /** The statistics of a user's channel. */
    public sealed interface Fading {}

    /** Local scattering around clusters, with gain β (shadowing included) and angles from broadside. */
    public record Clustered(
            double gainDb, List<Double> anglesDeg, @Nullable Location location) implements Fading {}

    /** A Hermitian positive semi-definite M×M covariance, row by row: linear, with path gain included. */
    public record Imported(double[] real, double[] imaginary) implements Fading {}

    /** A position relative to the base station when the user appears, and a constant velocity. */
    public record Location(double xM, double yM, double xMetresPerSecond, double yMetresPerSecond) {
        public boolean moves() {
            return xMetresPerSecond != 0 || yMetresPerSecond != 0;
        }
    }

    public @Nullable Location location() {
        return fading instanceof Clustered clustered ? clustered.location() : null;
    }
}
