package org.splitlink.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitlink.config.study.Dimension;
import org.splitlink.config.study.Grid;
import org.splitlink.config.study.PlotTexts;

/**
 * How a grid is shown.
 *
 * @param axis the dimension along the x axis: the first with several numbers, or else the first with several values
 * @param compared the dimension whose values are compared with its first one: the last other that has several
 */
public record CurveLayout(Grid grid, int axis, int compared) {
    /** More curves than this are spread over panels. */
    private static final int CURVES_IN_ONE_PLOT = 4;

    private static final double LOGARITHMIC_SPAN = 50;

    /** The points that differ along the axis alone. */
    public record Curve(String name, List<Integer> points) {}

    /** The curves of one plot. The name is empty if there is no other panel. */
    public record Panel(String name, List<Curve> curves) {}

    /** Empty for a study of a single point. */
    public static Optional<CurveLayout> of(Grid grid) {
        List<Dimension> dimensions = grid.dimensions();
        List<Integer> varying = IntStream.range(0, dimensions.size())
                .filter(d -> dimensions.get(d).size() > 1)
                .boxed()
                .toList();
        if (varying.isEmpty()) {
            return Optional.empty();
        }
        int axis = varying.stream()
                .filter(d -> dimensions.get(d).isNumeric())
                .findFirst()
                .orElse(varying.get(0));
        int compared = varying.stream().filter(d -> d != axis).reduce(axis, (earlier, later) -> later);
        return Optional.of(new CurveLayout(grid, axis, compared));
    }

    public Dimension axisDimension() {
        return grid.dimensions().get(axis);
    }

    /** What the differences are taken against. */
    public String baseline() {
        return grid.dimensions().get(compared).describe(0);
    }

    public List<Panel> panels() {
        boolean together = grid.points() / axisDimension().size() <= CURVES_IN_ONE_PLOT;
        Map<String, List<Curve>> panels = new LinkedHashMap<>();
        for (int point = 0; point < grid.points(); point++) {
            if (grid.choice(point, axis) == 0) {
                String panel = grid.describe(point, d -> !together && tellsCurvesApart(d) && d != compared);
                String name = grid.describe(point, d -> tellsCurvesApart(d) && (together || d == compared));
                panels.computeIfAbsent(panel, unused -> new ArrayList<>()).add(new Curve(name, alongAxis(point)));
            }
        }
        return panels.entrySet().stream()
                .map(panel -> new Panel(panel.getKey(), panel.getValue()))
                .toList();
    }

    /** Where a point lies on the axis. */
    public double position(int point) {
        int choice = grid.choice(point, axis);
        return axisDimension().isNumeric()
                ? axisDimension().values().get(choice).asDouble()
                : choice;
    }

    public Axis xAxis(PlotTexts texts) {
        Dimension dimension = axisDimension();
        String label = texts.variedKey(KeyLabels.of(dimension.name()));
        if (!dimension.isNumeric()) {
            return Axis.categorical(label, dimension.labels());
        }
        double[] x = alongAxis(0).stream().mapToDouble(this::position).toArray();
        double low = x[0];
        double high = x[x.length - 1];
        boolean geometric = low > 0 && high >= LOGARITHMIC_SPAN * low && x[x.length / 2] < high / 4;
        return geometric ? Axis.logarithmic(label) : Axis.linear(label);
    }

    private boolean tellsCurvesApart(int dimension) {
        return dimension != axis && grid.dimensions().get(dimension).size() > 1;
    }

    private List<Integer> alongAxis(int point) {
        return IntStream.range(0, axisDimension().size())
                .mapToObj(choice -> grid.withChoice(point, axis, choice))
                .sorted(Comparator.comparingDouble(this::position))
                .toList();
    }
}
