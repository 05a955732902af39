package org.splitlink.traces.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A trace, open for reading. It holds one chunk at a time, and reads only the chunks that a query needs. One thread at
 * a time. A trace that is still being written is read as far as it had come when it was opened.
 */
public final class Trace implements AutoCloseable {
    private static final Comparator<Message> IN_TIME =
            (a, b) -> a.block() != b.block() ? Long.compare(a.block(), b.block()) : Long.compare(a.time(), b.time());

    private final RecordFile file;
    private final TraceHeader header;
    private final List<Head> chunks = new ArrayList<>();
    private final Set<Damage> damage = new LinkedHashSet<>();
    private final Consumer<Damage> onDamage;

    private Trace(RecordFile file, Consumer<Damage> onDamage) throws IOException {
        this.file = file;
        this.header = file.header();
        this.onDamage = onDamage;
        for (Head head : file.heads()) {
            if (head.kind() == Head.Kind.CHUNK) {
                chunks.add(head);
            }
        }
    }

    /** Opens a run's folder, or the stream itself. Reading a damaged part throws a {@link TraceException}. */
    public static Trace open(Path path) {
        return open(path, damage -> {
            throw new TraceException(damage.describe());
        });
    }

    /** Opens a trace whose damaged parts are skipped, after {@code onDamage} has been told of each. */
    public static Trace open(Path path, Consumer<Damage> onDamage) {
        Path stream = Files.isDirectory(path) ? path.resolve(TraceFiles.STREAM) : path;
        if (!Files.isRegularFile(stream)) {
            throw new TraceException(path
                    + (Files.isDirectory(path)
                            ? ": holds no trace; run with --trace, or make one with 'splitlink trace replay'"
                            : ": no such folder or trace"));
        }
        try {
            RecordFile file = RecordFile.open(stream);
            try {
                return new Trace(file, onDamage);
            } catch (IOException | RuntimeException failure) {
                file.close();
                throw failure;
            }
        } catch (IOException cause) {
            throw cannotRead(stream, cause);
        }
    }

    public Path path() {
        return file.path();
    }

    public TraceHeader header() {
        return header;
    }

    public long bytes() {
        return file.size();
    }

    /** From the first recorded block to the last. */
    public BlockRange blocks() {
        return chunks.isEmpty()
                ? new BlockRange(0, 0)
                : new BlockRange(
                        chunks.get(0).blocks().from(),
                        chunks.get(chunks.size() - 1).blocks().to());
    }

    /** False if the writer crashed, or is still at work. */
    public boolean hasEnded() {
        return file.heads().get(file.heads().size() - 1).kind() == Head.Kind.END;
    }

    /** Of all sound chunks, from the index alone. */
    public long failedDecodes() {
        return chunks.stream().mapToLong(Head::failedDecodes).sum();
    }

    /** The first of the query's blocks with a failed decode. */
    public OptionalLong firstFailure(Query query) {
        Iterator<Message> failures =
                messages(query.failures().withoutPayloads()).iterator();
        return failures.hasNext() ? OptionalLong.of(failures.next().block()) : OptionalLong.empty();
    }

    /** The last of the query's blocks with a failed decode. */
    public OptionalLong lastFailure(Query query) {
        OptionalLong last = OptionalLong.empty();
        for (int i = chunks.size() - 1; i >= 0 && last.isEmpty(); i--) {
            Head head = chunks.get(i);
            if (head.failedDecodes() > 0 && head.blocks().overlaps(query.blocks())) {
                last = read(head, query.failures().withoutPayloads()).stream()
                        .mapToLong(run -> run.blocks().from())
                        .max();
            }
        }
        return last;
    }

    /** The damaged parts that queries have met so far. */
    public List<Damage> damage() {
        return List.copyOf(damage);
    }

    /** The query's messages in the order of time. */
    public Iterable<Message> messages(Query query) {
        return () -> new ChunkByChunk<>(query, this::inTime);
    }

    /** The same values by column, which is much faster where order across forms does not matter. */
    public Iterable<MessageRun> runs(Query query) {
        return () -> new ChunkByChunk<>(query, runs -> runs);
    }

    private List<Message> inTime(List<MessageRun> runs) {
        List<Message> messages = new ArrayList<>();
        for (MessageRun run : runs) {
            for (int i = 0; i < run.blocks().length(); i++) {
                messages.add(new Message(run, i, header.samplesPerBlock()));
            }
        }
        // The sort is stable, so messages of one instant stay in the order in which they were written.
        messages.sort(IN_TIME);
        return messages;
    }

    private List<MessageRun> read(Head head, Query query) {
        try {
            Chunk chunk = new Chunk(head.blocks(), file.firstSection(head), header.samplesPerBlock());
            return chunk.runs(query, chunk.needsPayloads(query) ? file.secondSection(head) : null);
        } catch (MalformedException cause) {
            report(new Damage(path(), head.offset(), head.blocks(), String.valueOf(cause.getMessage())));
            return List.of();
        } catch (IOException cause) {
            throw cannotRead(path(), cause);
        }
    }

    private void report(Damage found) {
        if (!damage.contains(found)) {
            onDamage.accept(found);
            damage.add(found);
        }
    }

    private final class ChunkByChunk<T> implements Iterator<T> {
        private final Query query;
        private final Function<List<MessageRun>, List<T>> arrange;
        private final Iterator<Head> heads = chunks.iterator();
        private final Deque<Damage> gaps = new ArrayDeque<>(file.gaps());
        private Iterator<T> current = Collections.emptyIterator();

        ChunkByChunk(Query query, Function<List<MessageRun>, List<T>> arrange) {
            this.query = query;
            this.arrange = arrange;
        }

        @Override
        public boolean hasNext() {
            while (!current.hasNext() && heads.hasNext()) {
                Head head = heads.next();
                reportGapsBefore(head.offset());
                if (head.blocks().overlaps(query.blocks()) && (!query.failedOnly() || head.failedDecodes() > 0)) {
                    current = arrange.apply(read(head, query)).iterator();
                }
            }
            if (!current.hasNext()) {
                reportGapsBefore(Long.MAX_VALUE);
            }
            return current.hasNext();
        }

        private void reportGapsBefore(long offset) {
            while (!gaps.isEmpty() && gaps.getFirst().offset() < offset) {
                Damage gap = gaps.removeFirst();
                if (gap.blocks().isEmpty() || gap.blocks().overlaps(query.blocks())) {
                    report(gap);
                }
            }
        }

        @Override
        public T next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return current.next();
        }
    }

    private static TraceException cannotRead(Path stream, IOException cause) {
        String reason = cause instanceof EOFException ? "it was shortened while being read" : cause.getMessage();
        return new TraceException(stream + ": cannot be read: " + reason, cause);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException cause) {
            throw cannotRead(path(), cause);
        }
    }
}
