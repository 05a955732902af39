package org.splitlink.scenario;

import java.util.HashSet;
import java.util.Set;
import org.splitlink.estimation.Estimation;
import org.splitlink.settings.Link;
import org.splitlink.settings.Scenario;
import org.splitlink.settings.Scheme;
import org.splitlink.settings.Setup;
import org.splitlink.settings.User;
import org.splitlink.timeline.Timeline;

/**
 * The heap that a job needs, as the sum of its M×M matrices and its frames in flight.
 *
 * @param frameKeys the settings that would shrink the frames
 */
record HeapEstimate(long matrixBytes, long frameBytes, String frameKeys) {
    /** The program itself, and its tables. */
    private static final long BASE_BYTES = 24 << 20;

    /** Matrices that are alive at once while an estimator or a precoder is worked out. */
    private static final int WORKING_MATRICES = 10;

    private static final int COMPLEX_SAMPLE_BYTES = 2 * Float.BYTES;
    private static final int CODED_SAMPLE_BYTES = 40;

    /** That of the largest setup in the timeline. */
    static HeapEstimate of(Scenario scenario, int threads, boolean simulate) {
        HeapEstimate most = of(scenario.setup(), scenario.blocks(), threads, simulate);
        for (Scenario.Change change : scenario.timeline()) {
            HeapEstimate later = of(change.setup(), scenario.blocks(), threads, simulate);
            if (change.block() < scenario.blocks() && later.bytes() > most.bytes()) {
                most = later;
            }
        }
        return most;
    }

    private static HeapEstimate of(Setup setup, long blocks, int threads, boolean simulate) {
        Set<Integer> pilots = new HashSet<>();
        int imported = 0;
        for (User user : setup.users()) {
            pilots.add(user.pilot());
            imported += user.fading() instanceof User.Imported ? 1 : 0;
        }
        long frameBlocks = Math.min(blocks, Timeline.frameBlocks(setup));
        long lanes = setup.link().closedLoop() ? 1 : Math.min(threads, (blocks + frameBlocks - 1) / frameBlocks);
        return new HeapEstimate(
                matrixBytes(setup, pilots.size(), imported, simulate),
                simulate ? lanes * frameBytes(setup, pilots.size(), frameBlocks) : 0,
                (Timeline.usesLinkFrames(setup) ? "link.frame_blocks" : "coherence.samples")
                        + (lanes > 1 ? " or --threads" : ""));
    }

    private static long matrixBytes(Setup setup, int pilots, int imported, boolean simulate) {
        Scheme scheme = setup.scheme();
        String estimator = scheme.estimator();
        int users = setup.users().size();
        long entries = (long) setup.array().antennas() * setup.array().antennas();

        long doubles = WORKING_MATRICES + 2L * (estimator.equals("perfect") ? users : pilots);
        if (estimator.equals("ew-mmse") || (estimator.equals("mmse") && users * entries <= Estimation.KEPT_ENTRIES)) {
            doubles += users;
        }
        // An import is held as its file, as it was read, and as the cell's own copy. Clusters give only M lags.
        doubles += imported > 0 ? 2L * imported + users : 0;

        // Samples need each user's root, filter and bilinear precoder in single precision.
        boolean bilinear = scheme.precoder().equals("optimal-bilinear");
        boolean closedForm =
                (bilinear || scheme.precoder().equals("mr")) && scheme.normalisation() == Scheme.Normalisation.AVERAGE;
        int mapsEach = 1 + (estimator.endsWith("mmse") ? 1 : 0) + (bilinear ? 1 : 0);
        long floats = simulate || !closedForm ? (long) mapsEach * users : 0;

        return entries * (imported > 0 ? 2 : 1) * (doubles * Double.BYTES + floats * Float.BYTES);
    }

    /** Channels, estimates and precoders, symbols and samples, and the gains between streams. */
    private static long frameBytes(Setup setup, int pilots, long blocks) {
        long users = setup.users().size();
        long dataSamples = setup.coherence().dataSamples();
        long samples = (3 * users + 3 + pilots) * setup.array().antennas()
                + (2 * users + 3) * dataSamples
                + 2 * users * (users + 1);
        long coding =
                setup.link().symbols() == Link.Symbols.CODED ? users * blocks * dataSamples * CODED_SAMPLE_BYTES : 0;
        long paddedBlocks = (blocks + 15) / 16 * 16;
        return paddedBlocks * samples * COMPLEX_SAMPLE_BYTES + coding;
    }

    long bytes() {
        return BASE_BYTES + matrixBytes + frameBytes;
    }

    String remedy() {
        return frameBytes > matrixBytes ? "lower " + frameKeys : "lower array.antennas or the number of users";
    }
}
