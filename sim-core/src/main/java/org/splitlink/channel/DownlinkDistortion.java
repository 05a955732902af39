package org.splitlink.channel;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Hardware;

/**
 * The power that flawed transmitters and receivers turn into distortion at each user, block by block. Channels are
 * those of {@link DataChannels}. One for each thread.
 */
public final class DownlinkDistortion {
    private @Nullable BlockArray channelPowers;
    private @Nullable BlockArray beamPowers;
    private @Nullable BlockArray byBeam;

    /**
     * What the antennas' distortion of each precoder adds at each user, the receiver's distortion of it included: the
     * real part of row k·count + i. Valid until the next call.
     */
    public BlockArray ofBeams(SiteStatistics site, BlockArray channels, BlockArray beams) {
        int antennas = site.antennas();
        channelPowers = AntennaPowers.of(site, channels, channelPowers);
        beamPowers = AntennaPowers.of(site, beams, beamPowers);
        byBeam = BlockArray.reuse(byBeam, site.users() * (beams.rows() / antennas), channels.blocks());
        Kernels.innerProducts(channelPowers, beamPowers, antennas, byBeam);
        Kernels.scale((float) site.hardware().perAntennaPower(), byBeam, byBeam);
        return byBeam;
    }

    /** Adds that of all that one site sends to the distortion of {@code gains}. */
    public void addSite(SiteStatistics site, BlockArray channels, SitePrecoders sent, Gains gains) {
        int count = sent.streams().size();
        if (site.hardware().bsTx() == 1 || count == 0) {
            return;
        }
        BlockArray each = ofBeams(site, channels, sent.precoders());
        for (int row = 0; row < each.rows(); row++) {
            Kernels.addScaled((float) sent.powers()[row % count], each.slice(row, 1), gains.distortion(row / count));
        }
    }

    /** Adds the receivers' distortion of the streams, whose gains with their powers are stacked in {@code arriving}. */
    public static void addReceivers(Hardware hardware, BlockArray arriving, Gains gains) {
        if (hardware.ueRx() == 1) {
            return;
        }
        int count = gains.streams().size();
        BlockArray power = new BlockArray(1, gains.blocks());
        for (int k = 0; k < gains.users(); k++) {
            Kernels.innerProducts(arriving.part(k, count), arriving.part(k, count), count, power);
            Kernels.addScaled((float) hardware.perStreamPower(), power, gains.distortion(k));
        }
    }

    /** Fills {@code out} with Gaussian samples of a user's distortion. */
    public static void draw(RandomSource source, long firstBlock, Gains gains, int user, BlockArray out) {
        BlockArray amplitude = new BlockArray(1, gains.blocks());
        amplitude.copyFrom(gains.distortion(user));
        AntennaPowers.takeRoots(amplitude);
        Kernels.gaussian(source, firstBlock, 1, out);
        Kernels.addProduct(new BlockArray(out.rows(), out.blocks()), amplitude, out, out);
    }
}
