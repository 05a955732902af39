package org.splitlink.sweep.findings;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableText;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.Verdict;
import org.splitlink.sweep.Outcome;

/** What a sweep prints. */
public final class SweepSummary {
    private static final int MOST_POINTS = 60;
    private static final int MOST_FAILED_POINTS = 10;

    /** Variants are phrases, which mean nothing once shortened much further. */
    private static final int VARIANT_COLUMNS = 32;

    private SweepSummary() {}

    public static void print(PrintWriter out, Findings findings) {
        List<Table<Integer>> tables = Overview.of(findings, MOST_POINTS);
        if (tables.isEmpty()) {
            return;
        }
        out.println(Terminal.plain(findings.study().title()));
        out.println();
        for (Table<Integer> table : tables) {
            TableText.print(table, VARIANT_COLUMNS, out);
            out.println();
        }
        Overview.notes(findings, MOST_POINTS).forEach(note -> out.println(Terminal.plain(note)));
        if (findings.study().simulate()) {
            out.println("Verdicts on the bounds: " + verdicts(findings) + ".");
        }
    }

    /** One line for each point that failed in some drop. */
    public static void printFailures(PrintWriter err, Findings findings) {
        List<Integer> failed = findings.failedPoints();
        for (int point : failed.subList(0, Math.min(MOST_FAILED_POINTS, failed.size()))) {
            List<Outcome.Failed> failures = findings.failures(point);
            Outcome.Failed first = failures.get(0);
            String more = failures.size() == 1 ? "" : " and " + (failures.size() - 1) + " more";
            err.println(Terminal.plain("failed: " + findings.grid().describe(point) + " in drop " + first.drop() + more
                    + ": " + first.reason()));
        }
        if (failed.size() > MOST_FAILED_POINTS) {
            err.println("failed: " + (failed.size() - MOST_FAILED_POINTS)
                    + " more points; see the error column of results.csv");
        }
    }

    static String verdicts(Findings findings) {
        return Arrays.stream(Verdict.values())
                .map(verdict -> findings.count(verdict) + " " + verdict.label())
                .collect(Collectors.joining(", "));
    }
}
