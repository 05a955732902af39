package org.splitlink.report.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.failure.FileFailures;

/** The folder that one command writes to, locked against every other command until it is closed. */
public final class OutputFolder implements AutoCloseable {
    private static final Path DEFAULT_PARENT = Path.of("results");
    private static final int LONGEST_NAME = 60;

    /** What to do about earlier results. */
    public enum Mode {
        /** Refuse them. */
        NEW,
        /** Remove them, and nothing else. */
        OVERWRITE,
        /** Keep them. */
        RESUME
    }

    private final Path path;
    private final FolderLock lock;
    private final boolean namedByUser;

    private OutputFolder(Path path, FolderLock lock, boolean namedByUser) {
        this.path = path;
        this.lock = lock;
        this.namedByUser = namedByUser;
    }

    public static OutputFolder open(@Nullable Path out, String name, Mode mode) {
        return open(out, name, mode, List.of());
    }

    /**
     * Creates the folder if need be, and locks it.
     *
     * @param out null for a new folder under {@code results/}, called {@code name} and a serial number
     * @param inputs files that the command reads, which are never removed or replaced
     * @throws BadInputException if the folder cannot be written, is in use, or holds results that must stay
     */
    public static OutputFolder open(@Nullable Path out, String name, Mode mode, Collection<Path> inputs) {
        return openFor(null, out, name, mode, inputs);
    }

    /** As {@link #open}, but only the named files count as earlier results. Null names the results of any command. */
    public static OutputFolder openFor(
            @Nullable List<String> files, @Nullable Path out, String name, Mode mode, Collection<Path> inputs) {
        if (out == null && mode == Mode.RESUME) {
            throw new BadInputException("--resume needs --out, the folder of the work to continue");
        }
        try {
            Path path = out == null ? createNumbered(DEFAULT_PARENT, name) : create(out);
            FolderLock lock = FolderLock.tryAcquire(path)
                    .orElseThrow(() -> new BadInputException(
                            path + ": another splitlink command is writing here; wait for it or choose another --out"));
            try {
                prepare(path, files, mode, inputs);
            } catch (IOException | RuntimeException failure) {
                lock.close();
                throw failure;
            }
            return new OutputFolder(path, lock, out != null);
        } catch (IOException failure) {
            throw new BadInputException(
                    (out == null ? DEFAULT_PARENT : out) + ": cannot be the output folder: "
                            + FileFailures.reason(failure) + "; choose another with --out",
                    failure);
        }
    }

    public Path path() {
        return path;
    }

    /** Unlocks the folder. One that splitlink named itself goes again if nothing was written to it. */
    @Override
    public void close() {
        lock.close();
        if (!namedByUser && Arrays.equals(path.toFile().list(), new String[] {FolderLock.FILE_NAME})) {
            path.resolve(FolderLock.FILE_NAME).toFile().delete();
            path.toFile().delete();
        }
    }

    private static void prepare(Path folder, @Nullable List<String> files, Mode mode, Collection<Path> inputs)
            throws IOException {
        if (!Files.isWritable(folder)) {
            throw new IOException("permission denied");
        }
        List<Path> stale = OwnFiles.unfinishedIn(folder);
        List<Path> found = files == null
                ? OwnFiles.in(folder)
                : files.stream().map(folder::resolve).filter(Files::exists).toList();
        List<Path> earlier = mode == Mode.RESUME ? List.of() : found;
        requireNoInputAmong(earlier, inputs);
        if (mode == Mode.NEW && !earlier.isEmpty()) {
            throw new BadInputException(folder + ": holds earlier results (" + folder.relativize(earlier.get(0))
                    + (earlier.size() > 1 ? " and " + (earlier.size() - 1) + " more" : "")
                    + "); choose another --out, or replace them with --overwrite");
        }
        stale.addAll(earlier);
        for (Path file : stale) {
            Files.deleteIfExists(file);
        }
    }

    /** Refuses to go on if one of the files about to be removed or replaced is one that the command reads. */
    private static void requireNoInputAmong(List<Path> doomed, Collection<Path> inputs) throws IOException {
        for (Path file : doomed) {
            for (Path input : inputs) {
                if (Files.exists(input) && Files.exists(file) && Files.isSameFile(file, input)) {
                    throw new BadInputException(
                            file + ": is an input of this command and would be replaced; choose another --out");
                }
            }
        }
    }

    /** {@link Files#createDirectories} refuses a link to a folder on some JDKs. */
    private static Path create(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Path parent = folder.getParent();
            if (parent != null) {
                create(parent);
            }
            try {
                Files.createDirectory(folder);
            } catch (FileAlreadyExistsException taken) {
                if (!Files.isDirectory(folder)) {
                    throw taken;
                }
            }
        }
        return folder;
    }

    /** Numbers go on from the highest in use, so that the latest run always sorts last. */
    static Path createNumbered(Path parent, String name) throws IOException {
        String stem = fileName(name) + "-";
        long highest = 0;
        for (String entry : Objects.requireNonNullElse(create(parent).toFile().list(), new String[0])) {
            if (entry.startsWith(stem) && entry.substring(stem.length()).matches("[0-9]{1,9}")) {
                highest = Math.max(highest, Long.parseLong(entry.substring(stem.length())));
            }
        }
        for (long number = highest + 1; ; number++) {
            String digits = Long.toString(number);
            try {
                return Files.createDirectory(parent.resolve(
                        stem + "0".repeat(Math.max(0, 3 - digits.length())) + digits));
            } catch (FileAlreadyExistsException justTaken) {
                // Another process was quicker: take the next number.
            }
        }
    }

    private static String fileName(String name) {
        String safe = name.replaceAll("[^\\p{L}\\p{M}\\p{N}_.]+", "-").replaceAll("^[-.]+|[-.]+$", "");
        int end = safe.offsetByCodePoints(0, Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length())));
        return safe.isEmpty() ? "run" : safe.substring(0, end);
    }
}
