package org.splitlink.actors.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.splitlink.network.timeline.Frame;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.MessageSeries;

/** Turns the messages that the tap recorded in a frame into the trace's series. */
final class FrameTrace {
    private final MeteredFrame metered;
    private final Tracing tracing;
    private final List<MessageSeries> series = new ArrayList<>();

    private FrameTrace(MeteredFrame metered, Tracing tracing) {
        this.metered = metered;
        this.tracing = tracing;
    }

    /** Messages of one instant go by type, sender and receiver, so that a trace does not depend on threads. */
    static List<MessageSeries> of(List<Tap.Envelope<?>> sent, MeteredFrame metered, Tracing tracing) {
        Map<String, Integer> places = new HashMap<>();
        metered.frame().setup().sites().forEach(site -> places.put(site.name(), places.size()));
        metered.frame().setup().users().forEach(user -> places.put(user.name(), places.size()));
        List<Tap.Envelope<?>> sorted = new ArrayList<>(sent);
        sorted.sort(Comparator.<Tap.Envelope<?>>comparingInt(envelope -> places.getOrDefault(envelope.from(), -1))
                .thenComparingInt(envelope -> places.getOrDefault(envelope.to().name(), -1)));
        FrameTrace trace = new FrameTrace(metered, tracing);
        for (MessageType<?> type : MessageTypes.ALL) {
            trace.add(type, sorted);
        }
        return trace.series;
    }

    private <M> void add(MessageType<M> type, List<Tap.Envelope<?>> sent) {
        BlockRange kept = type.blocksOf(metered.frame()).intersect(tracing.blocks());
        for (Tap.Envelope<?> envelope : sent) {
            if (!kept.isEmpty() && type.message().isInstance(envelope.message())) {
                type.content().describe(type.message().cast(envelope.message()), metered, lines(type, envelope, kept));
            }
        }
    }

    private MessageType.Lines lines(MessageType<?> type, Tap.Envelope<?> envelope, BlockRange kept) {
        Frame frame = metered.frame();
        return new MessageType.Lines() {
            @Override
            public void add(Consumer<SeriesBuilder> line) {
                about(envelope.from(), line);
            }

            @Override
            public void about(String user, Consumer<SeriesBuilder> line) {
                if (tracing.wants(envelope.from())
                        || tracing.wants(envelope.to().name())
                        || tracing.wants(user)) {
                    SeriesBuilder builder = new SeriesBuilder(frame, kept, tracing.full());
                    line.accept(builder);
                    series.add(builder.build(
                            envelope.from(), envelope.to().name(), type.name(), type.sampleOf(metered.design())));
                }
            }
        };
    }
}
