package org.splitlink.network.settings;

/** A coherence block of τ samples, of which the first τ_p carry pilots. */
public record Coherence(int samples, int pilotSamples) {
    private static final double LN2 = StrictMath.log(2);

    /** τ_d. */
    public int dataSamples() {
        return samples - pilotSamples;
    }

    /** The spectral efficiency (τ_d/τ)·log2(1 + γ) in bit/s/Hz. */
    public double spectralEfficiency(double sinr) {
        return dataSamples() * StrictMath.log1p(sinr) / (samples * LN2);
    }

    /** The inverse of {@link #spectralEfficiency}. */
    public double sinr(double spectralEfficiency) {
        return StrictMath.expm1(spectralEfficiency * samples * LN2 / dataSamples());
    }
}
