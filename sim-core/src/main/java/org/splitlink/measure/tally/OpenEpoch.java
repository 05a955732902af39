package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.design.Design;
import org.splitlink.measure.results.DesignFigures;
import org.splitlink.measure.results.EpochBounds;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.measure.statistics.SinrStatistic;
import org.splitlink.network.Reception;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.timeline.Epoch;

/** Adds up the frames of the epoch that is being simulated. */
final class OpenEpoch {
    private final long firstBlock;
    private final DesignFigures design;
    private final SinrStatistic statistic;
    private final Coherence coherence;
    private final List<Reception> powered;

    /** One for each of the receptions that have power. */
    private final List<SinrMeter> meters = new ArrayList<>();

    /** By reception. */
    private final Map<Integer, DecodeCount> decodes = new HashMap<>();

    private final long[] deliveredBits;
    private long blocks;

    OpenEpoch(Epoch epoch, Design design) {
        this.firstBlock = epoch.firstBlock();
        this.design = DesignFigures.of(design);
        statistic = SinrStatistic.of(epoch.setup());
        coherence = design.coherence();
        powered = design.layout().receptionsOf(design.powered());
        deliveredBits = new long[design.layout().users()];
        while (meters.size() < powered.size()) {
            meters.add(new SinrMeter(statistic));
        }
    }

    OpenEpoch(EpochTally tally, EpochBounds bounds) {
        firstBlock = tally.firstBlock();
        design = tally.design();
        statistic = SinrStatistic.of(bounds.setup());
        coherence = bounds.coherence();
        powered = bounds.powered();
        deliveredBits = tally.deliveredBits().clone();
        blocks = tally.blocks();
        for (int i = 0; i < powered.size(); i++) {
            ReceptionTally reception = tally.receptions().get(i);
            meters.add(reception.meter(statistic));
            if (reception.decodes() != null) {
                decodes.put(powered.get(i).index(), reception.decodes());
            }
        }
    }

    List<Reception> powered() {
        return powered;
    }

    void add(FrameRecord record, long[] bits) {
        blocks += record.frame().blocks();
        for (int i = 0; i < powered.size(); i++) {
            meters.get(i).add(record.measurement().of(powered.get(i)));
        }
        for (FrameRecord.Decode decode : record.decodes()) {
            decodes.merge(
                    decode.reception().index(), DecodeCount.of(decode, record.frame(), coherence), DecodeCount::plus);
        }
        for (int user = 0; user < bits.length; user++) {
            deliveredBits[user] += bits[user];
        }
    }

    /** An epoch that has {@code ended} keeps only what the result needs. */
    EpochTally tally(boolean ended) {
        List<ReceptionTally> receptions = new ArrayList<>(powered.size());
        for (int i = 0; i < powered.size(); i++) {
            ReceptionTally reception = new ReceptionTally(
                    meters.get(i).state(), null, decodes.get(powered.get(i).index()));
            receptions.add(ended ? reception.ended(statistic) : reception);
        }
        return new EpochTally(firstBlock, blocks, design, receptions, deliveredBits.clone());
    }
}
