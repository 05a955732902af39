package org.splitlink.mac.adaptation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Demapper;
import org.splitlink.phy.modulation.Modulation;

/**
 * The information that the demapper's LLRs carry about a coded bit, 1 − E log₂(1 + e^∓LLR), in bits. It holds also
 * where the receiver is wrong about the channel.
 *
 * @param understatement by how much the mean exceeds the information that the LLRs' magnitudes claim; 0 for true LLRs
 */
record BitInformation(double[] byBlock, double understatement) {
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

    /** 1 − tanh x from −REACH to REACH, in the same steps. */
    private static final double[] DOUBT = IntStream.rangeClosed(-REACH * RESOLUTION, REACH * RESOLUTION)
            .mapToDouble(i -> 1 - StrictMath.tanh((double) i / RESOLUTION))
            .toArray();

    private static final double LN2 = StrictMath.log(2);
    private static final ThreadLocal<Demapper> DEMAPPER = ThreadLocal.withInitial(Demapper::new);

    /** Integrated over all symbols and the noise, for a receiver that takes {@code channel} to be {@code belief}. */
    static BitInformation expected(Modulation modulation, BlockChannels channel, ChannelState belief) {
        int blocks = channel.blocks();
        int interfererSymbols =
                IntStream.range(0, blocks).anyMatch(block -> channel.interfererPower(block) > 0) ? 4 : 1;
        double[] information = new double[blocks];
        double understatement = 0;
        // One axis stands for both, and by symmetry its positive levels for all. Each sample holds two nodes.
        BlockArray samples = new BlockArray(modulation.levels() / 2 * NODES, blocks);
        ChannelState aligned = new ChannelState(blocks);
        for (int interfererSymbol = 0; interfererSymbol < interfererSymbols; interfererSymbol++) {
            for (int block = 0; block < blocks; block++) {
                placeNodes(modulation, channel, belief, interfererSymbol, block, samples, aligned);
            }
            float[][] llrs = DEMAPPER.get().demap(modulation, samples, aligned);
            double scale = 4 / (interfererSymbols * modulation.levels() * modulation.bitsPerSymbol() * LN2);
            for (int plane = 0; plane < modulation.bitsPerSymbol(); plane++) {
                for (int row = 0; row < samples.rows(); row++) {
                    double factor = 0.5 - ((2 * (row / NODES)) >> (plane / 2) & 1);
                    double weight = WEIGHTS[row % NODES] * scale;
                    for (int block = 0; block < blocks; block++) {
                        double x = llrs[plane][row * blocks + block] * factor;
                        information[block] += weight * nats(x);
                        understatement += weight * unclaimedNats(x);
                    }
                }
            }
        }
        return new BitInformation(information, understatement / blocks);
    }

    /** Turns a block so that the believed gain is real, and fills in what may arrive on that axis. */
    private static void placeNodes(
            Modulation modulation,
            BlockChannels channel,
            ChannelState belief,
            int interfererSymbol,
            int block,
            BlockArray samples,
            ChannelState aligned) {
        double real = belief.gainReal(block);
        double imaginary = belief.gainImaginary(block);
        double magnitude = Math.max(Math.sqrt(real * real + imaginary * imaginary), Double.MIN_NORMAL);
        double inPhase = (channel.real()[block] * real + channel.imaginary()[block] * imaginary) / magnitude;
        double crossTalk = Math.max(0, channel.gainPower(block) - inPhase * inPhase);
        double deviation = Math.sqrt((channel.gaussianPower(block) + crossTalk) / 2);
        double along = channel.interfererReal()[block] * real + channel.interfererImaginary()[block] * imaginary;
        double across = channel.interfererImaginary()[block] * real - channel.interfererReal()[block] * imaginary;
        double interferer = Math.sqrt(0.5)
                * (along * (1 - 2 * (interfererSymbol & 1)) + across * (1 - (interfererSymbol & 2)))
                / magnitude;
        aligned.set(block, magnitude, 0, belief.noise(block));
        for (int level = 0; level < modulation.levels() / 2; level++) {
            double signal = inPhase * modulation.level(2 * level) + interferer;
            for (int node = 0; node < NODES; node++) {
                double noise = (node + 0.5) * STEP * deviation;
                samples.set(level * NODES + node, block, (float) (signal + noise), (float) (signal - noise));
            }
        }
    }

    /** On given samples, whose symbols had {@code labels} as in {@link BlockChannels#samples}. */
    static BitInformation measured(Modulation modulation, int[] labels, BlockArray samples, ChannelState belief) {
        float[][] llrs = DEMAPPER.get().demap(modulation, samples, belief);
        double[] information = new double[samples.blocks()];
        double understatement = 0;
        double weight = 1 / (samples.rows() * modulation.bitsPerSymbol() * LN2);
        for (int plane = 0; plane < modulation.bitsPerSymbol(); plane++) {
            for (int row = 0, symbol = 0; row < samples.rows(); row++) {
                for (int block = 0; block < information.length; block++, symbol++) {
                    double x = llrs[plane][symbol] * (0.5 - BlockChannels.bit(modulation, labels[symbol], plane));
                    information[block] += weight * nats(x);
                    understatement += weight * unclaimedNats(x);
                }
            }
        }
        return new BitInformation(information, understatement / information.length);
    }

    /** ln 2 − ln(1 + e^−2x) = x − ln cosh x, where x is half the LLR in favour of the bit that was sent. */
    static double nats(double x) {
        double position = Math.abs(x) * RESOLUTION;
        if (position >= REACH * RESOLUTION) {
            return x - Math.abs(x) + LN2;
        }
        int below = (int) position;
        return x - x * x * (LOG_COSH[below] + (position - below) * (LOG_COSH[below + 1] - LOG_COSH[below]));
    }

    /** An LLR of 2x claims x·tanh x − ln cosh x, which leaves x·(1 − tanh x). */
    static double unclaimedNats(double x) {
        return x * DOUBT[Math.max(0, Math.min(DOUBT.length - 1, (int) ((x + REACH) * RESOLUTION + 0.5)))];
    }

    private static double[] weights() {
        double[] density = IntStream.range(0, NODES)
                .mapToDouble(node -> StrictMath.exp(-(node + 0.5) * (node + 0.5) * STEP * STEP / 2))
                .toArray();
        double total = 2 * Arrays.stream(density).reduce(0, Double::sum);
        return Arrays.stream(density).map(value -> value / total).toArray();
    }
}
