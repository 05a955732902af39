package org.splitlink.config.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.splitlink.design.DesignMemory;
import org.splitlink.design.Rules;
import org.splitlink.measure.statistics.SinrMeter;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;
import org.splitlink.network.settings.SiteSize;
import org.splitlink.network.timeline.Timeline;

/**
 * The heap that a job needs, as the sum of its M×M matrices, its frames in flight and what it keeps of its epochs.
 *
 * @param frameKeys the settings that would shrink the frames
 */
record HeapEstimate(long matrixBytes, long frameBytes, long epochBytes, String frameKeys) {
    /** The program itself, and its tables. */
    private static final long BASE_BYTES = 24 << 20;

    private static final int COMPLEX_SAMPLE_BYTES = 2 * Float.BYTES;
    private static final int CODED_SAMPLE_BYTES = 40;

    /** The figures of one user with two receptions in one epoch. The epoch's own take as much. */
    private static final int BOUND_BYTES = 400;

    /** The same with its measurements, its time bin, and its tally both in memory and in a checkpoint. */
    private static final int MEASURED_BYTES = 1700;

    /** One more batch of a short epoch's samples for each of a user's streams, in those copies of the tally. */
    private static final int BATCH_BYTES = 200;

    /** The time series has a place in each bin for every user who is ever present. */
    private static final int SERIES_PLACE_BYTES = 40;

    /** That of the largest setup in the timeline, with all of the epochs. */
    static HeapEstimate of(Scenario scenario, int threads, boolean simulate) {
        HeapEstimate most = of(scenario.setup(), scenario.blocks(), threads, simulate);
        for (Scenario.Change change : scenario.timeline()) {
            HeapEstimate later = of(change.setup(), scenario.blocks(), threads, simulate);
            if (change.block() < scenario.blocks() && later.bytes() > most.bytes()) {
                most = later;
            }
        }
        return new HeapEstimate(most.matrixBytes, most.frameBytes, epochBytes(scenario, simulate), most.frameKeys);
    }

    private static long epochBytes(Scenario scenario, boolean simulate) {
        Set<String> names = new HashSet<>();
        long bytes = 0;
        long allEpochs = 0;
        Setup setup = scenario.setup();
        long from = 0;
        for (int next = 0; from < scenario.blocks(); next++) {
            Scenario.Change change =
                    next < scenario.timeline().size() ? scenario.timeline().get(next) : null;
            long to = change == null ? scenario.blocks() : Math.min(scenario.blocks(), change.block());
            if (to > from) {
                long length = setup.hasMovingUser() ? setup.mobility().refreshBlocks() : to - from;
                long epochs = (to - from - 1) / length + 1;
                long batches = Math.min(length, SinrMeter.COARSE_BATCHES);
                long each = simulate ? MEASURED_BYTES + (batches - 1) * BATCH_BYTES : BOUND_BYTES;
                bytes += epochs * (receivers(setup.layout()) * each + (simulate ? 2L : 1L) * BOUND_BYTES);
                allEpochs += epochs;
                setup.users().forEach(user -> names.add(user.name()));
            }
            from = to;
            setup = change == null ? setup : change.setup();
        }
        return bytes + (simulate ? allEpochs * names.size() * SERIES_PLACE_BYTES : 0);
    }

    private static HeapEstimate of(Setup setup, long blocks, int threads, boolean simulate) {
        DesignMemory design = DesignMemory.of(setup, Rules.of(setup.scheme()), simulate);
        long frameBlocks = Math.min(blocks, Timeline.frameBlocks(setup));
        long lanes = setup.link().closedLoop() ? 1 : Math.min(threads, (blocks + frameBlocks - 1) / frameBlocks);
        return new HeapEstimate(
                design.bytes(),
                simulate ? lanes * frameBytes(setup, setup.layout(), design.sites(), frameBlocks) : 0,
                0,
                (Timeline.usesLinkFrames(setup) ? "link.frame_blocks" : "coherence.samples")
                        + (lanes > 1 ? " or --threads" : ""));
    }

    /** The sizes above were measured on users with two receptions, so more receptions count as more users. */
    private static long receivers(StreamLayout layout) {
        return Math.max(layout.users(), (layout.receptions().size() + 1) / 2);
    }

    /** Symbols and samples, the gains of the streams, and each site's channels, estimates, precoders and gains. */
    private static long frameBytes(Setup setup, StreamLayout layout, List<SiteSize> sites, long blocks) {
        long users = layout.users();
        long dataSamples = setup.coherence().dataSamples();
        long samples = (layout.size() + users + 2) * dataSamples + users * layout.size();
        for (SiteSize site : sites) {
            samples += (users + site.pilots() + site.estimated() + site.beams() + 2) * site.antennas()
                    + users * site.beams();
            samples += setup.aging().isOn() || !setup.hardware().isIdeal() ? 2 * users * site.antennas() : 0;
        }
        long coding = setup.link().symbols() == Link.Symbols.CODED
                ? receivers(layout) * blocks * dataSamples * CODED_SAMPLE_BYTES
                : 0;
        long paddedBlocks = (blocks + 15) / 16 * 16;
        return paddedBlocks * samples * COMPLEX_SAMPLE_BYTES + coding;
    }

    long bytes() {
        return BASE_BYTES + matrixBytes + frameBytes + epochBytes;
    }

    String remedy() {
        if (epochBytes > Math.max(matrixBytes, frameBytes)) {
            return "have fewer epochs: raise mobility.refresh_blocks, or lower blocks";
        }
        return frameBytes > matrixBytes ? "lower " + frameKeys : "lower array.antennas or the number of users";
    }
}
