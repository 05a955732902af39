package org.splitlink.phy.sic;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Subtracts E{g}·s. The fluctuation of the gain g around its mean stays behind. */
public final class MeanGainCanceller implements Canceller {
    @Override
    public void cancel(
            BlockArray samples, BlockArray symbols, float meanGainReal, float meanGainImaginary, BlockArray rest) {
        BlockArray factor = new BlockArray(1, samples.blocks());
        for (int block = 0; block < samples.blocks(); block++) {
            factor.set(0, block, -meanGainReal, -meanGainImaginary);
        }
        Kernels.addProduct(samples, factor, symbols, rest);
    }

    @Override
    public boolean fitsGains() {
        return false;
    }

    @Override
    public double varianceLeft() {
        return 1;
    }
}
