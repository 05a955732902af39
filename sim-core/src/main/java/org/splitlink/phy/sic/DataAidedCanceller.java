package org.splitlink.phy.sic;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Subtracts s_c·(s_cᴴy)/‖s_c‖² in each block. The common stream vanishes, at the price of one dimension in τ_d. */
public final class DataAidedCanceller implements Canceller {
    @Override
    public void cancel(
            BlockArray samples,
            BlockArray commonSymbols,
            float meanGainReal,
            float meanGainImaginary,
            BlockArray rest) {
        BlockArray sums = new BlockArray(2, samples.blocks());
        Kernels.correlate(samples, commonSymbols, sums);
        for (int block = 0; block < samples.blocks(); block++) {
            float energy = sums.imaginary(1, block);
            float scale = energy > 0 ? -1 / energy : 0;
            sums.set(0, block, scale * sums.real(0, block), scale * sums.imaginary(0, block));
        }
        Kernels.addProduct(samples, sums.slice(0, 1), commonSymbols, rest);
    }

    @Override
    public double signalKept(int dataSamples) {
        return 1 - 1.0 / dataSamples;
    }

    @Override
    public double commonVarianceLeft() {
        return 0;
    }
}
