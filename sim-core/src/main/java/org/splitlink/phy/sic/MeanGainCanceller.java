package org.splitlink.phy.sic;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Subtracts √ρ_c·E{h_kᴴw_c}·s_c. The fluctuation of the gain around its mean stays behind. */
public final class MeanGainCanceller implements Canceller {
    @Override
    public void cancel(
            BlockArray samples,
            BlockArray commonSymbols,
            float meanGainReal,
            float meanGainImaginary,
            BlockArray rest) {
        BlockArray factor = new BlockArray(1, samples.blocks());
        for (int block = 0; block < samples.blocks(); block++) {
            factor.set(0, block, -meanGainReal, -meanGainImaginary);
        }
        Kernels.addProduct(samples, factor, commonSymbols, rest);
    }

    @Override
    public double signalKept(int dataSamples) {
        return 1;
    }

    @Override
    public double commonVarianceLeft() {
        return 1;
    }
}
