package org.splitlink.settings;

import java.util.Arrays;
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
    public record Imported(double[] real, double[] imaginary) implements Fading {
        public int antennas() {
            return (int) Math.round(Math.sqrt(real.length));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Imported that
                    && Arrays.equals(real, that.real)
                    && Arrays.equals(imaginary, that.imaginary);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(real) + Arrays.hashCode(imaginary);
        }
    }

    /** A position relative to the base station when the user appears, and a constant velocity. */
    public record Location(double xM, double yM, double xMetresPerSecond, double yMetresPerSecond) {
        public boolean moves() {
            return xMetresPerSecond != 0 || yMetresPerSecond != 0;
        }
    }

    /** β = tr(R) / M, the mean gain of one antenna. */
    public double gainDb() {
        if (fading instanceof Clustered clustered) {
            return clustered.gainDb();
        }
        Imported matrix = (Imported) fading;
        double trace = 0;
        for (int i = 0; i < matrix.real().length; i += matrix.antennas() + 1) {
            trace += matrix.real()[i];
        }
        return 10 * StrictMath.log10(trace / matrix.antennas());
    }

    public @Nullable Location location() {
        return fading instanceof Clustered clustered ? clustered.location() : null;
    }
}
