package org.splitlink.channel;

import org.splitlink.math.signal.BlockArray;

/**
 * The basis of a site's matrices and samples. If all users are given by clusters, it is the one in which their
 * covariances are real, which halves the work; otherwise it is the antennas'. No inner product depends on it.
 */
public record WorkingBasis(int antennas, boolean realForm) {
    /** Turns stacked columns of M rows from the working basis into the antennas', in place. */
    public void toAntennas(BlockArray stacked) {
        turn(stacked, 1);
    }

    /** The inverse of {@link #toAntennas}. */
    public void fromAntennas(BlockArray stacked) {
        turn(stacked, -1);
    }

    /** Applies (I + sign·jJ)/√2. */
    private void turn(BlockArray stacked, float sign) {
        if (!realForm) {
            return;
        }
        float half = (float) Math.sqrt(0.5);
        for (int tile = 0; tile < stacked.tiles(); tile++) {
            for (int first = 0; first < stacked.rows(); first += antennas) {
                for (int low = first, high = first + antennas - 1; low <= high; low++, high--) {
                    mix(stacked.values(), stacked.offset(tile, low), stacked.offset(tile, high), half, sign);
                }
            }
        }
    }

    /** Two mirrored rows of a tile. */
    private static void mix(float[] values, int low, int high, float half, float sign) {
        for (int lane = 0; lane < BlockArray.LANES; lane++) {
            float lowReal = half * values[low + lane];
            float lowImaginary = half * values[low + lane + BlockArray.LANES];
            float highReal = half * values[high + lane];
            float highImaginary = half * values[high + lane + BlockArray.LANES];
            values[low + lane] = lowReal - sign * highImaginary;
            values[low + lane + BlockArray.LANES] = lowImaginary + sign * highReal;
            values[high + lane] = highReal - sign * lowImaginary;
            values[high + lane + BlockArray.LANES] = highImaginary + sign * lowReal;
        }
    }
}
