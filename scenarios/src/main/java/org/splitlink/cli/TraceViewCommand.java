package org.splitlink.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.view.ViewerPage;
import org.splitlink.traces.view.Window;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink trace view}. */
@Command(name = "view", description = "Writes a window of the trace as one HTML page that works offline.")
final class TraceViewCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private final TraceInput input = new TraceInput();

    @Mixin
    private final TraceFilters filters = new TraceFilters();

    @Mixin
    private final TraceOutput output = new TraceOutput();

    @Option(
            names = "--at",
            paramLabel = "BLOCK",
            description = "The block to open on. Without --blocks, the page holds the " + Window.DEFAULT_BLOCKS
                    + " blocks around it.")
    private @Nullable Long at;

    @Option(names = "--no-payloads", description = "Leaves out the signals of a full trace, for a small page.")
    private boolean noPayloads;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try (Trace trace = input.open(err)) {
            Query query = filters.query(trace).explained();
            BlockRange available = query.blocks().intersect(trace.blocks());
            if (at != null && !available.contains(at)) {
                throw new BadInputException(
                        "--at: there is no block " + at + " to show, but only " + TraceInput.describe(available));
            }
            Window window = Window.of(trace, noPayloads ? query.withoutPayloads() : query, at);
            if (window.messages().isEmpty()) {
                err.println("No message in blocks " + (at == null ? available : window.blocks())
                        + " passes the filters, so the page is empty.");
            } else if (!window.blocks().equals(available)) {
                err.println("The page holds blocks " + window.blocks() + " of " + available
                        + ". Choose others with --at or --blocks.");
            }
            String word = shellWord(input.path().toString());
            output.write(
                    trace,
                    "trace.html",
                    spec.commandLine().getOut(),
                    text -> ViewerPage.write(text, trace, window, input.name(), word));
            return TraceInput.status(trace);
        }
    }

    /** The path as one word of a POSIX shell that no command takes for an option. */
    static String shellWord(String path) {
        String word = path.startsWith("-") ? "./" + path : path;
        return word.matches("[\\w./+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
