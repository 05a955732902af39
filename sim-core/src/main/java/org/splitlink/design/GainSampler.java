package org.splitlink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.DownlinkDistortion;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.bounds.ErgodicBound;
import org.splitlink.design.estimation.EstimateSampler;
import org.splitlink.design.precoding.CentralTransmitter;
import org.splitlink.design.precoding.Transmitter;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;

/** Draws blocks of gains under a design, through the same sample path as a run. One for each thread. */
public final class GainSampler {
    /** Blocks in one draw: enough to reuse each matrix, and few enough for the cache. */
    static final int BATCH = 32;

    private final Design design;
    private final int blocks;
    private final List<EstimateSampler> uplinks = new ArrayList<>();
    private final List<Transmitter> transmitters = new ArrayList<>();
    private final Optional<CentralTransmitter> central;
    private final DownlinkDistortion distortion = new DownlinkDistortion();
    private @Nullable Gains gains;

    /** Each draw is of {@code blocks} blocks. With a source of its own, it says nothing of a run's channels. */
    public GainSampler(Design design, RandomSource source, int blocks) {
        this.design = design;
        this.blocks = blocks;
        central = design.newCentralTransmitter();
        for (int site = 0; site < design.setup().sites().size(); site++) {
            uplinks.add(new EstimateSampler(design.channels(), site, design.estimation(site), source, blocks));
            transmitters.add(design.newTransmitter(site));
        }
    }

    /** Judges whatever the transmitters do, on {@code scheme.moment_blocks} blocks that nothing was fitted on. */
    static ErgodicBound ergodicBound(Design design, long seed) {
        int total = design.setup().scheme().momentBlocks();
        GainSampler sampler = new GainSampler(design, boundSource(seed), BATCH);
        ErgodicBound bound = new ErgodicBound(design.layout());
        for (int first = 0; first < total; first += BATCH) {
            bound.add(sampler.draw(first), Math.min(BATCH, total - first));
        }
        return bound;
    }

    /** Of the blocks behind an ergodic bound, which are the same for every scheme. */
    static RandomSource boundSource(long seed) {
        return RandomSource.of(seed).child("ergodic-bound");
    }

    /** Valid until the next call. */
    public Gains draw(long firstBlock) {
        gains = Gains.reuse(gains, design.layout().users(), design.powered(), blocks);
        for (int site = 0; site < uplinks.size(); site++) {
            EstimateSampler uplink = uplinks.get(site);
            uplink.draw(firstBlock);
            if (central.isEmpty()) {
                add(site, transmitters.get(site).precode(uplink.observations(), uplink.estimates()), gains);
            }
        }
        if (central.isPresent()) {
            List<BlockArray> precoders = central.get()
                    .precode(
                            uplinks.stream().map(EstimateSampler::observations).toList(),
                            uplinks.stream().map(EstimateSampler::estimates).toList());
            for (int site = 0; site < uplinks.size(); site++) {
                add(site, transmitters.get(site).radiate(precoders.get(site)), gains);
            }
        }
        DownlinkDistortion.addReceivers(design.setup().hardware(), gains.stacked(), gains);
        return gains;
    }

    private void add(int site, SitePrecoders sent, Gains sum) {
        sum.add(uplinks.get(site).channels(), sent);
        distortion.addSite(design.channels().site(site), uplinks.get(site).channels(), sent, sum);
    }
}
