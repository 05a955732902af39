package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.splitlink.channel.ChannelModel;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.precoding.CentralTransmitter;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;

/** Draws every site's channels, and the precoders that it sends through them. One for each thread. */
final class NetworkSampler {
    private final List<EstimateSampler> uplinks = new ArrayList<>();
    private final List<Transmitter> transmitters = new ArrayList<>();
    private final Optional<CentralTransmitter> central;

    /** Each draw is of {@code blocks} blocks. */
    NetworkSampler(
            ChannelModel channels,
            List<Estimation> estimations,
            IntFunction<Transmitter> ofSite,
            Optional<CentralTransmitter> central,
            RandomSource source,
            int blocks) {
        this.central = central;
        for (int site = 0; site < estimations.size(); site++) {
            uplinks.add(new EstimateSampler(channels, site, estimations.get(site), source, blocks));
            transmitters.add(ofSite.apply(site));
        }
    }

    /** By site. Valid until the next call, like the channels. */
    List<SitePrecoders> draw(long firstBlock) {
        List<SitePrecoders> sent = new ArrayList<>();
        for (int site = 0; site < uplinks.size(); site++) {
            EstimateSampler uplink = uplinks.get(site);
            uplink.draw(firstBlock);
            if (central.isEmpty()) {
                sent.add(transmitters.get(site).precode(uplink.observations(), uplink.estimates()));
            }
        }
        if (central.isPresent()) {
            List<BlockArray> precoders = central.get()
                    .precode(
                            uplinks.stream().map(EstimateSampler::observations).toList(),
                            uplinks.stream().map(EstimateSampler::estimates).toList());
            for (int site = 0; site < uplinks.size(); site++) {
                sent.add(transmitters.get(site).radiate(precoders.get(site)));
            }
        }
        return sent;
    }

    BlockArray channels(int site) {
        return uplinks.get(site).channels();
    }
}
