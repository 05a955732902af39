package org.splitlink.traces.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.traces.format.Frames;
import org.splitlink.traces.format.MessageSeries;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.format.TraceWriter;

class DivergenceTest {
    private static final List<String> USERS = List.of("ue1", "ue2");

    @TempDir
    Path dir;

    @Test
    void findsOneBitOfOnePayloadEntry() {
        Divergence divergence = afterChanging(frame -> {
            float[] samples = frame.get(0).payloads().get(0).values();
            samples[7 * 32 + 11] = Math.nextUp(samples[7 * 32 + 11]);
        });
        assertThat(divergence.block()).isEqualTo(7);
        assertThat(divergence.equalMessages()).isEqualTo(7 * 8 + 4);
        assertThat(divergence.differences()).singleElement().asString().startsWith("samples[0,5]: ");
    }

    @Test
    void findsAChangedFigure() {
        Divergence divergence =
                afterChanging(frame -> frame.get(1).figures().get(0).values()[3] = 100);
        assertThat(divergence.equalMessages()).isEqualTo(3 * 8);
        assertThat(divergence.differences())
                .singleElement()
                .asString()
                .startsWith("power_mw: ")
                .endsWith("against 100.0");
    }

    @Test
    void findsAMissingLastMessage() {
        Divergence divergence = afterChanging(frame -> frame.remove(frame.size() - 1));
        assertThat(divergence.left().form().type()).isEqualTo("decode");
        assertThat(divergence.right()).isNull();
    }

    @Test
    void figuresThatDoNotApplyAreEqual() {
        assertThat(afterChanging(frame -> {}).found()).isFalse();
    }

    private Divergence afterChanging(Consumer<List<MessageSeries>> change) {
        List<MessageSeries> frame = Frames.of(USERS, 0, 10, true);
        change.accept(frame);
        try (TraceWriter writer = TraceWriter.create(dir.resolve("b"), Frames.header(USERS, true))) {
            writer.append(frame);
        }
        try (Trace left = Trace.open(Frames.write(dir.resolve("a"), USERS, 10, 3, true, true));
                Trace right = Trace.open(dir.resolve("b"))) {
            return Divergence.of(left, right, Query.ALL);
        }
    }
}
