package org.splitlink.phy.receiver;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;

/** Tells the demapper each block's gain and noise level. Implementations hold scratch space. */
public interface GainEstimator {
    static GainEstimator of(Link.Receiver kind) {
        return switch (kind) {
            case MEAN_GAIN ->
                (mean, modulation, samples, state) ->
                        state.fill(mean.gainReal(), mean.gainImaginary(), mean.effectiveNoise());
            case TRACKING -> new Tracker();
        };
    }

    void estimate(MeanChannel mean, Modulation modulation, BlockArray samples, ChannelState state);
}
