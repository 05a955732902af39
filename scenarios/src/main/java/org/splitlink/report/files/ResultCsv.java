package org.splitlink.report.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableCsv;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.results.UserResult;
import org.splitlink.report.figures.AccountColumns;
import org.splitlink.report.figures.FlatColumns;
import org.splitlink.report.figures.ReceptionRow;
import org.splitlink.report.figures.SeriesColumns;
import org.splitlink.report.figures.SpanColumns;
import org.splitlink.report.figures.UserColumns;

/** A result as flat tables, with one observation a row. */
final class ResultCsv {
    /** The design is null where several epochs have no one design. */
    private record UserRow(SpanResult span, int index, SpanResult.@Nullable PowerSplit design) {
        UserResult user() {
            return span.users().get(index);
        }

        @Nullable
        Double of(@Nullable List<Double> byUser) {
            return byUser == null ? null : byUser.get(index);
        }
    }

    private record SampleRow(TimeBin bin, TimeBin.UserSample sample) {}

    private record DelayRow(String user, long blocks, long bits) {}

    private ResultCsv() {}

    static void write(Path folder, RunResult result, TableCsv.Origin origin) {
        TableCsv.write(folder.resolve("result.csv"), users(result), origin);
        Table<ReceptionRow> streams = new Table<>(ReceptionRow.of(result.total()));
        TableCsv.write(folder.resolve("streams.csv"), streams.addAll(ReceptionRow.columns()), origin);
        if (!result.epochs().isEmpty()) {
            TableCsv.write(folder.resolve("epochs.csv"), epochs(result), origin);
        }
        if (!result.series().isEmpty()) {
            TableCsv.write(folder.resolve("series.csv"), series(result), origin);
        }
        List<DelayRow> delays = new ArrayList<>();
        for (BitAccount account : result.accounts()) {
            account.bitsByDelay().forEach((blocks, bits) -> delays.add(new DelayRow(account.user(), blocks, bits)));
        }
        if (!delays.isEmpty()) {
            Table<DelayRow> table = new Table<>(delays)
                    .text("user", DelayRow::user)
                    .number("delay_blocks", DelayRow::blocks)
                    .number("bits", DelayRow::bits);
            TableCsv.write(folder.resolve("delays.csv"), table, origin);
        }
    }

    private static Table<UserRow> users(RunResult result) {
        return new Table<>(rows(List.of(result.total()), result.epochs().size() <= 1))
                .addAll(userColumns(AccountColumns.ofUsers(result)))
                .text("fingerprint", row -> result.fingerprint())
                .number("blocks_done", row -> ResultJson.blocksDone(result));
    }

    private static Table<UserRow> epochs(RunResult result) {
        List<Column<SpanResult>> head = List.of(SpanColumns.FIRST_BLOCK, SpanColumns.BLOCKS, SpanColumns.EVENTS);
        return new Table<>(rows(result.epochs(), true))
                .addAll(Column.ofPart("", head, UserRow::span))
                .addAll(userColumns(List.of()));
    }

    private static List<UserRow> rows(List<SpanResult> spans, boolean withDesign) {
        List<UserRow> rows = new ArrayList<>();
        for (SpanResult span : spans) {
            for (int user = 0; user < span.users().size(); user++) {
                rows.add(new UserRow(span, user, withDesign ? span.design() : null));
            }
        }
        return rows;
    }

    private static List<Column<UserRow>> userColumns(List<Column<UserResult>> more) {
        List<Column<UserResult>> ofUser = new ArrayList<>(List.of(UserColumns.NAME));
        ofUser.addAll(UserColumns.withReceptions());
        ofUser.addAll(more);
        List<Column<UserRow>> columns = Column.ofPart("", ofUser, UserRow::user);
        columns.add(
                Column.number("private_share", row -> row.design == null ? null : row.of(row.design.privateShares())));
        columns.add(SpanColumns.COMMON_SHARE.from(row -> row.design == null ? null : row.span));
        columns.add(
                Column.number("common_weight", row -> row.design == null ? null : row.of(row.design.commonWeights())));
        columns.addAll(Column.ofPart("", SpanColumns.FIGURES, UserRow::span));
        return FlatColumns.of(columns);
    }

    private static Table<SampleRow> series(RunResult result) {
        Map<String, Integer> places = new HashMap<>();
        result.total().users().forEach(user -> places.put(user.name(), places.size()));
        List<SampleRow> rows = new ArrayList<>();
        for (TimeBin bin : result.series()) {
            bin.users().stream()
                    .filter(sample -> Double.isFinite(sample.privateSinr()))
                    .sorted(Comparator.comparingInt(sample -> places.getOrDefault(sample.name(), 0)))
                    .forEach(sample -> rows.add(new SampleRow(bin, sample)));
        }
        return new Table<>(rows)
                .addAll(Column.ofPart("", SeriesColumns.OF_BIN, SampleRow::bin))
                .text("user", row -> row.sample.name())
                .addAll(Column.ofPart("", SeriesColumns.OF_USER, SampleRow::sample));
    }
}
