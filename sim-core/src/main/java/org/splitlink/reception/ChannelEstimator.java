package org.splitlink.reception;

import org.splitlink.modulation.ChannelState;
import org.splitlink.modulation.Modulation;
import org.splitlink.settings.Link;
import org.splitlink.signal.BlockArray;

/** Tells the demapper each block's gain and noise level. Implementations hold scratch space. */
public interface ChannelEstimator {
    static ChannelEstimator of(Link.Receiver kind) {
        return switch (kind) {
            case MEAN_GAIN ->
                (mean, modulation, samples, state) ->
                        state.fill(mean.gainReal(), mean.gainImaginary(), mean.effectiveNoise());
            case TRACKING -> new Tracker();
        };
    }

    void estimate(MeanChannel mean, Modulation modulation, BlockArray samples, ChannelState state);
}
