package org.splitlink.design.bounds;

/**
 * The powers that make up one reception's hardening bound, over the noise.
 *
 * @param kept κ, the part of the signal that SIC leaves
 * @param signal |E g|² of the stream
 * @param selfInterference Var g of the stream
 * @param coherent |E g|² of the other streams that are not cancelled
 * @param noncoherent Var g of those
 * @param residual what SIC leaves of the streams that are cancelled
 * @param distortion of flawed hardware, which is never cancelled
 */
public record SinrTerms(
        double kept,
        double signal,
        double selfInterference,
        double coherent,
        double noncoherent,
        double residual,
        double distortion,
        double noise) {
    /** All that does not come from the stream itself. */
    public double interferenceAndNoise() {
        return coherent + noncoherent + residual + distortion + noise;
    }

    /** The SINR's denominator. */
    public double disturbance() {
        return (1 - kept) * signal + selfInterference + interferenceAndNoise();
    }

    public double sinr() {
        return kept * signal / disturbance();
    }

    /** The mean power of the samples that the stream is decoded from. */
    public double powerAfterCancelling() {
        return kept * (signal + selfInterference + interferenceAndNoise());
    }
}
