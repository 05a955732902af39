package org.splitlink.sweep.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.statistics.Estimate;
import org.splitlink.report.Axis;
import org.splitlink.report.CurveLayout;
import org.splitlink.report.CurveLayout.Curve;
import org.splitlink.report.CurveLayout.Panel;
import org.splitlink.report.Plot;
import org.splitlink.report.Series;
import org.splitlink.sweep.Outcome;

/** The plots of one panel. A curve has the same colour in all of them. */
record SweepPlots(Findings findings, CurveLayout layout, Panel panel) {

    /** Keeps rounding noise from filling a plot of differences. */
    private static final double LEAST_GAIN_SHOWN = 0.01;

    /** More would only hide one another, and each takes twenty times the bytes of a point on a line. */
    private static final int MOST_MARKERS = 300;

    private static final String NO_ERRORS = "Bars are 95% intervals; a bar without a marker is a point with no error.";

    private interface Figure {
        @Nullable
        Estimate at(int point);
    }

    Plot means(Metric metric) {
        if (metric == Metric.BLER) {
            Plot waterfall = plot(metric.column(), metric.title(), xAxis(), blerAxis());
            addCurves(waterfall, point -> findings.mean(point, metric));
            return waterfall.caption("First transmissions of all receptions together. " + NO_ERRORS);
        }
        Plot plot = plot(
                metric.column(),
                metric.title(),
                xAxis(),
                Axis.linear(metric.axisLabel()).including(0));
        addCurves(plot, point -> findings.mean(point, metric));
        boolean besideBound = layout.axisDimension().isNumeric()
                && (metric == Metric.SUM_MEASURED_SE || metric == Metric.SUM_DELIVERED_SE);
        for (int c = 0; besideBound && c < panel.curves().size(); c++) {
            List<Integer> points = panel.curves().get(c).points();
            double[] bounds = column(points, point -> findings.mean(point, Metric.SUM_BOUND_SE), Estimate::value);
            plot.add(Series.line("", positions(points), bounds).withColour(c).dashed());
        }
        return plot.caption(
                "Means over the drops, with 95% intervals." + (besideBound ? " Dashed lines are the bounds." : ""));
    }

    /** A waterfall for each reception of a curve, if it has several and they can be told apart. */
    Optional<Plot> receptions(Curve curve) {
        List<List<String>> labels = curve.points().stream()
                .flatMap(point -> findings.done(point).stream())
                .flatMap(done -> IntStream.range(0, done.receptions().size())
                        .filter(row -> done.receptions().get(row, "bler") != null)
                        .mapToObj(done.receptions().labels()::get))
                .distinct()
                .limit(Series.DISTINCT_COLOURS + 1)
                .toList();
        if (labels.size() < 2 || labels.size() > Series.DISTINCT_COLOURS) {
            return Optional.empty();
        }
        String where = (curve.name() + " " + panel.name()).strip();
        Plot plot = new Plot(
                fileName("bler_by_reception", where),
                where.isEmpty() ? "BLER by reception" : "BLER by reception: " + where,
                xAxis(),
                blerAxis());
        for (List<String> label : labels) {
            addCurve(
                    plot,
                    new Curve(label.get(0) + " at " + label.get(1), curve.points()),
                    labels.indexOf(label),
                    point -> ErrorRates.ofReception(findings.done(point), label));
        }
        return Optional.of(
                plot.caption("First transmissions of each stream at each user that decodes it. " + NO_ERRORS));
    }

    /** Bars start from zero, which a logarithmic axis lacks. */
    private Axis blerAxis() {
        return layout.axisDimension().isNumeric() ? Axis.logarithmic("BLER").including(1) : Axis.linear("BLER");
    }

    Plot differences(Metric metric) {
        Plot plot = plot(
                metric.column() + "-difference",
                metric.title() + ": gain over " + layout.baseline(),
                xAxis(),
                Axis.linear(gainLabel(metric)).including(0).including(LEAST_GAIN_SHOWN));
        addCurves(plot, point -> findings.difference(point, layout.compared(), metric));
        return plot.caption("Differences are taken drop by drop, so these 95% intervals are paired.");
    }

    /** Without "user", the longest still fits along the axis. */
    private static String gainLabel(Metric metric) {
        String label = metric.axisLabel().replace("user SE", "SE");
        return "Gain in " + label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
    }

    /** Distributions at both ends and the middle of the axis, or one plot of all points where there is one curve. */
    List<Plot> distributions() {
        int last = layout.axisDimension().size() - 1;
        List<Integer> first = panel.curves().get(0).points();
        if (panel.curves().size() == 1) {
            int shown = Math.min(last, Series.DISTINCT_COLOURS - 1);
            Map<String, Integer> points = new LinkedHashMap<>();
            for (int i = 0; i <= shown; i++) {
                points.put(onAxis(first.get(i * last / shown)), first.get(i * last / shown));
            }
            return List.of(distribution(findings, panel.name(), points));
        }
        List<Plot> plots = new ArrayList<>();
        for (int step : new LinkedHashSet<>(List.of(0, last / 2, last))) {
            Map<String, Integer> points = new LinkedHashMap<>();
            panel.curves()
                    .forEach(curve -> points.put(curve.name(), curve.points().get(step)));
            String where = onAxis(first.get(step)) + (panel.name().isEmpty() ? "" : ", " + panel.name());
            plots.add(distribution(findings, where, points));
        }
        return plots;
    }

    /** The SE of every user in every drop, for each of the named points. */
    static Plot distribution(Findings findings, String where, Map<String, Integer> points) {
        Plot plot = new Plot(
                fileName("user_se", where),
                where.isEmpty() ? "SE per user" : "SE per user: " + where,
                Axis.linear("SE per user (bit/s/Hz)").including(0),
                Axis.linear("Fraction of users with at most this SE")
                        .including(0)
                        .including(1));
        int colour = 0;
        boolean coded = false;
        for (Map.Entry<String, Integer> point : points.entrySet()) {
            List<Outcome.Done> drops = findings.done(point.getValue());
            double[] bounds = drops.stream()
                    .flatMapToDouble(done -> done.users().all("bound_se"))
                    .toArray();
            double[] delivered = drops.stream()
                    .flatMapToDouble(done -> done.users().all("delivered_se"))
                    .toArray();
            plot.add(Series.cdf(point.getKey(), bounds).withColour(colour));
            if (delivered.length > 0) {
                plot.add(Series.cdf("", delivered).withColour(colour).dashed());
                coded = true;
            }
            colour++;
        }
        return plot.caption("All users of all drops: the bound, with each user's portion of the common stream."
                + (coded ? " Dashed lines are the delivered SE." : ""));
    }

    private void addCurves(Plot plot, Figure figure) {
        for (int c = 0; c < panel.curves().size(); c++) {
            addCurve(plot, panel.curves().get(c), c, figure);
        }
    }

    private void addCurve(Plot plot, Curve curve, int colour, Figure figure) {
        boolean crowded = panel.curves().size() * layout.axisDimension().size() > MOST_MARKERS;
        double[] means = column(curve.points(), figure, Estimate::value);
        if (Arrays.stream(means).anyMatch(Double::isFinite)) {
            Series series = layout.axisDimension().isNumeric()
                    ? Series.of(
                            curve.name(),
                            crowded ? Series.Form.LINE : Series.Form.CURVE,
                            positions(curve.points()),
                            means)
                    : Series.bars(curve.name(), means);
            plot.add(series.withColour(colour)
                    .withInterval(
                            column(
                                    curve.points(),
                                    figure,
                                    e -> e.ci95() == null
                                            ? Double.NaN
                                            : e.ci95().low()),
                            column(
                                    curve.points(),
                                    figure,
                                    e -> e.ci95() == null
                                            ? Double.NaN
                                            : e.ci95().high())));
        }
    }

    private static double[] column(List<Integer> points, Figure figure, ToDoubleFunction<Estimate> part) {
        return points.stream()
                .map(figure::at)
                .mapToDouble(estimate -> estimate == null ? Double.NaN : part.applyAsDouble(estimate))
                .toArray();
    }

    private double[] positions(List<Integer> points) {
        return points.stream().mapToDouble(layout::position).toArray();
    }

    private Axis xAxis() {
        return layout.xAxis(findings.study().plots());
    }

    private String onAxis(int point) {
        return layout.grid().describe(point, d -> d == layout.axis());
    }

    private Plot plot(String name, String title, Axis x, Axis y) {
        return new Plot(fileName(name, panel.name()), title, x, y);
    }

    private static String fileName(String name, String where) {
        return where.isEmpty() ? name : name + "-" + where.replace("= -", "= minus");
    }
}
