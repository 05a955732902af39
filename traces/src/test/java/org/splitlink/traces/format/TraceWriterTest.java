package org.splitlink.traces.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceWriterTest {
    private static final List<String> USERS = List.of("ue1", "ü \"2\"");

    @TempDir
    Path dir;

    @Test
    void givesBackEveryValueInTheOrderOfTime() {
        Frames.write(dir, USERS, 2500, 70, true, false);
        try (Trace trace = Trace.open(dir)) {
            assertThat(trace.header()).isEqualTo(Frames.header(USERS, true));
            assertThat(trace.blocks()).isEqualTo(new BlockRange(0, 2500));
            assertThat(trace.hasEnded()).isTrue();
            List<Message> block = new ArrayList<>();
            trace.messages(Query.ALL.in(BlockRange.parse("2222"))).forEach(block::add);
            assertThat(block)
                    .extracting(Message::time)
                    .containsExactly(44440L, 44440L, 44443L, 44443L, 44444L, 44444L, 44459L, 44459L);
            assertThat(block.get(1).form().from()).isEqualTo(USERS.get(1));
            assertThat(block.get(4).payload(0)).isEqualTo(Frames.values("ue1", 2222, 1, 32));
            assertThat(block.get(6).figure("private_sinr")).isEqualTo(Frames.values("ue1s", 2222, 1, 1)[0]);
        }
    }

    @Test
    void whereFramesAndChunksAreCutDoesNotShow() {
        List<String> whole = Frames.describe(Frames.write(dir.resolve("a"), USERS, 2100, 2100, true, false));
        assertThat(whole).hasSize(2100 * 8 + 210 * 2);
        assertThat(Frames.describe(Frames.write(dir.resolve("b"), USERS, 2100, 1, true, false)))
                .isEqualTo(whole);
        assertThat(Frames.describe(Frames.write(dir.resolve("c"), USERS, 2100, 333, true, true)))
                .isEqualTo(whole);
    }

    @Test
    void filtersByActorTypeAndFailure() {
        try (Trace trace = Trace.open(Frames.write(dir, USERS, 100, 10, false, true))) {
            assertThat(trace.messages(new Query(BlockRange.parse("3"), List.of("ue1"), List.of(), false, false)))
                    .extracting(message -> message.form().type())
                    .containsExactly("pilot", "estimate", "downlink-symbols", "report");
            assertThat(trace.messages(Query.ALL.ofTypes("pilot"))).hasSize(200);
            assertThat(trace.messages(Query.ALL.failures()))
                    .extracting(Message::block)
                    .containsExactly(29L, 59L, 89L);
            assertThat(trace.failedDecodes()).isEqualTo(3);
            assertThat(trace.messages(Query.ALL.in(BlockRange.parse("100:")))).isEmpty();
        }
    }

    @Test
    void resumingDropsWhatFollowsTheCheckpointAndTakesTheNewHeader() {
        long position;
        try (TraceWriter writer = TraceWriter.create(dir, Frames.header(USERS, true))) {
            writer.append(Frames.of(USERS, 0, 30, true));
            position = writer.sync();
            writer.append(Frames.of(List.of("lost"), 30, 500, true));
        }
        TraceHeader longer =
                new TraceHeader("{\"blocks\":60}", 7, "1.0.0", Frames.SAMPLES, true, TraceHeader.ONE_SITE, USERS);
        try (TraceWriter writer = TraceWriter.resume(dir, longer, position, damage -> fail(damage.describe()))) {
            writer.append(Frames.of(USERS, 30, 30, true));
        }
        assertThat(Frames.describe(dir))
                .isEqualTo(Frames.describe(Frames.write(dir.resolve("whole"), USERS, 60, 60, true, false)));
        try (Trace trace = Trace.open(dir)) {
            assertThat(trace.header()).isEqualTo(longer);
        }
    }

    @Test
    void refusesToResumeBeyondItsEndAndChangesNothing() throws IOException {
        Path stream = Frames.write(dir, USERS, 20, 10, false, true).resolve(TraceFiles.STREAM);
        byte[] before = Files.readAllBytes(stream);
        assertThatThrownBy(
                        () -> TraceWriter.resume(dir, Frames.header(USERS, false), before.length + 100, damage -> {}))
                .isInstanceOf(TraceException.class)
                .hasMessageContaining("cannot be continued");
        assertThat(stream).hasBinaryContent(before);
    }

    @Test
    void refusesFramesOutOfOrder() {
        try (TraceWriter writer = TraceWriter.create(dir, Frames.header(USERS, false))) {
            writer.append(Frames.of(USERS, 10, 10, false));
            assertThatThrownBy(() -> writer.append(Frames.of(USERS, 15, 10, false)))
                    .hasMessageContaining("out of order");
        }
    }

    @Test
    void aStalledDiskHoldsTheWriterBackAndLosesNothing() throws Exception {
        CountDownLatch stalled = new CountDownLatch(1);
        CompletableFuture<Boolean> recovered = new CompletableFuture<>();
        TraceWriter writer = writerOn((file, bytes) -> {
            if (bytes.length > 1000) {
                stalled.countDown();
                recovered.join();
            }
            file.write(bytes);
        });
        CompletableFuture<Void> run = CompletableFuture.runAsync(() -> writer.append(Frames.of(USERS, 0, 2100, false)));
        stalled.await();
        assertThat(run).isNotDone();
        recovered.complete(true);
        run.join();
        writer.close();
        assertThat(Frames.describe(dir)).hasSize(2100 * 8 + 210 * 2);
    }

    @Test
    void aFullDiskFailsTheWriterAndLeavesATraceThatResumes() throws IOException {
        AtomicBoolean full = new AtomicBoolean();
        long position;
        try (TraceWriter writer = writerOn((file, bytes) -> {
            if (full.get() && bytes.length > Head.BYTES) {
                file.write(Arrays.copyOf(bytes, bytes.length / 2));
                throw new IOException("No space left on device");
            }
            file.write(bytes);
        })) {
            writer.append(Frames.of(USERS, 0, 10, false));
            position = writer.sync();
            full.set(true);
            writer.append(Frames.of(USERS, 10, 10, false));
            assertThatThrownBy(writer::sync).hasMessageContainingAll("trace.slt", "No space left");
        }
        assertThat(Frames.describe(dir)).hasSize(82);
        try (TraceWriter writer =
                TraceWriter.resume(dir, Frames.header(USERS, false), position, damage -> fail(damage.describe()))) {
            writer.append(Frames.of(USERS, 10, 10, false));
        }
        assertThat(Frames.describe(dir)).hasSize(164);
    }

    private interface Disk {
        void write(Storage file, byte[] bytes) throws IOException;
    }

    private TraceWriter writerOn(Disk disk) throws IOException {
        Path path = dir.resolve(TraceFiles.STREAM);
        Storage file = Storage.file(path, false);
        Storage storage = new Storage() {
            @Override
            public void write(byte[] bytes) throws IOException {
                disk.write(file, bytes);
            }

            @Override
            public void sync() throws IOException {
                file.sync();
            }

            @Override
            public void close() throws IOException {
                file.close();
            }
        };
        return TraceWriter.create(path, storage, Frames.header(USERS, false));
    }
}
