package org.splitlink.network.settings;

import org.jspecify.annotations.Nullable;

/**
 * The direct rays.
 *
 * @param ricianFactorDb of every link that gives none of its own
 */
public record LineOfSight(Phase phase, Draw draw, @Nullable Double ricianFactorDb) {

    /** A fixed ray is the channel's mean. A random phase is new for each block and link, and unknown. */
    public enum Phase {
        FIXED,
        RANDOM
    }

    /** Which links get a Rician factor from their distance. */
    public enum Draw {
        NONE,
        BY_DISTANCE,
        ALWAYS
    }
}
