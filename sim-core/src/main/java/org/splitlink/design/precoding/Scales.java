package org.splitlink.design.precoding;

/** Factors for the single-precision sample path. */
final class Scales {
    private static final double LARGEST = 1e30;

    private Scales() {}

    /** Stays finite where a precoder is so weak that its samples are zeros. */
    static float single(double factor) {
        return (float) Math.max(-LARGEST, Math.min(LARGEST, factor));
    }
}
