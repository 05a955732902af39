package org.splitlink.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.CsvWriter;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.export.MessageRows;
import org.splitlink.traces.export.TraceEvents;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.query.MessageJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink trace export}. */
@Command(name = "export", description = "Writes the messages as CSV, or as Trace Event JSON for Perfetto.")
final class TraceExportCommand implements Callable<Integer> {
    private static final List<String> PAYLOADS = List.of(
            "observation", "estimate", "precoders", "symbols", "samples", "cancelled", "decoder_input", "gains");

    enum Format {
        CSV,
        PERFETTO
    }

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
            names = "--format",
            paramLabel = "csv|perfetto",
            description = "By default csv, or perfetto if FILE ends in .json.")
    private @Nullable Format format;

    @Option(
            names = "--payload",
            paramLabel = "NAME",
            description =
                    "In place of the figures, a CSV row for each entry of this payload, such as samples or precoders.")
    private @Nullable String payload;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        boolean perfetto = format == null ? output.endsWith(".json") : format == Format.PERFETTO;
        try (Trace trace = input.open(spec.commandLine().getErr())) {
            Query query = filters.query(trace);
            String name = payload;
            if (name != null) {
                checkPayload(name, trace, perfetto);
                output.write(
                        trace,
                        "trace.csv",
                        out,
                        text -> MessageRows.ofPayload(trace, query, name, new CsvWriter(text)::row));
            } else if (perfetto) {
                output.write(trace, "trace.perfetto.json", out, text -> {
                    try (JsonGenerator json = MessageJson.generator(text)) {
                        TraceEvents.write(json, trace, query);
                    }
                });
            } else {
                output.write(
                        trace, "trace.csv", out, text -> MessageRows.ofFigures(trace, query, new CsvWriter(text)::row));
            }
            return TraceInput.status(trace);
        }
    }

    private static void checkPayload(String name, Trace trace, boolean perfetto) {
        if (perfetto) {
            throw new BadInputException("--payload: payloads are exported as CSV only");
        }
        if (!trace.header().full()) {
            throw new BadInputException(Terminal.plain(
                    trace.path() + ": has no payloads; run with --trace=full, or use 'splitlink trace replay'"));
        }
        TraceFilters.requireKnown("payload", List.of(name), PAYLOADS);
    }
}
