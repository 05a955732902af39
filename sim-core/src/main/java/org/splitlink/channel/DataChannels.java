package org.splitlink.channel;

import org.jspecify.annotations.Nullable;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;
import org.splitlink.network.settings.Hardware;

/**
 * Makes the channels that one site's data see from those that its pilots saw: aged, and scaled by √(t·r) of flawed
 * hardware. Every gain must come from these. One for each thread and site.
 */
public final class DataChannels {
    private final RandomSource source;
    private final RandomSource later;
    private final int index;
    private @Nullable ChannelModel model;
    private ChannelModel.@Nullable Sampler innovations;
    private @Nullable BlockArray storage;

    /** {@code source} is the one that the pilots' channels are drawn from. */
    public DataChannels(RandomSource source, int site) {
        this.source = source;
        later = source.child("aging");
        index = site;
    }

    /** Valid until the next call. If nothing ages or distorts, it is {@code pilots} itself. */
    public BlockArray after(ChannelModel channels, long firstBlock, BlockArray pilots) {
        SiteStatistics site = channels.site(index);
        Hardware hardware = site.hardware();
        if (!site.ages() && !hardware.distortsData()) {
            return pilots;
        }
        BlockArray data = BlockArray.reuse(storage, pilots.rows(), pilots.blocks());
        storage = data;
        if (site.ages()) {
            age(channels, firstBlock, pilots, data);
        }
        Kernels.scale((float) hardware.downlinkAmplitude(), site.ages() ? data : pilots, data);
        return data;
    }

    /** r·e + √(1 − r²)·e′ plus the ray, where e and e′ are two draws of the channel less their rays. */
    @SuppressWarnings("ReferenceEquality") // A sampler belongs to one very model.
    private void age(ChannelModel channels, long firstBlock, BlockArray pilots, BlockArray data) {
        if (innovations == null || channels != model) {
            model = channels;
            innovations = channels.newSampler(later);
        }
        innovations.draw(index, firstBlock, data);
        SiteStatistics site = channels.site(index);
        for (int k = 0; k < site.users(); k++) {
            double kept = site.correlation(k);
            double fresh = Math.sqrt(1 - kept * kept);
            BlockArray own = data.part(k, site.antennas());
            Rays.add(site, k, later, firstBlock, -1, own);
            Kernels.scale((float) fresh, own, own);
            Kernels.addScaled((float) kept, pilots.part(k, site.antennas()), own);
            Rays.add(site, k, source, firstBlock, 1 - kept, own);
        }
    }
}
