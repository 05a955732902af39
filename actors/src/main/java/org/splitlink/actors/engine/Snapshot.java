package org.splitlink.actors.engine;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.Scheduler;
import org.splitlink.measure.tally.RunTally;

/** The whole state of a run between two frames. Random streams are addressed by block, so they have none. */
public record Snapshot(long nextBlock, RunTally.State tally, byte[] observer, LinkState link) {

    /** What the base station and each user remember under HARQ or rate adaptation. Empty means nothing. */
    public record LinkState(Scheduler.@Nullable State scheduler, Map<String, MessageCombiner.State> users) {
        static final LinkState EMPTY = new LinkState(null, Map.of());
    }
}
