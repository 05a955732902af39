package org.splitlink.measure.statistics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;

/**
 * What all users measured in a run of blocks. The lists go by user, and an unpowered stream's sums are all zero.
 *
 * @param privates measured after cancelling the common stream
 */
public record FrameMeasurement(
        long firstBlock,
        int blocks,
        List<BlockSums> common,
        List<BlockSums> privates,
        @Nullable Detail detail) {

    /**
     * What only the simulator can see, by user and block.
     *
     * @param gains h_kᴴw_i in row k·(K+1)+i, with no power applied
     * @param estimationError ‖h−ĥ‖²
     * @param channelPower ‖h‖²
     * @param noise Σ|n|²
     */
    public record Detail(
            BlockArray gains, List<float[]> estimationError, List<float[]> channelPower, List<float[]> noise) {}
}
