package org.splitlink.phy.modulation;

import org.splitlink.math.signal.BlockArray;

/**
 * Gives each coded bit its LLR ln P(0)/P(1), summing over all levels of its axis. It holds scratch space, so each
 * thread needs its own, and what it returns is valid until the next call.
 */
public final class Demapper {
    /** The symbols that are worked on together: their metrics fit the first-level cache. */
    private static final int BATCH = 512;

    private final SymbolKernels kernels;
    private final float[][] metrics = new float[Modulation.QAM256.levels()][BATCH];
    private final float[][] sums = new float[2][BATCH];
    private final float[][] planes = new float[Modulation.QAM256.bitsPerSymbol()][0];
    private float[] sinrs = new float[0];

    public Demapper() {
        this(SymbolKernels.INSTANCE);
    }

    Demapper(SymbolKernels kernels) {
        this.kernels = kernels;
    }

    /** Plane i holds the LLR of bit i of every symbol, in the order of {@link BlockArray#collect}. */
    public float[][] demap(Modulation modulation, BlockArray samples, ChannelState state) {
        int blocks = samples.blocks();
        samples.requireShape(samples.rows(), state.blocks());
        int count = samples.rows() * blocks;
        for (int plane = 0; plane < modulation.bitsPerSymbol(); plane++) {
            planes[plane] = withRoom(planes[plane], count);
        }
        if (modulation == Modulation.QPSK) {
            kernels.match(samples, state, 4 * modulation.unit(), planes[0], planes[1]);
            return planes;
        }
        kernels.match(samples, state, 1, planes[0], planes[1]);
        sinrs = withRoom(sinrs, count);
        for (int row = 0; row < samples.rows(); row++) {
            System.arraycopy(state.sinr, 0, sinrs, row * blocks, blocks);
        }
        for (int from = 0; from < count; from += BATCH) {
            demapAxis(modulation, 0, from, Math.min(BATCH, count - from));
            demapAxis(modulation, 1, from, Math.min(BATCH, count - from));
        }
        return planes;
    }

    /** Takes the LLR of the last bit, sums that bit out of the metrics, and goes on with half as many. */
    private void demapAxis(Modulation modulation, int axis, int from, int count) {
        for (int bits = 0; bits < modulation.levels(); bits++) {
            kernels.metric(modulation.level(bits), planes[axis], sinrs, from, metrics[bits], count);
        }
        for (int bit = modulation.bitsPerAxis() - 1; bit >= 0; bit--) {
            int half = 1 << bit;
            float[] zero = logSum(0, half, sums[0], count);
            float[] one = logSum(half, half, sums[1], count);
            kernels.subtract(zero, one, planes[2 * bit + axis], from, count);
            for (int bits = 0; bit > 0 && bits < half; bits++) {
                kernels.logSum(metrics[bits], metrics[half + bits], metrics[bits], count);
            }
        }
    }

    private float[] logSum(int first, int terms, float[] scratch, int count) {
        float[] sum = metrics[first];
        for (int term = 1; term < terms; term++) {
            kernels.logSum(sum, metrics[first + term], scratch, count);
            sum = scratch;
        }
        return sum;
    }

    private static float[] withRoom(float[] old, int count) {
        return old.length >= count + BlockArray.LANES ? old : new float[count + BlockArray.LANES];
    }
}
