package org.splitlink.mac.adaptation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Demapper;
import org.splitlink.phy.modulation.Modulation;

/**
 * The information that the demapper's LLRs carry about a coded bit, 1 − E log₂(1 + e^∓LLR), in each block. It is
 * integrated over the levels and Gaussian noise, and holds also where the receiver is wrong about the channel.
 */
final class BitInformation {
    /** The noise is integrated at ±(n + ½)·STEP standard deviations, for n below NODES. */
    private static final double STEP = 0.7;

    private static final int NODES = 6;
    private static final double[] WEIGHTS = weights();

    /** (ln cosh x)/x² up to x = REACH, in steps of 1/RESOLUTION. The quotient stays accurate at the lowest SINRs. */
    private static final int REACH = 6;

    private static final int RESOLUTION = 64;
    private static final double[] LOG_COSH = IntStream.rangeClosed(0, REACH * RESOLUTION)
            .mapToDouble(i -> (double) i / RESOLUTION)
            .map(x -> x == 0 ? 0.5 : StrictMath.log(StrictMath.cosh(x)) / (x * x))
            .toArray();

    private static final double LN2 = StrictMath.log(2);
    private static final ThreadLocal<Demapper> DEMAPPER = ThreadLocal.withInitial(Demapper::new);

    private BitInformation() {}

    /** In bits for each coded bit, by block, for a receiver that takes {@code channel} to be {@code belief}. */
    static double[] byBlock(Modulation modulation, BlockChannels channel, ChannelState belief) {
        int blocks = channel.blocks();
        // One axis stands for both, and by symmetry its positive levels for all. Each sample holds two nodes.
        BlockArray samples = new BlockArray(modulation.levels() / 2 * NODES, blocks);
        ChannelState aligned = new ChannelState(blocks);
        for (int block = 0; block < blocks; block++) {
            double real = belief.gainReal(block);
            double imaginary = belief.gainImaginary(block);
            double magnitude = Math.max(Math.sqrt(real * real + imaginary * imaginary), Double.MIN_NORMAL);
            double inPhase = (channel.real()[block] * real + channel.imaginary()[block] * imaginary) / magnitude;
            double crossTalk = Math.max(0, channel.gainPower(block) - inPhase * inPhase);
            double deviation = Math.sqrt((channel.noise()[block] + crossTalk) / 2);
            aligned.set(block, magnitude, 0, belief.noise(block));
            for (int level = 0; level < modulation.levels() / 2; level++) {
                double signal = inPhase * modulation.level(2 * level);
                for (int node = 0; node < NODES; node++) {
                    double noise = (node + 0.5) * STEP * deviation;
                    samples.set(level * NODES + node, block, (float) (signal + noise), (float) (signal - noise));
                }
            }
        }
        float[][] llrs = DEMAPPER.get().demap(modulation, samples, aligned);
        double[] information = new double[blocks];
        for (int plane = 0; plane < modulation.bitsPerSymbol(); plane++) {
            for (int row = 0; row < samples.rows(); row++) {
                int bit = (2 * (row / NODES)) >> (plane / 2) & 1;
                double weight = WEIGHTS[row % NODES] * 4 / (modulation.levels() * modulation.bitsPerSymbol() * LN2);
                add(llrs[plane], row * blocks, 0.5 - bit, weight, information);
            }
        }
        return information;
    }

    /** ln 2 − ln(1 + e^−2x) = x − ln cosh x, where x is half the LLR in favour of the bit that was sent. */
    private static void add(float[] llrs, int from, double factor, double weight, double[] sums) {
        for (int block = 0; block < sums.length; block++) {
            double x = llrs[from + block] * factor;
            double position = Math.abs(x) * RESOLUTION;
            double logCosh = Math.abs(x) - LN2;
            if (position < REACH * RESOLUTION) {
                int below = (int) position;
                logCosh = x * x * (LOG_COSH[below] + (position - below) * (LOG_COSH[below + 1] - LOG_COSH[below]));
            }
            sums[block] += weight * (x - logCosh);
        }
    }

    private static double[] weights() {
        double[] density = IntStream.range(0, NODES)
                .mapToDouble(node -> StrictMath.exp(-(node + 0.5) * (node + 0.5) * STEP * STEP / 2))
                .toArray();
        double total = 2 * Arrays.stream(density).reduce(0, Double::sum);
        return Arrays.stream(density).map(value -> value / total).toArray();
    }
}
