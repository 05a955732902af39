package org.splitlink.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.format.TraceHeader;
import org.splitlink.traces.query.MessageJson;
import org.splitlink.traces.query.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink trace summary}. It reads payloads too, so it finds any damage. */
@Command(
        name = "summary",
        description = "Counts the messages, and gives each user's worst block, its failed decodes and their causes.")
final class TraceSummaryCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private final TraceInput input = new TraceInput();

    @Mixin
    private final TraceFilters filters = new TraceFilters();

    @Option(names = "--json", description = "One JSON object, with the statistics of every figure and the scenario.")
    private boolean json;

    @Option(
            names = "--all",
            description = "Prints every row of a table with more than " + SummaryTables.MOST_ROWS + ".")
    private boolean everyRow;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        try (Trace trace = input.open(spec.commandLine().getErr())) {
            Summary summary = Summary.of(
                    trace, json ? filters.query(trace) : filters.query(trace).explained());
            if (json) {
                try (JsonGenerator generator = MessageJson.generator(out)) {
                    summary.write(generator, trace);
                }
                out.println();
            } else {
                printHeader(out, trace, summary);
                new SummaryTables(out, trace.header().users(), summary, everyRow).print();
            }
            return TraceInput.status(trace);
        }
    }

    private static void printHeader(PrintWriter out, Trace trace, Summary summary) {
        TraceHeader header = trace.header();
        out.println(Terminal.plain(trace.path() + ": " + (header.full() ? "figures and payloads" : "figures") + " of "
                + TraceInput.describe(trace.blocks()) + ", " + trace.bytes() + " bytes"));
        out.println(Terminal.plain("Written by splitlink " + header.version() + " with seed " + header.seed() + ". "
                + summary.messages() + " messages match."));
    }
}
