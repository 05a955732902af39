package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.Gains;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.math.random.RandomSource;

/** Draws blocks of gains under a design, through the same sample path as a run. One for each thread. */
public final class GainSampler {
    private final Design design;
    private final int blocks;
    private final List<EstimateSampler> uplinks = new ArrayList<>();
    private final List<Transmitter> transmitters = new ArrayList<>();
    private @Nullable Gains gains;

    /** Each draw is of {@code blocks} blocks. With a source of its own, it says nothing of a run's channels. */
    public GainSampler(Design design, RandomSource source, int blocks) {
        this.design = design;
        this.blocks = blocks;
        for (int site = 0; site < design.setup().sites().size(); site++) {
            uplinks.add(new EstimateSampler(design.channels(), site, design.estimation(site), source, blocks));
            transmitters.add(design.newTransmitter(site));
        }
    }

    /** Valid until the next call. */
    public Gains draw(long firstBlock) {
        gains = Gains.reuse(gains, design.layout().users(), design.powered(), blocks);
        for (int site = 0; site < uplinks.size(); site++) {
            EstimateSampler uplink = uplinks.get(site);
            uplink.draw(firstBlock);
            gains.add(uplink.channels(), transmitters.get(site).precode(uplink.observations(), uplink.estimates()));
        }
        return gains;
    }
}
