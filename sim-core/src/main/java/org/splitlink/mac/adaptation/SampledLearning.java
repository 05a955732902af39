package org.splitlink.mac.adaptation;

import org.splitlink.design.Design;
import org.splitlink.design.DownlinkPilots;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.receiver.GainLearner;
import org.splitlink.phy.receiver.GainPrior;
import org.splitlink.phy.receiver.LearntGains;
import org.splitlink.phy.receiver.MeanChannel;

/** What one user would learn of sampled blocks' gains, from their pilots or by being told. */
final class SampledLearning {
    private final Design design;
    private final GainLearner learner;
    private final LearntGains learnt;
    private final RandomSource source;
    private final double[] antennaDistortions;

    SampledLearning(Design design, int user, int blocks, RandomSource source) {
        this.design = design;
        this.source = source;
        antennaDistortions = design.antennaDistortions(user);
        learner = ReceiverDesign.of(design, user).learner();
        learnt = learner.newGains(blocks);
    }

    /** Takes the true gains of some blocks from {@code first} on, a row for each stream with power. */
    void hear(BlockArray gains, BlockArray distortion, int first) {
        if (design.setup().link().receiver() == Link.Receiver.KNOWN_GAIN) {
            learner.learn(gains, distortion, first, learnt);
        } else {
            learner.learn(pilots(gains, first), null, first, learnt);
        }
    }

    /** The antennas' distortion of a pilot is taken at its mean. */
    private BlockArray pilots(BlockArray gains, int first) {
        BlockArray pilots = new BlockArray(gains.rows(), gains.blocks());
        Kernels.gaussian(source.child("pilots"), first, 1, pilots);
        for (int row = 0; row < gains.rows(); row++) {
            int stream = design.powered().get(row);
            double boost = DownlinkPilots.boost(design, stream);
            for (int block = 0; block < gains.blocks(); block++) {
                double real = Math.sqrt(boost) * gains.real(row, block);
                double imaginary = Math.sqrt(boost) * gains.imaginary(row, block);
                double deviation = Math.sqrt(1
                        + boost * antennaDistortions[stream]
                        + learner.ownDistortion() * (real * real + imaginary * imaginary));
                pilots.set(row, block, (float) (real + deviation * pilots.real(row, block)), (float)
                        (imaginary + deviation * pilots.imaginary(row, block)));
            }
        }
        return pilots;
    }

    GainPrior prior(int stream, Ids cancelled) {
        return learnt.channel(stream, cancelled);
    }

    /**
     * Adds what is left of a stream with these true gains, when it is cancelled after some others. The fit to its
     * symbols errs by the disturbance over the block's samples, of which the fit itself uses up one.
     */
    void addResidual(int stream, Ids before, BlockArray gains, Interference rest) {
        GainPrior prior = prior(stream, before);
        BlockArray luck = new BlockArray(1, gains.blocks());
        Kernels.gaussian(source.child("fits").child(stream), 0, 1, luck);
        for (int block = 0; block < gains.blocks(); block++) {
            MeanChannel mean = prior.at(block);
            double weight = learnt.fitWeight(mean.gainVariance(), mean.disturbance(), learner.dataSamples());
            double fitError = weight * Math.sqrt(mean.disturbance() / Math.max(1, learner.dataSamples() - 1));
            rest.add(
                    block,
                    (1 - weight) * (gains.real(0, block) - mean.gainReal()) + fitError * luck.real(0, block),
                    (1 - weight) * (gains.imaginary(0, block) - mean.gainImaginary())
                            + fitError * luck.imaginary(0, block));
        }
    }
}
