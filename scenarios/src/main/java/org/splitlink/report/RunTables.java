package org.splitlink.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.figures.DeliveryDelay;
import org.splitlink.report.figures.EpochSelection;
import org.splitlink.report.files.Figures;

/** The tables of a run's report. */
final class RunTables {
    private static final int MOST_EPOCHS = 100;

    /** A table that is built column by column, from one item a row. */
    private static final class Columns<T> {
        private final List<T> items;
        private final List<String> header = new ArrayList<>();
        private final List<Function<T, String>> cells = new ArrayList<>();

        Columns(List<T> items) {
            this.items = items;
        }

        Columns<T> add(String title, Function<T, String> cell) {
            return addIf(true, title, cell);
        }

        Columns<T> addIf(boolean applies, String title, Function<T, String> cell) {
            if (applies) {
                header.add(title);
                cells.add(cell);
            }
            return this;
        }

        void showOn(Page page) {
            page.table(
                    header,
                    items.stream()
                            .map(item ->
                                    cells.stream().map(cell -> cell.apply(item)).toList())
                            .toList());
        }
    }

    private record Received(String user, String kind, ReceptionResult stream) {}

    private final RunResult result;
    private final boolean simulated;
    private final boolean coded;

    RunTables(RunResult result) {
        this.result = result;
        this.simulated = result.total().sum().measuredSe() != null;
        this.coded = result.total().sum().deliveredSe() != null;
    }

    void users(Page page) {
        new Columns<>(result.total().users())
                .add("User", UserResult::name)
                .add("Pilot", user -> Integer.toString(user.pilot()))
                .add("SNR (dB)", user -> Figures.fixed(user.snrDb(), 1))
                .add("Private bound", user -> Figures.se(user.privateStream().boundSe()))
                .add("Common portion", user -> Figures.se(user.commonPortionSe()))
                .add("Bound", user -> Figures.se(user.boundSe()))
                .addIf(coded, "Delivered", user -> Figures.se(user.deliveredSe()))
                .showOn(page);
    }

    void streams(Page page) {
        Set<String> deaf = Figures.deafToCommonStream(result);
        List<Received> streams = new ArrayList<>();
        if (Figures.hasCommonStream(result.total())) {
            result.total()
                    .users()
                    .forEach(user -> streams.add(new Received(user.name(), "common", user.commonStream())));
        }
        result.total().users().forEach(user -> streams.add(new Received(user.name(), "private", user.privateStream())));
        boolean oneDesign = result.epochs().size() <= 1;
        new Columns<>(streams)
                .add("User", Received::user)
                .add("Stream", Received::kind)
                .addIf(oneDesign, "Bound SINR (dB)", row -> Figures.decibels(row.stream.boundSinr()))
                .addIf(oneDesign && simulated, "Measured SINR (dB)", row -> measuredSinr(row.stream))
                .add("Bound SE", row -> Figures.se(row.stream.boundSe()))
                .addIf(simulated, "Measured SE", row -> Figures.measuredSe(row.stream))
                .addIf(
                        coded,
                        "Modulation and code rate",
                        row -> row.kind.equals("common") && deaf.contains(row.user) && !Figures.hasPower(row.stream)
                                ? "unheard"
                                : format(row.stream))
                .addIf(coded, "BLER", row -> Figures.bler(row.stream))
                .addIf(coded, "Errors / transport blocks", row -> errors(row.stream))
                .showOn(page);
    }

    void epochs(Page page) {
        List<SpanResult> shown = EpochSelection.of(result.epochs(), MOST_EPOCHS).stream()
                .map(result.epochs()::get)
                .toList();
        page.text(EpochSelection.describe(result.epochs(), shown.size()) + ".");
        new Columns<>(shown)
                .add("First block", epoch -> Figures.count(epoch.firstBlock()))
                .add("Blocks", epoch -> Figures.count(epoch.blocks()))
                .add("Users", epoch -> Figures.count(epoch.users().size()))
                .add("Common share", epoch -> Figures.percent(epoch.design().commonShare()))
                .add("Sum bound", epoch -> Figures.se(epoch.sum().boundSe()))
                .addIf(simulated, "Measured", epoch -> Figures.se(epoch.sum().measuredSe()))
                .addIf(coded, "Delivered", epoch -> Figures.se(epoch.sum().deliveredSe()))
                .addIf(
                        simulated,
                        "Verdict",
                        epoch -> Optional.ofNullable(epoch.verdict())
                                .map(Verdict::label)
                                .orElse(Figures.NONE))
                .addIf(
                        shown.stream().anyMatch(epoch -> !epoch.events().isEmpty()),
                        "Begins with",
                        epoch -> String.join("; ", epoch.events()))
                .showOn(page);
    }

    void bits(Page page) {
        new Columns<>(result.accounts())
                .add("User", BitAccount::user)
                .add("Bits offered", account -> Figures.count(account.offered()))
                .add("Delivered", account -> Figures.count(account.delivered()))
                .add("Dropped", account -> Figures.count(account.dropped()))
                .add("In flight", account -> Figures.count(account.inFlight()))
                .add("Mean delay (blocks)", account -> delay(account, delay -> Figures.fixed(delay.mean(), 1)))
                .add("95th percentile", account -> delay(account, delay -> Figures.count(delay.percentile95())))
                .add("Longest", account -> delay(account, delay -> Figures.count(delay.longest())))
                .showOn(page);
    }

    private static String delay(BitAccount account, Function<DeliveryDelay, String> figure) {
        return DeliveryDelay.of(account).map(figure).orElse(Figures.NONE);
    }

    private static String measuredSinr(ReceptionResult stream) {
        ReceptionResult.Measured measured = stream.measured();
        return measured == null ? Figures.NONE : Figures.decibels(measured.sinr());
    }

    private static String format(ReceptionResult stream) {
        ReceptionResult.Decoding decoding = stream.decoding();
        if (decoding == null) {
            return "no power";
        }
        return decoding.tooWeak()
                ? "too weak to carry anything"
                : decoding.modulation() + ", " + Figures.fixed(decoding.codeRate(), 3);
    }

    private static String errors(ReceptionResult stream) {
        ReceptionResult.Decoding decoding = stream.decoding();
        return decoding == null || decoding.tooWeak()
                ? Figures.NONE
                : Figures.count(decoding.blockErrors()) + " / " + Figures.count(decoding.transportBlocks());
    }
}
