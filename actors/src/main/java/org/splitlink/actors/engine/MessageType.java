package org.splitlink.actors.engine;

import java.util.function.Consumer;
import org.splitlink.design.Design;
import org.splitlink.network.settings.Coherence;
import org.splitlink.network.timeline.Frame;
import org.splitlink.traces.format.BlockRange;

/**
 * How one kind of message appears in a trace.
 *
 * @param sample when in its block it is sent
 */
record MessageType<M>(String name, Class<M> message, Blocks blocks, Sample sample, Content<M> content) {
    /** The blocks of a frame that a bundle stands for. */
    enum Blocks {
        FIRST,
        EACH,
        LAST
    }

    enum Sample {
        FIRST_PILOT,
        LAST_PILOT,
        FIRST_DOWNLINK,
        LAST_DOWNLINK_PILOT,
        FIRST_DATA,
        LAST_DATA
    }

    /** Gives a message's lines. Whatever it takes from {@code frame} that the sender cannot know is an annotation. */
    interface Content<M> {
        void describe(M message, MeteredFrame frame, Lines lines);
    }

    /** Takes the lines of one message, and has only those filled in that the trace wants. */
    interface Lines {
        void add(Consumer<SeriesBuilder> line);

        /** A line that belongs to a user's trace too, though the user neither sends nor receives it. */
        void about(String user, Consumer<SeriesBuilder> line);
    }

    BlockRange blocksOf(Frame frame) {
        return new BlockRange(
                blocks == Blocks.LAST ? frame.endBlock() - 1 : frame.firstBlock(),
                blocks == Blocks.FIRST ? frame.firstBlock() + 1 : frame.endBlock());
    }

    int sampleOf(Design design) {
        Coherence coherence = design.setup().coherence();
        return switch (sample) {
            case FIRST_PILOT -> 0;
            case LAST_PILOT -> Math.max(0, coherence.pilotSamples() - 1);
            case FIRST_DOWNLINK -> coherence.pilotSamples();
            case LAST_DOWNLINK_PILOT -> design.coherence().pilotSamples() - 1;
            case FIRST_DATA -> design.coherence().pilotSamples();
            case LAST_DATA -> coherence.samples() - 1;
        };
    }
}
