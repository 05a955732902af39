package org.splitlink.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.splitlink.formats.text.AtomicFile;

/** Appends to a {@link Journal}. A crash can only cut off the last record, which a reader then skips. */
public final class JournalWriter implements AutoCloseable {
    /** A killed process loses nothing that it wrote. Only a power cut needs the sync, and loses this much. */
    private static final long SYNC_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Path file;
    private final FileChannel channel;
    private long lastSync = System.nanoTime();

    private JournalWriter(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Replaces the folder's journal, in one step, by one that holds these outcomes. */
    public static void write(Path folder, Manifest manifest, Outcomes outcomes) {
        AtomicFile.write(folder.resolve(Journal.FILE_NAME), out -> {
            out.write(Journal.SIGNATURE);
            out.write(ByteBuffer.allocate(Integer.BYTES).putInt(Journal.FORMAT).array());
            out.write(Records.frame(manifest.pack()));
            for (Outcome outcome : outcomes.all()) {
                out.write(Records.frame(new JobResult(List.of(outcome)).pack()));
            }
        });
    }

    public static JournalWriter appendTo(Path folder) {
        Path file = folder.resolve(Journal.FILE_NAME);
        try {
            return new JournalWriter(file, FileChannel.open(file, StandardOpenOption.APPEND));
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    public void append(JobResult result) {
        ByteBuffer record = ByteBuffer.wrap(Records.frame(result.pack()));
        try {
            while (record.hasRemaining()) {
                channel.write(record);
            }
            if (System.nanoTime() - lastSync > SYNC_NANOS) {
                channel.force(false);
                lastSync = System.nanoTime();
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    @Override
    public void close() {
        try (channel) {
            channel.force(false);
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    private static UncheckedIOException cannotWrite(Path file, IOException cause) {
        return new UncheckedIOException(
                file + " can't be written: " + cause.getMessage()
                        + ". Once that is mended, --resume continues the sweep.",
                cause);
    }
}
