package org.splitlink.mac.adaptation;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.sic.DataAidedCanceller;

/**
 * The information in a coded bit in each rehearsed block of one reception, with one estimator and modulation.
 *
 * @param mean over all blocks that the channel can give, as far as the rehearsal tells
 * @param doubt the standard error of that mean
 * @param deviation of one block's information
 * @param diffidence see {@link BitInformation}
 */
record BlockInformation(
        Modulation modulation, double[] byBlock, double mean, double doubt, double deviation, double diffidence) {
    /** Sampled blocks are demapped this many at a time, so that memory does not grow with the rehearsal. */
    private static final int BATCH = 128;

    /** In a block of fewer samples, what a fit leaves behind is far from Gaussian. */
    private static final int FEW_SAMPLES = 32;

    /** Below this share of the disturbance, it makes no difference that the rival is not Gaussian. */
    private static final double FAINT_RIVAL = 0.1;

    /**
     * Interference is Gaussian at one extreme and QPSK at the other, and either can be the worse. This takes the worse
     * for frames of {@code frameBlocks}, so that no stream's rate depends on the modulation of another.
     */
    static BlockInformation ofWorse(
            BlockChannels channel, int frameBlocks, Function<BlockChannels, BlockInformation> reception) {
        BlockInformation gaussian = reception.apply(channel.withoutRival());
        double rival = 0;
        for (int block = 0; block < channel.blocks(); block++) {
            rival += channel.rivalPower(block) / channel.blocks();
        }
        if (rival < FAINT_RIVAL * SampledMean.average(channel.noise())) {
            return gaussian;
        }
        BlockInformation discrete = reception.apply(channel);
        return discrete.usable(frameBlocks) < gaussian.usable(frameBlocks) ? discrete : gaussian;
    }

    /** Roughly what the decoder can use in a poor frame. */
    private double usable(int frameBlocks) {
        return mean - 2 * deviation / Math.sqrt(frameBlocks) - CodeThreshold.costOf(diffidence, mean);
    }

    /**
     * Runs the receiver's own estimator and demapper on rehearsed blocks.
     *
     * @param momentBlocks the blocks that {@code assumed} was measured on; infinite for a closed form
     */
    static BlockInformation of(
            Modulation modulation,
            GainEstimator estimator,
            MeanChannel assumed,
            double momentBlocks,
            BlockChannels channel,
            int dataSamples,
            RandomSource source) {
        BlockChannels rest = channel.afterFits(dataSamples);
        BitInformation information = estimator.readsSamples() || (channel.fits() > 0 && dataSamples < FEW_SAMPLES)
                ? sampled(modulation, estimator, assumed, channel, dataSamples, source)
                : BitInformation.expected(modulation, rest, trusting(assumed, channel.blocks()));
        SampledMean estimate = SampledMean.of(information.byBlock(), rest.departuresFrom(assumed));
        return new BlockInformation(
                modulation,
                information.byBlock(),
                estimate.mean(),
                Math.sqrt(estimate.residual() / channel.blocks() + Math.max(0, estimate.explained()) / momentBlocks),
                Math.sqrt(Math.max(0, estimate.residual() + estimate.explained())),
                information.diffidence());
    }

    /**
     * An estimate that is fitted to a block's samples errs with their noise, so it is judged on those very samples.
     * What the mean gain yields on them, against its {@code expected} yield, tells how lucky that noise was.
     */
    private static BitInformation sampled(
            Modulation modulation,
            GainEstimator estimator,
            MeanChannel assumed,
            BlockChannels channel,
            int rows,
            RandomSource source) {
        double[] information = new double[channel.blocks()];
        double[] expected = BitInformation.expected(modulation, channel, trusting(assumed, channel.blocks()))
                .byBlock();
        double[] luck = new double[channel.blocks()];
        double diffidence = 0;
        for (int first = 0; first < channel.blocks(); first += BATCH) {
            int blocks = Math.min(BATCH, channel.blocks() - first);
            UniformRandomProvider random = source.child("symbols").child(first).generator();
            int[] labels = new int[rows * blocks];
            Arrays.setAll(labels, symbol -> random.nextInt());
            BlockArray samples = channel.samples(modulation, labels, first, blocks, source.child("noise"));
            ChannelState belief = trusting(assumed, blocks);
            double[] trusted =
                    BitInformation.measured(modulation, labels, samples, belief).byBlock();
            for (int fit = 0; fit < channel.fits(); fit++) {
                // Gaussian symbols are the most uneven, so fitting them disturbs a few samples the most.
                BlockArray decoded = new BlockArray(rows, blocks);
                Kernels.gaussian(source.child("decoded").child(fit), first, 1, decoded);
                new DataAidedCanceller().cancel(samples, decoded, 0, 0, samples);
            }
            estimator.estimate(assumed, modulation, samples, belief);
            BitInformation estimated = BitInformation.measured(modulation, labels, samples, belief);
            diffidence += estimated.diffidence() * blocks / channel.blocks();
            for (int block = 0; block < blocks; block++) {
                information[first + block] = estimated.byBlock()[block];
                luck[first + block] = trusted[block] - expected[first + block];
            }
        }
        return new BitInformation(SampledMean.without(information, luck), diffidence);
    }

    private static ChannelState trusting(MeanChannel assumed, int blocks) {
        ChannelState state = new ChannelState(blocks);
        state.fill(assumed.gainReal(), assumed.gainImaginary(), assumed.effectiveNoise());
        return state;
    }
}
