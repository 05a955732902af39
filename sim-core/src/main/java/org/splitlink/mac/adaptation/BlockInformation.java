package org.splitlink.mac.adaptation;

import org.splitlink.phy.modulation.Modulation;

/**
 * The information in a coded bit in each sampled block of one reception, with one estimator and modulation.
 *
 * @param mean over all blocks that the channel can give, as far as the sample tells
 * @param standardError of that mean
 * @param deviation of one block's information
 * @param understatement see {@link BitInformation}
 */
record BlockInformation(
        Modulation modulation,
        double[] byBlock,
        double mean,
        double standardError,
        double deviation,
        double understatement) {
    /** Roughly what the decoder can use in a poor frame. */
    double usable(int frameBlocks) {
        return mean - 2 * deviation / Math.sqrt(frameBlocks) - CodeThreshold.costOf(understatement, mean);
    }
}
