package org.splitlink.measure.tally;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.measure.statistics.BlockRate;
import org.splitlink.network.settings.Link;

/** One user's samples, from which streams are subtracted in turn with their true gains. One for each thread. */
final class KnownGains {
    private BlockArray rest = new BlockArray(0, 0);
    private BlockArray gain = rest;
    private @Nullable BlockArray store;

    /** What is left. The samples that {@link #start} got are never changed. */
    BlockArray rest() {
        return rest;
    }

    void start(BlockArray samples) {
        rest = samples;
    }

    /** {@code unitGain} is one row, for the stream at a power of 1 mW. */
    void remove(BlockArray symbols, BlockArray unitGain, double power) {
        gain = BlockArray.reuse(gain, 1, rest.blocks());
        store = BlockArray.reuse(store, rest.rows(), rest.blocks());
        Kernels.scale((float) -Math.sqrt(power), unitGain, gain);
        Kernels.addProduct(rest, gain, symbols, store);
        rest = store;
    }

    /**
     * By block, the rate of the stream that was removed last, against all that is left.
     *
     * @param energy that of {@link #rest}
     */
    float[] nats(float[] energy, Link.Symbols symbols) {
        float[] nats = new float[energy.length];
        double[] fourthPowers = symbols == Link.Symbols.CODED ? fourthPowers() : null;
        for (int block = 0; block < nats.length; block++) {
            double signal = power(gain, 0, block);
            nats[block] = (float)
                    (fourthPowers == null
                            ? BlockRate.nats(signal, energy[block], rest.rows())
                            : BlockRate.nats(signal, energy[block], fourthPowers[block], rest.rows()));
        }
        return nats;
    }

    private double[] fourthPowers() {
        double[] sums = new double[rest.blocks()];
        for (int row = 0; row < rest.rows(); row++) {
            for (int block = 0; block < sums.length; block++) {
                double power = power(rest, row, block);
                sums[block] += power * power;
            }
        }
        return sums;
    }

    private static double power(BlockArray values, int row, int block) {
        double real = values.real(row, block);
        double imaginary = values.imaginary(row, block);
        return real * real + imaginary * imaginary;
    }
}
