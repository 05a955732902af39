package org.splitlink.mac.adaptation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.splitlink.design.bounds.SinrRow;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.modulation.ChannelState;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.receiver.GainEstimator;
import org.splitlink.phy.receiver.GainPrior;
import org.splitlink.phy.sic.Cancellation;
import org.splitlink.phy.sic.DataAidedCanceller;

/**
 * Runs a user's own estimator and demapper on sampled blocks of one reception.
 *
 * @param prior what the user believes of each block
 * @param controls by block, figures whose mean the design's moments make zero
 * @param momentBlocks the blocks that those moments were measured on; infinite for a closed form
 */
record ReceiverModel(
        GainEstimator estimator,
        GainPrior prior,
        List<double[]> controls,
        double momentBlocks,
        SinrRow row,
        int dataSamples) {
    /** Sampled blocks are demapped this many at a time, so that memory does not grow with the sample. */
    private static final int BATCH = 128;

    /** With fewer samples in a block for each fitted stream, what the fits leave behind is far from Gaussian. */
    private static final int FEW_SAMPLES = 32;

    /** Below this share of the disturbance, it makes no difference that the interferer is not Gaussian. */
    private static final double FAINT_INTERFERER = 0.1;

    /**
     * Interference is Gaussian at one extreme and QPSK at the other, and either can be the worse. This takes the worse
     * for frames of {@code frameBlocks}, so that no stream's rate depends on the modulation of another.
     */
    BlockInformation information(Modulation modulation, BlockChannels channel, int frameBlocks, RandomSource source) {
        BlockInformation gaussian = information(modulation, channel.allGaussian(), source);
        double interferer = 0;
        for (int block = 0; block < channel.blocks(); block++) {
            interferer += channel.interfererPower(block) / channel.blocks();
        }
        if (interferer < FAINT_INTERFERER * SampledMean.average(channel.noise())) {
            return gaussian;
        }
        BlockInformation discrete = information(modulation, channel, source);
        return discrete.usable(frameBlocks) < gaussian.usable(frameBlocks) ? discrete : gaussian;
    }

    /** A belief that is set before the samples arrive is integrated over the noise. Any other needs samples. */
    private BlockInformation information(Modulation modulation, BlockChannels channel, RandomSource source) {
        BlockChannels rest = channel.afterFits(row.kept());
        BitInformation information = estimator.readsSamples() || dataSamples < FEW_SAMPLES * fittedStreams()
                ? sampled(modulation, channel, source)
                : BitInformation.expected(modulation, rest, trusting(0, channel.blocks()));
        SampledMean estimate = SampledMean.of(information.byBlock(), controls);
        return new BlockInformation(
                modulation,
                information.byBlock(),
                estimate.mean(),
                Math.sqrt(estimate.residual() / channel.blocks() + Math.max(0, estimate.explained()) / momentBlocks),
                Math.sqrt(Math.max(0, estimate.residual() + estimate.explained())),
                information.understatement());
    }

    /**
     * An estimate that is fitted to a block's samples errs with their noise, so it is judged on those very samples.
     * What the prior's gain yields on them, against its expected yield, tells how lucky that noise was.
     */
    private BitInformation sampled(Modulation modulation, BlockChannels channel, RandomSource source) {
        double[] information = new double[channel.blocks()];
        double[] expected = BitInformation.expected(modulation, channel, trusting(0, channel.blocks()))
                .byBlock();
        double[] luck = new double[channel.blocks()];
        double understatement = 0;
        for (int first = 0; first < channel.blocks(); first += BATCH) {
            int blocks = Math.min(BATCH, channel.blocks() - first);
            UniformRandomProvider random = source.child("symbols").child(first).generator();
            int[] labels = new int[dataSamples * blocks];
            Arrays.setAll(labels, symbol -> random.nextInt());
            BlockArray samples = channel.samples(modulation, labels, first, blocks, source.child("noise"));
            ChannelState belief = trusting(first, blocks);
            double[] trusted =
                    BitInformation.measured(modulation, labels, samples, belief).byBlock();
            fitAndRemove(samples, first, source.child("decoded"));
            estimator.estimate(priorFrom(first), modulation, samples, belief);
            BitInformation estimated = BitInformation.measured(modulation, labels, samples, belief);
            understatement += estimated.understatement() * blocks / channel.blocks();
            for (int block = 0; block < blocks; block++) {
                information[first + block] = estimated.byBlock()[block];
                luck[first + block] = trusted[block] - expected[first + block];
            }
        }
        return new BitInformation(SampledMean.without(information, luck), understatement);
    }

    /** Gaussian symbols are the most uneven, so fitting them disturbs a few samples the most. */
    private void fitAndRemove(BlockArray samples, int first, RandomSource source) {
        Cancellation sic = new Cancellation();
        sic.start(new DataAidedCanceller(), samples, samples);
        for (int fit = 0; fit < fittedStreams(); fit++) {
            BlockArray decoded = sic.spare();
            Kernels.gaussian(source.child(fit), first, 1, decoded);
            sic.remove(decoded, 0, 0);
        }
    }

    /** The cancelled streams that each take one dimension of a block with them. */
    private int fittedStreams() {
        return row.kept() < 1 ? row.cancelled().size() : 0;
    }

    private GainPrior priorFrom(int first) {
        return block -> prior.at(first + block);
    }

    private ChannelState trusting(int first, int blocks) {
        ChannelState state = new ChannelState(blocks);
        GainEstimator.trust(priorFrom(first), state);
        return state;
    }
}
