package org.splitlink.sweep.findings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.splitlink.config.study.Grid;
import org.splitlink.config.study.Outline;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.text.JsonText;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.Page;

/** A sweep's report.html and its plots. */
public final class SweepReport {
    private static final int MOST_PANELS = 8;
    private static final int MOST_CURVES = 30;
    private static final int MOST_TABLE_ROWS = 1000;

    private SweepReport() {}

    /** Returns warnings about plots that could not be saved. */
    public static List<String> write(Path folder, Findings findings) {
        Page page = new Page(findings.study().title());
        addFacts(page, findings);
        Caveats.idleKeys(findings).forEach(warning -> page.text("Warning: " + warning + "."));
        if (Caveats.receiversDiffer(findings)) {
            page.text(Caveats.UNEQUAL_RECEIVERS);
        }
        addFailures(page, findings);
        if (!findings.metrics().isEmpty()) {
            CurveLayout.of(findings.grid())
                    .ifPresentOrElse(
                            layout -> addPanels(page, findings, layout),
                            () -> page.plot(SweepPlots.distribution(findings, "", Map.of("", 0))));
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
        List<Metric> metrics = findings.metrics();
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
                page.plot(plots.means(metric));
                if (metric != Metric.COMMON_SHARE) {
                    page.plot(plots.differences(metric));
                }
            }
            plots.distributions().forEach(page::plot);
        }
        if (panels.size() > MOST_PANELS) {
            page.text("These are the first " + MOST_PANELS + " of " + panels.size()
                    + " panels. summary.csv has every point.");
        }
    }
}
