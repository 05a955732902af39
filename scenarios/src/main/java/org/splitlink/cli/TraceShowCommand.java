package org.splitlink.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.query.Explanation;
import org.splitlink.traces.query.FigureFormat;
import org.splitlink.traces.query.MessageJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink trace show}. */
@Command(name = "show", description = "Prints the messages in the order of simulated time.")
final class TraceShowCommand implements Callable<Integer> {
    private static final int TYPE_WIDTH = "pilot-observation".length();
    private static final int MOST_NAME_WIDTH = 24;

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private final TraceInput input = new TraceInput();

    @Mixin
    private final TraceFilters filters = new TraceFilters();

    @Option(names = "--json", description = "One JSON object a line, with the payloads of a full trace.")
    private boolean json;

    @Option(names = "--no-payloads", description = "Leaves the payloads out of the JSON.")
    private boolean noPayloads;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try (Trace trace = input.open(err)) {
            Query query = json ? filters.query(trace) : filters.query(trace).explained();
            Iterable<Message> messages = trace.messages(json && !noPayloads ? query : query.withoutPayloads());
            Pipe.write(spec.commandLine().getOut(), out -> {
                if (json) {
                    writeLines(out, messages);
                } else if (!writeTable(out, trace, messages)) {
                    err.println("No message matches. The trace holds " + TraceInput.describe(trace.blocks()) + ".");
                }
            });
            return TraceInput.status(trace);
        }
    }

    private static void writeLines(Writer out, Iterable<Message> messages) throws IOException {
        try (JsonGenerator lines = MessageJson.generator(out)) {
            for (Message message : messages) {
                MessageJson.write(lines, message);
                lines.writeRaw('\n');
            }
        }
    }

    /** The widths come from the header, so that rows print as they are read. Returns whether there were any. */
    private static boolean writeTable(Writer out, Trace trace, Iterable<Message> messages) throws IOException {
        int name = 0;
        for (String actor : trace.header().actors()) {
            name = Math.max(
                    name, Math.min(MOST_NAME_WIDTH, Terminal.plain(actor).length()));
        }
        long end = trace.blocks().to();
        int block = Math.max("block".length(), Long.toString(end).length());
        int time = Math.max(
                "time".length(),
                Long.toString(end * trace.header().samplesPerBlock()).length());
        String layout = "%" + block + "s  %" + time + "s  %-" + name + "s  %-" + name + "s  %-" + TYPE_WIDTH + "s  %s";
        boolean any = false;
        for (Message message : messages) {
            if (!any) {
                out.write(String.format(Locale.ROOT, layout, "block", "time", "from", "to", "type", "details") + "\n");
            }
            any = true;
            MessageForm form = message.form();
            List<String> details =
                    form.isDiagnosis() ? Explanation.lines(message) : List.of(FigureFormat.details(message));
            out.write(String.format(
                            Locale.ROOT,
                            layout,
                            message.block(),
                            message.time(),
                            Terminal.plain(form.from()),
                            Terminal.plain(form.to()),
                            Terminal.plain(form.type()),
                            Terminal.plain(details.get(0)))
                    + "\n");
            for (String more : details.subList(1, details.size())) {
                out.write(" ".repeat(block + time + 4) + Terminal.plain(more) + "\n");
            }
        }
        return any;
    }
}
