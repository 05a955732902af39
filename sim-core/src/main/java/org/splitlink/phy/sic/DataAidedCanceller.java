package org.splitlink.phy.sic;

import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Subtracts s·(sᴴy)/‖s‖² in each block. The stream vanishes, at the price of one dimension in τ_d. */
public final class DataAidedCanceller implements Canceller {
    /** Less than this is rounding: the block's symbols are a combination of those already cancelled. */
    private static final float LEAST_ENERGY = 1e-9f;

    @Override
    public void cancel(
            BlockArray samples, BlockArray symbols, float meanGainReal, float meanGainImaginary, BlockArray rest) {
        BlockArray sums = new BlockArray(2, samples.blocks());
        Kernels.correlate(samples, symbols, sums);
        for (int block = 0; block < samples.blocks(); block++) {
            float energy = sums.imaginary(1, block);
            float scale = energy > LEAST_ENERGY ? -1 / energy : 0;
            sums.set(0, block, scale * sums.real(0, block), scale * sums.imaginary(0, block));
        }
        Kernels.addProduct(samples, sums.slice(0, 1), symbols, rest);
    }

    @Override
    public boolean fitsGains() {
        return true;
    }

    @Override
    public double varianceLeft() {
        return 0;
    }
}
