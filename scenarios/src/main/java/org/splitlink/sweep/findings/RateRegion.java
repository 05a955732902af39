package org.splitlink.sweep.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splitlink.config.study.Dimension;
import org.splitlink.config.study.Grid;
import org.splitlink.report.Axis;
import org.splitlink.report.Plot;
import org.splitlink.report.Series;
import org.splitlink.sweep.Outcome.Done;

/** The rate pairs that two users reach in a study that varies their weights. */
final class RateRegion {
    private static final String WEIGHTS = "scheme.user_weights";

    record Pair(double first, double second) {}

    private RateRegion() {}

    /** A boundary for each variant and each value of the other varied keys. Empty for any other kind of study. */
    static Optional<Plot> of(Findings findings) {
        Grid grid = findings.grid();
        int weights = grid.dimensions().stream().map(Dimension::name).toList().indexOf(WEIGHTS);
        List<List<List<String>>> users = IntStream.range(0, grid.points())
                .boxed()
                .flatMap(point -> findings.done(point).stream())
                .map(done -> done.users().labels())
                .distinct()
                .toList();
        if (weights < 0 || users.size() != 1 || users.get(0).size() != 2) {
            return Optional.empty();
        }
        Plot plot = new Plot(
                "rate_region",
                "Rate region",
                axis(users.get(0).get(0)),
                axis(users.get(0).get(1)));
        int[] curves = grid.pointsWith(weights, 0);
        for (int c = 0; c < Math.min(curves.length, Series.DISTINCT_COLOURS); c++) {
            List<Pair> pairs = new ArrayList<>();
            for (int choice = 0; choice < grid.dimensions().get(weights).size(); choice++) {
                List<Done> drops = findings.done(grid.withChoice(curves[c], weights, choice));
                if (!drops.isEmpty()) {
                    pairs.add(new Pair(meanSe(drops, 0), meanSe(drops, 1)));
                }
            }
            plot.add(series(grid.describe(curves[c], d -> d != weights), Series.Form.LINE, boundary(pairs))
                    .withColour(c));
            plot.add(series("", Series.Form.POINTS, pairs).withColour(c));
        }
        return Optional.of(plot.caption("Markers are the bounds at each pair of weights, as means over the drops."
                + " Lines add what time sharing reaches."
                + (curves.length > Series.DISTINCT_COLOURS
                        ? " These are the first " + Series.DISTINCT_COLOURS + " regions."
                        : "")));
    }

    private static Axis axis(List<String> user) {
        return Axis.linear("SE of " + user.get(0) + " (bit/s/Hz)").including(0);
    }

    private static double meanSe(List<Done> drops, int user) {
        return drops.stream()
                .mapToDouble(done -> Objects.requireNonNullElse(done.users().get(user, "bound_se"), Double.NaN))
                .average()
                .orElseThrow();
    }

    /** The upper convex hull, from one axis to the other. */
    static List<Pair> boundary(List<Pair> pairs) {
        List<Pair> sorted = new ArrayList<>(pairs);
        sorted.add(new Pair(0, pairs.stream().mapToDouble(Pair::second).max().orElse(0)));
        sorted.add(new Pair(pairs.stream().mapToDouble(Pair::first).max().orElse(0), 0));
        sorted.sort(Comparator.comparingDouble(Pair::first).thenComparingDouble(pair -> -pair.second));
        List<Pair> hull = new ArrayList<>();
        for (Pair next : sorted) {
            while (hull.size() > 1 && !turnsRight(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
                hull.remove(hull.size() - 1);
            }
            hull.add(next);
        }
        return hull;
    }

    private static boolean turnsRight(Pair from, Pair via, Pair to) {
        return (via.first - from.first) * (to.second - from.second)
                < (via.second - from.second) * (to.first - from.first);
    }

    private static Series series(String name, Series.Form form, List<Pair> pairs) {
        return Series.of(
                name,
                form,
                pairs.stream().mapToDouble(Pair::first).toArray(),
                pairs.stream().mapToDouble(Pair::second).toArray());
    }
}
