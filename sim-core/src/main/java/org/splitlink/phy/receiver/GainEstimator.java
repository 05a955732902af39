package org.splitlink.phy.receiver;

import java.util.List;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;

/** Tells the demapper each block's gain and noise level. Implementations hold scratch space. */
public interface GainEstimator {
    /** Takes the prior's gain, with all else as noise. */
    GainEstimator TRUSTING = (prior, modulation, samples, state) -> trust(prior, state);

    /** The estimators that a receiver tries, each after the one before has failed the CRC. */
    static List<GainEstimator> inTurn(Link.Receiver kind) {
        // A few samples, or a stronger stream, can mislead a tracker where the prior would have done.
        return switch (kind) {
            case MEAN_GAIN, KNOWN_GAIN -> List.of(TRUSTING);
            case TRACKING -> List.of(Tracker.blind(), TRUSTING);
            case DOWNLINK_PILOTS -> List.of(Tracker.afterPilots(), TRUSTING);
        };
    }

    static void trust(GainPrior prior, ChannelState state) {
        if (prior instanceof MeanChannel mean) {
            state.fill(mean.gainReal(), mean.gainImaginary(), mean.effectiveNoise());
            return;
        }
        for (int block = 0; block < state.blocks(); block++) {
            MeanChannel mean = prior.at(block);
            state.set(block, mean.gainReal(), mean.gainImaginary(), mean.effectiveNoise());
        }
    }

    void estimate(GainPrior prior, Modulation modulation, BlockArray samples, ChannelState state);

    /** If not, it is {@link #TRUSTING}. */
    default boolean readsSamples() {
        return false;
    }
}
