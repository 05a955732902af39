package org.splitlink.sweep.findings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splitlink.config.study.Grid;
import org.splitlink.config.study.Outline;
import org.splitlink.config.study.PlotTexts;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.text.JsonText;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.CurveLayout;
import org.splitlink.report.Page;
import org.splitlink.report.Plot;

/** A sweep's report.html and its plots. */
public final class SweepReport {
    private static final int MOST_PANELS = 8;
    private static final int MOST_CURVES = 30;
    private static final int MOST_WATERFALLS = 4;
    private static final int MOST_TABLE_ROWS = 1000;

    private SweepReport() {}

    /** Returns warnings about plots that could not be saved. */
    public static List<String> write(Path folder, Findings findings) {
        Page page = new Page(findings.study().title());
        addFacts(page, findings);
        Caveats.idleKeys(findings).forEach(warning -> page.text("Warning: " + warning + "."));
        ReceiverCaveats.of(findings).forEach(page::text);
        addFailures(page, findings);
        if (!findings.metrics().isEmpty()) {
            RateRegion.of(findings).ifPresent(region -> add(page, findings, "rate_region", region));
            CurveLayout.of(findings.grid())
                    .ifPresentOrElse(
                            layout -> addPanels(page, findings, layout),
                            () -> add(page, findings, "user_se", SweepPlots.distribution(findings, "", Map.of("", 0))));
            page.heading("Means").text(String.join(" ", Overview.notes(findings, MOST_TABLE_ROWS)));
            Overview.of(findings, MOST_TABLE_ROWS).forEach(page::table);
        }
        return page.heading("Study")
                .listing("The study", JsonText.indented(findings.study().definition()))
                .listing(
                        "The complete scenario of its first point",
                        JsonText.indented(findings.study().scenario()))
                .write(folder);
    }

    /** With the study's own texts for the plots of this name. A plot that says nothing is left out. */
    private static void add(Page page, Findings findings, String name, Plot plot) {
        PlotTexts texts = findings.study().plots();
        if (name.equals("user_se") ? plot.variesAlongX() : plot.hasValues()) {
            page.plot(plot.worded(texts.text(name, "title"), texts.text(name, "x_label"), texts.text(name, "y_label")));
        }
    }

    private static void addFacts(Page page, Findings findings) {
        Outline study = findings.study();
        Grid grid = findings.grid();
        String shape = grid.dimensions().stream()
                .map(dimension -> dimension.name() + " (" + dimension.size() + ")")
                .collect(Collectors.joining(" × "));
        page.fact("Points", Integer.toString(grid.points()), shape);
        page.fact("Drops", Integer.toString(study.drops()), "from seed " + study.seed() + ", shared by all points");
        int failed = findings.failures().size();
        long missing = findings.missingRows();
        page.fact(
                "Done",
                (findings.expectedRows() - missing - failed) + " of " + findings.expectedRows(),
                (study.simulate() ? "simulated" : "bounds only")
                        + (failed > 0 ? ", " + failed + " failed" : "")
                        + (missing > 0 ? ", " + missing + " not run" : ""),
                failed > 0 ? Page.Tone.BAD : missing > 0 ? Page.Tone.DOUBTFUL : Page.Tone.PLAIN);
        if (study.simulate()) {
            page.fact(
                    "Runs that bear out the bounds",
                    Long.toString(findings.count(Verdict.AGREES)),
                    SweepSummary.verdicts(findings),
                    findings.count(Verdict.DISAGREES) > 0 ? Page.Tone.DOUBTFUL : Page.Tone.PLAIN);
        }
    }

    private static void addFailures(Page page, Findings findings) {
        List<Integer> points =
                findings.failedPoints().stream().limit(MOST_TABLE_ROWS).toList();
        if (!points.isEmpty()) {
            page.heading("Failed points")
                    .table(new Table<>(points)
                            .text("point", point -> findings.grid().describe(point))
                            .number("drops", point -> findings.failures(point).size())
                            .text(
                                    "first reason",
                                    point -> findings.failures(point).get(0).reason()));
        }
    }

    private static void addPanels(Page page, Findings findings, CurveLayout layout) {
        List<CurveLayout.Panel> panels = layout.panels();
        List<Metric> metrics = new ArrayList<>(findings.metrics());
        // The waterfall stands beside the throughput.
        if (metrics.remove(Metric.BLER)) {
            metrics.remove(Metric.SUM_DELIVERED_SE);
            metrics.addAll(0, List.of(Metric.BLER, Metric.SUM_DELIVERED_SE));
        }
        for (CurveLayout.Panel panel : panels.subList(0, Math.min(MOST_PANELS, panels.size()))) {
            List<CurveLayout.Curve> curves = panel.curves();
            List<CurveLayout.Curve> shown = curves.subList(0, Math.min(MOST_CURVES, curves.size()));
            SweepPlots plots = new SweepPlots(findings, layout, new CurveLayout.Panel(panel.name(), shown));
            page.heading(panel.name().isEmpty() ? "Curves" : panel.name());
            if (shown.size() < curves.size()) {
                page.text("These are the first " + MOST_CURVES + " of " + curves.size()
                        + " curves. summary.csv has every point.");
            }
            for (Metric metric : metrics) {
                add(page, findings, metric.column(), plots.means(metric));
                if (metric.isSe()) {
                    add(page, findings, "", plots.differences(metric));
                }
            }
            shown.stream()
                    .limit(MOST_WATERFALLS)
                    .flatMap(curve -> plots.receptions(curve).stream())
                    .forEach(plot -> add(page, findings, "bler_by_reception", plot));
            plots.distributions().forEach(plot -> add(page, findings, "user_se", plot));
        }
        if (panels.size() > MOST_PANELS) {
            page.text("These are the first " + MOST_PANELS + " of " + panels.size()
                    + " panels. summary.csv has every point.");
        }
    }
}
