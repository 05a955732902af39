package org.splitlink.network.timeline;

import java.util.List;
import org.splitlink.network.settings.Setup;

/**
 * A span of blocks with one design.
 *
 * @param setup as the base station and the users know it: moving users stand where they were at the first block
 * @param events what changed at the first block; empty at the start and for a refresh of statistics
 */
public record Epoch(int index, long firstBlock, long blocks, List<String> events, Setup setup) {
    public long endBlock() {
        return firstBlock + blocks;
    }
}
