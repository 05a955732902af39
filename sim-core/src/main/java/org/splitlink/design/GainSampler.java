package org.splitlink.design;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.channel.DownlinkDistortion;
import org.splitlink.channel.Gains;
import org.splitlink.channel.SitePrecoders;
import org.splitlink.design.bounds.ErgodicBound;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.settings.Setup;

/** Draws blocks of gains under a design, through the same sample path as a run. One for each thread. */
public final class GainSampler {
    /** Blocks in one draw: enough to reuse each matrix, and few enough for the cache. */
    static final int BATCH = 32;

    private final Design design;
    private final int blocks;
    private final NetworkSampler sampler;
    private final DownlinkDistortion distortion = new DownlinkDistortion();
    private @Nullable Gains gains;

    /** Each draw is of {@code blocks} blocks. With a source of its own, it says nothing of a run's channels. */
    public GainSampler(Design design, RandomSource source, int blocks) {
        this.design = design;
        this.blocks = blocks;
        List<Estimation> estimations = IntStream.range(0, design.setup().sites().size())
                .mapToObj(design::estimation)
                .toList();
        sampler = new NetworkSampler(
                design.channels(), estimations, design::newTransmitter, design.newCentralTransmitter(), source, blocks);
    }

    /** Judges whatever the transmitters do, on {@code scheme.moment_blocks} blocks that nothing was fitted on. */
    static ErgodicBound ergodicBound(Design design, long seed) {
        int total = design.setup().scheme().momentBlocks();
        ErgodicBound bound = new ErgodicBound(design.layout());
        forEachBatch(
                design, boundSource(seed), total, (gains, first) -> bound.add(gains, Math.min(BATCH, total - first)));
        return bound;
    }

    /** Draws at least so many blocks on the design's threads, and hands over each batch and its first block in order. */
    public static void forEachBatch(Design design, RandomSource source, int blocks, ObjIntConsumer<Gains> taker) {
        Setup setup = design.setup();
        double entries = (double) setup.sites().size()
                * setup.users().size()
                * setup.array().antennas();
        design.workers()
                .forWork(blocks
                        * entries
                        * (setup.array().antennas() + design.powered().size()))
                .<Gains>inOrder(
                        (blocks - 1) / BATCH + 1,
                        () -> {
                            GainSampler sampler = new GainSampler(design, source, BATCH);
                            return batch -> sampler.draw((long) batch * BATCH);
                        },
                        (gains, batch) -> taker.accept(gains, batch * BATCH));
    }

    /** Of the blocks behind an ergodic bound, which are the same for every scheme. */
    static RandomSource boundSource(long seed) {
        return RandomSource.of(seed).child("ergodic-bound");
    }

    /** Valid until the next call. */
    public Gains draw(long firstBlock) {
        gains = Gains.reuse(gains, design.layout().users(), design.powered(), blocks);
        List<SitePrecoders> sent = sampler.draw(firstBlock);
        for (int site = 0; site < sent.size(); site++) {
            gains.add(sampler.channels(site), sent.get(site));
            distortion.addSite(design.channels().site(site), sampler.channels(site), sent.get(site), gains);
        }
        DownlinkDistortion.addReceivers(design.setup().hardware(), gains.stacked(), gains);
        return gains;
    }
}
