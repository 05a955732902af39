package org.splitlink.channel;

import java.util.function.Supplier;
import org.splitlink.math.random.RandomSource;
import org.splitlink.math.signal.BlockArray;

/** Channels of any distribution, from a calling program. Thread-safe. */
@FunctionalInterface
public interface ChannelSource {
    /** Draws batches of independent blocks at one site. One for each thread. */
    @FunctionalInterface
    interface Drawer {
        /** Fills M rows for each user, in the antennas' basis and over the noise amplitude, from {@code random} alone. */
        void draw(RandomSource random, BlockArray channels);
    }

    /**
     * Prepares the draws at one site.
     *
     * @param described what the scenario says of the site's links
     * @param seed the scenario's
     */
    Supplier<Drawer> at(SiteStatistics described, long seed);
}
