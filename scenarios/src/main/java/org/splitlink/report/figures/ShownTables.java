package org.splitlink.report.figures;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.text.Digits;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;

/** The tables of a run that people read, each with the columns that apply to it. */
public final class ShownTables {
    private final RunResult result;
    private final SpanResult total;
    private final Map<String, Set<String>> unreached;
    private final boolean simulated;
    private final boolean coded;
    private final boolean oneDesign;

    public ShownTables(RunResult result) {
        this.result = result;
        this.total = result.total();
        this.unreached = StreamNotes.unreached(result);
        this.simulated = total.sum().measuredSe() != null;
        this.coded = total.sum().deliveredSe() != null;
        this.oneDesign = result.epochs().size() <= 1;
    }

    /** What fits a terminal. With one layer it shows the common stream too, user by user. */
    public Table<UserResult> usersInBrief(List<UserResult> users) {
        Table<UserResult> table = new Table<>(users).add(UserColumns.NAME).add(UserColumns.SNR);
        List<StreamResult> shared = StreamNotes.shared(total);
        if (StreamNotes.isOneLayer(total) && !shared.isEmpty()) {
            Set<String> deaf = unreached.getOrDefault(shared.get(0).name(), Set.of());
            brief(deaf)
                    .forEach(column -> table.add(column.under("common stream").from(UserResult::commonStream)));
            if (!coded) {
                table.add(UserColumns.PORTION.headed("portion").under("common stream"));
            }
        } else if (StreamNotes.anyCommonHasPower(total)) {
            table.add(UserColumns.PORTION);
        }
        if (!simulated && oneDesign) {
            List<Double> shares = total.design().privateShares();
            table.figure(
                    "private stream",
                    "power",
                    user -> Digits.percent(shares.get(total.users().indexOf(user))));
        }
        brief(Set.of())
                .forEach(column -> table.add(column.under("private stream").from(UserResult::privateStream)));
        return coded
                ? table.add(UserColumns.BOUND.under("in all")).add(UserColumns.DELIVERED.under("in all"))
                : table.add(UserColumns.BOUND.headed("total bound"));
    }

    /** Every figure that some user has. */
    public Table<UserResult> users() {
        Table<UserResult> table = new Table<>(total.users()).add(UserColumns.NAME);
        if (total.sites().size() > 1) {
            table.text("served by", user -> sites(user.servingSites()));
        }
        for (Column<UserResult> column : UserColumns.FIGURES) {
            if (total.users().stream().anyMatch(user -> column.cell().of(user) != null)) {
                table.add(column);
            }
        }
        return table;
    }

    /** Each stream at the reception that sets its rate. */
    public Table<StreamResult> streams(List<StreamResult> streams) {
        Table<StreamResult> table = new Table<>(streams).text("stream", StreamResult::name);
        if (total.sites().size() > 1) {
            table.number("sites", stream -> stream.powerMw().size());
        }
        table.number("decoders", stream -> stream.receptions().size());
        if (oneDesign) {
            ToDoubleFunction<StreamResult> share = StreamNotes.shares(total);
            table.figure("power", stream -> Digits.percent(share.applyAsDouble(stream)));
        }
        table.number("carries", StreamResult::boundSe);
        table.text("weakest", stream -> StreamNotes.weakest(stream).user());
        for (Column<ReceptionResult> column : brief(Set.of())) {
            if (!column.name().equals(ReceptionColumns.BOUND.name())) {
                table.add(column.from(StreamNotes::weakest));
            }
        }
        return table;
    }

    /** Those of shared streams come first. Common streams without power are left out. */
    public Table<ReceptionRow> receptions() {
        List<ReceptionRow> rows = ReceptionRow.of(total);
        rows.removeIf(row -> !row.stream().isPrivate() && StreamNotes.powerMw(row.stream()) == 0);
        rows.sort(Comparator.comparing(row -> row.stream().isPrivate()));
        Table<ReceptionRow> table = new Table<>(rows).add(ReceptionRow.STREAM).add(ReceptionRow.USER);
        if (oneDesign) {
            table.add(ReceptionColumns.BOUND_SINR.headed("bound SINR dB").from(ReceptionRow::reception));
        }
        if (oneDesign && simulated) {
            table.add(ReceptionColumns.MEASURED_SINR.from(ReceptionRow::reception));
        }
        table.figure(
                "bound",
                row -> bound(
                        row.reception(), unreached.getOrDefault(row.stream().name(), Set.of())));
        if (simulated) {
            table.add(ReceptionColumns.MEASURED.from(ReceptionRow::reception));
        }
        List<Column<ReceptionResult>> decoding = List.of(
                ReceptionColumns.MODULATION,
                ReceptionColumns.CODE_RATE,
                ReceptionColumns.BLER,
                ReceptionColumns.ERRORS,
                ReceptionColumns.TRANSPORT_BLOCKS);
        return coded ? table.addAll(Column.ofPart("", decoding, ReceptionRow::reception)) : table;
    }

    /** At most this many, chosen by {@link EpochSelection}. */
    public Table<SpanResult> epochs(int most, boolean withShare) {
        List<SpanResult> shown = EpochSelection.of(result.epochs(), most).stream()
                .map(result.epochs()::get)
                .toList();
        Table<SpanResult> table = new Table<>(shown)
                .figure("blocks", epoch -> epoch.firstBlock() + ":" + (epoch.firstBlock() + epoch.blocks()))
                .number("users", epoch -> epoch.users().size());
        if (withShare) {
            table.add(SpanColumns.COMMON_SHARE);
        }
        table.add(SpanColumns.BOUND);
        if (simulated) {
            table.add(SpanColumns.MEASURED).addAll(coded ? List.of(SpanColumns.DELIVERED) : List.of());
            table.figure("verdict", SpanColumns.VERDICT.shown());
        }
        return shown.stream().allMatch(epoch -> epoch.events().isEmpty()) ? table : table.add(SpanColumns.EVENTS);
    }

    public Table<BitAccount> accounts() {
        return new Table<>(result.accounts()).text("user", BitAccount::user).addAll(AccountColumns.FIGURES);
    }

    private List<Column<ReceptionResult>> brief(Set<String> deaf) {
        Column<ReceptionResult> bound = ReceptionColumns.BOUND.shownAs("bound", reception -> bound(reception, deaf));
        if (!simulated) {
            return List.of(ReceptionColumns.BOUND_SINR, bound);
        }
        return coded
                ? List.of(bound, ReceptionColumns.MEASURED, ReceptionColumns.BLER)
                : List.of(bound, ReceptionColumns.MEASURED);
    }

    private static String bound(ReceptionResult reception, Set<String> deaf) {
        if (reception.boundSe() > 0) {
            return Digits.se(reception.boundSe());
        }
        return deaf.contains(reception.user()) ? "unheard" : "off";
    }

    private static String sites(List<String> names) {
        return names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
    }
}
