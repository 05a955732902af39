package org.splitlink.report.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.splitlink.formats.failure.FileFailures;

/** An operating-system lock on a folder, which ends with the process however that ends. */
final class FolderLock implements AutoCloseable {
    static final String FILE_NAME = ".splitlink-lock";

    /** On POSIX, closing any channel to a file frees this process's lock on it, so no second one may be opened. */
    private static final Set<Path> HELD = Collections.synchronizedSet(new HashSet<>());

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Empty if another command holds the lock. */
    static Optional<FolderLock> tryAcquire(Path folder) throws IOException {
        Path file = folder.toRealPath().resolve(FILE_NAME);
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FolderLock lock;
        try {
            lock = new FolderLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException failure) {
            HELD.remove(file);
            throw failure;
        }
        boolean acquired = false;
        try {
            acquired = lock.channel.tryLock() != null;
            return acquired ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!acquired) {
                lock.close();
            }
        }
    }

    /** The file stays: if it were deleted, two processes could each lock a file of that name. */
    @Override
    public void close() {
        if (!channel.isOpen()) {
            return;
        }
        try {
            channel.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(file + ": cannot be unlocked: " + FileFailures.reason(failure), failure);
        } finally {
            HELD.remove(file);
        }
    }
}
