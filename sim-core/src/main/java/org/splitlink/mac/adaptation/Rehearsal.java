package org.splitlink.mac.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.Design;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Link;
import org.splitlink.phy.sic.Canceller;

/**
 * Blocks of gains that the base station draws for itself from the covariances, to learn how each stream varies. They
 * come from a random stream of their own, so they say nothing of the run's channels.
 */
final class Rehearsal {
    private static final int BATCH = 32;

    private final Design design;
    private final int blocks;

    // By user: each stream's gain, with the thermal noise and the other users' private streams as its noise.
    private final List<BlockChannels> commons = new ArrayList<>();
    private final List<BlockChannels> privates = new ArrayList<>();

    Rehearsal(Design design, RandomSource source) {
        this.design = design;
        // What tracking gains on average is known only from here, while the mean-gain receiver has the design's
        // moments.
        blocks = design.setup().link().receiver() == Link.Receiver.TRACKING ? 768 : 384;
        SiteStatistics cell = design.cell();
        int users = cell.users();
        int antennas = cell.antennas();
        for (int user = 0; user < users; user++) {
            commons.add(new BlockChannels(blocks));
            privates.add(new BlockChannels(blocks));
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
        double[] noise = privates.get(user).noise();
        Arrays.fill(noise, first, first + BATCH, 1);
        for (int stream = 0; stream < gains.rows(); stream++) {
            double amplitude = Math.sqrt(design.power(stream));
            BlockChannels kept =
                    stream == user ? privates.get(user) : stream == commons.size() ? commons.get(user) : null;
            for (int block = 0; block < BATCH; block++) {
                double real = amplitude * gains.real(stream, block);
                double imaginary = amplitude * gains.imaginary(stream, block);
                if (kept == null) {
                    noise[first + block] += real * real + imaginary * imaginary;
                } else {
                    kept.real()[first + block] = real;
                    kept.imaginary()[first + block] = imaginary;
                }
            }
        }
    }

    /** The common or the user's private stream, with nothing cancelled. */
    BlockChannels uncancelled(int user, int stream) {
        BlockChannels wanted = (stream == user ? privates : commons).get(user);
        BlockChannels other = (stream == user ? commons : privates).get(user);
        double[] noise = privates.get(user).noise().clone();
        Arrays.setAll(noise, block -> noise[block] + other.gainPower(block));
        return new BlockChannels(wanted.real(), wanted.imaginary(), noise);
    }

    /** The user's private stream once {@code canceller} has removed the common one. */
    BlockChannels cancelled(int user, Canceller canceller) {
        BlockChannels own = privates.get(user);
        BlockChannels common = commons.get(user);
        double meanReal = BlockChannels.average(common.real());
        double meanImaginary = BlockChannels.average(common.imaginary());
        double lost = 1 - canceller.signalKept(design.setup().coherence().dataSamples());
        double[] noise = own.noise().clone();
        for (int block = 0; block < blocks; block++) {
            double x = common.real()[block] - meanReal;
            double y = common.imaginary()[block] - meanImaginary;
            noise[block] += canceller.commonVarianceLeft() * (x * x + y * y) + lost * own.gainPower(block);
        }
        return new BlockChannels(own.real(), own.imaginary(), noise);
    }
}
