package org.splitlink.sweep.findings;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splitlink.results.Verdict;
import org.splitlink.study.Dimension;
import org.splitlink.sweep.Outcome;
import org.splitlink.text.Terminal;

/** What a sweep prints. */
public final class SweepSummary {
    private static final int MOST_POINTS = 60;
    private static final int MOST_FAILED_POINTS = 10;

    private SweepSummary() {}

    public static void print(PrintWriter out, Findings findings) {
        Overview overview = Overview.of(findings, MOST_POINTS);
        if (overview.rows().isEmpty()) {
            return;
        }
        List<List<String>> lines = Stream.concat(Stream.of(overview.header()), overview.rows().stream())
                .map(cells -> cells.stream().map(Terminal::plain).toList())
                .toList();
        int[] widths = new int[overview.header().size()];
        Arrays.setAll(
                widths,
                column -> lines.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElse(0));
        List<Dimension> dimensions = findings.grid().dimensions();
        out.println(Terminal.plain(findings.study().title()));
        out.println();
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = cells.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                boolean words =
                        column < dimensions.size() && !dimensions.get(column).isNumeric();
                line.append(words ? cell + padding : padding + cell).append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
        out.println();
        overview.notes().forEach(note -> out.println(Terminal.plain(note)));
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
