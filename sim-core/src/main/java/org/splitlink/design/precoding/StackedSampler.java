package org.splitlink.design.precoding;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.DownlinkDistortion;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.algebra.RealArrays;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.math.signal.Kernels;

/** Draws the gains and powers of central precoders, a chunk of blocks at a time. One for each thread. */
final class StackedSampler {
    static final int BLOCKS = 2 * BlockArray.LANES;

    /**
     * Valid until the next draw. Gains and distortions are by user and stream.
     *
     * @param powers ‖w‖² by stream
     * @param partPowers by site, the same of each part that it sends
     */
    record Chunk(
            BlockArray gains,
            BlockArray powers,
            List<BlockArray> partPowers,
            @Nullable BlockArray distortions) {}

    private final List<Estimation> sites;
    private final Ids streams;
    private final List<Ids> sent;
    private final NetworkBeamformer former;
    private final boolean distorts;
    private final int users;
    private final int antennas;
    private final List<EstimateSampler> uplinks = new ArrayList<>();
    private final List<BlockArray> beams = new ArrayList<>();
    private final List<BlockArray> partPowers = new ArrayList<>();
    private final BlockArray powers;
    private final DownlinkDistortion distortion = new DownlinkDistortion();
    private @Nullable Gains gains;

    /** @param sent by site, those of the streams that it sends */
    StackedSampler(
            List<Estimation> sites,
            Ids streams,
            List<Ids> sent,
            NetworkBeamformer former,
            Sampling sampling,
            boolean distorts) {
        this.sites = sites;
        this.streams = streams;
        this.sent = sent;
        this.former = former;
        this.distorts = distorts;
        users = sites.get(0).site().users();
        antennas = sites.get(0).site().antennas();
        for (int site = 0; site < sites.size(); site++) {
            uplinks.add(new EstimateSampler(sampling.channels(), site, sites.get(site), sampling.source(), BLOCKS));
            beams.add(new BlockArray(sent.get(site).size() * antennas, BLOCKS));
            partPowers.add(new BlockArray(sent.get(site).size(), BLOCKS));
        }
        powers = new BlockArray(streams.size(), BLOCKS);
    }

    Chunk draw(int chunk) {
        for (EstimateSampler uplink : uplinks) {
            uplink.draw((long) chunk * BLOCKS);
        }
        former.form(
                uplinks.stream().map(EstimateSampler::observations).toList(),
                uplinks.stream().map(EstimateSampler::estimates).toList(),
                beams);
        gains = Gains.reuse(gains, users, streams, BLOCKS);
        powers.clear();
        BlockArray distortions = distorts ? new BlockArray(users * streams.size(), BLOCKS) : null;
        for (int site = 0; site < sites.size(); site++) {
            Ids own = sent.get(site);
            BlockArray channels = uplinks.get(site).channels();
            gains.add(channels, new SitePrecoders(own, RealArrays.filled(own.size(), 1), beams.get(site)));
            measure(site);
            if (distortions != null && !own.isEmpty()) {
                addByStream(distortion.ofBeams(sites.get(site).site(), channels, beams.get(site)), own, distortions);
            }
        }
        return new Chunk(gains.stacked(), powers, partPowers, distortions);
    }

    private void measure(int site) {
        for (int i = 0; i < sent.get(site).size(); i++) {
            BlockArray beam = beams.get(site).part(i, antennas);
            BlockArray power = partPowers.get(site).slice(i, 1);
            Kernels.innerProducts(beam, beam, antennas, power);
            Kernels.addScaled(
                    1, power, powers.slice(streams.indexOf(sent.get(site).get(i)), 1));
        }
    }

    /** Adds a site's rows, by user and by the stream that it sends, to those by user and stream. */
    private void addByStream(BlockArray own, Ids ownStreams, BlockArray total) {
        for (int user = 0; user < users; user++) {
            for (int i = 0; i < ownStreams.size(); i++) {
                Kernels.addScaled(
                        1,
                        own.slice(user * ownStreams.size() + i, 1),
                        total.slice(user * streams.size() + streams.indexOf(ownStreams.get(i)), 1));
            }
        }
    }
}
