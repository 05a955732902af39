package org.splitlink.report.files;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableText;
import org.splitlink.formats.text.Digits;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.Scenario;
import org.splitlink.report.figures.EpochSelection;
import org.splitlink.report.figures.Remarks;
import org.splitlink.report.figures.ShownTables;
import org.splitlink.report.figures.StreamNotes;
import org.splitlink.report.figures.VerdictNotes;

/** A result on the screen, within 100 columns. */
public final class SummaryTable {
    private static final int MOST_EPOCHS = 12;
    private static final int MOST_STREAMS = 12;

    /** Past this many users, half as many stand for them. */
    private static final int MOST_USERS = 40;

    private SummaryTable() {}

    public static void print(PrintWriter out, Scenario scenario, RunResult result) {
        SpanResult total = result.total();
        ShownTables tables = new ShownTables(result);
        boolean oneDesign = result.epochs().size() <= 1;
        String over = " over " + Digits.count(total.blocks(), "block");
        out.println("SE in bit/s/Hz"
                + (total.sum().measuredSe() != null
                        ? over + ", with 95% intervals"
                        : " from the bounds" + (oneDesign ? "" : over)));
        out.println();
        List<UserResult> users = total.users();
        if (users.size() > MOST_USERS) {
            users = spread(users, UserResult::boundSe, MOST_USERS / 2);
            out.println(excerpt(users.size(), total.users().size(), "user", "result.csv"));
        }
        TableText.print(tables.usersInBrief(users), out);
        List<StreamResult> shared = StreamNotes.shared(total);
        if (!shared.isEmpty() && !StreamNotes.isOneLayer(total)) {
            out.println();
            if (shared.size() > MOST_STREAMS) {
                out.println(excerpt(MOST_STREAMS, shared.size(), "shared stream", "streams.csv"));
                shared = spread(shared, StreamResult::boundSe, MOST_STREAMS);
            }
            TableText.print(tables.streams(shared), out);
        }
        for (String note : StreamNotes.idle(result)) {
            out.println(Terminal.plain(note));
        }
        if (!oneDesign) {
            Table<SpanResult> epochs = tables.epochs(MOST_EPOCHS, false);
            out.println();
            out.println(EpochSelection.describe(result.epochs(), epochs.rows().size()));
            TableText.print(epochs, out);
        }
        out.println();
        printSums(out, scenario, result);
        out.flush();
    }

    /** Some at even steps of rank, from the least to the greatest. */
    private static <T> List<T> spread(List<T> all, ToDoubleFunction<T> figure, int count) {
        List<T> ranked = all.stream().sorted(Comparator.comparingDouble(figure)).toList();
        return IntStream.range(0, count)
                .mapToObj(step -> ranked.get(step * (ranked.size() - 1) / (count - 1)))
                .toList();
    }

    private static String excerpt(int shown, int all, String noun, String file) {
        return shown + " of " + Digits.count(all, noun) + ", from the least bound to the greatest (all are in " + file
                + ")";
    }

    private static void printSums(PrintWriter out, Scenario scenario, RunResult result) {
        SpanResult total = result.total();
        SpanResult.Sum sum = total.sum();
        Double delivered = sum.deliveredSe();
        String sums = "bound " + Digits.se(sum.boundSe());
        if (sum.measuredSe() != null) {
            sums += ", measured " + Digits.se(sum.measuredSe());
        }
        if (delivered != null) {
            sums += ", delivered " + Digits.se(delivered) + " (" + Digits.percent(delivered / sum.boundSe())
                    + " of the bound)";
        }
        line(out, "Sum SE", sums);
        if (Remarks.deliversToReference(scenario, total)) {
            line(out, "Receiver", Remarks.REFERENCE_RECEIVER);
        }
        String effect = Remarks.effectOfSplitting(scenario, total);
        line(out, "Without splitting", "bound " + Digits.se(sum.boundSeWithoutSplitting()) + " (" + effect + ")");
        if (result.epochs().size() <= 1 && StreamNotes.anyCommonHasPower(total)) {
            String label = StreamNotes.isOneLayer(total) ? "Common stream" : "Common streams";
            line(out, label, Digits.percent(total.design().commonShare()) + " of the power");
        }
        Verdict verdict = total.verdict();
        if (verdict != null) {
            line(out, "Verdict", verdict.label() + " (" + Remarks.meaning(verdict) + ")");
            VerdictNotes.explain(result).forEach(sentence -> line(out, "", Terminal.plain(sentence)));
        }
        String fingerprint = result.fingerprint();
        if (fingerprint != null) {
            line(out, "Fingerprint", fingerprint);
        }
    }

    private static void line(PrintWriter out, String label, String text) {
        out.println(label + " ".repeat(19 - label.length()) + text);
    }
}
