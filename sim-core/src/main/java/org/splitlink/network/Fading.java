package org.splitlink.network;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.algebra.Decibels;

/** The statistics of the channel between one site and one user. */
public sealed interface Fading {
    /** β = E‖h‖²/M, the mean gain of one antenna. */
    double gainDb();

    /** Whether it comes from a file, with a covariance of no known structure. */
    default boolean isImported() {
        return this instanceof Imported || this instanceof Recorded;
    }

    /** A link that has no gain. */
    record None() implements Fading {
        @Override
        public double gainDb() {
            return Double.NEGATIVE_INFINITY;
        }
    }

    /** A line of sight with F times the power of the scattering, at an azimuth from broadside and the link's elevation. */
    record Direct(double ricianFactorDb, double angleDeg) {}

    /**
     * Local scattering around clusters, with gain β (shadowing and line of sight included) and azimuths from broadside.
     *
     * @param anglesDeg empty only in the iid model
     * @param angularSpreadDeg the link's own, in place of the scenario's
     * @param elevationDeg of all its clusters, negative below the array
     */
    record Clustered(
            @Override double gainDb,
            List<Double> anglesDeg,
            @Nullable Double angularSpreadDeg,
            double elevationDeg,
            @Nullable Direct direct)
            implements Fading {
        public Clustered moved(double newGainDb, double turnDeg, double riseDeg) {
            return new Clustered(
                    newGainDb,
                    anglesDeg.stream().map(angle -> angle + turnDeg).toList(),
                    angularSpreadDeg,
                    elevationDeg + riseDeg,
                    direct == null ? null : new Direct(direct.ricianFactorDb(), direct.angleDeg() + turnDeg));
        }

        /** β/(F + 1). */
        public double scatteredGainDb() {
            return direct == null ? gainDb : gainDb - Decibels.of(1 + Decibels.toLinear(direct.ricianFactorDb()));
        }
    }

    /**
     * Realisations of the channel, as amplitudes with the path gain included.
     *
     * @param samples by realisation and antenna, a real and an imaginary part
     */
    record Recorded(@Override double gainDb, int antennas, float[] samples) implements Fading {
        public static Recorded of(int antennas, float[] samples) {
            double energy = 0;
            for (double part : samples) {
                energy += part * part;
            }
            return new Recorded(10 * StrictMath.log10(2 * energy / samples.length), antennas, samples);
        }

        public int realisations() {
            return samples.length / (2 * antennas);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Recorded that
                    && Double.compare(gainDb, that.gainDb) == 0
                    && antennas == that.antennas
                    && Arrays.equals(samples, that.samples);
        }

        /** The gain stands for the samples, which may be millions. */
        @Override
        public int hashCode() {
            return Double.hashCode(gainDb);
        }
    }

    /** A Hermitian positive semi-definite M×M covariance, row by row: linear, with path gain included. */
    record Imported(double[] real, double[] imaginary) implements Fading {
        public int antennas() {
            return (int) Math.round(Math.sqrt(real.length));
        }

        @Override
        public double gainDb() {
            double trace = 0;
            for (int i = 0; i < real.length; i += antennas() + 1) {
                trace += real[i];
            }
            return 10 * StrictMath.log10(trace / antennas());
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
}
