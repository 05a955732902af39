package org.splitlink.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.AtomicFile;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.format.Trace;
import picocli.CommandLine.Option;

/** The file that a trace command writes. */
final class TraceOutput {
    @Option(
            names = {"--out", "-o"},
            paramLabel = "FILE",
            description = "The file to write, or - for standard output. By default, one beside the trace.")
    private @Nullable Path file;

    boolean endsWith(String extension) {
        return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** Writes the file whole or not at all, and prints its path. */
    void write(Trace trace, String defaultName, PrintWriter out, Pipe.Content content) throws IOException {
        if (file != null && file.toString().equals("-")) {
            Pipe.write(out, content);
            return;
        }
        Path target = file == null ? trace.path().resolveSibling(defaultName) : file;
        requireReplaceable(target, trace);
        AtomicFile.write(target, bytes -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
                content.writeTo(text);
            }
        });
        out.println(Terminal.plain(target.toString()));
    }

    private static void requireReplaceable(Path target, Trace trace) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw refused(target, "is not a file; name one, or - for standard output");
        }
        if (!Files.isDirectory(target.toAbsolutePath().resolveSibling(""))) {
            throw refused(target, "lies in a folder that does not exist");
        }
        Path stream = trace.path();
        for (Path own : List.of(stream, stream.resolveSibling("result.json"), stream.resolveSibling("result.csv"))) {
            if (Files.exists(target) && Files.exists(own) && Files.isSameFile(target, own)) {
                throw refused(target, "is one of the run's own files");
            }
        }
    }

    private static BadInputException refused(Path target, String cause) {
        return new BadInputException("--out: " + Terminal.plain(target.toString()) + " " + cause);
    }
}
