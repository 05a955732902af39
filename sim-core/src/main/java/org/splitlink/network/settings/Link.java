package org.splitlink.network.settings;

import org.jspecify.annotations.Nullable;

/**
 * What the streams carry and how it is received.
 *
 * @param frameBlocks the coherence blocks that one transport block spans
 * @param mcs null if every stream's format is chosen for it
 */
public record Link(
        Symbols symbols,
        int frameBlocks,
        Receiver receiver,
        @Nullable McsTable mcs,
        Feedback feedback) {
    public enum Symbols {
        CODED,
        GAUSSIAN
    }

    /** What the demapper takes each block's gain and noise level from. */
    public enum Receiver {
        MEAN_GAIN,
        TRACKING,
        DOWNLINK_PILOTS,
        /** A reference, which no real receiver reaches: the channel tells it every gain, at no cost. */
        KNOWN_GAIN;

        /** Whether the user hears of each block's gains beside its data samples. */
        public boolean learnsGains() {
            return this == DOWNLINK_PILOTS || this == KNOWN_GAIN;
        }
    }

    /**
     * What the base station does with acknowledgements.
     *
     * @param delayBlocks from the end of a frame until its acknowledgements arrive
     * @param maxTransmissions of one transport block under HARQ, the first included
     * @param targetBler of first transmissions, under rate adaptation
     */
    public record Feedback(
            int delayBlocks, boolean harq, int maxTransmissions, boolean rateAdaptation, double targetBler) {}

    /** Whether a frame depends on how earlier ones fared. */
    public boolean closedLoop() {
        return symbols == Symbols.CODED && (feedback.harq() || feedback.rateAdaptation());
    }
}
