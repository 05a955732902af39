package org.splitlink.actors.engine;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.splitlink.network.timeline.Frame;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.MessageSeries;

/**
 * What to trace, and where to put it.
 *
 * @param full whether messages keep their payloads
 * @param actors only messages from or to these; all if empty
 * @param sink takes each frame's messages in block order. While it blocks, the run waits
 */
public record Tracing(boolean full, BlockRange blocks, Set<String> actors, Consumer<List<MessageSeries>> sink) {
    boolean covers(Frame frame) {
        return blocks.overlaps(new BlockRange(frame.firstBlock(), frame.endBlock()));
    }

    boolean wants(String actor) {
        return actors.isEmpty() || actors.contains(actor);
    }
}
