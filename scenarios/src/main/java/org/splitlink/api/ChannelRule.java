package org.splitlink.api;

/** Your own channels, in place of the scenario's fading. Several threads call it at once. */
@FunctionalInterface
public interface ChannelRule {
    /**
     * Draws independent blocks at one site. The same {@code batchSeed} must give the same channels.
     *
     * @param channels complex (blocks, users, antennas), to fill with amplitudes that include the path gain
     */
    void draw(SiteLinks links, long batchSeed, NumberArray channels);
}
