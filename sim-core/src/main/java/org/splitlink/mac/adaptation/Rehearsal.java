package org.splitlink.mac.adaptation;

import java.util.ArrayList;
import java.util.List;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.phy.receiver.MeanChannel;
import org.splitlink.phy.sic.Canceller;

/**
 * Blocks of gains that the base station draws for itself from the covariances, to learn how each stream varies. They
 * come from a random stream of their own, so they say nothing of the run's channels.
 */
final class Rehearsal {
    private static final int BATCH = 32;

    private final Design design;
    private final int blocks;

    private record Gains(double[] real, double[] imaginary) {}

    // By user: the gains of the two streams that it decodes, and the other users' private streams.
    private final List<Gains> commons = new ArrayList<>();
    private final List<Gains> privates = new ArrayList<>();
    private final List<Interference> others = new ArrayList<>();

    Rehearsal(Design design, int blocks, RandomSource source) {
        this.design = design;
        this.blocks = blocks;
        SiteStatistics cell = design.cell();
        int users = cell.users();
        int antennas = cell.antennas();
        for (int user = 0; user < users; user++) {
            others.add(new Interference(blocks));
            commons.add(new Gains(new double[blocks], new double[blocks]));
            privates.add(new Gains(new double[blocks], new double[blocks]));
        }
        EstimateSampler uplink = new EstimateSampler(design.channels(), 0, design.estimation(0), source, BATCH);
        Transmitter transmitter = design.newTransmitter(0);
        BlockArray gains = new BlockArray(users * (users + 1), BATCH);
        for (int first = 0; first < blocks; first += BATCH) {
            uplink.draw(first);
            Kernels.innerProducts(
                    uplink.channels(),
                    transmitter
                            .precode(uplink.observations(), uplink.estimates())
                            .precoders(),
                    antennas,
                    gains);
            for (int user = 0; user < users; user++) {
                keep(user, gains.part(user, users + 1), first);
            }
        }
    }

    private void keep(int user, BlockArray gains, int first) {
        for (int stream = 0; stream < gains.rows(); stream++) {
            double amplitude = Math.sqrt(design.power(stream));
            Gains kept = stream == user ? privates.get(user) : stream == commons.size() ? commons.get(user) : null;
            for (int block = 0; block < BATCH; block++) {
                double real = amplitude * gains.real(stream, block);
                double imaginary = amplitude * gains.imaginary(stream, block);
                if (kept == null) {
                    others.get(user).add(first + block, real, imaginary);
                } else {
                    kept.real()[first + block] = real;
                    kept.imaginary()[first + block] = imaginary;
                }
            }
        }
    }

    /** The common or the user's private stream, with nothing cancelled. */
    BlockChannels uncancelled(int user, int stream) {
        Gains wanted = (stream == user ? privates : commons).get(user);
        Gains other = (stream == user ? commons : privates).get(user);
        Interference rest = others.get(user).copy();
        for (int block = 0; block < blocks; block++) {
            rest.add(block, other.real[block], other.imaginary[block]);
        }
        return rest.around(wanted.real, wanted.imaginary, 0);
    }

    /** The user's private stream once {@code canceller} has removed the common one. */
    BlockChannels cancelled(int user, Canceller canceller) {
        Gains own = privates.get(user);
        Gains common = commons.get(user);
        MeanChannel mean = ReceiverDesign.of(design, user).channel(commons.size(), Ids.NONE);
        double kept = canceller.signalKept(design.setup().coherence().dataSamples(), 1);
        double left = Math.sqrt(canceller.varianceLeft());
        Interference rest = others.get(user).copy();
        for (int block = 0; block < blocks; block++) {
            rest.add(
                    block,
                    left * (common.real[block] - mean.gainReal()),
                    left * (common.imaginary[block] - mean.gainImaginary()));
        }
        return rest.around(own.real, own.imaginary, kept < 1 ? 1 : 0);
    }
}
