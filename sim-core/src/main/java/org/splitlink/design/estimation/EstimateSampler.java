package org.splitlink.design.estimation;

import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.DataChannels;
import org.splitlink.channel.PilotChannel;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;

/** Draws one site's channels, observations and estimates as a run would, with the pilots as assigned. */
public final class EstimateSampler {
    private final int site;
    private final Estimation estimation;
    private final ChannelModel.Sampler fading;
    private final PilotChannel uplink;
    private final BlockArray channels;
    private final BlockArray observations;
    private final BlockArray estimates;
    private final ChannelModel model;
    private final DataChannels aging;
    private BlockArray dataChannels;

    /** Each draw is of {@code blocks} blocks. One for each thread. */
    public EstimateSampler(ChannelModel model, int site, Estimation estimation, RandomSource source, int blocks) {
        this.site = site;
        this.estimation = estimation;
        fading = model.newSampler(source);
        uplink = new PilotChannel(source);
        SiteStatistics statistics = estimation.site();
        channels = new BlockArray(statistics.users() * statistics.antennas(), blocks);
        observations = new BlockArray(statistics.pilots() * statistics.antennas(), blocks);
        estimates = new BlockArray(channels.rows(), blocks);
        this.model = model;
        aging = new DataChannels(source, site);
        dataChannels = channels;
    }

    public void draw(long firstBlock) {
        fading.draw(site, firstBlock, channels);
        uplink.observe(estimation.site(), firstBlock, estimation.site().key().pilots(), channels, observations);
        estimation.estimate(observations, channels, estimates);
        dataChannels = aging.after(model, firstBlock, channels);
    }

    /** As the data see them: aged, and scaled by the hardware. Gains come from these. */
    public BlockArray channels() {
        return dataChannels;
    }

    /** As the pilots saw them, which is what the estimates are of. */
    public BlockArray pilotChannels() {
        return channels;
    }

    public BlockArray observations() {
        return observations;
    }

    public BlockArray estimates() {
        return estimates;
    }
}
