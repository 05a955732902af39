package org.splitlink.validate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.splitlink.config.study.PlotTexts;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.Axis;
import org.splitlink.report.CurveLayout;
import org.splitlink.report.Plot;
import org.splitlink.report.Series;

/** The figure that papers show: lines for the formula, and markers for the simulation. */
record StudyFigure(StudyValidation validation) {
    private static final String NAME = "validation_sum_se";
    private static final String SIMULATION = "simulation";
    private static final int MOST_PANELS = 12;

    /** One for each panel. A study of one point has its drops along the axis. */
    List<Plot> plots() {
        Map<Integer, PointOutcome> points =
                validation.points().stream().collect(Collectors.toMap(PointOutcome::point, point -> point));
        return CurveLayout.of(validation.study().grid())
                .map(layout -> layout.panels().stream()
                        .limit(MOST_PANELS)
                        .map(panel -> panel(layout, panel, points))
                        .filter(Plot::hasValues)
                        .toList())
                .orElseGet(() -> List.of(byDrop()));
    }

    private Plot panel(CurveLayout layout, CurveLayout.Panel panel, Map<Integer, PointOutcome> points) {
        Plot plot = plot(panel.name(), layout.xAxis(validation.study().plots()));
        for (int colour = 0; colour < panel.curves().size(); colour++) {
            CurveLayout.Curve curve = panel.curves().get(colour);
            List<PointOutcome> tested = curve.points().stream()
                    .map(points::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!tested.isEmpty()) {
                add(plot, curve.name(), colour, tested, point -> layout.position(point.point()));
            }
        }
        if (panel.curves().size() > 1) {
            // Only for the legend, since a saved figure has no caption.
            double[] none = {};
            plot.add(Series.line(lineName(), none, none).withColour(Series.BLACK));
            plot.add(Series.points(SIMULATION, none, none).withColour(Series.BLACK));
        }
        return plot;
    }

    private String lineName() {
        return validation.builtIn() ? "bound" : "formula";
    }

    private Plot byDrop() {
        Plot plot = plot("", Axis.linear("Drop"));
        List<PointOutcome> drops = validation.cases().stream()
                .map(each -> new PointOutcome(0, List.of(each)))
                .toList();
        add(plot, "", 0, drops, point -> point.drops().get(0).at().drop());
        return plot;
    }

    private Plot plot(String panel, Axis x) {
        PlotTexts texts = validation.study().plots();
        return new Plot(
                        panel.isEmpty() ? NAME : NAME + "-" + panel.replace("= -", "= minus"),
                        "Sum SE of the tested streams" + (panel.isEmpty() ? "" : ": " + panel),
                        x,
                        Axis.linear("Sum SE (bit/s/Hz)").including(0))
                .worded(texts.text(NAME, "title"), texts.text(NAME, "x_label"), texts.text(NAME, "y_label"))
                .caption("Lines are the " + validation.noun()
                        + "s and markers the simulation, on the same drops. A stream"
                        + " counts at the least of its tested SINRs. The verdict tests each SINR, not this sum.");
    }

    private void add(
            Plot plot, String curve, int colour, List<PointOutcome> points, ToDoubleFunction<PointOutcome> position) {
        double[] x = points.stream().mapToDouble(position).toArray();
        double[] claimed =
                points.stream().mapToDouble(PointOutcome::claimedSumSe).toArray();
        double[] measured =
                points.stream().mapToDouble(PointOutcome::measuredSumSe).toArray();
        plot.add(Series.line(curve.isEmpty() ? lineName() : curve, x, claimed).withColour(colour));
        plot.add(Series.points(curve.isEmpty() ? SIMULATION : "", x, measured)
                .withColour(colour)
                .withLabels(points.stream()
                        .map(point -> point.verdict() == Verdict.AGREES
                                ? ""
                                : point.verdict().label())
                        .toList()));
    }
}
