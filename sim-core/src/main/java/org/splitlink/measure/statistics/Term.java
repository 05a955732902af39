package org.splitlink.measure.statistics;

import java.util.Locale;

/** A part of an SINR. With g = h_kᴴw_i the gain of stream i at user k; powers are relative to the noise. */
public enum Term {
    /** E‖h‖². */
    CHANNEL_POWER,
    /** E‖h − ĥ‖². */
    ESTIMATION_ERROR,
    /** |E g| of a stream that the user decodes, for a precoder of unit power. */
    MEAN_GAIN,
    /** Var g of such a stream. */
    GAIN_VARIANCE,
    /** ρ·|E g|² of such a stream. */
    SIGNAL,
    /** ρ·Var g of such a stream, which a user who knows only the mean gain takes as noise. */
    SELF_INTERFERENCE,
    /** ρ·|E g|² of another user's stream: what a shared pilot causes. */
    COHERENT_INTERFERENCE,
    /** ρ·Var g of another user's stream. */
    NONCOHERENT_INTERFERENCE,
    /** The power after SIC, less that of the private streams and the noise. Negative if SIC takes some of theirs. */
    SIC_RESIDUAL,
    NOISE;

    /** The word in result files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
