package org.splitlink.design.precoding;

import org.splitlink.math.signal.BlockArray;

/** Factors for the single-precision sample path. */
final class Scales {
    private static final double LARGEST = 1e30;

    private Scales() {}

    /** Replaces each power by the factor that makes it 1, or by 0 if there is none. */
    static void toUnitFactors(BlockArray powers) {
        for (int row = 0; row < powers.rows(); row++) {
            for (int block = 0; block < powers.blocks(); block++) {
                float power = powers.real(row, block);
                powers.set(row, block, power >= Float.MIN_NORMAL ? (float) (1 / Math.sqrt(power)) : 0, 0);
            }
        }
    }

    /** Stays finite where a precoder is so weak that its samples are zeros. */
    static float single(double factor) {
        return (float) Math.max(-LARGEST, Math.min(LARGEST, factor));
    }
}
