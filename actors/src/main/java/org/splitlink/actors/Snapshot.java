package org.splitlink.actors;

import java.util.Map;
import org.splitlink.measure.tally.RunTally;

/** The whole state of a run between two frames. Random streams are addressed by block, so they have none. */
public record Snapshot(long nextBlock, RunTally.State tally, byte[] observer, LinkState link) {

    /** What the base station and each user remember under HARQ or rate adaptation. Empty means nothing. */
    public record LinkState(byte[] baseStation, Map<String, byte[]> users) {
        static final LinkState EMPTY = new LinkState(new byte[0], Map.of());
    }
}
