package org.splitlink.traces.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.traces.query.Summary;

/** Seeded properties: whatever happens to a trace, a reader gets true messages or a clear error. */
@Timeout(300)
class DamagedTraceTest {
    private static final List<String> USERS = List.of("ue1", "ue2");

    @TempDir
    Path dir;

    private Path stream;
    private Path index;
    private byte[] bytes;
    private byte[] indexBytes;
    private List<Head> heads;
    private List<String> all;
    private final SplittableRandom random = new SplittableRandom(4);

    @BeforeEach
    void writeFiveChunks() throws IOException {
        stream = Frames.write(dir, USERS, 20, 4, true, true).resolve(TraceFiles.STREAM);
        index = dir.resolve(TraceFiles.INDEX);
        bytes = Files.readAllBytes(stream);
        indexBytes = Files.readAllBytes(index);
        all = Frames.describe(dir);
        try (RecordFile file = RecordFile.open(stream)) {
            heads = file.heads();
        }
        assertThat(heads).hasSize(7);
    }

    @Test
    void aCutOffTraceGivesExactlyItsWholeChunks() throws IOException {
        for (int trial = 0; trial < 80; trial++) {
            int length = trial < 18
                    ? (int) heads.get(trial / 3).end() + trial % 3
                    : random.nextInt((int) heads.get(0).end(), bytes.length);
            store(Arrays.copyOf(bytes, length), trial);
            long whole = heads.stream()
                    .filter(head -> head.end() <= length)
                    .mapToLong(head -> head.blocks().to())
                    .max()
                    .orElseThrow();
            try (Trace trace = Trace.open(dir)) {
                assertThat(trace.hasEnded()).isFalse();
                assertThat(Frames.describe(trace, Query.ALL)).isEqualTo(without(List.of(new BlockRange(whole, 99))));
            }
        }
    }

    @Test
    void aTraceCutInsideItsHeaderIsRefused() throws IOException {
        for (int length = 0; length < heads.get(0).end(); length += 5) {
            store(Arrays.copyOf(bytes, length), length);
            assertThatThrownBy(() -> Trace.open(dir))
                    .isInstanceOf(TraceException.class)
                    .hasMessageStartingWith(stream.toString());
        }
    }

    @Test
    void anyFlippedBitIsReportedAndCostsOnlyItsChunk() throws IOException {
        for (int trial = 0; trial < 200; trial++) {
            Head hit = heads.get(1 + random.nextInt(heads.size() - 1));
            long end = random.nextBoolean() ? hit.offset() + Head.BYTES : hit.end();
            byte[] damaged = bytes.clone();
            damaged[(int) random.nextLong(hit.offset(), end)] ^= (byte) (1 << random.nextInt(8));
            store(damaged, trial);
            try (Trace trace = Trace.open(dir, damage -> {})) {
                assertThat(Frames.describe(trace, Query.ALL)).isEqualTo(without(List.of(hit.blocks())));
                assertThat(trace.damage()).extracting(Damage::offset).containsExactly(hit.offset());
            }
            assertThatThrownBy(() -> Frames.describe(dir))
                    .isInstanceOf(TraceException.class)
                    .hasMessageContaining("damaged at byte " + hit.offset());
        }
    }

    @Test
    void overwrittenInsertedOrLostBytesNeverGiveAFalseMessage() throws IOException {
        int opened = 0;
        for (int trial = 0; trial < 200; trial++) {
            store(mangled(bytes), trial);
            try (Trace trace = Trace.open(dir, damage -> {})) {
                List<String> read = Frames.describe(trace, Query.ALL);
                List<BlockRange> lost = new ArrayList<>(
                        trace.damage().stream().map(Damage::blocks).toList());
                if (!trace.hasEnded()) {
                    lost.add(new BlockRange(trace.blocks().to(), 99));
                }
                assertThat(read).isEqualTo(without(lost));
                opened++;
            } catch (TraceException refused) {
                assertThat(refused)
                        .hasMessageStartingWith(stream.toString())
                        .message()
                        .hasLineCount(1);
            }
        }
        assertThat(opened).isGreaterThan(150);
    }

    @Test
    void aDamagedOrForeignIndexChangesNothing() throws IOException {
        for (int trial = 0; trial < 40; trial++) {
            Files.write(index, mangled(indexBytes));
            assertThat(Frames.describe(dir)).isEqualTo(all);
        }
        Files.copy(
                Frames.write(dir.resolve("other"), USERS, 9, 3, false, true).resolve(TraceFiles.INDEX),
                index,
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(Frames.describe(dir)).isEqualTo(all);
    }

    @Test
    void damageOutsideTheRangeIsNotEvenRead() throws IOException {
        byte[] damaged = bytes.clone();
        Arrays.fill(damaged, (int) heads.get(1).offset(), (int) heads.get(4).end(), (byte) 0);
        Files.write(stream, damaged);
        try (Trace trace = Trace.open(dir)) {
            assertThat(Frames.describe(trace, Query.ALL.in(BlockRange.parse("16:"))))
                    .isEqualTo(without(List.of(new BlockRange(0, 16))));
        }
    }

    /** As a faulty writer would leave them: nonsense under good checksums. */
    @Test
    void malformedChunksWithSoundChecksumsAreDamageToo() throws IOException {
        Head chunk = heads.get(1);
        byte[] first;
        byte[] second;
        try (RecordFile file = RecordFile.open(stream)) {
            first = file.firstSection(chunk);
            second = Sections.compress(file.secondSection(chunk));
        }
        Files.delete(index);
        int reported = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] raw = first.clone();
            raw[random.nextInt(trial % 4 == 0 ? 8 : raw.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : '9');
            byte[] stored = trial % 5 == 0 ? mangled(Sections.compress(first)) : Sections.compress(raw);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, (int) chunk.offset());
            out.write(new Head(
                            Head.Kind.CHUNK,
                            chunk.offset(),
                            chunk.blocks(),
                            0,
                            Head.Section.of(stored),
                            Head.Section.of(second))
                    .encode());
            out.write(stored);
            out.write(second);
            Files.write(stream, out.toByteArray());
            try (Trace trace = Trace.open(dir, damage -> {})) {
                assertThat(Summary.of(trace, Query.ALL).messages())
                        .isEqualTo(Frames.describe(trace, Query.ALL).size());
                reported += trace.damage().size();
            }
        }
        assertThat(reported).isGreaterThan(200);
    }

    @Test
    void aNewerFormatIsNamed() throws IOException {
        bytes[8] = 2;
        Files.write(stream, bytes);
        assertThatThrownBy(() -> Trace.open(dir))
                .hasMessageContaining("has format 2, but this version of splitlink reads format 1");
    }

    /** Odd trials go without the index. */
    private void store(byte[] content, int trial) throws IOException {
        Files.write(stream, content);
        Files.write(index, trial % 2 == 0 ? indexBytes : new byte[0]);
    }

    private byte[] mangled(byte[] original) {
        int at = random.nextInt(original.length);
        int removed = random.nextInt(Math.min(300, original.length - at) + 1);
        byte[] added = new byte[random.nextBoolean() ? removed : random.nextInt(300)];
        if (random.nextBoolean()) {
            random.nextBytes(added);
        }
        return ByteBuffer.allocate(original.length - removed + added.length)
                .put(original, 0, at)
                .put(added)
                .put(original, at + removed, original.length - at - removed)
                .array();
    }

    private List<String> without(List<BlockRange> lost) {
        return all.stream()
                .filter(line -> lost.stream()
                        .noneMatch(range -> range.contains(Long.parseLong(line.substring(0, line.indexOf(' '))))))
                .toList();
    }
}
