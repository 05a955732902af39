package org.splitlink.sweep.findings;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.study.Grid;

/** The table of means that the terminal and the report show. */
record Overview(List<String> header, List<List<String>> rows, List<String> notes) {
    private static final Map<Metric, String> HEADINGS = new EnumMap<>(Map.of(
            Metric.SUM_BOUND_SE, "sum bound",
            Metric.SUM_MEASURED_SE, "sum measured",
            Metric.SUM_DELIVERED_SE, "sum delivered",
            Metric.MIN_USER_BOUND_SE, "least user"));

    /** Shows at most {@code limit} of the points that have an outcome. */
    static Overview of(Findings findings, int limit) {
        Grid grid = findings.grid();
        Layout layout = Layout.of(grid).orElse(null);
        List<Metric> metrics =
                findings.metrics().stream().filter(HEADINGS::containsKey).toList();
        List<Integer> started = findings.startedPoints();
        List<String> header = new ArrayList<>();
        grid.dimensions().forEach(dimension -> header.add(dimension.name()));
        header.add("drops");
        for (Metric metric : metrics) {
            header.add(HEADINGS.get(metric));
            if (layout != null && metric != Metric.SUM_MEASURED_SE) {
                header.add("gain");
            }
        }
        List<List<String>> rows = new ArrayList<>();
        for (int point : started.subList(0, Math.min(limit, started.size()))) {
            List<String> row = new ArrayList<>(grid.labels(point));
            row.add(Integer.toString(findings.done(point).size()));
            for (Metric metric : metrics) {
                Estimate mean = findings.mean(point, metric);
                row.add(mean == null ? "" : mean.text());
                if (layout != null && metric != Metric.SUM_MEASURED_SE) {
                    Estimate gain = findings.difference(point, layout.compared(), metric);
                    row.add(gain == null ? "" : gain.signedText());
                }
            }
            rows.add(row);
        }
        return new Overview(header, rows, notes(findings, layout, started.size() - rows.size()));
    }

    private static List<String> notes(Findings findings, @Nullable Layout layout, int omitted) {
        List<String> notes = new ArrayList<>();
        if (omitted > 0) {
            notes.add(omitted + " more points are in summary.csv.");
        }
        notes.add(
                findings.study().drops() == 1
                        ? "SEs in bit/s/Hz, of one drop. Intervals need more drops."
                        : "SEs in bit/s/Hz: means over the drops, ± the half-width of a 95% interval.");
        if (layout != null) {
            notes.add("Each gain is over " + layout.baseline() + ", paired drop by drop.");
        }
        return notes;
    }
}
