package org.splitlink.validate;

import java.io.PrintWriter;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.files.TextTable;

/** Prints a validation on a terminal, with the verdict last. */
public final class ValidationText {
    private static final int MOST_USERS = 2;
    private static final int WIDTH = 100;

    private ValidationText() {}

    /** Without {@code allTerms}, only the terms of the first users whose streams disagree, or else of one user. */
    public static void print(PrintWriter out, Validation validation, boolean allTerms, boolean interrupted) {
        EpochOutcome epoch = validation.focus();
        out.println(Conclusion.setting(validation));
        if (validation.hasTimeline()) {
            print(out, Sheets.epochs(validation));
            out.println();
            out.println(
                    "The tables below are those of epoch " + epoch.expectation().epoch() + ".");
        }
        out.println(WordUtils.wrap(Terminal.plain(Conclusion.snrs(epoch)), WIDTH));
        List<Integer> users = epoch.usersByConcern();
        long wrong = users.stream().filter(epoch::disagreesAt).count();
        long shown = allTerms ? users.size() : Math.max(1, Math.min(wrong, MOST_USERS));
        users.stream().limit(shown).forEach(user -> print(out, Sheets.terms(epoch, user)));
        if (shown < users.size()) {
            out.println("The other users' terms are in terms.csv, and --terms prints them.");
        }
        print(out, Sheets.rates(epoch));
        print(out, Sheets.verdicts(epoch, validation.question()));
        out.println();
        out.println("Verdict: " + validation.verdict().label() + " (" + Conclusion.meaning(validation) + ")");
        // What an interrupted run lacks is the rest of its blocks, so other remedies would mislead.
        if (!interrupted || validation.verdict() != Verdict.INCONCLUSIVE) {
            Conclusion.details(validation).forEach(sentence -> out.println(Terminal.plain(sentence)));
        }
    }

    private static void print(PrintWriter out, Sheets.Sheet sheet) {
        TextTable table = new TextTable();
        for (int column = 0; column < sheet.header().size(); column++) {
            int index = column;
            List<String> cells =
                    sheet.rows().stream().map(row -> row.get(index)).toList();
            if (column == 0) {
                table.text(sheet.header().get(column), cells);
            } else {
                table.figures("", sheet.header().get(column), cells);
            }
        }
        out.println();
        out.println(Terminal.plain(sheet.title()));
        table.print(out);
    }
}
