package org.splitlink.phy.receiver;

import java.util.List;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;

/** Tells the demapper each block's gain and noise level. Implementations hold scratch space. */
public interface GainEstimator {
    /** The estimators that a receiver tries, each after the one before has failed the CRC. */
    static List<GainEstimator> inTurn(Link.Receiver kind) {
        GainEstimator meanGain = (mean, modulation, samples, state) ->
                state.fill(mean.gainReal(), mean.gainImaginary(), mean.effectiveNoise());
        return switch (kind) {
            case MEAN_GAIN -> List.of(meanGain);
            // A few samples, or a stronger stream, can mislead the tracker where the mean gain would have done.
            case TRACKING -> List.of(new Tracker(), meanGain);
        };
    }

    void estimate(MeanChannel mean, Modulation modulation, BlockArray samples, ChannelState state);

    /** If not, the estimate is the mean gain, with all else as noise. */
    default boolean readsSamples() {
        return false;
    }
}
