package org.splitlink.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Trace;
import picocli.CommandLine.Parameters;

/** The trace that a command reads. What is wrong with it goes to standard error, and the command carries on. */
final class TraceInput {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder of a traced run, or its trace.slt.")
    private Path path = Path.of("");

    Path path() {
        return path;
    }

    /** The name of the run's folder. */
    String name() {
        Path absolute = path.toAbsolutePath().normalize();
        return String.valueOf(Objects.requireNonNullElse(absolute.getFileName(), absolute));
    }

    Trace open(PrintWriter err) {
        return noteCutOff(Trace.open(path, damage -> err.println(Terminal.plain(damage.describe()))), err);
    }

    static Trace noteCutOff(Trace trace, PrintWriter err) {
        if (!trace.hasEnded()) {
            err.println(Terminal.plain(trace.path() + ": cut off, or still being written; its whole chunks hold "
                    + describe(trace.blocks())));
        }
        return trace;
    }

    static String describe(BlockRange blocks) {
        return blocks.isEmpty() ? "no blocks" : "blocks " + blocks;
    }

    /** Output with a hole in it must not pass for whole in a script. */
    static int status(Trace trace) {
        return trace.damage().isEmpty() ? 0 : Main.BAD_INPUT;
    }
}
