package org.splitlink.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableText;
import org.splitlink.formats.text.Terminal;
import org.splitlink.traces.format.Trace;
import org.splitlink.traces.format.TraceHeader;
import org.splitlink.traces.query.FigureFormat;
import org.splitlink.traces.query.FigureStatistics;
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
        description = "Counts the messages, and names each user's worst block and first failed decode.")
final class TraceSummaryCommand implements Callable<Integer> {
    private static final String SINR = "_sinr";

    /** A row of a table: one figure of a user's stream. */
    private record Row(String user, String stream, FigureStatistics figure, Summary.Group group) {
        long failed() {
            return figure.count() - Math.round(figure.sum());
        }
    }

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Mixin
    private final TraceInput input = new TraceInput();

    @Mixin
    private final TraceFilters filters = new TraceFilters();

    @Option(names = "--json", description = "One JSON object, with the statistics of every figure and the scenario.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        try (Trace trace = input.open(spec.commandLine().getErr())) {
            Summary summary = Summary.of(trace, filters.query(trace));
            if (json) {
                try (JsonGenerator generator = MessageJson.generator(out)) {
                    summary.write(generator, trace);
                }
                out.println();
            } else {
                printHeader(out, trace, summary);
                printTypes(out, summary);
                printSinrs(out, trace.header().users(), summary);
                printDecodes(out, trace.header().users(), summary);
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

    private static void printTypes(PrintWriter out, Summary summary) {
        print(
                out,
                new Table<>(List.copyOf(summary.types().entrySet()))
                        .text("type", Map.Entry::getKey)
                        .figure("messages", type -> String.valueOf(type.getValue())));
    }

    private static void printSinrs(PrintWriter out, List<String> users, Summary summary) {
        List<Row> rows = new ArrayList<>();
        for (String user : users) {
            for (Summary.Group reports : summary.sentBy(user, "report")) {
                for (String figure : reports.form().figures()) {
                    if (figure.endsWith(SINR)) {
                        rows.add(new Row(
                                user,
                                figure.substring(0, figure.length() - SINR.length()),
                                reports.figure(figure),
                                reports));
                    }
                }
            }
        }
        rows.removeIf(row -> row.figure.count() == 0);
        String group = "SINR within a block, dB";
        print(
                out,
                tableOf(rows)
                        .figure(group, "mean", row -> FigureFormat.decibels(row.figure.mean()))
                        .figure(group, "worst", row -> FigureFormat.decibels(row.figure.least()))
                        .figure(group, "in block", row -> Long.toString(row.figure.leastBlock()))
                        .figure(group, "best", row -> FigureFormat.decibels(row.figure.greatest()))
                        .figure(group, "in block", row -> Long.toString(row.figure.greatestBlock())));
    }

    private static void printDecodes(PrintWriter out, List<String> users, Summary summary) {
        List<Row> rows = new ArrayList<>();
        for (String user : users) {
            for (Summary.Group decodes : summary.sentBy(user, "decode")) {
                rows.add(new Row(
                        user, decodes.form().labels().getOrDefault("stream", "-"), decodes.figure("crc_ok"), decodes));
            }
        }
        print(
                out,
                tableOf(rows)
                        .figure("decodes", row -> Long.toString(row.figure.count()))
                        .figure("failed", row -> Long.toString(row.failed()))
                        .figure(
                                "first in block",
                                row -> row.failed() > 0 ? Long.toString(row.figure.leastBlock()) : "-")
                        .figure(
                                "mean iterations",
                                row -> FigureFormat.brief(
                                        (float) row.group.figure("iterations").mean())));
    }

    private static Table<Row> tableOf(List<Row> rows) {
        return new Table<>(rows).text("user", Row::user).figure("stream", Row::stream);
    }

    private static void print(PrintWriter out, Table<?> table) {
        if (!table.rows().isEmpty()) {
            out.println();
            TableText.print(table, out);
        }
    }
}
