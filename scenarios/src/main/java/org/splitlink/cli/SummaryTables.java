package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableText;
import org.splitlink.traces.format.MessageForm;
import org.splitlink.traces.query.Explanation;
import org.splitlink.traces.query.FigureFormat;
import org.splitlink.traces.query.FigureStatistics;
import org.splitlink.traces.query.Summary;

/** The tables of {@code trace summary}. In a large network they keep their worst rows, under totals over all users. */
final class SummaryTables {
    static final int MOST_ROWS = 24;

    private static final String SINR = "_sinr";
    private static final String EVERYONE = "(all)";

    /** A row: the groups of one user's stream, whose forms change with the epoch. */
    private record Row(String user, String stream, String cause, List<Summary.Group> groups) {
        FigureStatistics figure(String name) {
            FigureStatistics all = new FigureStatistics();
            groups.forEach(group -> all.add(group.figure(name)));
            return all;
        }

        FigureStatistics sinr() {
            return figure(stream + SINR);
        }

        long messages() {
            return groups.stream().mapToLong(Summary.Group::messages).sum();
        }

        long failed() {
            return figure("crc_ok").count() - Math.round(figure("crc_ok").sum());
        }
    }

    private final PrintWriter out;
    private final List<String> users;
    private final Summary summary;
    private final boolean everyRow;

    SummaryTables(PrintWriter out, List<String> users, Summary summary, boolean everyRow) {
        this.out = out;
        this.users = users;
        this.summary = summary;
        this.everyRow = everyRow;
    }

    void print() {
        print(new Table<>(List.copyOf(summary.types().entrySet()))
                .text("type", Map.Entry::getKey)
                .figure("messages", type -> String.valueOf(type.getValue())));
        printSinrs();
        printDecodes();
        printCauses();
    }

    private void printSinrs() {
        List<Row> rows = rows(
                "report",
                form -> form.figures().stream()
                        .filter(figure -> figure.endsWith(SINR))
                        .map(figure -> figure.substring(0, figure.length() - SINR.length()))
                        .toList());
        rows.removeIf(row -> row.sinr().count() == 0);
        String group = "SINR within a block, dB";
        print(
                rows,
                "lowest mean SINR",
                row -> row.sinr().mean(),
                table -> table.figure(
                                group,
                                "mean",
                                row -> FigureFormat.decibels(row.sinr().mean()))
                        .figure(
                                group,
                                "worst",
                                row -> FigureFormat.decibels(row.sinr().least()))
                        .figure(
                                group,
                                "in block",
                                row -> Long.toString(row.sinr().leastBlock()))
                        .figure(
                                group,
                                "best",
                                row -> FigureFormat.decibels(row.sinr().greatest()))
                        .figure(
                                group,
                                "in block",
                                row -> Long.toString(row.sinr().greatestBlock())));
    }

    private void printDecodes() {
        print(
                rows("decode", SummaryTables::labelledStream),
                "most failures",
                row -> -row.failed(),
                table -> table.figure("decodes", row -> Long.toString(row.messages()))
                        .figure("failed", row -> Long.toString(row.failed()))
                        .figure(
                                "first in block",
                                row -> row.failed() > 0
                                        ? Long.toString(row.figure("crc_ok").leastBlock())
                                        : "-")
                        .figure(
                                "mean iterations",
                                row -> FigureFormat.brief(
                                        (float) row.figure("iterations").mean())));
    }

    private void printCauses() {
        String group = "mean, bit per coded bit";
        print(
                rows("diagnosis", SummaryTables::labelledStream),
                "most failures",
                row -> -row.messages(),
                table -> table.text("cause", Row::cause)
                        .figure("failures", row -> Long.toString(row.messages()))
                        .figure(
                                group,
                                "code rate",
                                row -> Explanation.fixed(row.figure("code_rate").mean(), 3))
                        .figure(
                                group,
                                "carried",
                                row -> Explanation.fixed(
                                        row.figure("information").mean(), 3))
                        .figure(
                                group,
                                "margin",
                                row -> Explanation.fixed(row.figure("margin").mean(), 3))
                        .figure(
                                "worst in block",
                                row -> Long.toString(row.figure("margin").leastBlock())));
    }

    private static List<String> labelledStream(MessageForm form) {
        return List.of(form.labels().getOrDefault("stream", "-"));
    }

    private List<Row> rows(String type, Function<MessageForm, List<String>> streams) {
        Map<List<String>, Row> rows = new LinkedHashMap<>();
        for (String user : users) {
            for (Summary.Group group : summary.sentBy(user, type)) {
                String cause = Explanation.cause(group.form());
                streams.apply(group.form()).forEach(stream -> add(rows, user, stream, cause, group));
            }
        }
        return new ArrayList<>(rows.values());
    }

    private static void add(
            Map<List<String>, Row> rows, String user, String stream, String cause, Summary.Group group) {
        rows.computeIfAbsent(List.of(user, stream, cause), key -> new Row(user, stream, cause, new ArrayList<>()))
                .groups()
                .add(group);
    }

    /** Of the streams that every user calls by the same name, whoever is to blame. */
    private static List<Row> totals(List<Row> rows) {
        Map<List<String>, Row> totals = new LinkedHashMap<>();
        for (Row row : rows) {
            if (row.stream.equals("private") || row.stream.equals("common")) {
                row.groups.forEach(group -> add(
                        totals,
                        EVERYONE,
                        row.stream,
                        group.form().labels().getOrDefault("cause", "-").replace('-', ' '),
                        group));
            }
        }
        return new ArrayList<>(totals.values());
    }

    private void print(List<Row> rows, String worst, ToDoubleFunction<Row> rank, UnaryOperator<Table<Row>> columns) {
        boolean cut = !everyRow && rows.size() > MOST_ROWS;
        List<Row> shown = cut ? totals(rows) : rows;
        if (cut) {
            rows.stream()
                    .sorted(Comparator.comparingDouble(rank))
                    .limit(MOST_ROWS / 2)
                    .forEach(shown::add);
        }
        print(columns.apply(new Table<>(shown).text("user", Row::user).figure("stream", Row::stream)));
        if (cut) {
            out.println("The " + MOST_ROWS / 2 + " rows of " + rows.size() + " with the " + worst
                    + ". --all gives every row, and --actor one user's.");
        }
    }

    private void print(Table<?> table) {
        if (!table.rows().isEmpty()) {
            out.println();
            TableText.print(table, out);
        }
    }
}
