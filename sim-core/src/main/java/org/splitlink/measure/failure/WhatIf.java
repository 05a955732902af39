package org.splitlink.measure.failure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.mac.adaptation.Carried;
import org.splitlink.mac.adaptation.CodewordMeter;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.modulation.ChannelState;

/**
 * One user's frame, taken apart into its streams and its noise, so that it can be put together with other gains. The
 * symbols and the noise stay those of the frame. Immutable.
 */
public final class WhatIf {
    private final Ids streams;
    private final BlockArray symbols;
    private final BlockArray gains;
    private final BlockArray noise;

    /** By block, the distortion's power for each unit of the streams' power. */
    private final double[] distortion;

    /** Streams that arrive, and so cause distortion, but are subtracted. */
    private final Ids cancelled;

    private final double[] noisePowers;

    private WhatIf(WhatIf frame, BlockArray gains, double[] distortion, Ids cancelled) {
        streams = frame.streams;
        symbols = frame.symbols;
        noise = frame.noise;
        noisePowers = frame.noisePowers;
        this.gains = gains;
        this.distortion = distortion;
        this.cancelled = cancelled;
    }

    /**
     * The frame as it arrived.
     *
     * @param gains the true ones with powers applied, a row for each stream that was sent
     * @param distortionPowers one row
     */
    public WhatIf(BlockArray samples, StreamSymbols sent, BlockArray gains, BlockArray distortionPowers) {
        streams = Ids.of(sent.streams());
        symbols = sent.stacked();
        this.gains = gains;
        cancelled = Ids.NONE;
        BlockArray negated = gains.copy();
        Kernels.scale(-1, negated, negated);
        noise = samples.copy();
        Kernels.addCombinations(negated, symbols, noise.rows(), noise);
        noisePowers = new double[gains.blocks()];
        distortion = new double[gains.blocks()];
        for (int block = 0; block < distortion.length; block++) {
            noisePowers[block] = 1 + distortionPowers.real(0, block);
            distortion[block] = distortionPowers.real(0, block) / Math.max(totalPower(block), Double.MIN_NORMAL);
        }
    }

    Ids streams() {
        return streams;
    }

    /** |g|² by block. */
    double[] powers(int stream) {
        int row = streams.indexOf(stream);
        double[] powers = new double[gains.blocks()];
        Arrays.setAll(powers, block -> power(row, block));
        return powers;
    }

    double meanPower(int stream) {
        return RealArrays.sum(powers(stream)) / gains.blocks();
    }

    boolean isDistorted() {
        return RealArrays.sum(distortion) > 0;
    }

    WhatIf cancelling(Ids more) {
        return new WhatIf(this, gains, distortion, streams.filter(s -> cancelled.contains(s) || more.contains(s)));
    }

    WhatIf undistorted() {
        return new WhatIf(this, gains, new double[distortion.length], cancelled);
    }

    /** With some streams' power multiplied by a factor. */
    WhatIf scaling(Ids some, double factor) {
        BlockArray changed = gains.copy();
        for (int stream : some.toArray()) {
            BlockArray row = changed.slice(streams.indexOf(stream), 1);
            Kernels.scale((float) Math.sqrt(factor), row, row);
        }
        return new WhatIf(this, changed, distortion, cancelled);
    }

    /** With other values of a stream's |g|², in rising order. The weakest block stays the weakest, and so on. */
    WhatIf withPowers(int stream, double[] rising) {
        BlockArray changed = gains.copy();
        int row = streams.indexOf(stream);
        int[] blocks = Postmortem.ranked(powers(stream)).toArray();
        for (int rank = 0; rank < blocks.length; rank++) {
            int block = blocks[rank];
            double scale = Math.sqrt(rising[rank] / Math.max(power(row, block), Float.MIN_NORMAL));
            changed.set(row, block, (float) (scale * gains.real(row, block)), (float)
                    (scale * gains.imaginary(row, block)));
        }
        return new WhatIf(this, changed, distortion, cancelled);
    }

    /** What a stream carries to a receiver that knows each block's gain and the power of all else. */
    Carried measure(int stream, CodewordMeter meter, @Nullable SoftBuffer earlier) {
        BlockArray left = gains.copy();
        for (int gone : cancelled.toArray()) {
            left.slice(streams.indexOf(gone), 1).clear();
        }
        int own = streams.indexOf(stream);
        ChannelState belief = new ChannelState(gains.blocks());
        BlockArray amplitude = new BlockArray(1, gains.blocks());
        for (int block = 0; block < gains.blocks(); block++) {
            double level = 1 + distortion[block] * totalPower(block);
            amplitude.set(0, block, (float) Math.sqrt(level / noisePowers[block]), 0);
            for (int row = 0; row < left.rows(); row++) {
                level += row == own ? 0 : power(left, row, block);
            }
            belief.set(block, gains.real(own, block), gains.imaginary(own, block), level);
        }
        BlockArray samples = new BlockArray(noise.rows(), noise.blocks());
        Kernels.addProduct(samples, amplitude, noise, samples);
        Kernels.addCombinations(left, symbols, samples.rows(), samples);
        return meter.measure(samples, belief, earlier);
    }

    private double totalPower(int block) {
        double total = 0;
        for (int row = 0; row < gains.rows(); row++) {
            total += power(row, block);
        }
        return total;
    }

    private double power(int row, int block) {
        return power(gains, row, block);
    }

    private static double power(BlockArray values, int row, int block) {
        double real = values.real(row, block);
        double imaginary = values.imaginary(row, block);
        return real * real + imaginary * imaginary;
    }
}
