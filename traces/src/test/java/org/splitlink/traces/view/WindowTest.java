package org.splitlink.traces.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Frames;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;

class WindowTest {
    private static final List<String> USERS = List.of("ue1", "ue2");

    @TempDir
    Path dir;

    @Test
    void holdsTheBlocksAroundTheChosenOneAndKnowsTheFailuresBeyond() {
        try (Trace trace = Trace.open(Frames.write(dir, USERS, 6000, 100, false, false))) {
            assertThat(Window.of(trace, Query.ALL, null).blocks()).isEqualTo(new BlockRange(0, 1000));
            assertThat(Window.of(trace, Query.ALL, 5999L).blocks()).isEqualTo(new BlockRange(5000, 6000));
            Window window = Window.of(trace, Query.ALL, 4711L);
            assertThat(window.blocks()).isEqualTo(new BlockRange(4211, 5211));
            assertThat(window.shortened()).isFalse();
            assertThat(window.previousFailure()).isEqualTo(4199);
            assertThat(window.nextFailure()).isEqualTo(5219);
        }
    }

    @Test
    void opensAtTheFirstMessageThatPassesTheFilters() {
        try (Trace trace = Trace.open(Frames.write(dir, USERS, 300, 100, false, false))) {
            Window window = Window.of(trace, Query.ALL.failures(), null, new Window.Limits(10, 0));

            assertThat(window.opensAt()).isEqualTo(29);
            assertThat(window.blocks().from()).isPositive();
            assertThat(window.messages()).extracting(Message::block).contains(29L);
            assertThat(Window.of(trace, Query.ALL.failures().in(new BlockRange(30, 300)), null)
                            .opensAt())
                    .isEqualTo(59);
            assertThat(Window.of(trace, Query.ALL.failures(), 200L).opensAt()).isEqualTo(200);
        }
    }

    @Test
    void limitsCutAtWholeBlocksAndKeepTheChosenOne() {
        try (Trace trace = Trace.open(Frames.write(dir, USERS, 300, 100, true, false))) {
            Window window = Window.of(trace, Query.ALL.in(new BlockRange(5, 300)), 200L, new Window.Limits(400, 640));
            assertThat(window.shortened()).isTrue();
            assertThat(window.blocks().length()).isBetween(45L, 50L);
            assertThat(window.payloadBlocks().length()).isEqualTo(10);
            assertThat(window.payloadBlocks().contains(200)).isTrue();
            assertThat(window.messages())
                    .extracting(Message::time)
                    .isSorted()
                    .hasSameSizeAs(trace.messages(Query.ALL.in(window.blocks())));
            assertThat(window.messages())
                    .allMatch(message -> message.payloads()
                            == (window.payloadBlocks().contains(message.block())
                                    ? message.form().payloads().size()
                                    : 0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7:7", "500:600", "500:"})
    void aRangeWithoutBlocksGivesAnEmptyWindow(String range) {
        try (Trace trace = Trace.open(Frames.write(dir, USERS, 20, 10, true, false))) {
            Window window = Window.of(trace, Query.ALL.in(BlockRange.parse(range)), null);
            assertThat(window.messages()).isEmpty();
            assertThat(window.shortened()).isFalse();
        }
    }
}
