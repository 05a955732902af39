package org.splitlink.channel;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;

/** Squared magnitudes by antenna and block, which distortion follows. They are the real parts of a block array. */
final class AntennaPowers {
    private AntennaPowers() {}

    /** Of stacked columns in the working basis, in {@code storage} if that fits. */
    static BlockArray of(SiteStatistics site, BlockArray stacked, @Nullable BlockArray storage) {
        BlockArray powers = BlockArray.reuse(storage, stacked.rows(), stacked.blocks());
        powers.copyFrom(stacked);
        site.basis().toAntennas(powers);
        float[] values = powers.values();
        for (int tile = 0; tile < powers.tiles(); tile++) {
            for (int row = 0; row < powers.rows(); row++) {
                int first = powers.offset(tile, row);
                for (int at = first; at < first + BlockArray.LANES; at++) {
                    float imaginary = values[at + BlockArray.LANES];
                    values[at] = values[at] * values[at] + imaginary * imaginary;
                    values[at + BlockArray.LANES] = 0;
                }
            }
        }
        return powers;
    }

    /** Turns powers into amplitudes, in place. */
    static void takeRoots(BlockArray powers) {
        for (int row = 0; row < powers.rows(); row++) {
            for (int block = 0; block < powers.blocks(); block++) {
                powers.set(row, block, (float) Math.sqrt(powers.real(row, block)), 0);
            }
        }
    }
}
