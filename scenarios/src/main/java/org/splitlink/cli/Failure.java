package org.splitlink.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.splitlink.api.InvalidInputException;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.network.settings.UnsupportedSetupException;
import org.splitlink.traces.format.TraceException;

/** What the user is told when a command fails: one line, and an exit status. */
record Failure(int status, String line) {
    /** A chain of causes can be a circle. */
    private static final int MAX_CAUSES = 20;

    /** Goes by the first cause that is known, since threads and actors wrap what they pass on. */
    static Failure of(Throwable thrown) {
        List<Throwable> causes = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
        return causes.stream()
                .flatMap(cause -> known(cause).stream())
                .findFirst()
                .orElseGet(() -> new Failure(
                        Main.FAILURE, "splitlink failed: " + causes.get(causes.size() - 1) + " (--debug shows where)"));
    }

    private static Optional<Failure> known(Throwable cause) {
        String message =
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName());
        if (cause instanceof BadInputException
                || cause instanceof InvalidInputException
                || cause instanceof UnsupportedSetupException
                || cause instanceof TraceException) {
            return Optional.of(new Failure(Main.BAD_INPUT, message));
        }
        if (cause instanceof InvalidPathException path) {
            return Optional.of(new Failure(Main.BAD_INPUT, path.getInput() + ": is not a possible file name"));
        }
        if (cause instanceof OutOfMemoryError) {
            long heapMb = Runtime.getRuntime().maxMemory() >> 20;
            return Optional.of(new Failure(
                    Main.FAILURE,
                    "out of memory (" + message + ") with a heap of " + heapMb
                            + " MB; use fewer --threads, or a larger heap, as in JAVA_OPTS=-Xmx" + (heapMb / 512 + 1)
                            + "g"));
        }
        // Without a message of its own, a wrapper only repeats its cause.
        if (cause instanceof UncheckedIOException && !message.equals(String.valueOf(cause.getCause()))) {
            return Optional.of(new Failure(Main.FAILURE, message));
        }
        if (cause instanceof IOException) {
            String reason = cause instanceof NoSuchFileException
                    ? ": no such file or folder"
                    : cause instanceof AccessDeniedException ? ": permission denied" : "";
            return Optional.of(new Failure(Main.FAILURE, message + reason));
        }
        return Optional.empty();
    }
}
