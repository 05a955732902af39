package org.splitlink.traces.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.splitlink.traces.format.MessageSeries.Figure;
import org.splitlink.traces.format.MessageSeries.Payload;

/** Made-up frames in the shape of a coded run. Each value is a function of its block, so any cut gives the same. */
public final class Frames {
    public static final int SAMPLES = 20;
    public static final int FRAME = 10;

    private Frames() {}

    public static TraceHeader header(List<String> users, boolean full) {
        return new TraceHeader(
                "{\"seed\":7,\"link\":{\"frame_blocks\":10}}", 7, "1.0.0", SAMPLES, full, TraceHeader.ONE_SITE, users);
    }

    /** The last user fails to decode in blocks 29, 59, 89 and so on. */
    public static List<MessageSeries> of(List<String> users, long first, int blocks, boolean full) {
        List<MessageSeries> frame = new ArrayList<>();
        for (String user : users) {
            List<Payload> samples =
                    full ? List.of(new Payload("samples", 1, 16, values(user, first, blocks, 32))) : List.of();
            // Listed before the pilot, so that order by time differs from order in the list.
            frame.add(new MessageSeries(
                    "channel",
                    user,
                    "downlink-symbols",
                    first,
                    blocks,
                    4,
                    Map.of(),
                    List.of(new Figure("received_power", values(user + "r", first, blocks, 1))),
                    samples));
            frame.add(new MessageSeries(
                    user,
                    "channel",
                    "pilot",
                    first,
                    blocks,
                    0,
                    Map.of(),
                    List.of(new Figure("power_mw", values(user + "p", first, blocks, 1))),
                    List.of()));
            frame.add(new MessageSeries(
                    "bs",
                    "statistics",
                    "estimate",
                    first,
                    blocks,
                    3,
                    Map.of("user", user),
                    List.of(new Figure("error_power", values(user + "e", first, blocks, 1))),
                    List.of()));
            frame.add(new MessageSeries(
                    user,
                    "statistics",
                    "report",
                    first,
                    blocks,
                    SAMPLES - 1,
                    Map.of(),
                    List.of(
                            new Figure("common_sinr", values(user + "c", first, blocks, 1)),
                            new Figure("private_sinr", values(user + "s", first, blocks, 1))),
                    List.of()));
            for (long block = first; block < first + blocks; block++) {
                if (block % FRAME == FRAME - 1) {
                    boolean fails = block % 30 == 29 && user.equals(users.get(users.size() - 1));
                    frame.add(new MessageSeries(
                            user,
                            "statistics",
                            "decode",
                            block,
                            1,
                            SAMPLES - 1,
                            Map.of("stream", "private"),
                            List.of(
                                    new Figure("crc_ok", new float[] {fails ? 0 : 1}),
                                    new Figure("iterations", new float[] {Float.NaN})),
                            List.of()));
                }
            }
        }
        return frame;
    }

    public static float[] values(String name, long first, int blocks, int width) {
        float[] values = new float[blocks * width];
        for (int i = 0; i < values.length; i++) {
            long mixed = (first * width + i + 1 + 1_000_003L * name.hashCode()) * 0x9e3779b97f4a7c15L;
            values[i] = (((mixed ^ (mixed >>> 29)) * 0xbf58476d1ce4e5b9L) >>> 40) / (float) (1 << 22);
        }
        return values;
    }

    /** Writes a trace in frames of {@code step} blocks, each a chunk of its own if {@code cut}. */
    public static Path write(Path dir, List<String> users, int blocks, int step, boolean full, boolean cut) {
        try (TraceWriter writer = TraceWriter.create(dir, header(users, full))) {
            for (int first = 0; first < blocks; first += step) {
                writer.append(of(users, first, Math.min(step, blocks - first), full));
                if (cut) {
                    writer.sync();
                }
            }
        }
        return dir;
    }

    /** All of each message, as text to compare. */
    public static List<String> describe(Trace trace, Query query) {
        List<String> lines = new ArrayList<>();
        for (Message message : trace.messages(query)) {
            StringBuilder line = new StringBuilder(message.block() + " " + message.time() + " " + message.form());
            for (int i = 0; i < message.form().figures().size(); i++) {
                line.append(' ').append(Float.floatToIntBits(message.figure(i)));
            }
            for (int i = 0; i < message.payloads(); i++) {
                line.append(' ').append(Arrays.hashCode(message.payload(i)));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    public static List<String> describe(Path dir) {
        try (Trace trace = Trace.open(dir)) {
            return describe(trace, Query.ALL);
        }
    }
}
