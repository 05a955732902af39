package org.splitlink.sweep.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.study.Dimension;
import org.splitlink.config.study.Grid;
import org.splitlink.formats.table.Table;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.report.CurveLayout;

/** Tables of means and gains, as the terminal and the report show them. A row is a point. */
final class Overview {
    private record Figure(Metric metric, String heading, boolean withGain) {}

    private static final List<List<Figure>> TABLES = List.of(
            List.of(
                    new Figure(Metric.SUM_BOUND_SE, "sum bound", true),
                    new Figure(Metric.MIN_USER_BOUND_SE, "least user", true)),
            List.of(
                    new Figure(Metric.SUM_MEASURED_SE, "sum measured", false),
                    new Figure(Metric.SUM_DELIVERED_SE, "sum delivered", true),
                    new Figure(Metric.BLER, "BLER", false)));

    private Overview() {}

    /** One table of bounds and one of what was simulated, each with at most {@code limit} points. */
    static List<Table<Integer>> of(Findings findings, int limit) {
        List<Metric> known = findings.metrics();
        List<Integer> points = findings.startedPoints().stream().limit(limit).toList();
        return TABLES.stream()
                .map(figures -> figures.stream()
                        .filter(figure -> known.contains(figure.metric))
                        .toList())
                .filter(figures -> !figures.isEmpty())
                .map(figures -> of(findings, points, figures))
                .toList();
    }

    private static Table<Integer> of(Findings findings, List<Integer> points, List<Figure> figures) {
        Grid grid = findings.grid();
        CurveLayout layout = CurveLayout.of(grid).orElse(null);
        Table<Integer> table = new Table<>(points);
        for (int d = 0; d < grid.dimensions().size(); d++) {
            int index = d;
            String name = grid.dimensions().get(d).name();
            if (name.equals(Dimension.VARIANT)) {
                table.text(name, point -> grid.labels(point).get(index));
            } else {
                table.figure(name, point -> grid.labels(point).get(index));
            }
        }
        table.figure("drops", point -> Integer.toString(findings.done(point).size()));
        for (Figure figure : figures) {
            table.figure(
                    figure.heading,
                    point -> figure.metric == Metric.BLER
                            ? bler(findings.mean(point, figure.metric))
                            : text(findings.mean(point, figure.metric), "%.3f"));
            if (layout != null && figure.withGain) {
                table.figure(
                        "gain", point -> text(findings.difference(point, layout.compared(), figure.metric), "%+.3f"));
            }
        }
        return table;
    }

    /** How to read the tables. */
    static List<String> notes(Findings findings, int limit) {
        List<String> notes = new ArrayList<>();
        int omitted = findings.startedPoints().size() - limit;
        if (omitted > 0) {
            notes.add(omitted + " more points are in summary.csv.");
        }
        notes.add(
                findings.study().drops() == 1
                        ? "SEs in bit/s/Hz, of one drop. Intervals need more drops."
                        : "SEs in bit/s/Hz: means over the drops, ± the half-width of a 95% interval.");
        CurveLayout.of(findings.grid())
                .ifPresent(layout -> notes.add("Each gain is over " + layout.baseline() + ", paired drop by drop."));
        notes.addAll(ReceiverCaveats.of(findings));
        return notes;
    }

    /** Without an error, the upper end of the interval. */
    private static String bler(@Nullable Estimate bler) {
        if (bler == null || bler.ci95() == null) {
            return "";
        }
        return bler.value() > 0
                ? String.format(Locale.ROOT, "%.2g", bler.value())
                : String.format(Locale.ROOT, "< %.2g", bler.ci95().high());
    }

    /** "7.481 ± 0.118", with the half-width of the interval. */
    static String text(@Nullable Estimate estimate, String format) {
        if (estimate == null) {
            return "";
        }
        // Rounding first keeps a difference of −1e-16 from reading as a loss.
        String text = String.format(Locale.ROOT, format, Math.rint(estimate.value() * 1000) / 1000 + 0.0);
        return estimate.ci95() == null ? text : text + String.format(Locale.ROOT, " ± %.3f", estimate.margin95());
    }
}
