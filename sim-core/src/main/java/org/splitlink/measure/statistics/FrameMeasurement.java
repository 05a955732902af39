package org.splitlink.measure.statistics;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.Gains;
import org.splitlink.network.Reception;

/**
 * What all users measured in a run of blocks.
 *
 * @param receptions by {@link Reception#index}, each after cancelling the earlier streams. All zero for a stream with
 *     no power
 */
public record FrameMeasurement(
        long firstBlock,
        int blocks,
        List<BlockSums> receptions,
        @Nullable Detail detail) {
    /**
     * What only the simulator can see, by user and block.
     *
     * @param gains for streams of unit power: each site's part goes by its fraction of the stream's power
     * @param estimationError ‖h−ĥ‖²
     * @param channelPower ‖h‖²
     * @param noise Σ|n|²
     * @param distortion the same of the hardware's distortion, if there is any
     * @param alongRay |ℓᴴh|²/‖ℓ‖², for the users who have a ray ℓ
     * @param aging ‖h′−h‖² for the channel h′ that the data see, if any channel ages
     */
    public record Detail(
            Gains gains,
            List<float[]> estimationError,
            List<float[]> channelPower,
            List<float[]> noise,
            List<float[]> distortion,
            Map<Integer, float[]> alongRay,
            List<float[]> aging) {}

    /** All zero for null, which is how the released views show a common stream that does not exist. */
    public BlockSums of(@Nullable Reception reception) {
        return reception == null ? BlockSums.zero(blocks) : receptions.get(reception.index());
    }
}
