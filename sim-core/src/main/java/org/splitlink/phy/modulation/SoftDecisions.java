package org.splitlink.phy.modulation;

import org.splitlink.math.signal.BlockArray;

/** Correlates samples with the symbols that they probably carry. */
public final class SoftDecisions {
    private SoftDecisions() {}

    /**
     * Like {@code Kernels.correlate}, with the expectations of s and |s|² given each sample and the channel state. It
     * leaves Σ|y|² as it is.
     */
    public static void correlate(Modulation modulation, BlockArray samples, ChannelState state, BlockArray sums) {
        sums.requireShape(2, samples.blocks());
        samples.requireShape(samples.rows(), state.blocks());
        float[] levels = new float[modulation.levels()];
        for (int bits = 0; bits < levels.length; bits++) {
            levels[bits] = modulation.level(bits);
        }
        SymbolKernels.INSTANCE.correlateSoftly(levels, samples, state, sums);
    }
}
