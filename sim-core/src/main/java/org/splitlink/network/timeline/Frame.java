package org.splitlink.network.timeline;

import org.splitlink.network.settings.Setup;

/**
 * The consecutive blocks that travel through the actors together. On the coded link, one transport block spans them.
 *
 * @param cutByEnd whether a longer run would have a longer frame here
 */
public record Frame(Epoch epoch, long firstBlock, int blocks, boolean cutByEnd) {
    public long endBlock() {
        return firstBlock + blocks;
    }

    public Setup setup() {
        return epoch.setup();
    }

    public int users() {
        return setup().users().size();
    }

    public String userName(int user) {
        return setup().users().get(user).name();
    }
}
