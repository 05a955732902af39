package org.splitlink.measure.tally;

import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.mac.StreamSymbols;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.measure.statistics.BlockSums;

/** Takes each block's sums from the users' samples and the symbols that were really sent. One for each thread. */
public final class SampleMeter {
    private @Nullable BlockArray sums;
    private @Nullable BlockArray rest;
    private @Nullable BlockArray error;

    /** The sums of {@code y} against {@code s}; all zero where no symbols were sent. */
    public BlockSums correlate(BlockArray y, @Nullable BlockArray s) {
        int blocks = y.blocks();
        BlockSums result = new BlockSums(new float[blocks], new float[blocks], new float[blocks], new float[blocks]);
        if (s != null) {
            sums = BlockArray.reuse(sums, 2, blocks);
            Kernels.correlate(y, s, sums);
            sums.slice(0, 1).collect(result.correlationReal(), result.correlationImaginary());
            sums.slice(1, 1).collect(result.received(), result.sent());
        }
        return result;
    }

    /** wanted / (Σ|y|² − wanted) with wanted = |Σ y·s*|² / Σ|s|². Finite even for a single sample, which fits exactly. */
    public static double sinr(double correlationReal, double correlationImaginary, double received, double sent) {
        double wanted =
                sent > 0 ? (correlationReal * correlationReal + correlationImaginary * correlationImaginary) / sent : 0;
        return wanted > 0 ? wanted / Math.max(received - wanted, 1e-9 * wanted) : 0;
    }

    /** Σ|x|² for each block. */
    public float[] energy(BlockArray x) {
        return correlate(x, x).received();
    }

    /** A user's samples after cancelling the common symbols as the bound assumes. Valid until the next call. */
    public BlockArray cancel(Design design, int user, BlockArray samples, StreamSymbols sent) {
        int common = design.setup().users().size();
        BlockArray commonSymbols = sent.of(common);
        if (commonSymbols == null) {
            return samples;
        }
        rest = BlockArray.reuse(rest, samples.rows(), samples.blocks());
        float[] gain = meanGain(design, user, common);
        design.canceller().cancel(samples, commonSymbols, gain[0], gain[1], rest);
        return rest;
    }

    /** √ρ·E{hᴴw} of a stream at a user, as its real and imaginary part. */
    public static float[] meanGain(Design design, int user, int stream) {
        double amplitude = Math.sqrt(design.power(stream));
        return new float[] {
            (float) (amplitude * design.moments().meanReal(user, stream)),
            (float) (amplitude * design.moments().meanImaginary(user, stream))
        };
    }

    /** ‖ĥ − h‖² as {@code received} and ‖ĥ‖² as {@code sent}, for each block. */
    public BlockSums estimationError(BlockArray channel, BlockArray estimate) {
        error = BlockArray.reuse(error, channel.rows(), channel.blocks());
        error.copyFrom(estimate);
        Kernels.addScaled(-1, channel, error);
        return correlate(error, estimate);
    }
}
