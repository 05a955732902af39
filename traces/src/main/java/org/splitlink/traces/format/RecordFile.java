package org.splitlink.traces.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trace's stream, open for reading, with the list of its whole records. */
final class RecordFile implements AutoCloseable {
    private static final int SEARCH_BYTES = 1 << 16;

    private final Path path;
    private final RandomAccessFile file;
    private final long size;
    private final List<Head> heads = new ArrayList<>();
    private final List<Damage> gaps = new ArrayList<>();

    private RecordFile(Path path, RandomAccessFile file) throws IOException {
        this.path = path;
        this.file = file;
        this.size = file.length();
    }

    static RecordFile open(Path path) throws IOException {
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
        try {
            RecordFile records = new RecordFile(path, file);
            if (records.size < TraceFiles.PREAMBLE_BYTES) {
                throw new TraceException(path + ": too short to be a trace");
            }
            TraceFiles.checkPreamble(path, records.read(0, TraceFiles.PREAMBLE_BYTES));
            records.readIndex();
            records.scan();
            return records;
        } catch (IOException | RuntimeException failure) {
            file.close();
            throw failure;
        }
    }

    Path path() {
        return path;
    }

    long size() {
        return size;
    }

    List<Head> heads() {
        return heads;
    }

    /** The stretches in which no record could be found. */
    List<Damage> gaps() {
        return gaps;
    }

    /** The header in force: a resumed run may have replaced the first. */
    TraceHeader header() throws IOException {
        for (int i = heads.size() - 1; i >= 0; i--) {
            Head head = heads.get(i);
            if (head.kind() == Head.Kind.HEADER) {
                try {
                    return HeaderJson.decode(firstSection(head), secondSection(head));
                } catch (MalformedException cause) {
                    throw new TraceException(path + ": the header is damaged: " + cause.getMessage(), cause);
                }
            }
        }
        throw new TraceException(path + ": the header is " + (gaps.isEmpty() ? "cut off" : "damaged"));
    }

    byte[] firstSection(Head head) throws IOException {
        MalformedException.require(isInStream(head), "its head differs from the index");
        return section(head.offset() + Head.BYTES, head.first());
    }

    byte[] secondSection(Head head) throws IOException {
        return section(head.end() - head.second().bytes(), head.second());
    }

    private byte[] section(long offset, Head.Section section) throws IOException {
        byte[] stored = read(offset, section.bytes());
        MalformedException.require(
                Sections.checksum(stored, stored.length) == section.checksum(), "its checksum does not match");
        return Sections.expand(stored);
    }

    /** Takes the index as far as it is sound, and not at all if it belongs to another stream. */
    private void readIndex() throws IOException {
        Path index = TraceFiles.indexOf(path);
        if (!Files.isRegularFile(index) || !Files.isReadable(index)) {
            return;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(index), SEARCH_BYTES)) {
            byte[] entry = new byte[Head.BYTES];
            long offset = TraceFiles.PREAMBLE_BYTES;
            while (in.readNBytes(entry, 0, Head.BYTES) == Head.BYTES) {
                Head head = Head.decode(entry, 0, offset);
                if (head == null || head.end() > size || !follows(head)) {
                    break;
                }
                heads.add(head);
                offset = head.end();
            }
        }
        if (!heads.isEmpty() && !isInStream(last())) {
            heads.clear();
        }
    }

    /** Walks the records that the index does not list. A last record that is not whole is left out. */
    private void scan() throws IOException {
        long offset = heads.isEmpty() ? TraceFiles.PREAMBLE_BYTES : last().end();
        while (offset + Head.BYTES <= size) {
            Head head = Head.decode(read(offset, Head.BYTES), 0, offset);
            if (head == null || !follows(head)) {
                head = search(offset + 1);
                BlockRange lost = new BlockRange(
                        nextBlock(),
                        head == null ? BlockRange.OPEN : head.blocks().from());
                gaps.add(new Damage(path, offset, lost, "no record starts there"));
            }
            if (head == null || head.end() > size) {
                return;
            }
            heads.add(head);
            offset = head.end();
        }
    }

    private @Nullable Head search(long start) throws IOException {
        for (long base = start; base + Head.BYTES <= size; base += SEARCH_BYTES) {
            byte[] bytes = read(base, (int) Math.min(SEARCH_BYTES + Head.BYTES - 1, size - base));
            for (int at = 0; at + Head.BYTES <= bytes.length; at++) {
                Head head = Head.decode(bytes, at, base + at);
                if (head != null && follows(head)) {
                    return head;
                }
            }
        }
        return null;
    }

    private boolean follows(Head head) {
        return head.blocks().from() >= nextBlock();
    }

    private long nextBlock() {
        return heads.isEmpty() ? 0 : last().blocks().to();
    }

    private Head last() {
        return heads.get(heads.size() - 1);
    }

    private boolean isInStream(Head head) throws IOException {
        return Arrays.equals(read(head.offset(), Head.BYTES), head.encode());
    }

    private byte[] read(long offset, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(offset);
        file.readFully(bytes);
        return bytes;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
