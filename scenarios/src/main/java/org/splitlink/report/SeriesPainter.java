package org.splitlink.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a plot's data inside its frame. */
final class SeriesPainter {
    private static final double BAR_GROUP_SHARE = 0.78;
    private static final double WIDEST_BAR = 44;
    private static final double BAND_OPACITY = 0.18;
    private static final double MARKER_SPACING = 60;
    private static final double LABEL_SIZE = 11.5;
    private static final double LONGEST_LABEL = 100;

    /** Markers closer than this hide one another. */
    private static final double COINCIDENT = 2;

    private static final double GROWTH_UNDER_A_CURVE = 1.5;
    private static final int MOST_GROWTH_STEPS = 2;

    /** A series with more points than this gets smaller markers, and no labels. */
    static final int CROWD = 40;

    private record Box(double left, double top, double right, double bottom) {
        boolean overlaps(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final PlotArea frame;
    private final List<Drawing.Shape> shapes;
    private final List<Box> occupied = new ArrayList<>();

    private SeriesPainter(PlotArea frame, List<Drawing.Shape> shapes) {
        this.frame = frame;
        this.shapes = shapes;
    }

    static void paint(List<Series> all, PlotArea frame, List<Drawing.Shape> shapes) {
        SeriesPainter painter = new SeriesPainter(frame, shapes);
        List<Series> bars = new ArrayList<>();
        for (Series series : all) {
            if (series.form() == Series.Form.BARS) {
                bars.add(series);
            } else if (series.form() == Series.Form.LINE && series.low().length > 0) {
                painter.band(series);
            }
        }
        for (int place = 0; place < bars.size(); place++) {
            painter.bars(bars.get(place), place, bars.size());
        }
        for (int place = 0; place < all.size(); place++) {
            Series series = all.get(place);
            if (series.form() == Series.Form.LINE || series.form() == Series.Form.CURVE) {
                painter.line(series);
            }
            if (series.form() == Series.Form.LINE
                    && Style.marksAll(all)
                    && !series.name().isEmpty()
                    && series.colour() >= 0
                    && !series.isDashed()
                    && all.stream()
                            .noneMatch(
                                    other -> other.form() == Series.Form.POINTS && other.colour() == series.colour())) {
                painter.sparseMarkers(series);
            }
            if (series.form() == Series.Form.POINTS || series.form() == Series.Form.CURVE) {
                painter.markers(series, all.subList(place + 1, all.size()));
            }
        }
        for (Series series : all) {
            for (int index = 0; index < series.labels().size() && series.x().length <= CROWD; index++) {
                painter.label(series, index);
            }
        }
    }

    private void bars(Series series, int place, int places) {
        double slot = (frame.right() - frame.left()) / frame.x().span();
        double width = Math.min(WIDEST_BAR, BAR_GROUP_SHARE * slot / places);
        for (int index = 0; index < series.x().length; index++) {
            if (frame.shows(series.x()[index], series.y()[index])) {
                double left = frame.across(series.x()[index]) + (place - places / 2.0) * width;
                double top = frame.down(series.y()[index]);
                shapes.add(Drawing.Fill.box(
                        left, top, left + width, frame.downOrEdge(0), Style.colour(series), tip(series, index)));
                if (places > 1 && width >= 6 && frame.downOrEdge(0) - top >= 12) {
                    shapes.add(
                            Style.badge(series, left + width / 2, frame.downOrEdge(0) - 6, Math.min(2.6, width / 3.5)));
                }
                errorBar(series, index, left + width / 2, Math.min(3.5, width / 3), Drawing.INK);
            }
        }
    }

    private void line(Series series) {
        for (int[] run : unbrokenRuns(series, series.y())) {
            double[] points = new double[2 * (run[1] - run[0])];
            for (int index = run[0]; index < run[1]; index++) {
                points[2 * (index - run[0])] = frame.across(series.x()[index]);
                points[2 * (index - run[0]) + 1] = frame.down(series.y()[index]);
            }
            if (points.length == 2) {
                shapes.add(Style.marker(series, points[0], points[1], 2, tip(series, run[0])));
            } else {
                shapes.add(new Drawing.Stroke(points, Style.colour(series), Style.LINE_WIDTH, series.isDashed()));
            }
        }
    }

    /** Evenly along a line, and staggered from series to series, so that lines differ by more than colour. */
    private void sparseMarkers(Series series) {
        double untilNext = MARKER_SPACING * (0.2 + 0.17 * (series.colour() % 5));
        for (int[] run : unbrokenRuns(series, series.y())) {
            for (int index = run[0] + 1; index < run[1]; index++) {
                double x = frame.across(series.x()[index - 1]);
                double y = frame.down(series.y()[index - 1]);
                double across = frame.across(series.x()[index]) - x;
                double down = frame.down(series.y()[index]) - y;
                // Height counts little, or a noisy time series would fill with markers.
                double length = Math.abs(across) + 0.1 * Math.abs(down);
                for (; untilNext < length; untilNext += MARKER_SPACING) {
                    shapes.add(Style.marker(
                            series,
                            x + across * untilNext / length,
                            y + down * untilNext / length,
                            0.8 * Style.MARKER_RADIUS,
                            ""));
                }
                untilNext -= length;
            }
        }
    }

    private void band(Series series) {
        for (int[] run : unbrokenRuns(series, series.high())) {
            double[] points = new double[4 * (run[1] - run[0])];
            for (int index = run[0]; index < run[1]; index++) {
                int out = 2 * (index - run[0]);
                int back = points.length - 2 - out;
                points[out] = frame.across(series.x()[index]);
                points[out + 1] = frame.down(series.high()[index]);
                points[back] = points[out];
                points[back + 1] = frame.downOrEdge(series.low()[index]);
            }
            shapes.add(new Drawing.Fill(points, Style.colour(series), BAND_OPACITY, ""));
        }
    }

    /** The first index and the end of each stretch without a gap. */
    private List<int[]> unbrokenRuns(Series series, double[] y) {
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int index = 0; index <= y.length; index++) {
            if (index == y.length || !frame.shows(series.x()[index], y[index])) {
                if (index > start) {
                    runs.add(new int[] {start, index});
                }
                start = index + 1;
            }
        }
        return runs;
    }

    /** Whether one curve, drawn later, would cover at least half of another's markers. */
    private boolean hides(Series upper, Series lower) {
        if (upper.form() != Series.Form.CURVE
                || lower.form() != Series.Form.CURVE
                || !Arrays.equals(upper.x(), lower.x())) {
            return false;
        }
        int covered = 0;
        for (int index = 0; index < lower.y().length; index++) {
            covered += Math.abs(frame.down(upper.y()[index]) - frame.down(lower.y()[index])) < COINCIDENT ? 1 : 0;
        }
        return 2 * covered >= lower.y().length;
    }

    /** A curve that later ones would hide gets larger markers, which show around theirs. */
    private void markers(Series series, List<Series> later) {
        long above = later.stream()
                .filter(other -> hides(other, series))
                .limit(MOST_GROWTH_STEPS)
                .count();
        double radius =
                (series.x().length > CROWD ? 0.55 : 1) * (Style.MARKER_RADIUS + GROWTH_UNDER_A_CURVE * (double) above);
        for (int index = 0; index < series.x().length; index++) {
            if (frame.shows(series.x()[index], series.y()[index])) {
                double x = frame.across(series.x()[index]);
                double y = frame.down(series.y()[index]);
                errorBar(series, index, x, radius, Style.colour(series));
                shapes.add(Style.marker(series, x, y, radius, tip(series, index)));
                occupied.add(new Box(x - radius, y - radius, x + radius, y + radius));
            } else if (series.high().length > 0 && frame.shows(series.x()[index], series.high()[index])) {
                // A zero on a logarithmic axis still has an upper limit.
                errorBar(series, index, frame.across(series.x()[index]), radius, Style.colour(series));
            }
        }
    }

    private void errorBar(Series series, int index, double x, double cap, int colour) {
        if (series.low().length > 0 && Double.isFinite(series.low()[index] + series.high()[index])) {
            double low = frame.downOrEdge(series.low()[index]);
            double high = frame.downOrEdge(series.high()[index]);
            double[] points = {x - cap, low, x + cap, low, x, low, x, high, x - cap, high, x + cap, high};
            shapes.add(new Drawing.Stroke(points, colour, 1, false));
        }
    }

    /** Tries the right, the left, above and below, and leaves the label out if each would cover something. */
    private void label(Series series, int index) {
        if (!frame.shows(series.x()[index], series.y()[index])) {
            return;
        }
        String text = TextMetrics.fit(series.labels().get(index), LABEL_SIZE, LONGEST_LABEL);
        double width = TextMetrics.width(text, LABEL_SIZE);
        double[][] offsets = {{7, 4}, {-7 - width, 4}, {-width / 2, -8}, {-width / 2, 16}};
        for (double[] offset : offsets) {
            double left = frame.across(series.x()[index]) + offset[0];
            double baseline = frame.down(series.y()[index]) + offset[1];
            Box box = new Box(left, baseline - 0.8 * LABEL_SIZE, left + width, baseline + 2);
            boolean inside = box.left >= frame.left()
                    && box.right <= frame.right()
                    && box.top >= frame.top()
                    && box.bottom <= frame.bottom();
            if (inside && occupied.stream().noneMatch(box::overlaps)) {
                occupied.add(box);
                shapes.add(new Drawing.Label(text, left + width / 2, baseline, LABEL_SIZE, Drawing.Anchor.MIDDLE, 0));
                return;
            }
        }
    }

    private String tip(Series series, int index) {
        double x = series.x()[index];
        List<String> categories = frame.x().axis().categories();
        String place = x >= 0 && Math.round(x) < categories.size()
                ? categories.get((int) Math.round(x))
                : TextMetrics.number(x, 4);
        String name = index < series.labels().size() ? series.labels().get(index) : series.name();
        return (name.isEmpty() ? "" : name + ": ") + place + ", " + TextMetrics.number(series.y()[index], 4);
    }
}
