package org.splitlink.report.files;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.Scenario;
import org.splitlink.report.figures.EpochSelection;
import org.splitlink.report.figures.VerdictNotes;

/** A result on the screen, within 100 columns. */
public final class SummaryTable {
    private static final int MOST_EPOCHS = 12;
    private static final int LONGEST_LISTED_NAME = 24;
    private static final String WEAK = "weak";

    private final PrintWriter out;
    private final Scenario scenario;
    private final RunResult result;
    private final Set<String> deaf;
    private final SpanResult total;
    private final boolean simulated;
    private final boolean coded;
    private final boolean oneDesign;

    private SummaryTable(PrintWriter out, Scenario scenario, RunResult result) {
        this.scenario = scenario;
        this.deaf = Figures.deafToCommonStream(result);
        this.out = out;
        this.result = result;
        this.total = result.total();
        this.simulated = total.sum().measuredSe() != null;
        this.coded = total.sum().deliveredSe() != null;
        this.oneDesign = result.epochs().size() <= 1;
    }

    public static void print(PrintWriter out, Scenario scenario, RunResult result) {
        SummaryTable summary = new SummaryTable(out, scenario, result);
        summary.printHeading();
        summary.printUsers();
        summary.printDeafUsers();
        summary.printWeakStreams();
        if (!summary.oneDesign) {
            summary.printEpochs();
        }
        summary.printSums();
        out.flush();
    }

    private void printHeading() {
        String blocks = Figures.count(total.blocks(), "block");
        String subject =
                simulated ? "over " + blocks : oneDesign ? "from the bounds" : "from the bounds over " + blocks;
        out.println("SE in bit/s/Hz " + subject + (simulated ? ", with 95% intervals" : ""));
        out.println();
    }

    private void printUsers() {
        List<String> names = new ArrayList<>();
        List<String> snrs = new ArrayList<>();
        List<String> portions = new ArrayList<>();
        List<String> bounds = new ArrayList<>();
        List<String> delivered = new ArrayList<>();
        List<ReceptionResult> common = new ArrayList<>();
        List<ReceptionResult> privates = new ArrayList<>();
        for (UserResult user : total.users()) {
            names.add(user.name());
            snrs.add(Figures.fixed(user.snrDb(), 1));
            portions.add(Figures.se(user.commonPortionSe()));
            bounds.add(Figures.se(user.boundSe()));
            delivered.add(Figures.se(user.deliveredSe()));
            common.add(user.commonStream());
            privates.add(user.privateStream());
        }
        TextTable table = new TextTable();
        table.text("user", names);
        table.figures("", "SNR dB", snrs);
        if (Figures.hasCommonStream(total) || !deaf.isEmpty()) {
            addStream(table, "common stream", common, deaf);
            if (!coded) {
                table.figures("common stream", "portion", portions);
            }
        }
        if (!simulated && oneDesign) {
            List<String> shares = new ArrayList<>();
            for (double share : total.design().privateShares()) {
                shares.add(Figures.percent(share));
            }
            table.figures("private stream", "power", shares);
        }
        addStream(table, "private stream", privates, Set.of());
        table.figures(coded ? "in all" : "", coded ? "bound" : "total bound", bounds);
        if (coded) {
            table.figures("in all", "delivered", delivered);
        }
        table.print(out);
    }

    private void addStream(TextTable table, String group, List<ReceptionResult> streams, Set<String> unreached) {
        List<String> sinrs = new ArrayList<>();
        List<String> bounds = new ArrayList<>();
        List<String> measured = new ArrayList<>();
        List<String> blers = new ArrayList<>();
        for (int k = 0; k < streams.size(); k++) {
            ReceptionResult stream = streams.get(k);
            String silent = unreached.contains(total.users().get(k).name()) ? "unheard" : "off";
            sinrs.add(Figures.decibels(stream.boundSinr()));
            bounds.add(Figures.hasPower(stream) ? Figures.se(stream.boundSe()) : silent);
            measured.add(Figures.measuredSe(stream));
            blers.add(Figures.isTooWeak(stream) ? WEAK : Figures.bler(stream));
        }
        if (!simulated) {
            table.figures(group, "SINR dB", sinrs);
        }
        table.figures(group, "bound", bounds);
        if (simulated) {
            table.figures(group, "measured", measured);
        }
        if (coded) {
            table.figures(group, "BLER", blers);
        }
    }

    private void printDeafUsers() {
        if (!deaf.isEmpty()) {
            String line = (oneDesign ? "The" : "In some epochs the") + " common stream carries nothing, because ";
            String listed = line + Terminal.plain(String.join(", ", deaf)) + " can't hear it";
            out.println(
                    TextTable.width(listed) <= TextTable.WIDTH
                            ? listed
                            : line + Figures.count(deaf.size(), "user") + " can't hear it");
        }
    }

    private void printWeakStreams() {
        boolean commonIsWeak = false;
        List<String> names = new ArrayList<>();
        for (UserResult user : total.users()) {
            commonIsWeak |= Figures.isTooWeak(user.commonStream());
            if (Figures.isTooWeak(user.privateStream())) {
                names.add(TextTable.fit(Terminal.plain(user.name()), LONGEST_LISTED_NAME));
            }
        }
        if (commonIsWeak) {
            out.println("Too weak to carry anything: the common stream");
        }
        if (!names.isEmpty()) {
            String line =
                    "Too weak to carry anything: the private " + (names.size() == 1 ? "stream" : "streams") + " of ";
            String listed = line + String.join(", ", names);
            out.println(
                    TextTable.width(listed) <= TextTable.WIDTH ? listed : line + Figures.count(names.size(), "user"));
        }
    }

    private void printEpochs() {
        List<String> firsts = new ArrayList<>();
        List<String> users = new ArrayList<>();
        List<String> bounds = new ArrayList<>();
        List<String> measured = new ArrayList<>();
        List<String> delivered = new ArrayList<>();
        List<String> verdicts = new ArrayList<>();
        List<String> events = new ArrayList<>();
        for (int index : EpochSelection.of(result.epochs(), MOST_EPOCHS)) {
            SpanResult epoch = result.epochs().get(index);
            Verdict verdict = epoch.verdict();
            firsts.add(epoch.firstBlock() + ":" + (epoch.firstBlock() + epoch.blocks()));
            users.add(Integer.toString(epoch.users().size()));
            bounds.add(Figures.se(epoch.sum().boundSe()));
            measured.add(Figures.se(epoch.sum().measuredSe()));
            delivered.add(Figures.se(epoch.sum().deliveredSe()));
            verdicts.add(verdict == null ? Figures.NONE : verdict.label());
            events.add(String.join("; ", epoch.events()));
        }
        TextTable table = new TextTable();
        table.figures("", "blocks", firsts);
        table.figures("", "users", users);
        table.figures("", "sum bound", bounds);
        if (simulated) {
            table.figures("", "measured", measured);
            if (coded) {
                table.figures("", "delivered", delivered);
            }
            table.figures("", "verdict", verdicts);
        }
        table.text("begins with", events);
        out.println();
        out.println(EpochSelection.describe(result.epochs(), firsts.size()));
        table.print(out);
    }

    private void printSums() {
        SpanResult.Sum sum = total.sum();
        Double delivered = sum.deliveredSe();
        String sums = "bound " + Figures.se(sum.boundSe());
        if (simulated) {
            sums += ", measured " + Figures.se(sum.measuredSe());
        }
        if (delivered != null) {
            sums += ", delivered " + Figures.se(delivered) + " (" + Figures.percent(delivered / sum.boundSe())
                    + " of the bound)";
        }
        out.println();
        line("Sum SE", sums);
        line(
                "Without splitting",
                "bound " + Figures.se(sum.boundSeWithoutSplitting()) + " (" + Figures.effectOfSplitting(scenario, total)
                        + ")");
        if (oneDesign && Figures.hasCommonStream(total)) {
            line("Common stream", Figures.percent(total.design().commonShare()) + " of the power");
        }
        Verdict verdict = total.verdict();
        if (verdict != null) {
            line("Verdict", verdict.label() + " (" + Figures.meaning(verdict) + ")");
            VerdictNotes.explain(result).forEach(sentence -> line("", Terminal.plain(sentence)));
        }
        String fingerprint = result.fingerprint();
        if (fingerprint != null) {
            line("Fingerprint", fingerprint);
        }
    }

    private void line(String label, String text) {
        out.println(label + " ".repeat(19 - label.length()) + text);
    }
}
