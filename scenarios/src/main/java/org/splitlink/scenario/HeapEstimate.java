package org.splitlink.scenario;

import org.splitlink.settings.Link;
import org.splitlink.settings.Scenario;
import org.splitlink.settings.Setup;
import org.splitlink.settings.User;

/** The heap that a job needs, as the sum of its matrices and its frames in flight. */
record HeapEstimate(long matrixBytes, long frameBytes) {
    private static final int COMPLEX_SAMPLE_BYTES = 8;
    private static final int CODED_SAMPLE_BYTES = 40;
    private static final int GAUSSIAN_WINDOW_BLOCKS = 32;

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
        long antennas = setup.array().antennas();
        long matrices = antennas * antennas * (setup.users().size() + 2) * 16;
        int lanes = setup.link().closedLoop() ? 1 : threads;
        return new HeapEstimate(matrices, simulate ? lanes * laneBytes(setup, blocks) : 0);
    }

    /** Channels, estimates and precoders, symbols and samples, and the gains between streams, for one frame. */
    private static long laneBytes(Setup setup, long blocks) {
        long users = setup.users().size();
        long pilots = setup.users().stream().mapToInt(User::pilot).distinct().count();
        long dataSamples = setup.coherence().dataSamples();
        boolean coded = setup.link().symbols() == Link.Symbols.CODED;
        long frame =
                Math.min(blocks, coded || setup.hasMovingUser() ? setup.link().frameBlocks() : GAUSSIAN_WINDOW_BLOCKS);
        long samples = (3 * users + 3 + pilots) * setup.array().antennas()
                + (2 * users + 3) * dataSamples
                + 2 * users * (users + 1);
        return (frame + 15) / 16 * 16 * samples * COMPLEX_SAMPLE_BYTES
                + (coded ? users * frame * dataSamples * CODED_SAMPLE_BYTES : 0);
    }

    long bytes() {
        return matrixBytes + frameBytes;
    }

    String remedy() {
        return frameBytes > matrixBytes
                ? "lower link.frame_blocks or --threads"
                : "lower array.antennas or the number of users";
    }
}
