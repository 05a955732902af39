package org.splitlink.design.precoding;

import org.jspecify.annotations.Nullable;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/** What a site computes in every block: estimates, then precoders. It works in its working basis, on one thread. */
public final class Transmitter {
    private final Estimation estimation;
    private final Beamformer beamformer;
    private final Ids streams;
    private final double[] powers;
    private @Nullable BlockArray estimates;
    private @Nullable BlockArray precoders;

    /** For the streams that the site sends, with their powers there in mW. */
    public Transmitter(Estimation estimation, Beamformer beamformer, Ids streams, double[] powers) {
        this.estimation = estimation;
        this.beamformer = beamformer;
        this.streams = streams;
        this.powers = powers.clone();
    }

    /**
     * M rows for each user, which are zero for a user that the site does not estimate. Valid until the next call.
     *
     * @param observations M rows for each pilot
     * @param channels needed by the {@code perfect} estimator alone
     */
    public BlockArray estimate(BlockArray observations, @Nullable BlockArray channels) {
        SiteStatistics site = estimation.site();
        estimates = BlockArray.reuse(estimates, site.users() * site.antennas(), observations.blocks());
        estimation.estimate(observations, channels, estimates);
        return estimates;
    }

    /** Valid until the next call. */
    public SitePrecoders precode(BlockArray observations, BlockArray estimated) {
        precoders =
                BlockArray.reuse(precoders, streams.size() * estimation.site().antennas(), estimated.blocks());
        beamformer.form(observations, estimated, precoders);
        return radiate(precoders);
    }

    /** Gives precoders, its own or the central processor's, the site's powers. */
    public SitePrecoders radiate(BlockArray found) {
        return new SitePrecoders(streams, powers, found);
    }
}
