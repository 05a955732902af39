package org.splitlink.measure.statistics;

import java.util.List;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.network.settings.Coherence;

/** Measures one reception. Nothing that it reports depends on how the blocks were grouped when they were added. */
public final class SinrMeter {
    /** The most batches that {@link #coarsen} leaves. Halving more than these leaves enough for a jackknife. */
    public static final int COARSE_BATCHES = 2 * Estimate.FEWEST_BATCHES - 2;

    private static final int BATCHES = 512;

    private final SinrStatistic statistic;
    private final Batches batches;

    /** For the hardening bound. */
    public SinrMeter() {
        this(SinrStatistic.CORRELATION);
    }

    public SinrMeter(SinrStatistic statistic) {
        this.statistic = statistic;
        this.batches = new Batches(statistic.width(), BATCHES);
    }

    /** Goes on from the state of a meter with the same statistic. */
    public SinrMeter(SinrStatistic statistic, Batches.State state) {
        this(statistic);
        batches.restore(state);
    }

    public Batches.State state() {
        return batches.state();
    }

    /** Keeps no more than a {@link Pool} needs. */
    public void coarsen() {
        batches.coarsen(COARSE_BATCHES);
    }

    public SinrStatistic statistic() {
        return statistic;
    }

    List<Batches.Batch> batches() {
        return batches.list();
    }

    public void add(BlockSums frame) {
        int block = 0;
        while (block < frame.blocks()) {
            int count = (int) Math.min(batches.room(), frame.blocks() - block);
            statistic.add(frame, block, block + count, batches.sums(), batches.open());
            batches.advance(count);
            block += count;
        }
    }

    public long blocks() {
        return batches.blocks();
    }

    public double sinr() {
        return statistic.sinr(batches.totals(), 0);
    }

    /** What is known so far. */
    public SinrEstimate estimate() {
        Estimate level = batches.estimate(sums -> SinrEstimate.level(statistic.sinr(sums, 0)));
        return new SinrEstimate(
                blocks(), sinr(), blocks() == 0 ? level : statistic.withInterval(level, batches.totals()));
    }

    public ReceptionResult.Measured measured(Coherence coherence) {
        return estimate().measured(coherence);
    }

    public double seStandardError(Coherence coherence) {
        return estimate().seStandardError(coherence);
    }
}
