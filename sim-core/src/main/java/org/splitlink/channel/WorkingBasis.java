package org.splitlink.channel;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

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
        if (realForm) {
            float half = (float) Math.sqrt(0.5);
            Kernels.mixMirrored(half, sign * half, stacked, antennas);
        }
    }
}
