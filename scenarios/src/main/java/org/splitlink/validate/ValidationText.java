package org.splitlink.validate;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.splitlink.formats.table.TableText;
import org.splitlink.formats.text.Digits;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.Verdict;

/** Prints a validation on a terminal, with the verdict last. */
public final class ValidationText {
    private static final int MOST_USERS = 2;
    private static final int MOST_ROWS = 24;

    private ValidationText() {}

    /** Without {@code allTerms}, only the terms of the first users whose streams disagree, or else of one user. */
    public static void print(PrintWriter out, Validation validation, boolean allTerms, boolean interrupted) {
        EpochOutcome epoch = validation.epochToShow();
        out.println(Conclusion.setting(validation));
        if (validation.hasTimeline()) {
            print(out, ValidationTables.epochs(validation));
            out.println();
            out.println("The tables below are those of epoch " + epoch.index() + ".");
        }
        out.println(WordUtils.wrap(Terminal.plain("SNR in dB: " + snrs(epoch)), TableText.WIDTH));
        List<Integer> users = epoch.usersWorstFirst();
        long wrong = users.stream().filter(epoch::disagreesAt).count();
        long shown = allTerms ? users.size() : Math.max(1, Math.min(wrong, MOST_USERS));
        users.stream().limit(shown).forEach(user -> print(out, ValidationTables.terms(epoch, user, allTerms)));
        if (shown < users.size()) {
            out.println("terms.csv has the terms of all users, and --terms prints them.");
        }
        print(out, ValidationTables.rates(epoch, MOST_ROWS));
        print(out, ValidationTables.verdicts(epoch, validation.hypothesis(), MOST_ROWS));
        if (epoch.powered().size() > MOST_ROWS) {
            out.println("validation.csv has every stream at every user.");
        }
        out.println();
        out.println("Verdict: " + validation.verdict().label() + " (" + Conclusion.meaning(validation) + ")");
        // What an interrupted run lacks is the rest of its blocks, so other remedies would mislead.
        if (!interrupted || validation.verdict() != Verdict.INCONCLUSIVE) {
            Conclusion.details(validation).forEach(sentence -> out.println(Terminal.plain(sentence)));
        }
    }

    private static String snrs(EpochOutcome epoch) {
        double[] snrDb = epoch.snrDb();
        if (snrDb.length > MOST_ROWS) {
            DoubleSummaryStatistics range = Arrays.stream(snrDb).summaryStatistics();
            return Digits.fixed(range.getMin(), 1) + " to " + Digits.fixed(range.getMax(), 1);
        }
        return IntStream.range(0, snrDb.length)
                .mapToObj(user -> epoch.names().users().get(user) + " " + Digits.fixed(snrDb[user], 1))
                .collect(Collectors.joining(", "));
    }

    private static void print(PrintWriter out, ValidationTables.Titled table) {
        out.println();
        out.println(Terminal.plain(table.title()));
        TableText.print(table.table(), out);
    }
}
