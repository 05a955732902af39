package org.splitlink.cli;

import java.util.Locale;
import java.util.function.LongConsumer;

/** Times the second half of a run, by when the design is done and the JIT has compiled the kernels. */
final class Stopwatch implements LongConsumer {
    private final long halfway;
    private long firstBlock = -1;
    private long firstNanos;
    private long lastBlock;
    private long lastNanos;

    Stopwatch(long blocks) {
        halfway = blocks / 2;
    }

    @Override
    public void accept(long blocksDone) {
        lastBlock = blocksDone;
        lastNanos = System.nanoTime();
        if (firstBlock < 0 && blocksDone >= halfway) {
            firstBlock = lastBlock;
            firstNanos = lastNanos;
        }
    }

    String reading() {
        long blocks = lastBlock - firstBlock;
        return firstBlock < 0 || blocks == 0
                ? "timing: the run is too short"
                : String.format(
                        Locale.ROOT,
                        "timing: %.2f microseconds a block over the last %d blocks",
                        (lastNanos - firstNanos) / 1e3 / blocks,
                        blocks);
    }
}
