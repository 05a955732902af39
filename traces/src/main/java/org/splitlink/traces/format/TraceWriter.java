package org.splitlink.traces.format;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes a trace as a stream, on the caller's thread: a slow disk slows the caller and loses nothing. One thread at a
 * time. A failure to write is an {@link UncheckedIOException} that names the file.
 */
public final class TraceWriter implements AutoCloseable {
    private static final byte[] NOTHING = {};

    private final Path path;
    private final Storage stream;
    private final Storage index;
    private final int samplesPerBlock;
    private final ChunkBuilder chunk = new ChunkBuilder();
    private long position;
    private long nextBlock;

    /** False after a failed write too: nothing may follow half a record. */
    private boolean writable = true;

    private interface Step {
        void run() throws IOException;
    }

    private TraceWriter(Path path, Storage stream, Storage index, TraceHeader header) {
        this.path = path;
        this.stream = stream;
        this.index = index;
        this.samplesPerBlock = header.samplesPerBlock();
    }

    /** Starts a trace in {@code dir}, in place of any that is there. */
    public static TraceWriter create(Path dir, TraceHeader header) {
        Path path = dir.resolve(TraceFiles.STREAM);
        try {
            Files.createDirectories(dir);
            return create(path, Storage.file(path, false), header);
        } catch (IOException cause) {
            throw cannotWrite(path, cause);
        }
    }

    static TraceWriter create(Path path, Storage stream, TraceHeader header) throws IOException {
        TraceWriter writer = open(path, stream, header);
        writer.attempt(() -> {
            stream.write(TraceFiles.preamble());
            writer.position = TraceFiles.PREAMBLE_BYTES;
            writer.writeHeader(header);
        });
        return writer;
    }

    /**
     * Drops all after {@code position}, which {@link #sync} gave, and continues from there. A trace that is cut off
     * before it continues after its last whole record.
     *
     * @param onDamage is told of each part before {@code position} that is lost
     * @throws TraceException if the file is gone, or is not the trace that gave the position; nothing is changed then
     */
    public static TraceWriter resume(Path dir, TraceHeader header, long position, Consumer<Damage> onDamage) {
        Path path = dir.resolve(TraceFiles.STREAM);
        if (!Files.isRegularFile(path)) {
            throw new TraceException(path + ": the trace to be continued is missing");
        }
        try {
            Remains kept = Remains.of(path, position);
            kept.damage().forEach(onDamage);
            try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
                file.setLength(kept.end());
            }
            TraceWriter writer = open(path, Storage.file(path, true), header);
            writer.attempt(() -> writer.continueAfter(kept, header));
            return writer;
        } catch (IOException cause) {
            throw cannotWrite(path, cause);
        }
    }

    private static TraceWriter open(Path path, Storage stream, TraceHeader header) throws IOException {
        try {
            return new TraceWriter(path, stream, Storage.file(TraceFiles.indexOf(path), false), header);
        } catch (IOException failure) {
            stream.close();
            throw failure;
        }
    }

    private void continueAfter(Remains kept, TraceHeader header) throws IOException {
        for (Head head : kept.heads()) {
            index.write(head.encode());
            nextBlock = head.blocks().to();
        }
        position = kept.end();
        if (!header.equals(kept.header())) {
            writeHeader(header);
        }
    }

    /** Adds the messages of some blocks, all later than those added before. The arrays are not kept. */
    public void append(List<MessageSeries> frame) {
        long from = BlockRange.OPEN;
        long to = 0;
        long values = 0;
        for (MessageSeries series : frame) {
            if (series.blocks() > 0) {
                check(series);
                from = Math.min(from, series.firstBlock());
                to = Math.max(to, series.firstBlock() + series.blocks());
                values += series.blocks() * ChunkBuilder.valuesPerMessage(series);
            }
        }
        for (long block = from; block < to; ) {
            long room = chunk.room(block, Math.max(1, values / (to - from)));
            if (room <= 0) {
                attempt(this::writeChunk);
            } else {
                BlockRange part = new BlockRange(block, Math.min(to, block + room));
                chunk.add(frame, part);
                block = part.to();
                nextBlock = block;
            }
        }
    }

    private void check(MessageSeries series) {
        if (!writable) {
            throw new IllegalStateException(path + " is closed, or could not be written");
        }
        if (series.firstBlock() < nextBlock || series.sample() < 0 || series.sample() > samplesPerBlock) {
            throw new IllegalArgumentException(series.type() + " at sample " + series.sample() + " of block "
                    + series.firstBlock() + " is out of order: the trace has reached block " + nextBlock
                    + ", and a block has " + samplesPerBlock + " samples");
        }
    }

    /** Makes all that was appended durable, and returns the position to {@link #resume} from. */
    public long sync() {
        attempt(() -> {
            writeChunk();
            stream.sync();
        });
        return position;
    }

    /** Marks the trace as ended, unless a write has failed. */
    @Override
    public void close() {
        if (writable) {
            attempt(() -> {
                writeChunk();
                write(Head.Kind.END, here(), NOTHING, NOTHING);
                stream.sync();
            });
            attempt(this::release);
        }
    }

    private void writeHeader(TraceHeader header) throws IOException {
        write(Head.Kind.HEADER, here(), HeaderJson.facts(header), HeaderJson.scenario(header));
    }

    private void writeChunk() throws IOException {
        if (!chunk.isEmpty()) {
            write(Head.Kind.CHUNK, chunk.blocks(), chunk.figureSection(), chunk.payloadSection());
            chunk.clear();
        }
    }

    private BlockRange here() {
        return new BlockRange(nextBlock, nextBlock);
    }

    private void write(Head.Kind kind, BlockRange blocks, byte[] first, byte[] second) throws IOException {
        byte[] storedFirst = Sections.compress(first);
        byte[] storedSecond = Sections.compress(second);
        Head head = new Head(
                kind,
                position,
                blocks,
                chunk.failedDecodes(),
                Head.Section.of(storedFirst),
                Head.Section.of(storedSecond));
        stream.write(head.encode());
        stream.write(storedFirst);
        stream.write(storedSecond);
        index.write(head.encode());
        position = head.end();
    }

    private void attempt(Step step) {
        if (!writable) {
            throw cannotWrite(path, new IOException("it is closed, or an earlier write failed"));
        }
        try {
            step.run();
        } catch (IOException cause) {
            try {
                release();
            } catch (IOException also) {
                cause.addSuppressed(also);
            }
            throw cannotWrite(path, cause);
        }
    }

    private void release() throws IOException {
        writable = false;
        try (index) {
            stream.close();
        }
    }

    private static UncheckedIOException cannotWrite(Path path, IOException cause) {
        return new UncheckedIOException(path + ": cannot write the trace: " + cause.getMessage(), cause);
    }
}
