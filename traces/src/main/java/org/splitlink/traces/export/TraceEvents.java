package org.splitlink.traces.export;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.format.TraceHeader;
import org.splitlink.traces.query.MessageJson;

/**
 * Trace Event JSON, which Perfetto opens: a track for each actor, a slice at both ends of each message with an arrow
 * between them, and a counter for each SINR.
 *
 * <p>Messages take no time, and slices on one track must not overlap. So the messages of one instant share, in order,
 * the time up to the next instant. Their exact time is among the slice's arguments.
 */
public final class TraceEvents {
    private static final int PROCESS = 1;

    private final JsonGenerator json;
    private final int samplesPerBlock;
    private final double nanosPerSample;
    private final Map<String, Integer> tracks = new HashMap<>();
    private final List<String> order;
    private long arrows;

    private TraceEvents(JsonGenerator json, TraceHeader header) {
        this.json = json;
        this.samplesPerBlock = header.samplesPerBlock();
        double blockMillis = header.scenario().at("/mobility/block_duration_ms").asDouble(1);
        this.nanosPerSample = blockMillis * 1e6 / samplesPerBlock;
        this.order = new ArrayList<>(header.actors());
    }

    public static void write(JsonGenerator json, Trace trace, Query query) throws IOException {
        json.writeStartObject();
        json.writeStringField("displayTimeUnit", "ms");
        json.writeArrayFieldStart("traceEvents");
        new TraceEvents(json, trace.header()).writeAll(trace.messages(query.withoutPayloads()));
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void writeAll(Iterable<Message> messages) throws IOException {
        writeName("process_name", 0, "splitlink");
        List<Message> instant = new ArrayList<>();
        for (Message message : messages) {
            if (!instant.isEmpty() && message.time() != instant.get(0).time()) {
                writeInstant(
                        instant,
                        Math.min(
                                samplesPerBlock, message.time() - instant.get(0).time()));
                instant.clear();
            }
            instant.add(message);
        }
        writeInstant(instant, 1);
    }

    private void writeInstant(List<Message> instant, long samples) throws IOException {
        long half = (long) (samples * nanosPerSample / Math.max(1, 2 * instant.size()));
        for (int i = 0; i < instant.size(); i++) {
            Message message = instant.get(i);
            long start = (long) (message.time() * nanosPerSample) + 2L * i * half;
            arrows++;
            writeSlice(message, message.form().from(), start, half, "flow_out");
            writeSlice(message, message.form().to(), start + half, half, "flow_in");
            writeCounters(message);
        }
    }

    private void writeSlice(Message message, String actor, long start, long duration, String flow) throws IOException {
        startEvent(
                "X", message.isFailedDecode() ? "failed decode" : message.form().type(), track(actor));
        json.writeStringField("cat", message.form().type());
        writeMicros("ts", start);
        writeMicros("dur", duration);
        json.writeStringField("bind_id", "0x" + Long.toHexString(arrows));
        json.writeBooleanField(flow, true);
        json.writeFieldName("args");
        MessageJson.write(json, message);
        json.writeEndObject();
    }

    private void writeCounters(Message message) throws IOException {
        for (String figure : message.form().figures()) {
            float sinr = figure.endsWith("_sinr") ? message.figure(figure) : 0;
            if (sinr > 0 && Float.isFinite(sinr)) {
                startEvent("C", message.form().from() + " " + figure, 0);
                writeMicros("ts", (long) (message.time() * nanosPerSample));
                json.writeObjectFieldStart("args");
                json.writeNumberField("dB", (float) (10 * StrictMath.log10(sinr)));
                json.writeEndObject();
                json.writeEndObject();
            }
        }
    }

    private int track(String actor) throws IOException {
        Integer track = tracks.get(actor);
        if (track == null) {
            if (!order.contains(actor)) {
                order.add(actor);
            }
            // A thread with the number of its process would be taken for the main thread.
            track = PROCESS + 1 + order.indexOf(actor);
            tracks.put(actor, track);
            writeName("thread_name", track, actor);
        }
        return track;
    }

    private void writeName(String kind, int track, String name) throws IOException {
        startEvent("M", kind, track);
        json.writeObjectFieldStart("args");
        json.writeStringField("name", name);
        json.writeEndObject();
        json.writeEndObject();
    }

    private void startEvent(String phase, String name, int track) throws IOException {
        json.writeStartObject();
        json.writeStringField("ph", phase);
        json.writeStringField("name", name);
        json.writeNumberField("pid", PROCESS);
        json.writeNumberField("tid", track);
    }

    private void writeMicros(String name, long nanos) throws IOException {
        json.writeNumberField(name, BigDecimal.valueOf(nanos, 3));
    }
}
