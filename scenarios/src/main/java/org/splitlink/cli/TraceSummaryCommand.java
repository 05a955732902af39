package org.splitlink.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.splitlink.formats.text.Terminal;
import org.splitlink.report.files.TextTable;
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
    private static final List<String> STREAMS = List.of("common", "private");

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
        TextTable table = new TextTable();
        table.text("type", List.copyOf(summary.types().keySet()));
        table.figures(
                "",
                "messages",
                summary.types().values().stream().map(String::valueOf).toList());
        print(out, table, summary.groups());
    }

    private static void printSinrs(PrintWriter out, List<String> users, Summary summary) {
        List<Row> rows = new ArrayList<>();
        for (String user : users) {
            for (Summary.Group reports : summary.sentBy(user, "report")) {
                STREAMS.forEach(stream -> rows.add(new Row(user, stream, reports.figure(stream + "_sinr"), reports)));
            }
        }
        rows.removeIf(row -> row.figure.count() == 0);
        TextTable table = tableOf(rows);
        String group = "SINR within a block, dB";
        table.figures(group, "mean", cells(rows, row -> FigureFormat.decibels(row.figure.mean())));
        table.figures(group, "worst", cells(rows, row -> FigureFormat.decibels(row.figure.least())));
        table.figures(group, "in block", cells(rows, row -> row.figure.leastBlock()));
        table.figures(group, "best", cells(rows, row -> FigureFormat.decibels(row.figure.greatest())));
        table.figures(group, "in block", cells(rows, row -> row.figure.greatestBlock()));
        print(out, table, rows);
    }

    private static void printDecodes(PrintWriter out, List<String> users, Summary summary) {
        List<Row> rows = new ArrayList<>();
        for (String user : users) {
            for (Summary.Group decodes : summary.sentBy(user, "decode")) {
                rows.add(new Row(
                        user, decodes.form().labels().getOrDefault("stream", "-"), decodes.figure("crc_ok"), decodes));
            }
        }
        TextTable table = tableOf(rows);
        table.figures("", "decodes", cells(rows, row -> row.figure.count()));
        table.figures("", "failed", cells(rows, Row::failed));
        table.figures(
                "",
                "first in block",
                cells(rows, row -> row.failed() > 0 ? Long.toString(row.figure.leastBlock()) : "-"));
        table.figures(
                "",
                "mean iterations",
                cells(
                        rows,
                        row -> FigureFormat.brief(
                                (float) row.group.figure("iterations").mean())));
        print(out, table, rows);
    }

    private static TextTable tableOf(List<Row> rows) {
        TextTable table = new TextTable();
        table.text("user", cells(rows, Row::user));
        table.figures("", "stream", cells(rows, Row::stream));
        return table;
    }

    private static List<String> cells(List<Row> rows, Function<Row, Object> cell) {
        return rows.stream().map(cell).map(String::valueOf).toList();
    }

    private static void print(PrintWriter out, TextTable table, List<?> rows) {
        if (!rows.isEmpty()) {
            out.println();
            table.print(out);
        }
    }
}
